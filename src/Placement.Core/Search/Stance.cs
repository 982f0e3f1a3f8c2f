using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// The facility at one angle and mirroring: where it fits, and how it blocks travel. Only its position is left to choose.
/// </summary>
internal sealed class Stance(double rotation, bool mirrored, Point[] outline, Obstacle obstacle, Carver carver)
{
    public double Rotation => rotation;

    public bool Mirrored => mirrored;

    /// <summary>The true outline, anticlockwise, as offsets from the server.</summary>
    public Point[] Outline => outline;

    public Obstacle Obstacle => obstacle;

    /// <summary>How far short of the server measured routes end. Shrinking draws the tip of a sharp corner well back.</summary>
    public double Drift => obstacle.Ring[0].L1To(default) - obstacle.Step;

    public Carver Carver => carver;

    /// <summary>The positions measured lately. Neighbouring regions share their corners.</summary>
    public Dictionary<Point, Sample> Samples { get; } = [];
}

/// <summary>One feasible placement, and such of its distances as have been measured.</summary>
/// <param name="Stance">The facility's angle.</param>
/// <param name="Server">A whole-number position.</param>
/// <param name="Distances">By quantity: each user's to the server, then each flow's; NaN until measured. Steps are included.</param>
internal sealed record Sample(Stance Stance, Point Server, double[] Distances);

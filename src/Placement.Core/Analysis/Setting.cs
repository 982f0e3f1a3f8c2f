using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Analysis;

/// <summary>What every part of one analysis works from.</summary>
internal sealed record Setting(Placed Placed, Evaluation Best, Limits Limits, Clock Clock)
{
    public List<Diagnostic> Diagnostics { get; } = [];

    public Problem Problem => Placed.Problem;

    public Stance Stance => Placed.Sample.Stance;

    public Point Server => Placed.Sample.Server;

    /// <summary>Whether the floor's outer ring is only the solver's window, and not a site or a wall.</summary>
    public bool IsUnbounded =>
        Problem.Floor.Room.Rings[0] is { Length: 4 } outer && Rings.BoundsOf(outer) == Rings.BoundsOf(Problem.Window);

    /// <summary>The facility at the placement's angle, for the use of one thread.</summary>
    public Stance NewStance() =>
        Problem.StancesAt(Stance.Rotation, Stance.Mirrored).First(stance => stance.Obstacle.Ring[0] == Stance.Obstacle.Ring[0]);
}

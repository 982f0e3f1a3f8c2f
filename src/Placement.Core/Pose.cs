using Placement.Core.Geometry;

namespace Placement.Core;

/// <summary>A placement: the facility is mirrored (x becomes -x) if asked, then turned, then moved to put its server here.</summary>
/// <param name="Server">The server's position in the plan.</param>
/// <param name="Rotation">Degrees anticlockwise.</param>
/// <param name="Mirrored">Whether x is negated before turning.</param>
public readonly record struct Pose(Point Server, double Rotation, bool Mirrored)
{
    /// <summary>Where a point lands, given as its offset from the server in the facility's own frame. Exact for quarter turns.</summary>
    public Point Apply(Point offset)
    {
        (double sin, double cos) = double.SinCosPi(Rotation / 180);
        double x = Mirrored ? -offset.X : offset.X;
        return Server + new Point((x * cos) - (offset.Y * sin), (x * sin) + (offset.Y * cos));
    }
}

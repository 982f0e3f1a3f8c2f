namespace Placement.Core.Geometry;

/// <summary>
/// The two edges at a vertex, as vectors from it. Free space runs anticlockwise from <paramref name="ToNext"/> to
/// <paramref name="ToPrevious"/>. The default value stands for a point with nothing attached.
/// </summary>
internal readonly record struct Corner(Point ToPrevious, Point ToNext)
{
    public bool IsLonePoint => ToNext == default;

    /// <summary>Whether the barrier juts out here, so that a route can bend round it.</summary>
    public bool Juts => ToNext.Cross(ToPrevious) < 0;

    /// <summary>Whether a route's x can turn back here: a tangent point with a vertical gridline.</summary>
    public bool IsExtremeInX => IsLonePoint || (Juts && ToPrevious.X * ToNext.X >= 0);

    public bool IsExtremeInY => IsLonePoint || (Juts && ToPrevious.Y * ToNext.Y >= 0);

    /// <summary>The same corner with x and y multiplied by the given signs.</summary>
    public Corner Flipped(int signX, int signY)
    {
        Point previous = new(ToPrevious.X * signX, ToPrevious.Y * signY), next = new(ToNext.X * signX, ToNext.Y * signY);
        return signX == signY ? new(previous, next) : new(next, previous);
    }

    /// <summary>Whether a direction leads strictly into free space.</summary>
    public bool OpensTowards(Point direction) => IsLonePoint || (ToNext.Cross(ToPrevious) > 0
        ? ToNext.Cross(direction) > 0 && direction.Cross(ToPrevious) > 0
        : ToNext.Cross(direction) > 0 || direction.Cross(ToPrevious) > 0);

    /// <summary>The bit of the quadrant that a direction is strictly inside, or 0 for a direction along an axis.</summary>
    public static int QuadrantBit(double x, double y) => x == 0 || y == 0 ? 0 : 1 << ((x < 0 ? 1 : 0) + (y < 0 ? 2 : 0));

    /// <summary>
    /// The bits of the quadrants whose opposite the barrier more than fills. A route that arrived from inside such a quadrant would
    /// have to turn back in x or y with nothing to turn round, so no shortest route passes through the vertex that way.
    /// </summary>
    public byte HeadOnQuadrants()
    {
        int bits = 0;
        for (int quadrant = 0; quadrant < 4; quadrant++)
        {
            int signX = 1 - (2 * (quadrant & 1)), signY = 1 - (quadrant & 2);
            (Point previous, Point next) = Flipped(signX, signY);
            bool filled = (previous.X > 0 || previous.Y > 0) && (next.X > 0 || next.Y > 0) && !OpensTowards(new(-signX, -signY));
            bits |= filled ? QuadrantBit(signX, signY) : 0;
        }

        return (byte)bits;
    }
}

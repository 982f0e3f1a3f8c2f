namespace Placement.Core.Geometry;

/// <summary>The points where the linear function <see cref="At"/> is at most zero.</summary>
internal readonly record struct HalfPlane(Point Normal, double Offset)
{
    public static HalfPlane XAtMost(double x) => new(new(1, 0), x);

    public static HalfPlane YAtMost(double y) => new(new(0, 1), y);

    /// <summary>What lies to the left of the line from a to b, with <see cref="At"/> as a distance.</summary>
    public static HalfPlane LeftOf(Point a, Point b)
    {
        Point along = b - a;
        double length = along.Length;
        var normal = new Point(along.Y / length, -along.X / length);
        return new(normal, normal.Dot(a));
    }

    public HalfPlane Opposite => new(-Normal, -Offset);

    public double At(Point p) => Normal.Dot(p) - Offset;

    /// <summary>How far <see cref="At"/> can be, within a box, from its value at the centre.</summary>
    public double SpreadOver(Box box) => ((Math.Abs(Normal.X) * box.Width) + (Math.Abs(Normal.Y) * box.Height)) / 2;

    /// <summary>
    /// The part of a convex region in this half-plane. A region may be a polygon, a segment or a point, and so may the result:
    /// vertices up to <paramref name="allowance"/> outside are kept as they are. Returns the same array if nothing is cut.
    /// </summary>
    public Point[] Clip(Point[] region, double allowance = 0)
    {
        int outside = 0;
        foreach (Point p in region)
        {
            outside += At(p) > allowance ? 1 : 0;
        }

        if (outside == 0 || outside == region.Length)
        {
            return outside == 0 ? region : [];
        }

        Span<Point> kept = region.Length < 32 ? stackalloc Point[2 * region.Length] : new Point[2 * region.Length];
        int count = 0;
        for (int i = 0; i < region.Length; i++)
        {
            Point a = region[i], b = region[(i + 1) % region.Length];
            double atA = At(a), atB = At(b);
            if (atA <= allowance)
            {
                kept[count++] = a;
            }

            // Always from the inner end, so that a segment, which is walked both ways, is cut in one point.
            Point? cut = atA < 0 && atB > allowance ? Cut(a, b, atA, atB) : atB < 0 && atA > allowance ? Cut(b, a, atB, atA) : null;
            if (cut is { } point && (count == 0 || kept[count - 1] != point))
            {
                kept[count++] = point;
            }
        }

        return kept[..(count > 1 && kept[0] == kept[count - 1] ? count - 1 : count)].ToArray();
    }

    private Point Cut(Point inner, Point outer, double atInner, double atOuter)
    {
        Point cut = inner + ((outer - inner) * (atInner / (atInner - atOuter)));
        return Normal.Y == 0 ? cut with { X = Offset / Normal.X } : Normal.X == 0 ? cut with { Y = Offset / Normal.Y } : cut;
    }
}

using Placement.Core.Geometry;

namespace Placement.Drawings.Buildings.Linework;

/// <summary>A straight line between two points. It is also a frame: x runs along it from its start, and y to its left.</summary>
internal readonly record struct Segment(Point From, Point To)
{
    /// <summary>The sine of about ten degrees: surveyed walls and the doors in them are seldom truly parallel.</summary>
    private const double NearlyParallel = 0.17;

    public double Length => (To - From).Length;

    public Point Middle => At(0.5);

    public Box Box => Box.Of(From, To);

    public Point Direction => (To - From) * (1 / Length);

    public Point Left => new(-Direction.Y, Direction.X);

    /// <summary>The edges of an open chain.</summary>
    public static IEnumerable<Segment> Along(IReadOnlyList<Point> chain)
    {
        for (int i = 1; i < chain.Count; i++)
        {
            if (chain[i - 1] != chain[i])
            {
                yield return new Segment(chain[i - 1], chain[i]);
            }
        }
    }

    public Point At(double share) => From + ((To - From) * share);

    public Point ToOwnFrame(Point point) => new((point - From).Dot(Direction), Direction.Cross(point - From));

    public Point ToPlan(double along, double left) => From + (Direction * along) + (Left * left);

    public bool IsParallelTo(Segment other) => Math.Abs((To - From).Cross(other.To - other.From)) <= NearlyParallel * Length * other.Length;

    public double DistanceTo(Point point) => (Planar.NearestOnSegment(point, From, To) - point).Length;

    /// <summary>How far to its left each of these edges runs alongside it, at a distance along it.</summary>
    public List<(double Offset, Edge Edge)> Alongside(IEnumerable<Edge> edges, double along, double reach)
    {
        List<(double, Edge)> found = [];
        foreach (Edge edge in edges)
        {
            if (IsParallelTo(edge.Segment) && OffsetOf(edge.Segment, along) is { } offset && Math.Abs(offset) <= reach)
            {
                found.Add((offset, edge));
            }
        }

        return found;
    }

    /// <summary>How far to the left another segment passes, at a distance along this one; null if it does not get that far.</summary>
    public double? OffsetOf(Segment other, double along)
    {
        (Point a, Point b) = (ToOwnFrame(other.From), ToOwnFrame(other.To));
        return (a.X <= along) == (b.X <= along) ? null : a.Y + ((b.Y - a.Y) * (along - a.X) / (b.X - a.X));
    }

    /// <summary>The distance along this segment at which another crosses it, with both its ends over a margin away; else null.</summary>
    public double? CrossingOf(Segment other, double margin = 0)
    {
        (Point a, Point b) = (ToOwnFrame(other.From), ToOwnFrame(other.To));
        if (Math.Min(a.Y, b.Y) >= -margin || Math.Max(a.Y, b.Y) <= margin)
        {
            return null;
        }

        double along = a.X + ((b.X - a.X) * a.Y / (a.Y - b.Y));
        return along >= 0 && along <= Length ? along : null;
    }

    /// <summary>The stretch of another segment, as shares of its length, that lies in a box of this frame; null if none does.</summary>
    public (double From, double To)? StretchOf(Segment other, Box box)
    {
        (Point a, Point b) = (ToOwnFrame(other.From), ToOwnFrame(other.To));
        (double from, double to) = (0, 1);
        Keep(a.X - box.MinX, b.X - box.MinX);
        Keep(box.MaxX - a.X, box.MaxX - b.X);
        Keep(a.Y - box.MinY, b.Y - box.MinY);
        Keep(box.MaxY - a.Y, box.MaxY - b.Y);
        return from < to ? (from, to) : null;

        // Keeps the part where a linear function is not negative, given its values at the ends.
        void Keep(double atStart, double atEnd)
        {
            if (atStart < 0)
            {
                from = Math.Max(from, atEnd < 0 ? 1 : atStart / (atStart - atEnd));
            }
            else if (atEnd < 0)
            {
                to = Math.Min(to, atStart / (atStart - atEnd));
            }
        }
    }
}

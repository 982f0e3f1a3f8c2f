namespace Placement.Core.Geometry;

/// <summary>Measures of segments and closed rings.</summary>
internal static class Planar
{
    /// <summary>Positive for an anticlockwise ring.</summary>
    public static double SignedArea(ReadOnlySpan<Point> ring)
    {
        double twice = 0;
        for (int i = 2; i < ring.Length; i++)
        {
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return twice / 2;
    }

    public static Point[] Anticlockwise(Point[] ring) => SignedArea(ring) >= 0 ? ring : Reversed(ring);

    public static Point[] Reversed(Point[] ring)
    {
        Point[] reversed = [.. ring];
        Array.Reverse(reversed);
        return reversed;
    }

    public static Point[] Moved(Point[] ring, Point by) => Array.ConvertAll(ring, p => p + by);

    public static Box BoundsOf(ReadOnlySpan<Point> points)
    {
        double minX = double.PositiveInfinity, minY = minX, maxX = -minX, maxY = -minX;
        foreach (Point p in points)
        {
            minX = p.X < minX ? p.X : minX;
            maxX = p.X > maxX ? p.X : maxX;
            minY = p.Y < minY ? p.Y : minY;
            maxY = p.Y > maxY ? p.Y : maxY;
        }

        return new(minX, minY, maxX, maxY);
    }

    /// <summary>The average of the vertices, which lies inside a convex ring.</summary>
    public static Point Middle(ReadOnlySpan<Point> points)
    {
        Point sum = default;
        foreach (Point p in points)
        {
            sum += p - points[0];
        }

        return points[0] + (sum * (1.0 / points.Length));
    }

    /// <summary>The greatest rectilinear distance from a centre to any of the points.</summary>
    public static double Radius(ReadOnlySpan<Point> points, Point centre)
    {
        double radius = 0;
        foreach (Point p in points)
        {
            radius = Math.Max(radius, p.L1To(centre));
        }

        return radius;
    }

    /// <summary>Whether the ring turns one way only and goes round once.</summary>
    public static bool IsConvex(ReadOnlySpan<Point> ring)
    {
        bool left = false, right = false;
        int reversals = 0;
        double heading = 0;
        for (int i = 0; i < ring.Length; i++)
        {
            Point edge = ring[(i + 1) % ring.Length] - ring[i];
            Point following = ring[(i + 2) % ring.Length] - ring[(i + 1) % ring.Length];
            double turn = edge.Cross(following);
            left |= turn > 0;
            right |= turn < 0;
            if (turn == 0 && edge.Dot(following) <= 0)
            {
                return false;
            }

            reversals += edge.X * heading < 0 ? 1 : 0;
            heading = edge.X == 0 ? heading : edge.X;
        }

        return left != right && reversals <= 2;
    }

    /// <summary>The sides of an anticlockwise convex region. A segment has two, and a point has none.</summary>
    public static IEnumerable<HalfPlane> SidesOf(Point[] region) =>
        region.Select((p, i) => (From: p, To: region[(i + 1) % region.Length])).Where(side => side.From != side.To)
            .Select(side => HalfPlane.LeftOf(side.From, side.To));

    /// <summary>The part of a convex region that is within an allowance of the points a + sign b, for a and b in two others.</summary>
    public static Point[] ClippedToSum(Point[] region, Point[] a, Point[] b, int sign, double allowance)
    {
        // The sum has no side that neither of them has, but for the ends of a segment, which the axes cut off.
        foreach (Point axis in (ReadOnlySpan<Point>)[new(1, 0), new(0, 1), new(-1, 0), new(0, -1)])
        {
            Clip(axis);
        }

        foreach ((Point[] ring, int turn) in (ReadOnlySpan<(Point[], int)>)[(a, 1), (b, sign)])
        {
            for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
            {
                if (ring[i].X != ring[j].X && ring[i].Y != ring[j].Y)
                {
                    Clip(HalfPlane.LeftOf(ring[j], ring[i]).Normal * turn);
                }
            }
        }

        return region;

        void Clip(Point normal) => region = new HalfPlane(normal, Reach(a, normal) + Reach(b, normal * sign) + allowance).Clip(region);

        static double Reach(Point[] ring, Point direction)
        {
            double most = double.NegativeInfinity;
            foreach (Point p in ring)
            {
                most = double.MaxNative(most, p.Dot(direction));
            }

            return most;
        }
    }

    /// <summary>The linear function that best fits values at some points, lowered until it is above none of them.</summary>
    public static HalfPlane PlaneUnder(Point[] points, double[] values)
    {
        // Starting above zero, and a little above in proportion, gives no slope across a segment and none at all to a point.
        (Point middle, double mean) = (Middle(points), values.Average());
        double spread = 1 + (1e-9 * points.Sum(p => (p - middle).Dot(p - middle)));
        (double xx, double xy, double yy, Point moment) = (spread, 0, spread, default);
        for (int i = 0; i < points.Length; i++)
        {
            Point p = points[i] - middle;
            (xx, xy, yy, moment) = (xx + (p.X * p.X), xy + (p.X * p.Y), yy + (p.Y * p.Y), moment + (p * (values[i] - mean)));
        }

        Point slope = new Point((yy * moment.X) - (xy * moment.Y), (xx * moment.Y) - (xy * moment.X)) * (1 / ((xx * yy) - (xy * xy)));
        return new(slope, points.Select((p, i) => slope.Dot(p) - values[i]).Max());
    }

    /// <summary>The convex hull, anticlockwise, without points in the middle of an edge.</summary>
    public static Point[] Hull(IEnumerable<Point> points)
    {
        Point[] sorted = [.. points];
        Array.Sort(sorted, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        if (sorted[0] == sorted[^1])
        {
            return [sorted[0]];
        }

        var hull = new List<Point>(sorted.Length + 1);
        for (int half = 0; half < 2; half++)
        {
            int start = hull.Count;
            foreach (Point p in sorted)
            {
                while (hull.Count >= start + 2 && (hull[^1] - hull[^2]).Cross(p - hull[^1]) <= 0)
                {
                    hull.RemoveAt(hull.Count - 1);
                }

                hull.Add(p);
            }

            hull.RemoveAt(hull.Count - 1);
            Array.Reverse(sorted);
        }

        return [.. hull];
    }

    public static Point NearestOnSegment(Point p, Point a, Point b)
    {
        Point along = b - a;
        double t = (p - a).Dot(along) / along.Dot(along);
        return t >= 1 ? b : t > 0 ? a + (along * t) : a;
    }

    /// <summary>The nearest point of the ring's outline, and the index of the vertex where its edge starts.</summary>
    public static (Point At, int Edge) NearestOnRing(Point p, IReadOnlyList<Point> ring)
    {
        (Point At, int Edge) best = (ring[0], 0);
        for (int i = 0; i < ring.Count; i++)
        {
            Point nearest = NearestOnSegment(p, ring[i], ring[(i + 1) % ring.Count]);
            if ((nearest - p).Length < (best.At - p).Length)
            {
                best = (nearest, i);
            }
        }

        return best;
    }

    /// <summary>Whether two segments cross at a point inside both.</summary>
    public static bool Cross(Point a, Point b, Point c, Point d) =>
        (b - a).Cross(c - a) * (b - a).Cross(d - a) < 0 && (d - c).Cross(a - c) * (d - c).Cross(b - c) < 0;

    /// <summary>Whether a point that is not on the outline is inside the ring.</summary>
    public static bool Contains(ReadOnlySpan<Point> ring, Point p)
    {
        bool inside = false;
        for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
        {
            if (ring[i].Y > p.Y != ring[j].Y > p.Y && (ring[j] - ring[i]).Cross(p - ring[i]) > 0 == ring[j].Y > ring[i].Y)
            {
                inside = !inside;
            }
        }

        return inside;
    }
}

using Placement.Core.Geometry;

namespace Placement.Core.Several.Proof;

/// <summary>A concave cost on a convex set, by its values at the vertices, one of which is its least.</summary>
internal readonly record struct VertexCosts(Point[] Points, double[] Values)
{
    public double Least
    {
        get
        {
            double least = double.PositiveInfinity;
            foreach (double value in Values)
            {
                least = double.MinNative(least, value);
            }

            return least;
        }
    }

    /// <summary>Adds a linear function.</summary>
    public void Tilt(Point slope)
    {
        for (int i = 0; i < Points.Length; i++)
        {
            Values[i] += slope.Dot(Points[i]);
        }
    }
}

/// <summary>
/// Raises the sum of the least costs of two servers and of the offset between them, which are chosen as if they were independent.
/// In a real layout, second - first - offset is zero, so any price times that can be added, shared among the three, and the sum
/// stays a lower bound. This finds the best price along one direction: a step of coordinate ascent on the dual linear program, which
/// takes a small part of the time that handing the program to a library would.
/// </summary>
internal static class Prices
{
    /// <summary>
    /// Tilts the three costs, and gives the size of the price. Infinite if no three of their points agree along the direction.
    /// </summary>
    public static double Charge(VertexCosts first, VertexCosts second, VertexCosts offset, Point direction)
    {
        int firstEnd = first.Points.Length, secondEnd = firstEnd + second.Points.Length, count = secondEnd + offset.Points.Length;
        Span<Line> lines = count <= 32 ? stackalloc Line[count] : new Line[count];
        Fill(lines[..firstEnd], first, -direction);
        Fill(lines[firstEnd..secondEnd], second, direction);
        Fill(lines[secondEnd..], offset, -direction);
        if (Peak(lines[..firstEnd], lines[firstEnd..secondEnd], lines[secondEnd..]) is not { } price)
        {
            return double.PositiveInfinity;
        }

        if (price != 0)
        {
            first.Tilt(direction * -price);
            second.Tilt(direction * price);
            offset.Tilt(direction * -price);
        }

        return Math.Abs(price);
    }

    private static void Fill(Span<Line> lines, VertexCosts costs, Point direction)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            lines[i] = new(costs.Values[i], direction.Dot(costs.Points[i]));
        }
    }

    /// <summary>
    /// The price at which the sum of the three least lines is highest, or null if it rises for ever. The sum is concave, so this walks
    /// along it from the far left. On a level top it takes the middle, which leaves room for the next price to gain.
    /// </summary>
    private static double? Peak(ReadOnlySpan<Line> first, ReadOnlySpan<Line> second, ReadOnlySpan<Line> third)
    {
        (Walk a, Walk b, Walk c) = (Walk.Start(first), Walk.Start(second), Walk.Start(third));
        double from = double.NegativeInfinity, top = double.NaN;
        while (true)
        {
            // A slope is how far the three points are from agreeing, and within the allowances they do agree.
            double slope = first[a.Line].Slope + second[b.Line].Slope + third[c.Line].Slope;
            double until = double.MinNative(a.Until, double.MinNative(b.Until, c.Until));
            top = double.IsNaN(top) && slope <= Resolution.Length ? from : top;
            if (slope < -Resolution.Length)
            {
                return double.IsInfinity(from) ? null : double.IsInfinity(top) ? Math.Min(0, from) : (top + from) / 2;
            }

            if (double.IsPositiveInfinity(until))
            {
                return double.IsNaN(top) ? null : Math.Max(0, top);
            }

            from = until;
            (a, b, c) = until == a.Until ? (Walk.On(first, a.Next), b, c)
                : until == b.Until ? (a, Walk.On(second, b.Next), c)
                : (a, b, Walk.On(third, c.Next));
        }
    }

    /// <summary>A vertex's cost as a function of the price.</summary>
    private readonly record struct Line(double Value, double Slope);

    /// <summary>The least of some lines up to a price, and the one that is least from there on.</summary>
    private readonly record struct Walk(int Line, double Until, int Next)
    {
        public static Walk Start(ReadOnlySpan<Line> lines)
        {
            int steepest = 0;
            for (int i = 1; i < lines.Length; i++)
            {
                (Line one, Line best) = (lines[i], lines[steepest]);
                steepest = one.Slope > best.Slope || (one.Slope == best.Slope && one.Value < best.Value) ? i : steepest;
            }

            return On(lines, steepest);
        }

        public static Walk On(ReadOnlySpan<Line> lines, int line)
        {
            (double until, int next) = (double.PositiveInfinity, line);
            for (int i = 0; i < lines.Length; i++)
            {
                double closing = lines[line].Slope - lines[i].Slope, above = lines[i].Value - lines[line].Value;
                if (closing > 0 && above < until * closing)
                {
                    (until, next) = (above / closing, i);
                }
            }

            return new(line, until, next);
        }
    }
}

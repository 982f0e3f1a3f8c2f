using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>
/// A triangle of server positions with linear functions that nowhere exceed the objective. Everything is in the triangle's own
/// coordinates, where its corners are (0, 0), (1, 0) and (0, 1), so slivers, segments and points need no special care.
/// </summary>
/// <param name="Origin">The first corner.</param>
/// <param name="First">From there to the second corner.</param>
/// <param name="Second">From there to the third corner.</param>
/// <param name="Domain">A convex part outside which some cap is broken.</param>
/// <param name="Rows">The lower bounds, as the values of <see cref="HalfPlane.At"/>.</param>
internal sealed record Facet(Point Origin, Point First, Point Second, Point[] Domain, List<HalfPlane> Rows)
{
    private const int Halvings = 6;

    public static Point[] Triangle { get; } = [new(0, 0), new(1, 0), new(0, 1)];

    /// <summary>The linear function with these values at the corners.</summary>
    public static HalfPlane Row(double atOrigin, double atFirst, double atSecond) =>
        new(new(atFirst - atOrigin, atSecond - atOrigin), -atOrigin);

    public Point ToServer(Point p) => Origin + (First * p.X) + (Second * p.Y);

    public double ValueAt(Point p)
    {
        double value = double.NegativeInfinity;
        foreach (HalfPlane row in Rows)
        {
            value = row.At(p) is var at && at > value ? at : value;
        }

        return value;
    }

    /// <summary>A convex part outside which the objective exceeds the level. If it is empty, the level is a lower bound.</summary>
    public Point[] Below(double level) => Below(level, Domain);

    /// <summary>A lower bound on the facet, and a point where the rows are nearly that low.</summary>
    public (double Bound, Point At) Estimate()
    {
        double low = double.NegativeInfinity;
        foreach (HalfPlane row in Rows)
        {
            low = Math.Max(low, Domain.Min(row.At));
        }

        Point best = Domain.MinBy(ValueAt);
        Point[] part = Domain;
        for (int i = 0; i < Halvings && ValueAt(best) is var high && high > low; i++)
        {
            double level = (low + high) / 2;
            if (Below(level, part) is { Length: > 0 } lower)
            {
                (part, best) = (lower, Rings.Middle(lower));
            }
            else
            {
                low = level;
            }
        }

        return (low, best);
    }

    private Point[] Below(double level, Point[] part)
    {
        for (int i = 0; i < Rows.Count && part.Length > 0; i++)
        {
            part = (Rows[i] with { Offset = Rows[i].Offset + level }).Clip(part);
        }

        return part;
    }
}

using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Analysis;

/// <summary>A free point with its neighbours, from which any user's distance to it is a few additions.</summary>
internal sealed class Probe
{
    /// <summary>A tile's corner may be on a barrier, so it is measured from a point this far inside.</summary>
    public const double Margin = 4;

    private readonly Point at;
    private readonly int[] neighbours;

    /// <summary>How far it is from the corner that it stands for.</summary>
    private readonly double inset;

    public Probe(Nodes nodes, Point corner, Point inside, Neighbours finder)
    {
        at = Frame.Whole(inside);
        inset = at.L1To(corner);
        List<int> found = new(32);
        finder.OfPoint(new Scene(nodes), at, found);
        neighbours = [.. found];
    }

    /// <summary>One for each corner of the tile's box; null for a corner that the tile lacks.</summary>
    public static Probe?[] AtCorners(Nodes nodes, Tile tile, Neighbours finder)
    {
        var probes = new Probe?[4];
        for (int corner = 0; corner < 4; corner++)
        {
            probes[corner] = tile.Has(corner) ? new(nodes, tile.Corner(corner), JustInside(tile, corner), finder) : null;
        }

        return probes;
    }

    /// <summary>The distances that <see cref="Entries"/> takes.</summary>
    public static void Measure(Probe?[] corners, Nodes nodes, double[] field, Span<double> distances)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            distances[corner] = corners[corner]?.DistanceIn(nodes, field) ?? double.PositiveInfinity;
        }
    }

    /// <summary>
    /// The distance to the corner, if the route passes the corner first. Otherwise it is less by up to twice the inset, but carried
    /// on into the tile it is still the length of a true route, by way of the probe.
    /// </summary>
    public double DistanceIn(Nodes nodes, double[] field)
    {
        Point[] points = nodes.Points;
        double least = double.PositiveInfinity;
        foreach (int node in neighbours)
        {
            double through = field[node] + at.L1To(points[node]);
            least = through < least ? through : least;
        }

        return least - inset;
    }

    /// <summary>A point strictly inside the tile, as near the corner as its sharpness allows.</summary>
    private static Point JustInside(Tile tile, int corner)
    {
        Point at = tile.Corner(corner), inward = Tile.Inward(corner);
        for (double depth = Margin; depth < tile.Box.Size; depth *= 2)
        {
            Point step = Frame.Whole(at + (inward * depth));
            (double bottom, double top) = tile.Section(vertical: true, step.X);
            (double left, double right) = tile.Section(vertical: false, step.Y);
            Point? upright = top - bottom > 2 * Margin ? step with { Y = Math.Clamp(at.Y, bottom + Margin, top - Margin) } : null;
            Point? level = right - left > 2 * Margin ? step with { X = Math.Clamp(at.X, left + Margin, right - Margin) } : null;
            if ((upright is null || level?.L1To(at) < upright.Value.L1To(at) ? level : upright) is { } nearest)
            {
                return nearest;
            }
        }

        return tile.Inside();
    }
}

using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Reading;

/// <summary>The outer boundary of a block's geometry, as one simple ring.</summary>
internal static class FacilityOutline
{
    /// <summary>Null where the geometry has no area at all.</summary>
    public static IReadOnlyList<Point>? Of(List<Figure> figures, string block, string? handle, double? gap, Findings findings)
    {
        List<Polygon> areas = [.. figures.SelectMany(figure => figure.Areas).Select(area => new Polygon(area.Polygon.Outer))];
        List<Polygon> slivers = [.. figures.SelectMany(figure => figure.Slivers)];
        List<IReadOnlyList<Point>> lines = [.. figures.SelectMany(figure => figure.Lines)];
        if (areas is [var only] && lines.Count == 0)
        {
            return only.Outer;
        }

        Point[] all = [.. areas.Concat(slivers).SelectMany(area => area.Outer), .. lines.SelectMany(line => line)];
        if (Overlaying.Hull(all) is not { } hull)
        {
            return null;
        }

        // Pieces may close one another's gaps, so all outlines go in as lines. Hand-drawn ends may need a second, looser try.
        double size = Box.Of(all).Size;
        lines.AddRange(areas.Select(area => Rings.Looped(area.Outer)));
        IReadOnlyList<Point>? outline = null;
        int pieces = 0;
        foreach (double snap in (ReadOnlySpan<double>)[gap ?? (1e-6 * size), ZoneReader.LooseGap * size])
        {
            List<Polygon> enclosed = Overlaying.Enclosed(lines, snap);
            pieces = enclosed.Count;
            outline = enclosed is [var one] ? one.Outer : null;
            if (outline is not null && all.All(point => IsNear(point, outline, size)))
            {
                return WithCurves(outline, slivers);
            }
        }

        // Centre lines and flow arrows stick out a little. If most of the geometry does, what closed is detail within an open outline.
        if (outline is not null && Box.Of(outline) is var box && box.Width * box.Height > 0.5 * Box.Of(all).Width * Box.Of(all).Height
            && !HasLongerLinesOutside(outline, lines, size))
        {
            findings.Warn("facility-outline", $"Lines of block {block} stick out of its closed outline, and take up no room.", handle);
            return WithCurves(outline, slivers);
        }

        string cause = pieces > 1 ? $"is in {pieces} separate pieces" : "has no closed outline round all its lines";
        findings.Warn(
            "facility-outline",
            $"Block {block} {cause}, so the convex hull of its geometry is placed. Draw a closed polyline round it for another shape.",
            handle);
        return hull;
    }

    private static bool IsNear(Point point, IReadOnlyList<Point> outline, double size) => Rings.Locate(point, outline, 0.01 * size) >= 0;

    private static bool HasLongerLinesOutside(IReadOnlyList<Point> outline, List<IReadOnlyList<Point>> lines, double size)
    {
        static IEnumerable<(Point First, Point Second)> Edges(IReadOnlyList<Point> chain) => chain.Zip(chain.Skip(1));
        double outside = lines.SelectMany(Edges).Where(edge => !IsNear((edge.First + edge.Second) * 0.5, outline, size))
            .Sum(edge => (edge.Second - edge.First).Length);
        return outside > 0.5 * Edges(Rings.Looped(outline)).Sum(edge => (edge.Second - edge.First).Length);
    }

    private static Point[] WithCurves(IReadOnlyList<Point> outline, List<Polygon> slivers)
    {
        if (slivers.Count > 0)
        {
            outline = Overlaying.Union([new Polygon(outline), .. slivers]).MaxBy(area => Math.Abs(Rings.Area(area.Outer)))!.Outer;
        }

        // Inner lines leave a vertex wherever they meet a side.
        int n = outline.Count;
        Point[] corners = [.. outline.Where((point, i) => !IsStraight(outline[(i + n - 1) % n], point, outline[(i + 1) % n]))];
        return corners.Length > 2 ? corners : [.. outline];
    }

    private static bool IsStraight(Point a, Point b, Point c) =>
        Math.Abs((b - a).Cross(c - b)) <= 1e-12 * a.L1To(b) * b.L1To(c) && (b - a).Dot(c - b) > 0;
}

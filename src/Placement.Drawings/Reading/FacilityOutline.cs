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
        if (areas.Count + lines.Count > 1 && areas.MaxBy(area => Math.Abs(Rings.Area(area.Outer))) is { } largest)
        {
            // Most of a detailed block is inner detail, which need not be joined to anything.
            var body = new RingLocator(largest.Outer);
            areas.RemoveAll(area => body.Holds(Box.Of(area.Outer)));
            slivers.RemoveAll(sliver => body.Holds(Box.Of(sliver.Outer)));
            lines.RemoveAll(line => body.Holds(Box.Of(line)));
        }

        if (areas is [var only] && lines.Count + slivers.Count == 0)
        {
            return only.Outer;
        }

        Point[] all = [.. areas.Concat(slivers).SelectMany(area => area.Outer), .. lines.SelectMany(line => line)];
        if (Overlaying.Hull(all) is not { } hull)
        {
            return null;
        }

        // Pieces may close one another's gaps, so all outlines go in as lines. Hand-drawn ends may need a second, looser try.
        Box extent = Box.Of(all);
        double near = 0.01 * extent.Size;
        lines.AddRange(areas.Select(area => Rings.Looped(area.Outer)));
        bool tangled = Overlaying.IsTangled(lines);
        List<Polygon> pieces = [];
        foreach (double snap in tangled ? [] : new[] { gap ?? (1e-6 * extent.Size), ZoneReader.LooseGap * extent.Size })
        {
            pieces = Overlaying.Enclosed(lines, snap);
            if (pieces is [var whole] && new RingLocator(whole.Outer) is var ring && all.All(point => ring.Locate(point, near) >= 0))
            {
                return WithCurves(whole.Outer, slivers);
            }
        }

        // Centre lines and flow arrows stick out a little. If most of the geometry does, what closed is detail within an open outline.
        if (pieces is [{ Outer: var outline }] && Box.Of(outline) is var box && box.Width * box.Height > 0.5 * extent.Width * extent.Height
            && !HasLongLinesOutside(outline, lines, near))
        {
            findings.Warn("facility-outline", $"Lines of block {block} stick out of its closed outline, and take up no room.", handle);
            return WithCurves(outline, slivers);
        }

        string cause = tangled ? "has too many crossing lines to trace"
            : pieces.Count > 1 ? $"is in {pieces.Count} separate pieces"
            : "has no closed outline round all its lines";
        findings.Warn(
            "facility-outline",
            $"Block {block} {cause}, so the convex hull of its geometry is placed. Draw a closed polyline round it for another shape.",
            handle);
        return hull;
    }

    private static bool HasLongLinesOutside(IReadOnlyList<Point> outline, List<IReadOnlyList<Point>> lines, double near)
    {
        static IEnumerable<(Point First, Point Second)> Edges(IReadOnlyList<Point> chain) => chain.Zip(chain.Skip(1));
        var ring = new RingLocator(outline);
        double outside = lines.SelectMany(Edges).Where(edge => ring.Locate((edge.First + edge.Second) * 0.5, near) < 0)
            .Sum(edge => (edge.Second - edge.First).Length);
        return outside > 0.5 * Edges(Rings.Looped(outline)).Sum(edge => (edge.Second - edge.First).Length);
    }

    private static Point[] WithCurves(IReadOnlyList<Point> outline, List<Polygon> slivers)
    {
        var body = new RingLocator(outline);
        if (slivers.FindAll(sliver => !body.Holds(Box.Of(sliver.Outer))) is { Count: > 0 } outer)
        {
            outline = Overlaying.Union([new Polygon(outline), .. outer]).MaxBy(area => Math.Abs(Rings.Area(area.Outer)))!.Outer;
        }

        // Inner lines leave a vertex wherever they meet a side.
        int n = outline.Count;
        Point[] corners = [.. outline.Where((point, i) => !IsStraight(outline[(i + n - 1) % n], point, outline[(i + 1) % n]))];
        return corners.Length > 2 ? corners : [.. outline];
    }

    private static bool IsStraight(Point a, Point b, Point c) =>
        Math.Abs((b - a).Cross(c - b)) <= 1e-12 * a.L1To(b) * b.L1To(c) && (b - a).Dot(c - b) > 0;
}

using Placement.Core;
using Placement.Core.Analysis;
using Placement.Core.Geometry;

namespace Placement.Drawings.Overlays;

/// <summary>Draws the paper's constructions: gridlines, ETTLs, cells and the feasible region.</summary>
internal sealed class AnalysisShapes(Plan plan, Labeller labels)
{
    public IEnumerable<OverlayShape> Gridlines(IReadOnlyList<Gridline> gridlines) => gridlines.SelectMany(line => new OverlayShape[]
    {
        new OverlayPolyline([line.From, line.To]),
        labels.AtEnd(line.From, line.To, line.Name, TagScale(gridlines.Count)),
    });

    /// <summary>
    /// Each ETTL is followed by its user's name, set beside its longest segment, and smaller if that is short.
    /// Users that come the same way share a segment, and their names stand in one column.
    /// </summary>
    public IEnumerable<OverlayShape> Ettls(IReadOnlyList<Ettl> ettls)
    {
        static (Point From, Point To) Longest(Ettl ettl) => ettl.Points.Zip(ettl.Points.Skip(1)).MaxBy(s => (s.Second - s.First).Length);
        (double, double) Spot(Point point) => (Math.Round(100 * point.X / labels.Height), Math.Round(100 * point.Y / labels.Height));
        object EitherWay(Point a, Point b) => Spot(a).CompareTo(Spot(b)) < 0 ? (Spot(a), Spot(b)) : (Spot(b), Spot(a));
        foreach (var shared in ettls.Where(ettl => ettl.Points.Count > 1).Select(ettl => (Ettl: ettl, Segment: Longest(ettl)))
            .GroupBy(line => EitherWay(line.Segment.From, line.Segment.To)))
        {
            (Point from, Point to) = shared.First().Segment;
            string[] names = [.. shared.Select(line => plan.Users[line.Ettl.User].Name)];
            double width = Math.Max(4, names.Max(name => name.Length) * Labeller.CharacterWidth);
            double scale = Math.Clamp((to - from).Length / (width * labels.Height), 0.15, TagScale(ettls.Count));
            foreach ((var line, OverlayText name) in shared.Zip(labels.ColumnAlong(from, to, names, scale)))
            {
                yield return new OverlayPolyline(line.Ettl.Points);
                yield return name;
            }
        }
    }

    /// <summary>A cell's label is its number, then how many corners it has. It shrinks to fit in the cell.</summary>
    public IEnumerable<OverlayShape> Cells(IEnumerable<Cell> cells)
    {
        foreach (Cell cell in cells)
        {
            string text = FormattableString.Invariant($"{cell.Number} ({cell.Corners.Count})");
            Box box = Box.Of(cell.Outline);
            double widthInHeights = text.Length * Labeller.CharacterWidth;
            double fit = 0.8 * Math.Min(box.Height, box.Width / widthInHeights);
            double height = Math.Clamp(fit, 0.01 * labels.Height, 0.6 * labels.Height);
            yield return new OverlayPolyline(cell.Outline, Closed: true);
            yield return labels.Fixed(cell.Inside - (new Point(widthInHeights, 1) * (height / 2)), height, text);
        }
    }

    /// <summary>Exact fits have no area, so they are drawn as wide lines and circles.</summary>
    public IEnumerable<OverlayShape> Feasible(FeasibleRegion region) =>
    [
        .. region.Areas.SelectMany(area => area.Rings).Select(ring => new OverlayPolyline(ring, Closed: true)),
        .. region.Segments.Select(fit => new OverlayPolyline([fit.From, fit.To], Width: 0.15 * labels.Height)),
        .. region.Points.Select(fit => new OverlayCircle(fit, 0.3 * labels.Height)),
    ];

    /// <summary>The size of the tags on a layer of so many lines, in text heights.</summary>
    private static double TagScale(int lines) => lines <= 40 ? 0.7 : 0.4;
}

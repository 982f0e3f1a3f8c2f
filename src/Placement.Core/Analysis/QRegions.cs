using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Analysis;

/// <summary>The feasible server positions of one tile at which the facility cuts the same gridlines, as closed convex pieces.</summary>
internal sealed record QRegion(int? Cell, string[] LinesCut, List<Point[]> Pieces)
{
    /// <summary>See <see cref="RegionRow.Shape"/>.</summary>
    public string Shape()
    {
        Point[] hull = Rings.Hull(Pieces.SelectMany(piece => piece));
        bool convex = Outlines.DimensionOf(hull) switch
        {
            0 => true,
            1 => Outlines.Joined(Pieces.Select(Outlines.Ends)).Count == 1,
            _ => Rings.SignedArea(hull) - Pieces.Sum(piece => Rings.SignedArea(piece)) <= Limits.Tie * Rings.BoundsOf(hull).Size,
        };
        return !convex ? "non-convex" : Outlines.DimensionOf(hull) switch { 0 => "point", 1 => "segment", _ => "convex" };
    }
}

/// <summary>
/// Sorts the feasible positions in a tile into <see cref="QRegion"/>s. The set that is cut changes only where a tangent point of
/// the facility crosses a gridline, or where one of its edges passes a gridline's end on the enclosing rectangle; the other ends are
/// on barriers, which a feasible facility never holds. One thread at a time.
/// </summary>
internal sealed class QRegions
{
    private readonly Grid grid;
    private readonly Stance stance;
    private readonly Clock clock;
    private readonly Point[] ring;
    private readonly Box bounds;
    private readonly double[] xTangents;
    private readonly double[] yTangents;

    /// <summary>From the server to a point just inside the facility.</summary>
    private readonly Point inward;

    public QRegions(Setting setting, Grid grid)
    {
        this.grid = grid;
        clock = setting.Clock;
        stance = setting.NewStance();
        ring = Rings.Reversed(setting.Problem.BodyOf(stance.Outline).Grown);
        var corners = new Boundary([ring]);
        bounds = Rings.BoundsOf(ring);
        xTangents = [.. ring.Where((_, i) => corners.CornerAt(i).IsExtremeInX).Select(p => p.X).Distinct()];
        yTangents = [.. ring.Where((_, i) => corners.CornerAt(i).IsExtremeInY).Select(p => p.Y).Distinct()];
        inward = new Body(stance.Outline, 0).ForTravel(default)?.Ring[0] ?? default;
    }

    public List<QRegion> In(Tile tile, int? cell)
    {
        Box swept = Swept(tile.Box);
        (bool Vertical, int Index, Line Line)[] near =
        [
            .. grid.Meeting(true, swept).Select(i => (true, i, grid.Verticals[i])),
            .. grid.Meeting(false, swept).Select(i => (false, i, grid.Horizontals[i])),
        ];
        double[] xs = Critical(near.Where(line => line.Vertical).Select(line => line.Line), xTangents);
        double[] ys = Critical(near.Where(line => !line.Vertical).Select(line => line.Line), yTangents);
        IEnumerable<Point[]> faces = tile.ConvexParts().SelectMany(part => stance.Carver.FeasibleParts(part, clock))
            .SelectMany(part => Faces(part, xs, vertical: true)).SelectMany(column => Faces(column, ys, vertical: false));
        Box within = grid.Rectangle.Grown(-Resolution.Length);
        Point[] ends = [.. near.SelectMany(line => new[] { line.Line.Start, line.Line.End }).Where(end => !within.Contains(end))];
        faces = ends.Length == 0 ? faces : faces.SelectMany(face => CutWhereEdgesPass(face, ends));

        List<QRegion> regions = [];
        Dictionary<string, QRegion> byLines = [];
        foreach (Point[] face in faces.OrderByDescending(Outlines.DimensionOf))
        {
            // A server on the line between two tiles belongs to the one that the facility is in.
            clock.Check();
            Point middle = Rings.Middle(face);
            bool thin = Outlines.DimensionOf(face) < 2;
            if (thin && !Outlines.Holds(tile.Ring, middle + inward, Resolution.Fit))
            {
                continue;
            }

            // Travel's facility is a little smaller than the true one, so a line that is only touched is not cut.
            string[] cut =
            [
                .. near.Where(line => stance.Obstacle.Meets(line.Line.Start - middle, line.Line.End - middle))
                    .Select(line => Grid.NameOf(line.Vertical, line.Index)),
            ];
            string key = string.Join(' ', cut);
            if (!byLines.TryGetValue(key, out QRegion? region))
            {
                regions.Add(byLines[key] = region = new(cell, cut, []));
            }

            if (!thin || !region.Pieces.Exists(piece => Array.TrueForAll(face, p => Outlines.Holds(piece, p, Resolution.Length))))
            {
                region.Pieces.Add(face);
            }
        }

        return regions;
    }

    private static double[] Critical(IEnumerable<Line> lines, double[] tangents) =>
        [.. lines.SelectMany(line => tangents.Select(offset => line.At - offset)).Order()];

    /// <summary>
    /// A convex part cut at the critical coordinates: what lies between them, and what lies on each. The latter is a region of its
    /// own where the facility fits exactly between two lines, or between a line and a barrier.
    /// </summary>
    private static IEnumerable<Point[]> Faces(Point[] part, double[] critical, bool vertical)
    {
        Box box = Rings.BoundsOf(part);
        (double low, double high) = vertical ? (box.MinX, box.MaxX) : (box.MinY, box.MaxY);
        double last = double.NegativeInfinity;
        foreach (double at in critical)
        {
            if (at < low - Resolution.Length || at > high + Resolution.Length || at - last <= Limits.Sliver || high - low <= Limits.Sliver)
            {
                continue;
            }

            last = at;
            double within = at - low <= Limits.Sliver ? low : high - at <= Limits.Sliver ? high : at;
            HalfPlane line = vertical ? HalfPlane.XAtMost(within) : HalfPlane.YAtMost(within);
            if (line.Opposite.Clip(line.Clip(part, Resolution.Fit), Resolution.Fit) is { Length: > 0 } on)
            {
                yield return Rings.Hull(on);
            }

            if (within > low && within < high)
            {
                yield return line.Clip(part);
                part = line.Opposite.Clip(part);
            }
        }

        yield return part;
    }

    private List<Point[]> CutWhereEdgesPass(Point[] face, Point[] ends)
    {
        List<Point[]> parts = [face];
        foreach (Point end in ends)
        {
            for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
            {
                Box passing = Box.Of(end - ring[j], end - ring[i]).Grown(Resolution.Length);
                HalfPlane line = HalfPlane.LeftOf(end - ring[j], end - ring[i]);
                for (int k = parts.Count - 1; k >= 0; k--)
                {
                    Point[] part = parts[k];
                    if (Rings.BoundsOf(part).Meets(passing) && part.Min(line.At) < -Limits.Sliver && part.Max(line.At) > Limits.Sliver)
                    {
                        parts[k] = line.Clip(part);
                        parts.Add(line.Opposite.Clip(part));
                    }
                }
            }
        }

        return parts;
    }

    private Box Swept(Box servers) =>
        new Box(servers.MinX + bounds.MinX, servers.MinY + bounds.MinY, servers.MaxX + bounds.MaxX, servers.MaxY + bounds.MaxY)
            .Grown(Resolution.Length);
}

using Clipper2Lib;
using Placement.Core.Fit;
using Placement.Core.Geometry;

namespace Placement.Core.Analysis;

/// <summary>Joins the carver's convex pieces into the feasible region. A union would lose the exact fits, so they are kept apart.</summary>
internal static class FeasibleSet
{
    public static FeasibleRegion Of(AnalysisContext context, Box rectangle)
    {
        Carver carver = context.NewFacility().Carver;
        Box extent =
            context.Problem.IsUnbounded ? Surroundings(context, carver, rectangle) : Planar.BoundsOf(context.Problem.Floor.Room.Rings[0]);
        ILookup<int, Point[]> parts = carver.FeasibleParts(extent.Corners(), context.Budget).ToLookup(Outlines.DimensionOf);

        // The pieces are grown to close the hairlines between them, and their union is shrunk again.
        List<Point[]> grown = Booleans.UnionOfTiles([.. parts[2].Select(Grown)], context.Budget);
        var tree = new PolyTree64();
        var offset = new ClipperOffset(miterLimit: 100);
        offset.AddPaths(Booleans.ToPaths(Booleans.Simplified(grown, Resolution.Shrink)), JoinType.Miter, EndType.Polygon);
        offset.Execute(-Resolution.Length, tree);

        Frame frame = context.Problem.Frame;
        var covered = new Boundary([.. grown]);
        List<(Point From, Point To)> segments = Outlines.Joined(parts[1].SelectMany(part => Uncovered(Outlines.Ends(part), covered)));
        List<Point> points = [];
        foreach (Point p in parts[0].Select(part => Frame.Whole(Planar.Middle(part))))
        {
            if (!IsNear(covered, p) && !segments.Exists(segment => Outlines.Holds([segment.From, segment.To], p, Resolution.Tie))
                && !points.Exists(other => other.L1To(p) <= Resolution.Tie))
            {
                points.Add(p);
            }
        }

        return new(
            [.. AreasIn(tree, frame)],
            segments.ConvertAll(segment => (ToPlan(segment.From, frame), ToPlan(segment.To, frame))),
            points.ConvertAll(p => ToPlan(p, frame)),
            Box.Of(frame.ToTidyPlan(extent.Corners())));
    }

    /// <summary>The rectangle and a band round it in which the facility fits everywhere, short of the solver's window.</summary>
    private static Box Surroundings(AnalysisContext context, Carver carver, Box rectangle)
    {
        double reach = carver.Rules.SelectMany(rule => rule.Bounds.Corners()).Max(p => Math.Max(Math.Abs(p.X), Math.Abs(p.Y)));
        double aisle = context.Problem.Floor.Spacing.Aisle;
        Box window = Planar.BoundsOf(context.Problem.Window).Grown(-reach - (aisle / 2));
        return window.Within(rectangle.Including(context.Server).Grown(Math.Round(1.25 * reach)));
    }

    private static Point[] Grown(Point[] convex) =>
        Planar.Hull(convex.SelectMany(p => Box.Of(Frame.Whole(p), Frame.Whole(p)).Grown(Resolution.Length).Corners()));

    private static IEnumerable<(Point From, Point To)> Uncovered((Point From, Point To) segment, Boundary covered)
    {
        (Point a, Point along) = (segment.From, segment.To - segment.From);
        List<int> edges = [];
        covered.FindEdges(Box.Of(segment.From, segment.To), edges);
        List<double> cuts = [0, 1];
        foreach (int edge in edges)
        {
            Point start = covered.Points[edge], end = covered.End(edge);
            if (along.Cross(start - a) > 0 != along.Cross(end - a) > 0)
            {
                cuts.Add(Math.Clamp((start - a).Cross(end - start) / along.Cross(end - start), 0, 1));
            }
        }

        cuts.Sort();
        return cuts.Zip(cuts.Skip(1), (from, to) => (From: a + (along * from), To: a + (along * to)))
            .Where(part => !IsNear(covered, Frame.Whole((part.From + part.To) * 0.5)));
    }

    private static bool IsNear(Boundary covered, Point p)
    {
        if (covered.IsFree(p))
        {
            return true;
        }

        List<int> edges = [];
        covered.FindEdges(Box.Of(p, p).Grown(Resolution.Tie), edges);
        return edges.Exists(edge => Outlines.Holds([covered.Points[edge], covered.End(edge)], p, Resolution.Tie));
    }

    private static IEnumerable<Polygon> AreasIn(PolyPath64 parent, Frame frame)
    {
        foreach (PolyPath64 outer in parent)
        {
            PolyPath64[] holes =
                [.. outer.Cast<PolyPath64>().Where(hole => !Resolution.IsSliver(Planar.Reversed(FromPath(hole.Polygon!))))];
            yield return new(Ring(outer), [.. holes.Select(Ring)]);
            foreach (Polygon island in holes.SelectMany(hole => AreasIn(hole, frame)))
            {
                yield return island;
            }
        }

        IReadOnlyList<Point> Ring(PolyPath64 path) => Outlines.Plain(FromPath(path.Polygon!)).ConvertAll(p => ToPlan(p, frame));
    }

    private static Point ToPlan(Point p, Frame frame) => frame.ToPlan(Frame.Tidy(p, Resolution.Proof));

    private static Point[] FromPath(Path64 path) => [.. path.Select(p => new Point(p.X, p.Y))];
}

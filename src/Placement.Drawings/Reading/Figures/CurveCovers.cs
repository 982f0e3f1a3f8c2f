using Placement.Core.Geometry;
using Placement.Dxf;

namespace Placement.Drawings.Reading.Figures;

/// <summary>
/// Straight stand-ins for flattened curves that err on a chosen side. Each piece of a curve lies between its chord and its two
/// tangents, so taking whichever is further out (or in) never cuts into the true shape.
/// </summary>
internal static class CurveCovers
{
    public static Point[] Chords(List<DxfNode> nodes)
    {
        var points = new Point[nodes.Count];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = nodes[i].Point.ToPoint();
        }

        return points;
    }

    /// <summary>The nodes and a point near the middle of each curved piece: an outline with area however few the nodes are.</summary>
    public static Point[] Midway(List<DxfNode> nodes)
    {
        List<Point> points = [];
        for (int i = 0; i < nodes.Count; i++)
        {
            points.Add(nodes[i].Point.ToPoint());
            if (nodes[i].Apex is { } apex)
            {
                Point next = nodes[(i + 1) % nodes.Count].Point.ToPoint();
                points.Add((apex.ToPoint() * 0.5) + ((points[^1] + next) * 0.25));
            }
        }

        return [.. points];
    }

    /// <summary>A ring that holds the closed curve, or one that the curve holds.</summary>
    public static Point[] Ring(List<DxfNode> nodes, bool outward)
    {
        double side = Rings.Area(Midway(nodes)) > 0 == outward ? 1 : -1;
        List<Point> ring = [];
        bool cameByApex = false;
        for (int i = 0; i < nodes.Count; i++)
        {
            (Point from, Point to) = (nodes[i].Point.ToPoint(), nodes[(i + 1) % nodes.Count].Point.ToPoint());
            bool byApex = nodes[i].Apex is { } apex && side * (apex.ToPoint() - from).Cross(to - from) > 0;

            // Between two apexes, a smooth node lies on the line that joins them.
            if (!(byApex && cameByApex && nodes[i].IsSmooth))
            {
                ring.Add(from);
            }

            if (byApex)
            {
                ring.Add(nodes[i].Apex!.Value.ToPoint());
            }

            cameByApex = byApex;
        }

        return [.. ring];
    }

    /// <summary>
    /// Cuts a path into its straight runs and a thin crescent over each curved run. Runs end at corners and tangent points,
    /// where neighbours share the very same point.
    /// </summary>
    public static void Split(List<DxfNode> nodes, bool closed, List<Point[]>? straightRuns, List<Polygon> crescents)
    {
        int pieces = closed ? nodes.Count : nodes.Count - 1;
        for (int from = 0, to; from < pieces; from = to)
        {
            bool curved = nodes[from].Apex is not null;
            to = from + 1;
            while (to < pieces && (curved ? nodes[to] is { IsSmooth: true, Apex: not null } : nodes[to].Apex is null))
            {
                to++;
            }

            Point[] run = [.. Enumerable.Range(from, to - from + 1).Select(i => nodes[i % nodes.Count].Point.ToPoint())];
            if (!curved)
            {
                straightRuns?.Add(run);
                continue;
            }

            // The inner side is drawn a little further in, or it would touch the outer side at every node.
            List<Point> crescent = [run[0], .. nodes[from..to].Select(node => node.Apex!.Value.ToPoint()), run[^1]];
            for (int i = run.Length - 2; i > 0; i--)
            {
                crescent.Add(run[i] + ((run[i - 1] - run[i] + (run[i + 1] - run[i])) * 0.02));
            }

            crescents.Add(new Polygon(crescent));
        }
    }
}

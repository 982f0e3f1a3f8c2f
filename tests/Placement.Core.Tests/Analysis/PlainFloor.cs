using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Union;
using Placement.Core.Tests.Support;
using Area = NetTopologySuite.Geometries.Geometry;
using Point = Placement.Core.Geometry.Point;

namespace Placement.Core.Tests.Analysis;

/// <summary>The free space that a plan's users share and their distances to any point of it, by a full visibility graph.</summary>
internal sealed class PlainFloor
{
    public const double Accuracy = 1e-4;

    private const double Touch = 2e-7;

    private static readonly BufferParameters Sharp =
        new() { JoinStyle = JoinStyle.Mitre, EndCapStyle = EndCapStyle.Square, MitreLimit = 50, SimplifyFactor = 0 };

    private readonly IPreparedGeometry passable;
    private readonly Point[] nodes;
    private readonly double[][] distances;

    /// <summary>With the facility in place if <paramref name="placed"/>. Barriers that touch are merged.</summary>
    public PlainFloor(Solution solution, bool placed)
    {
        Plan plan = solution.Plan;
        Point[] users = [.. solution.Best!.Users.Select(user => user.User.Position)];
        IEnumerable<Area> solids = plan.Barriers.Select(PlainEvaluator.AreaOf).Concat(plan.Walls.Select(PlainEvaluator.Line));
        Area site =
            plan.Site.Count > 0 ? PlainEvaluator.AreaOf(plan.Site[0]) : PlainEvaluator.AreaOf(Shapes.Rectangle(-500, -500, 1000, 1000));
        Area rooms = site.Difference(UnaryUnionOp.Union([.. solids.Select(solid => solid.Buffer(4 * Touch, Sharp))]));
        Free = Enumerable.Range(0, rooms.NumGeometries).Select(rooms.GetGeometryN)
            .Where(room => users.All(user => room.Distance(At(user)) < Accuracy)).MaxBy(room => room.Area)!;
        Free = placed ? Free.Difference(PlainEvaluator.AreaOf(new(solution.Best.Outline)).Buffer(-12 * Touch, Sharp)) : Free;
        passable = PreparedGeometryFactory.Prepare(Free.Buffer(Touch, Sharp));

        IEnumerable<Coordinate> stands =
            users.Select(user => NetTopologySuite.Operation.Distance.DistanceOp.NearestPoints(Free, At(user))[0]);
        nodes = [.. stands.Concat(Free.Coordinates.Distinct()).Select(c => new Point(c.X, c.Y))];
        bool[][] sees = [.. nodes.Select((a, i) => nodes.Take(i).Select(b => Sees(a, b)).ToArray())];
        distances = [.. users.Select((_, user) => From(user, sees))];
    }

    public Area Free { get; }

    public static Area At(Point p) => new NetTopologySuite.Geometries.Point(p.X, p.Y);

    public bool Sees(Point a, Point b) => a == b || passable.Covers(PlainEvaluator.Line([a, b]));

    /// <summary>A user's distance to a point strictly inside the free space.</summary>
    public double Distance(int user, Point p) => nodes.Select((node, i) => (Node: node, Length: distances[user][i] + node.L1To(p)))
        .OrderBy(route => route.Length).First(route => Sees(route.Node, p)).Length;

    private double[] From(int source, bool[][] sees)
    {
        double[] least = [.. nodes.Select((_, i) => i == source ? 0 : double.PositiveInfinity)];
        for (HashSet<int> open = [.. Enumerable.Range(0, nodes.Length)]; open.Count > 0;)
        {
            int i = open.MinBy(node => least[node]);
            open.Remove(i);
            foreach (int j in open.Where(j => sees[Math.Max(i, j)][Math.Min(i, j)]))
            {
                least[j] = Math.Min(least[j], least[i] + nodes[i].L1To(nodes[j]));
            }
        }

        return least;
    }
}

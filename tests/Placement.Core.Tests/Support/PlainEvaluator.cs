using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Union;
using Area = NetTopologySuite.Geometries.Geometry;
using Point = Placement.Core.Geometry.Point;

namespace Placement.Core.Tests.Support;

/// <summary>
/// The plain twin of the solver's geometry: a full visibility graph and polygon tests, all by another library. It takes plans of
/// about 10 to 1,000 units whose solid barriers do not meet in single points.
/// </summary>
internal sealed class PlainEvaluator
{
    /// <summary>Overlaps shallower than this count as touching.</summary>
    private const double Touch = 2e-7;

    /// <summary>Half the thickness of a thin wall.</summary>
    private const double Wall = 4 * Touch;

    private static readonly GeometryFactory Factory = new();
    private static readonly BufferParameters Sharp =
        new() { JoinStyle = JoinStyle.Mitre, EndCapStyle = EndCapStyle.Square, SimplifyFactor = 0 };

    private readonly Plan plan;
    private readonly Area solid;
    private readonly IPreparedGeometry core;
    private readonly IPreparedGeometry keepOuts;
    private readonly Point[] nodes;
    private readonly bool[,] visible;

    public PlainEvaluator(Plan plan)
    {
        this.plan = plan;
        List<Area> solids =
        [
            .. plan.Barriers.Select(AreaOf),
            .. plan.Walls.SelectMany(wall => wall.Zip(wall.Skip(1), (a, b) => Line([a, b]).Buffer(Wall, Sharp))),
        ];
        if (plan.Site.Count > 0)
        {
            Area site = Merged(plan.Site.Select(AreaOf));
            solids.Add(site.Envelope.Buffer(1000, Sharp).Difference(site));
        }

        solid = Merged(solids);
        core = PreparedGeometryFactory.Prepare(solid.Buffer(-Touch, Sharp));
        keepOuts = PreparedGeometryFactory.Prepare(Merged(plan.KeepOuts.Select(AreaOf)));
        nodes = [.. plan.Users.Select(user => user.Position), .. solid.Coordinates.Select(c => new Point(c.X, c.Y)).Distinct()];
        visible = new bool[nodes.Length, nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                visible[i, j] = visible[j, i] = !core.Intersects(Line([nodes[i], nodes[j]]));
            }
        }
    }

    /// <summary>How far apart this evaluator and an exact one can be on a distance.</summary>
    public static double Accuracy => 1e-4;

    public static Area AreaOf(Core.Geometry.Polygon polygon) =>
        Factory.CreatePolygon(RingOf(polygon.Outer), [.. polygon.Holes.Select(RingOf)]);

    public static Area Line(IEnumerable<Point> points) => Factory.CreateLineString([.. points.Select(p => new Coordinate(p.X, p.Y))]);

    public Point[] OutlineAt(Pose pose) => [.. plan.Facility.Outline.Select(p => pose.Apply(p - plan.Facility.Server))];

    /// <summary>The straight-line distance from the facility to the nearest barrier or the site's edge.</summary>
    public double ClearanceAt(Pose pose) => Facility(pose, 0).Distance(solid);

    /// <summary>Whether the facility overlaps no barrier or keep-out and covers no user. It may still be out of reach.</summary>
    public bool Fits(Pose pose)
    {
        Area facility = Facility(pose, 2 * Wall);
        return !core.Intersects(facility) && !keepOuts.Intersects(facility)
            && !plan.Users.Any(user => facility.Intersects(Factory.CreatePoint(new Coordinate(user.Position.X, user.Position.Y))));
    }

    /// <summary>Whether a route stays out of the barriers and the facility.</summary>
    public bool IsFree(IReadOnlyList<Point> route, Pose pose) =>
        !PreparedGeometryFactory.Prepare(solid.Buffer(-1.5 * Wall, Sharp)).Intersects(Line(route))
            && !Facility(pose, 2 * Wall).Intersects(Line(route));

    /// <summary>Each user's distance to the server; infinite where there is no route.</summary>
    public double[] Distances(Pose pose) => Search(pose, from: null)[..plan.Users.Count];

    /// <summary>The distance between two users with the facility in place.</summary>
    public double Between(int from, int to, Pose pose) => Search(pose, from)[to];

    /// <summary>The objective, or infinity for a placement that is not allowed.</summary>
    public double Score(Pose pose, Objective objective = Objective.Center)
    {
        if (!Fits(pose) || plan.Flows.Any(flow => flow.Max is { } max && Between(flow.From, flow.To, pose) > max + Accuracy))
        {
            return double.PositiveInfinity;
        }

        double[] costs = [.. Distances(pose).Zip(plan.Users, (d, user) => double.IsInfinity(d) ? d : (user.Weight * d) + user.Addend)];
        return objective == Objective.Center
            ? costs.Max()
            : costs.Sum() + plan.Flows.Where(flow => flow.Weight > 0).Sum(flow => flow.Weight * Between(flow.From, flow.To, pose));
    }

    private static LinearRing RingOf(IReadOnlyList<Point> ring) =>
        Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(p => new Coordinate(p.X, p.Y))]);

    private static Area Merged(IEnumerable<Area> areas) => UnaryUnionOp.Union([.. areas]) ?? Factory.CreatePolygon();

    private Area Facility(Pose pose, double shrink) => AreaOf(new(OutlineAt(pose))).Buffer(-shrink, Sharp);

    private double[] Search(Pose pose, int? from)
    {
        // Travel goes round a slightly smaller facility, so that it can pass between the facility and a thin wall that it touches.
        Area rim = Facility(pose, 3 * Wall);
        IPreparedGeometry facility = PreparedGeometryFactory.Prepare(Facility(pose, 4 * Wall));
        Coordinate entry = NetTopologySuite.Operation.Distance.DistanceOp.NearestPoints(rim.Boundary, Line([pose.Server, pose.Server]))[0];
        Point[] all = [.. nodes, .. rim.Coordinates.Skip(1).Append(entry).Select(c => new Point(c.X, c.Y))];
        var distances = new double[all.Length];
        var done = new bool[all.Length];
        Array.Fill(distances, double.PositiveInfinity);
        distances[from ?? (all.Length - 1)] = 0;
        while (Enumerable.Range(0, all.Length).Where(i => !done[i] && double.IsFinite(distances[i])).ToList() is { Count: > 0 } open)
        {
            int i = open.MinBy(node => distances[node]);
            done[i] = true;
            for (int j = 0; j < all.Length; j++)
            {
                bool known = i < nodes.Length && j < nodes.Length;
                double through = distances[i] + all[i].L1To(all[j]);
                if (through < distances[j] && (!known || visible[i, j]) && Line([all[i], all[j]]) is var link
                    && (known || !core.Intersects(link)) && !facility.Intersects(link))
                {
                    distances[j] = through;
                }
            }
        }

        return distances;
    }
}

using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Preparation;

public class BuriedDetailTests
{
    private const double Unit = 1e6;

    [Test]
    public void What_is_dropped_adds_nothing_to_the_union([Range(0, 4)] int seed)
    {
        var random = new Random(seed);
        Point Anywhere() => new Point(random.NextDouble(), random.NextDouble()) * (100 * Unit);
        Point[] Whole(IEnumerable<Point> ring) => [.. ring.Select(Frame.Whole)];
        Point[][] Machine(int kind) =>
            [Whole(Shapes.Machine(kind % 4, 30 * Unit, 20 * Unit).Select(new Pose(Anywhere(), 15 * kind, false).Apply))];
        Point[][] Washer(Point centre) =>
            [Whole(Shapes.Circle(centre, 20 * Unit, 24)), Planar.Reversed(Whole(Shapes.Circle(centre, 8 * Unit, 12)))];
        List<Point[][]> shapes =
        [
            .. Enumerable.Range(0, 8).Select(Machine),
            Washer(Anywhere()),
            [],
            .. Enumerable.Range(0, 1000).Select(_ => new[] { Whole(Shapes.Circle(Anywhere(), (0.1 + random.NextDouble()) * Unit, 12)) }),
        ];

        Point[] everywhere = [.. shapes.SelectMany(shape => shape).Select(ring => Frame.Whole(Planar.Middle(ring)))];
        List<Point[][]> kept = BuriedDetail.Dropped(shapes, everywhere, 100 * Unit, WorkBudget.Unlimited);

        Point[][] dropped = [.. shapes.Except(kept).SelectMany(shape => shape)];
        Assert.That(dropped, Has.Length.GreaterThan(100));
        Assert.That(Booleans.Difference(dropped, kept.SelectMany(shape => shape)), Is.Empty);
    }

    [Test]
    public void Detail_within_outlines_of_loose_lines_changes_no_answer([Range(0, 3)] int seed)
    {
        Plan plan = PlanFamilies.Make(Family.Rectangles, 20, 6, seed);
        Plan detailed = plan with
        {
            Barriers = [.. plan.Barriers.SelectMany(solid => Detail(Box.Of(solid.Outer).Grown(-0.1), 40, seed))],
            Walls = [.. plan.Barriers.SelectMany(solid => solid.Outer.Select((p, i) => new[] { p, solid.Outer[(i + 1) % 4] }))],
        };
        Assert.That(Placements.Solve(detailed).Best!.Objective, Is.EqualTo(Placements.Solve(plan).Best!.Objective).Within(1e-5));
    }

    [TestCase(1, TestName = "A room keeps its detail when the users stand in it")]
    [TestCase(-0.5, TestName = "A room keeps its detail when the users are drawn within its wall")]
    public void A_room_keeps_its_detail(double x)
    {
        Polygon wall = new(new Box(-2, -2, 22, 22).Corners(), [new Box(0, 0, 20, 20).Corners()]);
        var plan = new Plan([new("A", new(x, 1)), new("B", new(x, 19))], Shapes.BoxFacility(3, 3))
        {
            Barriers = [wall, .. Detail(new Box(2, 0.1, 19.9, 19.9), 1000, 1)],
            Site = [Shapes.Rectangle(-2, -2, 24, 24)],
        };
        Assert.That(Placements.Solve(plan).Diagnostics.Select(each => each.Code), Does.Contain("no-room"));
        Assert.That(Placements.Solve(plan with { Facility = Shapes.BoxFacility(1, 1) }).Best!.Objective, Is.EqualTo(9).Within(1e-5));
    }

    private static IEnumerable<Polygon> Detail(Box within, int count, int seed)
    {
        var random = new Random(seed);
        Point Anywhere() => new(within.MinX + (random.NextDouble() * within.Width), within.MinY + (random.NextDouble() * within.Height));
        return Enumerable.Range(0, count).Select(_ => new Polygon(Shapes.Circle(Anywhere(), 0.05, 16)));
    }
}

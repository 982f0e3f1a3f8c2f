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

        List<Point[][]> kept = BuriedDetail.Dropped(shapes, WorkBudget.Unlimited);

        Point[][] dropped = [.. shapes.Except(kept).SelectMany(shape => shape)];
        Assert.That(dropped, Has.Length.GreaterThan(100));
        Assert.That(Booleans.Difference(dropped, kept.SelectMany(shape => shape)), Is.Empty);
    }
}

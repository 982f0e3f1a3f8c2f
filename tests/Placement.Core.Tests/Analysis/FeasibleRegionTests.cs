using Placement.Core.Analysis;
using Placement.Core.Geometry;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Analysis;

public class FeasibleRegionTests
{
    [Test]
    public void Rooms_joined_by_a_narrow_door_give_separate_pieces()
    {
        FeasibleRegion region = In(Shapes.Rectangle(0, 0, 20, 6), Shapes.Rectangle(9, 0, 2, 5));
        Assert.That(region.Areas.Select(area => Box.Of(area.Outer)), Is.EquivalentTo(new[] { new Box(0, 0, 6, 4), new Box(11, 0, 17, 4) }));
        Assert.That(region.Areas.Select(area => area.Outer.Count + area.Holes.Count), Is.All.EqualTo(4));
        Assert.That((region.Segments.Count, region.Points.Count), Is.EqualTo((0, 0)));
    }

    [Test]
    public void A_slot_as_high_as_the_facility_is_a_segment()
    {
        FeasibleRegion region = In(Shapes.Rectangle(0, 0, 20, 6), Shapes.Rectangle(9, 0, 2, 4));
        Assert.That(region.Areas, Has.Count.EqualTo(2));
        Assert.That(region.Segments, Is.EqualTo(new[] { (new Point(6, 4), new Point(11, 4)) }));
        Assert.That(region.Points, Is.Empty);
    }

    [Test]
    public void A_nook_as_large_as_the_facility_is_a_point()
    {
        FeasibleRegion region = In(Shapes.Rectangle(0, 0, 20, 2), Shapes.Rectangle(3, 0, 17, 1));
        Assert.That((region.Areas.Count, region.Segments.Count), Is.EqualTo((0, 0)));
        Assert.That(region.Points, Is.EqualTo(new[] { new Point(0, 0) }));
    }

    [Test]
    public void A_point_is_in_the_region_exactly_when_the_facility_fits([ValueSource(typeof(Examples), nameof(Examples.Seeds))] int seed)
    {
        Solution solution = Examples.Solved(seed);
        FeasibleRegion region = new PlanAnalysis(solution).Feasible();
        var plain = new PlainEvaluator(solution.Plan);
        var reachable = new PlainFloor(solution, placed: false);
        var random = new Random(seed);

        // Whole numbers land on edges and exact fits.
        IEnumerable<Point> points =
            Enumerable.Range(0, 400).Select(i => Examples.Within(region.Extent, random) is var p && i % 2 == 0 ? Frame.Whole(p) : p);
        IEnumerable<Point> fits = region.Points.Concat(region.Segments.Select(segment => (segment.From + segment.To) * 0.5));
        foreach (Point p in points.Where(region.Extent.Contains).Concat(fits).Append(solution.Best!.Pose.Server))
        {
            Pose pose = solution.Best.Pose with { Server = p };
            bool fitsThere = plain.Fits(pose) && reachable.Free.Intersects(PlainEvaluator.AreaOf(new(plain.OutlineAt(pose))).InteriorPoint);
            Assert.That(Holds(region, p), Is.EqualTo(fitsThere), p.ToString());
        }
    }

    private static bool Holds(FeasibleRegion region, Point p) =>
        region.Areas.Any(area => PlainEvaluator.AreaOf(area).Distance(PlainFloor.At(p)) < 2e-6)
        || region.Segments.Any(segment => segment.DistanceTo(p) < 2e-6) || region.Points.Any(point => point.L1To(p) < 2e-6);

    private static FeasibleRegion In(Polygon site, Polygon barrier) =>
        Examples.Of(new([new("U", default)], Shapes.BoxFacility(3, 2)) { Site = [site], Barriers = [barrier] }).Feasible();
}

using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Tests.Support;
using static Placement.Core.Tests.Support.Placements;

namespace Placement.Core.Tests.Search;

public class AwkwardFacilityTests
{
    private static readonly Facility Comb =
        new(Shapes.Ring(0, 0, 5, 0, 5, 3, 4, 3, 4, 1, 3, 1, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3), new(1.5, 1));

    [Test]
    public void No_user_can_stand_on_a_cut_through_a_turned_comb([Values(0, 1e-10, 1e-8, 1e-6)] double unevenness)
    {
        Facility comb = Comb with { Outline = [.. Comb.Outline.Select((p, i) => p with { Y = p.Y + (unevenness * (i % 3)) })] };
        var problem = Problem.Of(new([new("A", default)], comb), new(), WorkBudget.Unlimited);
        for (double angle = 0; angle < 360; angle += 14.6)
        {
            OrientedFacility facility = problem.Facility.At(angle, mirrored: false).Single();
            IEnumerable<Point> inside =
                from seam in new ConvexPartition(facility.Outline).Seams
                from share in new[] { 1e-8, 1e-5, 0.1, 0.3, 0.5, 0.9, 1 - 1e-8 }
                from aside in Enumerable.Range(-15, 31).Select(i => HalfPlane.LeftOf(seam.From, seam.To).Normal * (20 * i))
                let point = Frame.Whole(seam.From + ((seam.To - seam.From) * share) + aside)
                where (Planar.NearestOnRing(point, facility.Outline).At - point).Length > Resolution.Length
                select point;
            Assert.That(inside.Select(point => facility.Carver.Fits(problem.Floor.Starts[0] - point)), Is.Not.Empty.And.All.False);
        }
    }

    [Test]
    public void No_user_can_stand_on_a_cut_from_a_blunt_notch([Values(2.9, 2.5, 2)] double notch)
    {
        Facility notched = new(Shapes.Ring(0, 0, 5, 0, 5, 3, 2.5, notch, 0, 3), default);
        var problem = Problem.Of(new([new("A", default)], notched), new(), WorkBudget.Unlimited);
        OrientedFacility facility = problem.Facility.At(0, mirrored: false).Single();
        (Point start, Point end) = new ConvexPartition(facility.Outline).Seams.Single();
        IEnumerable<Point> inside =
            from along in Enumerable.Range(0, 400).Select(i => (end - start) * (20 * i / (end - start).Length))
            from aside in Enumerable.Range(-15, 31).Select(i => HalfPlane.LeftOf(start, end).Normal * (20 * i))
            let point = Frame.Whole(start + along + aside)
            where (Planar.NearestOnRing(point, facility.Outline).At - point).Length > Resolution.Shrink
            select point;
        Assert.That(inside.Select(point => facility.Carver.Fits(problem.Floor.Starts[0] - point)), Is.Not.Empty.And.All.False);
    }

    [Test]
    public void A_comb_still_meshes_exactly_with_its_counterpart([Values(0, 17.3, 45, 200)] double angle)
    {
        var pose = new Pose(new(40, 7), angle, false);
        var plan = new Plan([new("A", pose.Apply(Comb.Server))],
            Comb with { Rotation = angle })
        { Site = [new([.. Comb.Outline.Select(pose.Apply)])] };
        Assert.That(Solve(plan).Best!.Objective, Is.Zero.Within(1e-6));
    }

    [Test]
    public void A_facility_with_many_teeth_gets_true_distances_and_a_true_bound([Range(0, 11)] int seed)
    {
        Plan plan = PlanFamilies.Make((Family)(seed % 4), 5, 4, seed, Shapes.Gear(4, 0.5 + (seed % 3), 9 + seed) with { Rotation = seed });
        var plain = new PlainEvaluator(plan);
        Solution solution = Solve(plan);
        double[] others =
            [.. Around(plan, solution.Best!.Pose, 40, seed).Where(pose => plain.Fits(pose)).Select(pose => plain.Score(pose))];

        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Optimal));
        Assert.That(plain.Score(solution.Best.Pose), Is.EqualTo(solution.Best.Objective).Within(3 * PlainEvaluator.Accuracy));
        Assert.That(others, Is.Not.Empty.And.All.GreaterThanOrEqualTo(solution.LowerBound!.Value - (3 * PlainEvaluator.Accuracy)));
    }

    [Test]
    public void A_linear_program_that_cycles_does_not_stall_the_search()
    {
        User[] users = [new("A", new(1.57462, 7.906995), 2, 2), new("B", new(-2.296959, 12.598571))];
        var plan = new Plan(users, new(Shapes.Ring(0, 0, 3, 0, 0, 3), new(1.5, 1.5)) { Rotation = 48.99243022407326 })
        {
            Barriers =
            [
                new(Shapes.Ring(3.838488, 5.938519, 5.150806, 7.447765, 2.886937, 9.416241, 1.57462, 7.906995)),
                new(Shapes.Ring(0.819997, 8.563154, 4.297719, 9.514705, 3.64156, 8.760082)),
                new(Shapes.Ring(-2.362333, 3.379258, -3.773114, 3.280794, -5.840055, 2.427707)),
            ],
            Walls = [Shapes.Ring(0.656159, 0.754623, 0.45923, 3.576186)],
            Flows = [new(0, 1, 14, 1)],
        };
        Task<Solution> solving = Task.Run(() => Solve(plan));
        Assert.That(solving.Wait(TimeSpan.FromMinutes(1)), "The search never ended.");
        Assert.That(new PlainEvaluator(plan).Score(solving.Result.Best!.Pose), Is.EqualTo(solving.Result.LowerBound!.Value).Within(1e-3));
    }

    [TestCase(0.1, false)]
    [TestCase(0.1, true)]
    [TestCase(0.001, false)]
    public void A_server_at_a_sharp_tip_gets_a_true_bound(double halfWidth, bool anyAngle)
    {
        // The first two users are 35 apart, and the tip can stand half way along a shortest route between them.
        User[] users = [new("A", new(0, 0)), new("B", new(30, 5)), new("C", new(10, 9))];
        var plan = new Plan(users, new(Shapes.Ring(0, 0, 10, halfWidth, 10, -halfWidth), default));
        Solution solution = Solve(plan, new() { AnyAngle = anyAngle, TimeLimit = TimeSpan.FromMinutes(1) });
        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Optimal));
        Assert.That(solution.LowerBound, Is.InRange(17.4, 17.5));
        Assert.That(solution.Best!.Objective, Is.InRange(17.5, 17.501));
    }
}

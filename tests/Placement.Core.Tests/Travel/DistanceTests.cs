using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Tests.Support;
using Placement.Core.Travel;

namespace Placement.Core.Tests.Travel;

public class DistanceTests
{
    [Test]
    public void Sweeps_and_fields_equal_the_visibility_graph([Range(0, 59)] int seed)
    {
        Plan plan = PlanFamilies.Small(seed);
        plan = plan with { Flows = [new(0, plan.Users.Count - 1)] };
        var plain = new PlainEvaluator(plan);
        var problem = Problem.Of(plan, new(), WorkBudget.Unlimited);
        OrientedFacility facility = problem.Facility.AsDrawn()[0];

        // The vertices of the feasible pieces are where the facility touches things.
        Point[] area = problem.Frame.ToUnits(Placements.BoundsOf(plan).Grown(6).Corners());
        Point[] servers = [.. facility.Carver.FeasibleParts(area, WorkBudget.Unlimited).SelectMany(part => part)];
        new Random(seed).Shuffle(servers);
        var meter = new DistanceMeter(problem);
        Sample[] swept = [.. servers.Take(6).Select(server => meter.Fresh(facility, server))];
        Array.ForEach(swept, sample => meter.Measure(sample, Trip.OfUser(0)));
        problem.Fields.MakeAllIfAffordable(WorkBudget.Unlimited);

        Assert.That(swept, Is.Not.Empty);
        foreach (Sample sample in swept)
        {
            var pose = new Pose(problem.Frame.ToPlan(sample.Server), facility.Rotation, facility.Mirrored);
            Sample local = meter.Fresh(facility, sample.Server);
            double[] expected = [.. plain.Distances(pose), plain.Between(0, plan.Users.Count - 1, pose)];
            Trip[] users = [.. plan.Users.Select((_, user) => Trip.OfUser(user))];
            double[] measured = [.. users.Append(Trip.OfFlow(0)).Select(trip => meter.Measure(local, trip))];
            Assert.That(plain.Fits(pose), $"fit at {pose}");
            Assert.That(measured.Select(d => d / problem.Frame.Scale), Is.EqualTo(expected).Within(PlainEvaluator.Accuracy), $"at {pose}");
            Assert.That(measured[..^1], Is.EqualTo(users.Select(user => sample[user])), $"at {pose}");
        }
    }

    [Test]
    public void Routes_from_points_that_are_no_nodes_equal_the_visibility_graph([Range(0, 19)] int seed)
    {
        Plan plan = PlanFamilies.Make((Family)(seed % 4), 8, 3, seed, Shapes.Facilities[seed % 7]);
        Pose pose = Placements.Solve(plan).Best!.Pose;
        IEnumerable<Point> free = Placements.Around(plan, pose, 12, seed).Select(at => at.Server)
            .Where(at => new PlainEvaluator(plan).IsFree([at, at + new Point(1e-3, 0)], pose));
        plan = plan with { Users = [plan.Users[0], .. free.Select(at => new User("", at))] };
        var plain = new PlainEvaluator(plan);

        // Only the first user is a node of this floor. The keep-out makes it hold the others, and does not block travel.
        Polygon[] all = [new(Placements.BoundsOf(plan).Corners())];
        var problem = Problem.Of(plan with { Users = [plan.Users[0]], KeepOuts = all }, new(), WorkBudget.Unlimited);
        var router = new Router(problem.Graph);
        router.Place(new PlacedFacility(problem.Facility.AsDrawn()[0].ForMeasuring, WholePoint.Near(problem.Frame.ToUnits(pose.Server))));
        RouteEnd[] ends = [.. plan.Users.Select(user => router.EndAt(Frame.Whole(problem.Frame.ToUnits(user.Position))))];
        for (int user = 2; user < ends.Length; user++)
        {
            double[] measured =
                [router.RouteFrom(ends[user], problem.Fields.Of(0)).Distance, router.RouteBetween(ends[user], ends[1]).Distance];
            double[] expected = [plain.Between(user, 0, pose), plain.Between(user, 1, pose)];
            Assert.That(measured.Select(d => d / problem.Frame.Scale), Is.EqualTo(expected).Within(PlainEvaluator.Accuracy));
        }
    }

    [Test]
    public void Fields_equal_sweeps_on_larger_plans([Values] Family family, [Range(0, 6)] int kind)
    {
        Plan plan = PlanFamilies.Make(family, 80, 12, kind, Shapes.Facilities[kind] with { Rotation = kind * 30 });
        Problem withFields = Problem.Of(plan, new(), WorkBudget.Unlimited), without = Problem.Of(plan, new(), WorkBudget.Unlimited);
        withFields.Fields.MakeAllIfAffordable(WorkBudget.Unlimited);
        OrientedFacility facility = withFields.Facility.AsDrawn()[0];
        Point[] servers = [.. facility.Carver.FeasibleParts(withFields.Window, WorkBudget.Unlimited).SelectMany(part => part)];
        new Random(kind).Shuffle(servers);
        DistanceMeter local = new(withFields), sweeping = new(without);

        foreach (Point server in servers.Take(30))
        {
            Assert.That(Distances(local, server), Is.EqualTo(Distances(sweeping, server)));
        }

        Assert.That((local.Sweeps, sweeping.Sweeps), Is.EqualTo((0L, 30L)));

        double[] Distances(DistanceMeter meter, Point server) =>
            meter.Fresh(facility, server) is var sample ? [.. withFields.Goal.Terms.Select(term => meter.Measure(sample, term.Trip))] : [];
    }

    [Test]
    public void Distances_equal_a_lattice_search_on_whole_number_plans([Range(0, 3)] int batch)
    {
        int compared = 0;
        for (int seed = batch * 25; seed < (batch + 1) * 25; seed++)
        {
            Plan plan = PlanFamilies.WholeNumbers(seed);
            var random = new Random(seed);
            for (int i = 0; i < 8; i++)
            {
                var server = new Point(random.Next(-4, 32), random.Next(-4, 32));
                double[]? expected = LatticeSearch.Distances(plan, server);
                Solution solution = Solver.Evaluate(plan, new(), server);
                Assert.That(solution.Best?.Users.Select(user => user.Distance), Is.EqualTo(expected), $"seed {seed} at {server}");
                compared += expected is null ? 0 : 1;
            }
        }

        Assert.That(compared, Is.GreaterThan(40));
    }

    [Test]
    public void The_optimum_of_a_whole_number_plan_is_no_worse_than_any_lattice_point([Range(100, 107)] int seed)
    {
        Plan plan = PlanFamilies.WholeNumbers(seed);

        // A sum of distances is least at a corner of a region, and these are whole numbers.
        IEnumerable<Point> servers = from x in Enumerable.Range(-9, 50) from y in Enumerable.Range(-9, 50) select new Point(x, y);
        double Cost(IEnumerable<double> distances) => distances.Zip(plan.Users, (d, user) => (user.Weight * d) + user.Addend).Sum();
        double StraightCost(Point server) => Cost(plan.Users.Select(user => user.Position.L1To(server)));
        double? least = null;
        foreach (Point server in servers.OrderBy(StraightCost))
        {
            // No route is shorter than the straight one, so the points that are left out could not lower the least.
            if (!(StraightCost(server) > least) && LatticeSearch.Distances(plan, server) is { } distances)
            {
                least = Math.Min(Cost(distances), least ?? double.PositiveInfinity);
            }
        }

        Assert.That(Placements.Solve(plan, new() { Objective = Objective.Median }).Best?.Objective ?? double.NaN,
            Is.EqualTo(least ?? double.NaN).Within(1e-6));
    }
}

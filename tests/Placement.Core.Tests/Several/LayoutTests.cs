using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Several;
using Placement.Core.Several.Proof;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Several;

public class LayoutTests
{
    private static readonly Facility Saw = new(new Box(-1, 0, 1, 2).Corners(), default) { Name = "Saw" };
    private static readonly Facility Press = new(new Box(-2, 0, 2, 1).Corners(), default) { Name = "Press" };

    [Test]
    public void The_plain_evaluator_agrees([Range(1, 6)] int seed)
    {
        Plan plan = LayoutPlans.Make((Family)(seed % 3), 6, 3, 3, seed);
        Rescoring.Check(Placements.Solve(plan, new() { Objective = (Objective)(seed % 2), Effort = 0.02 }));
    }

    [Test]
    public void No_pair_of_places_beats_a_proven_layout([Range(1, 6)] int seed)
    {
        Plan plan = LayoutPlans.Make((Family)(seed % 3), 6, 3, 2, seed);
        var options = new SolverOptions { Objective = (Objective)(seed % 2) };
        Solution solution = Placements.Solve(plan, options);
        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Optimal));
        Rescoring.Check(solution);

        var prepared = new PreparedPlan(plan, options);
        Point[][] places = [.. solution.Placements.Select((at, k) =>
            Placements.Around(plan, at.Pose, 24, seed + k).Select(pose => pose.Server).Append(at.Pose.Server).ToArray())];
        double[] scores =
        [
            .. from first in places[0]
               from second in places[1]
               let scored = prepared.EvaluateSeveral([first, second]).Best
               where scored is not null
               select scored.Objective,
        ];
        Assert.That(scores, Has.Length.GreaterThan(50).And.All.AtLeast(solution.LowerBound!.Value - 1e-5));
    }

    [Test]
    public void Every_layout_can_be_built_and_is_the_same_on_two_threads([Range(1, 12)] int seed)
    {
        (Plan plan, SolverOptions options) = LayoutPlans.Mixed(seed);
        Solution solution = Solver.Solve(plan, options with { Effort = 0.03 });
        Solution threaded = Solver.Solve(plan, options with { Effort = 0.03, Threads = 2 });
        Assert.That(threaded.Placements.Select(at => at.Pose), Is.EqualTo(solution.Placements.Select(at => at.Pose)));

        // Each stands as it was placed, and is scored there by the rules for a layout that is made by hand.
        Assert.That(solution.Placements, Has.Count.EqualTo(plan.Facilities.Count));
        Pose[] poses = [.. solution.Placements.Select(at => at.Pose)];
        Facility[] turned = [.. plan.Facilities.Zip(poses, (own, pose) => own with { Rotation = pose.Rotation, Mirrored = pose.Mirrored })];
        Solution scored = new PreparedPlan(plan with { Facilities = turned }, options with { Angles = [], Mirror = false })
            .EvaluateSeveral([.. solution.Placements.Select(at => at.Pose.Server)]);
        Assert.That(scored.Best?.Objective, Is.EqualTo(solution.Best!.Objective).Within(1e-4));
        Assert.That(scored.Diagnostics.Select(diagnostic => diagnostic.Code), Does.Not.Contain("cap-exceeded"));
    }

    [Test]
    public void Facilities_that_fit_alone_and_not_together_are_proven_so()
    {
        var plan = new Plan([new("A", new(0.5, 0))], Saw) { Site = [Shapes.Rectangle(0, 0, 5, 2.5)], Facilities = [Saw, Press] };
        Solution solution = Placements.Solve(plan);
        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Infeasible));
        Assert.That(solution.Diagnostics.Single(each => each.Code == "no-room").Message, Does.Contain("it is proven"));
    }

    [Test]
    public void Facilities_that_fill_a_strip_exactly_are_placed_and_proven([Range(1, 6)] int seed)
    {
        var random = new Random(seed);
        int[] widths = [random.Next(1, 4), random.Next(1, 4), random.Next(1, 4)];
        Facility[] facilities =
            [.. widths.Select(width => new Facility(new Box(0, 0, width, 2).Corners(), new(random.Next(width + 1), 0)))];
        User[] users = [.. widths.Select((_, i) => new User($"U{i}", new(random.Next(widths.Sum() + 1), 0), random.Next(1, 4)))];
        var plan = new Plan(users, facilities[0])
        {
            Site = [Shapes.Rectangle(0, 0, widths.Sum(), 2)],
            Facilities = facilities,
            Flows = [.. users.Select((user, k) => new Flow(k, Flow.EndAt(k), Weight: user.Weight))],
        };

        // All travel is along the lower wall, so a layout is an order from left to right.
        int[][] orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        IEnumerable<double> Costs(int[] order) => order.Select((k, i) =>
            users[k].Weight * Math.Abs(order[..i].Sum(left => widths[left]) + facilities[k].Server.X - users[k].Position.X));
        var objective = (Objective)(seed % 2);
        Solution solution = Placements.Solve(plan, new() { Objective = objective });
        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Optimal));
        double least = orders.Select(Costs).Min(costs => objective == Objective.Median ? costs.Sum() : costs.Max());
        Assert.That(solution.Best!.Objective, Is.EqualTo(least));
    }

    [Test]
    public void Facilities_that_fill_a_room_exactly_are_placed_and_proven([Range(1, 6)] int seed)
    {
        var random = new Random(seed);
        (int x, int left, int right) = (random.Next(1, 5), random.Next(1, 4), random.Next(1, 4));
        Point[] sizes = [new(x, left), new(x, 4 - left), new(5 - x, right), new(5 - x, 4 - right)];
        Facility[] facilities = [.. sizes.Select(size => new Facility(new Box(0, 0, size.X, size.Y).Corners(), new(size.X / 2, 0)))];
        var plan = new Plan([new("A", new(random.Next(6), 0)), new("B", new(0, random.Next(5)), 2)], facilities[0])
        {
            Site = [Shapes.Rectangle(0, 0, 5, 4)],
            Facilities = facilities,
        };
        Assert.That(Placements.Solve(plan, new() { Objective = (Objective)(seed % 2) }).Status, Is.EqualTo(SolutionStatus.Optimal));
    }

    [Test]
    public void A_given_layout_takes_the_angles_at_which_all_can_stand()
    {
        var plan = new Plan([new("A", new(9, 0))], Saw) { Facilities = [Saw, Press] };
        Solution scored = new PreparedPlan(plan, new() { Angles = [0, 180] }).EvaluateSeveral([default, new(0, 1)]);
        Assert.That(scored.Placements.Select(at => at.Pose.Rotation), Is.EqualTo([180, 0]));
    }

    [TestCase(-10, 1)]
    [TestCase(1, -10)]
    public void A_given_server_at_a_corner_takes_its_better_step(double x, double y)
    {
        var plan = new Plan([new("Far", new(40, 40), 0), new("A", new(x, y))], new(new Box(0, 0, 2, 2).Corners(), default));
        Solution scored = new PreparedPlan(plan, new() { Count = 2, Aisle = 1 }).EvaluateSeveral([default, new(20, 20)]);
        Assert.That(scored.Best!.Objective, Is.EqualTo(11).Within(1e-6));
    }

    [Test]
    public void Facilities_that_touch_slide_together()
    {
        // Neither gains by moving alone, as the flow between them outweighs the pull of the user.
        var plan = new Plan([new("A", new(20, 0))], Saw)
        {
            Facilities = [Saw, Press],
            Flows = [new(Flow.EndAt(0), Flow.EndAt(1), Weight: 10), new(0, Flow.EndAt(1), Weight: 1)],
            Site = [Shapes.Rectangle(-10, -10, 40, 20)],
        };
        Problem empty = LayoutPlans.Empty(plan, new() { Objective = Objective.Median });
        (Demand demand, Effort effort) = (new(plan, empty.Floor), new(1, WorkBudget.Unlimited));
        Arrangement start = demand.Score([At(0, new(0, -2)), At(1, default)], effort)!;
        Arrangement slid = new Mover(demand, empty.Floor, effort, 0).Slid(start);
        Assert.That(start.Value, Is.EqualTo(60).Within(1e-4));
        Assert.That(slid.Value, Is.AtMost(40.0001));

        FixedFacility At(int k, Point server)
        {
            var lone = new LoneFacility(demand, empty, demand.Links(), k, effort);
            return lone.At(lone.Regions[0].Facility, empty.Frame.ToUnits(server));
        }
    }

    [Test]
    public void No_pair_of_lattice_points_does_better([Range(1, 2)] int seed)
    {
        var random = new Random(seed);
        var options = new SolverOptions { Aisle = 1, AgainstWalls = true, Objective = Objective.Median, Effort = 0.5 };
        var plan = new Plan([.. Enumerable.Range(0, 3).Select(i => new User($"U{i}", new(0.5 + (3 * i), 0.5), random.Next(1, 4)))], Saw)
        {
            Site = [Shapes.Rectangle(0, 0, 9, 6)],
            Barriers = [Shapes.Rectangle(random.Next(1, 7), 3, 2, 3)],
        };
        double Cost(Facility facility, Pose at, Facility other, Pose there) => new AisleLattice(
            plan with { Facility = facility, Barriers = [.. plan.Barriers, new([.. other.Outline.Select(there.Apply)])] }, options)
            .Score(at);
        Pose[] poses = [.. new AisleLattice(plan, options).Points.Where(p => p == Frame.Whole(p)).Select(p => new Pose(p, 0, false))];
        double least = poses
            .SelectMany(a => poses.Select(b => Cost(Saw, a, Press, b) is < 1e9 and var one ? one + Cost(Press, b, Saw, a) : 1e9)).Min();
        Solution solution = Placements.Solve(plan with { Facilities = [Saw, Press] }, options);
        Assert.That(solution.Best!.Objective, Is.InRange(solution.LowerBound!.Value, least + 1e-6));
    }

    [Test]
    public void Users_go_to_the_facility_that_no_flow_names_and_a_cap_holds_the_other_near()
    {
        var plan = new Plan([new("A", default), new("B", new(20, 0))], Saw)
        {
            Facilities = [Saw, Press],
            Flows = [new(1, Flow.EndAt(1), Weight: 4), new(0, Flow.EndAt(1), Max: 17)],
        };
        Solution solution = Placements.Solve(plan);
        Assert.That((solution.Status, solution.Best!.Objective), Is.EqualTo((SolutionStatus.Optimal, 12.0)));
        Assert.That(solution.Best.Users.Select(user => (user.Facility, user.Cost)), Is.All.EqualTo((0, 10.0)));
        Assert.That(solution.Best.Flows.Select(flow => flow.After), Is.EqualTo([3, 17]).Within(1e-6));
    }
}

using Placement.Core.Geometry;
using Placement.Core.Tests.Support;
using static Placement.Core.Tests.Support.Placements;
using static Placement.Core.Tests.Support.Shapes;

namespace Placement.Core.Tests.Several;

/// <summary>Several facilities at the edges: rounded drawings, negative costs, and costs of very different sizes.</summary>
public class AwkwardLayoutTests
{
    private static readonly Facility Square = BoxFacility(2, 2, serverX: 1);

    [Test]
    public void Bays_saved_to_six_decimals_hold_their_facilities([Values("count", "cover", "different")] string question)
    {
        Facility third = BoxFacility(10.0 / 3, 2, serverX: 1);
        Point[] site = Ring(0, 2, 0, -1, 40, -1, 40, 2, 30, 2, 30, 0, 23.333333, 0, 23.333333, 2, 20, 2, 20, 0, 3.333333, 0, 3.333333, 2);
        var plan = new Plan([new("A", new(1, -1)), new("B", new(21, -1))], third) { Site = [new(site)] };
        Flow[] flows = [new(0, Flow.EndAt(0), Weight: 1), new(1, Flow.EndAt(1), Weight: 1)];
        Solution solution = question switch
        {
            "count" => Solve(plan, new() { Count = 2 }),
            "cover" => Solve(plan, new() { Cover = 2 }),
            _ => Solve(plan with { Facilities = [third, third], Flows = flows }),
        };
        Assert.That((solution.Status, solution.Best?.Objective, solution.Placements.Count), Is.EqualTo((SolutionStatus.Optimal, 0.0, 2)));
        Assert.That(solution.Diagnostics.Select(each => each.Code), Does.Contain("fits-to-tolerance"));
    }

    [Test]
    public void A_turned_room_that_two_fill_is_solved_and_scored([Values(17, 30, 41, 73)] double angle)
    {
        Point Saved(Point p) => new Pose(default, angle, false).Apply(p) is var q ? new(Math.Round(q.X, 6), Math.Round(q.Y, 6)) : p;
        Facility turned = Square with { Rotation = angle };
        var plan = new Plan([new("A", default)], turned)
        {
            Facilities = [turned, turned],
            Site = [new(Array.ConvertAll(Ring(0, 0, 4, 0, 4, 2, 0, 2), Saved))],
        };
        double farther = Saved(new(3, 0)).L1To(default);
        Assert.That(Solve(plan).Best?.Objective, Is.EqualTo(farther).Within(1e-4));
        Assert.That(
            new PreparedPlan(plan, new()).EvaluateSeveral([Saved(new(1, 0)), Saved(new(3, 0))]).Best?.Objective,
            Is.EqualTo(farther).Within(1e-4));
    }

    [Test]
    public void Facilities_that_need_no_tolerance_are_not_loosened([Range(1, 2)] int seed)
    {
        Solution solution = Solve(LayoutPlans.Make(Family.Turned, 6, 3, 2, seed), new() { Objective = (Objective)(seed % 2) });
        Assert.That(solution.Diagnostics.Select(each => each.Code), Does.Not.Contain("fits-to-tolerance"));
    }

    [Test]
    public void A_facility_that_no_one_pays_for_does_not_raise_a_negative_bound([Values(0, -100)] double addend)
    {
        var plan = new Plan([new("A", new(4, 0), Addend: addend)], Square)
        {
            Facilities = [BoxFacility(4, 1, serverX: 2), BoxFacility(4, 2, serverX: 2), Square],
            Flows = [new(0, Flow.EndAt(2), Max: 50)],
        };
        Assert.That(Solve(plan).Best!.Objective, Is.EqualTo(addend + 1.5).Within(1e-6));
    }

    [Test]
    public void A_cover_that_is_finer_than_the_resolution_is_not_called_met()
    {
        var plan = new Plan([new("A", default), new("Heavy", new(10_000, 0), 1000), new("Light", new(5, 0), 0.01)], Square);
        Solution solution = Solve(plan, new() { Cover = 0.01 });
        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Feasible));
        Assert.That(solution.Diagnostics.Select(each => each.Code), Does.Contain("cover-too-fine"));
    }

    [Test]
    public void Facilities_that_touch_are_rounded_together()
    {
        Facility spacious = BoxFacility(1, 1, serverX: 0.5) with { Envelope = [Rectangle(-20, -20, 41, 41)] };
        var plan = new Plan([new("A", default), new("B", new(1, 0))], Square) { Facilities = [spacious, Square] };
        Assert.That(Solve(plan, new() { Objective = Objective.Median }).Best!.Objective, Is.EqualTo(43));
    }

    [Test]
    public void Scoring_the_servers_of_a_solution_finds_its_angles_again([Range(1, 4)] int seed)
    {
        var options = new SolverOptions { Angles = [0, 90, 180, 270], Objective = Objective.Median, Effort = 0.02, Threads = 1 };
        var prepared = new PreparedPlan(LayoutPlans.Make((Family)(seed % 3), 6, 3, 3, seed), options);
        Solution solution = prepared.Solve();
        Solution scored = prepared.EvaluateSeveral([.. solution.Placements.Select(at => at.Pose.Server)]);
        Assert.That(scored.Best?.Objective, Is.InRange(solution.LowerBound!.Value - 1e-4, solution.Best!.Objective + 1e-4));
    }
}

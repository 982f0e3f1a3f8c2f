using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Several;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Several;

/// <summary>Seeded plans with different facilities, for tests and benchmarks.</summary>
internal static class LayoutPlans
{
    /// <summary>Facilities of mixed shapes, with a flow from each to every user and every other.</summary>
    public static Plan Make(Family family, int barriers, int users, int count, int seed)
    {
        var random = new Random(seed);
        Facility[] facilities = [.. Enumerable.Range(0, count).Select(k => Shapes.Facilities[(seed + k) % Shapes.Facilities.Count])];
        int[] ends = [.. Enumerable.Range(0, users), .. facilities.Select((_, k) => Flow.EndAt(k))];
        return PlanFamilies.Make(family, barriers, users, seed, facilities[0]) with
        {
            Facilities = facilities,
            Flows = [.. ends.SelectMany((to, i) => ends.Take(to < 0 ? i : 0)
                .Select(from => new Flow(from, to, Weight: random.Next(1, 4))))],
        };
    }

    /// <summary>A small plan with a random choice of everything that can be asked of different facilities.</summary>
    public static (Plan Plan, SolverOptions Options) Mixed(int seed)
    {
        var random = new Random(seed);
        Plan plan = Make((Family)random.Next(4), 6, 3, random.Next(2, 4), seed);
        int last = Flow.EndAt(plan.Facilities.Count - 1);
        Flow[] flows = [.. plan.Flows.Where(_ => random.Next(4) > 0), new(0, 1, Weight: 2)];
        Flow[] caps = [new(last, 0, Max: 30), new(last, Flow.EndAt(0), Max: 15), new(1, 2, Max: 80)];
        bool hasAisle = random.Next(2) == 0;
        Polygon[] envelope = [Shapes.Rectangle(-2, -1, 5, 4)];
        flows = seed % 5 > 0 ? flows : Array.FindAll(flows, flow => flow.To != last && flow.From != last);
        plan = plan with
        {
            Flows = [.. flows, .. caps.Where(_ => random.Next(6) == 0)],
            Facilities = [.. plan.Facilities.Select(facility => random.Next(4) > 0 ? facility : facility with { Envelope = envelope })],
        };
        return (plan, new()
        {
            Objective = random.Next(3) == 0 ? Objective.Center : Objective.Median,
            Aisle = hasAisle ? 0.8 : 0,
            AgainstWalls = hasAisle && random.Next(2) == 0,
            Clearance = random.Next(5) == 0 ? 0.5 : 0,
            Angles = random.Next(3) == 0 ? [0, 90, 210] : [],
            Mirror = random.Next(6) == 0,
            Axes = random.Next(6) == 0 ? 20 : 0,
            Threads = 1,
        });
    }

    /// <summary>The plan's floor with nothing placed.</summary>
    public static Problem Empty(Plan plan, SolverOptions options) =>
        Problem.Of(plan.ForFloor(), options, WorkBudget.Unlimited, plan.ExtentFor(options));
}

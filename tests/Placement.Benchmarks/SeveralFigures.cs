using Placement.Core;
using Placement.Core.Tests.Several;
using Placement.Core.Tests.Support;

namespace Placement.Benchmarks;

/// <summary>Processor time for standing against walls and for several facilities, from a plan to the result with its routes.</summary>
internal static class SeveralFigures
{
    public static void Run()
    {
        SolverOptions walls = new() { Aisle = 0.4, AgainstWalls = true };
        (string Name, int Barriers, SolverOptions Options)[] cases =
        [
            ("an aisle alone", 1000, walls with { AgainstWalls = false }),
            ("against walls", 1000, walls),
            ("against walls, median", 1000, walls with { Objective = Objective.Median }),
            ("3 copies", 1000, new() { Count = 3 }),
            ("3 copies, median", 300, new() { Count = 3, Objective = Objective.Median }),
            ("cover", 300, new() { Cover = 170 }),
        ];
        Array.ForEach(cases, each => Solver.Solve(PlanFamilies.Make(Family.Turned, 20, 10, 1), each.Options));
        Table.Head("100 users", "barriers", "family", "processor time", "copies", "status", "gap");
        foreach ((string name, int barriers, SolverOptions options) in cases)
        {
            foreach (Family family in new[] { Family.Rectangles, Family.Turned })
            {
                Plan plan = PlanFamilies.Make(family, barriers, 100, 1);
                Solution? solution = null;
                double time = Table.Cpu(() => solution = Solver.Solve(plan, options));
                double? gap = 1 - (solution!.LowerBound / solution.Best?.Objective);
                Table.Row(
                    name, $"{barriers:N0}", $"{family}", Table.Time(time), $"{solution.Placements.Count}",
                    $"{solution.Status}", $"{gap:P2}");
            }
        }

        DifferentFacilities();
    }

    private static void DifferentFacilities()
    {
        const int Plans = 4;
        Solver.Solve(LayoutPlans.Make(Family.Turned, 6, 3, 3, 1), new() { Effort = 0.1 });
        Table.Head("facilities", "barriers", "users", "objective", "mean processor time", $"proven, of {Plans}", "largest gap");
        foreach ((int count, int barriers, int users) in new[] { (2, 10, 5), (3, 10, 5), (4, 10, 5), (6, 10, 5), (3, 300, 20) })
        {
            foreach (Objective objective in Enum.GetValues<Objective>())
            {
                Plan[] plans = [.. Enumerable.Range(0, Plans).Select(i => LayoutPlans.Make((Family)i, barriers, users, count, i))];
                Solution[] solved = [];
                double time = Table.Cpu(
                    () => solved = Array.ConvertAll(plans, plan => Solver.Solve(plan, new() { Objective = objective })));
                Table.Row(
                    $"{count}", $"{barriers}", $"{users}", $"{objective}", Table.Time(time / Plans),
                    $"{solved.Count(each => each.Status == SolutionStatus.Optimal)}",
                    $"{solved.Max(each => 1 - (each.LowerBound / each.Best?.Objective)):P2}");
            }
        }
    }
}

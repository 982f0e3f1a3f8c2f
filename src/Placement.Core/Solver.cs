using Placement.Core.Geometry;
using Placement.Core.Landscape;
using Placement.Core.Search;

namespace Placement.Core;

/// <summary>Finds and scores placements. Cancellation throws <see cref="OperationCanceledException"/>.</summary>
public static class Solver
{
    /// <summary>Finds the best placement and a bound that proves it.</summary>
    public static Solution Solve(
        Plan plan, SolverOptions options, IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default)
    {
        PlanChecks.Require(plan, options);
        return new SolveRun(plan, options, progress, cancellation).Solve();
    }

    /// <summary>Scores the facility with its server at <paramref name="server"/>, or where it stands if that is null.</summary>
    public static Solution Evaluate(Plan plan, SolverOptions options, Point? server = null, CancellationToken cancellation = default)
    {
        PlanChecks.Require(plan, options);
        return server is null && plan.Facility.PresentServer is null
            ? throw new ArgumentException("The facility stands nowhere, so a position is needed.", nameof(server))
            : new SolveRun(plan, options, null, cancellation).Evaluate(server);
    }

    /// <summary>
    /// Every server position that ties with the best at its angle, as convex pieces: one point, two (a segment) or a ring.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Point>> TiedOptima(Solution solution, CancellationToken cancellation = default)
    {
        (Problem problem, Sample best) = PlacedOf(solution);
        return TiedSet.Of(problem, best, new Clock(null, solution.Options.Threads, cancellation));
    }

    /// <summary>Samples the objective over the plan, at the best placement's angle.</summary>
    public static CostMap MapCosts(Solution solution, CancellationToken cancellation = default)
    {
        (Problem problem, Sample best) = PlacedOf(solution);
        return new CostMapper(problem, best, new Clock(null, solution.Options.Threads, cancellation)).Map();
    }

    private static Placed PlacedOf(Solution solution) =>
        solution?.Placed ?? throw new ArgumentException("The solution has no placement.", nameof(solution));
}

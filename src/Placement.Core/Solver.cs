using Placement.Core.Geometry;
using Placement.Core.Landscape;
using Placement.Core.Search;

namespace Placement.Core;

/// <summary>
/// Finds and scores placements, preparing the floor afresh for each; a <see cref="PreparedPlan"/> keeps it for many.
/// Cancellation throws <see cref="OperationCanceledException"/>.
/// </summary>
public static class Solver
{
    /// <inheritdoc cref="PreparedPlan.Solve"/>
    public static Solution Solve(
        Plan plan, SolverOptions options, IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default) =>
        new PreparedPlan(plan, options).Solve(progress, cancellation);

    /// <inheritdoc cref="PreparedPlan.Evaluate"/>
    public static Solution Evaluate(Plan plan, SolverOptions options, Point? server = null, CancellationToken cancellation = default) =>
        new PreparedPlan(plan, options).Evaluate(server, cancellation);

    /// <summary>
    /// Every server position that ties with the best at its angle, as convex pieces: one point, two (a segment) or a ring.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Point>> TiedOptima(Solution solution, CancellationToken cancellation = default) =>
        TiedSet.Of(SolvedOf(solution), new WorkBudget(null, solution.Options.Threads, cancellation));

    /// <summary>Samples the objective over the plan, at the best placement's angle.</summary>
    public static CostMap MapCosts(Solution solution, CancellationToken cancellation = default)
    {
        (Problem problem, Sample best) = SolvedOf(solution);
        return new CostMapper(problem, best, new WorkBudget(null, solution.Options.Threads, cancellation)).Map();
    }

    private static SolvedProblem SolvedOf(Solution solution) =>
        solution is { Solved: { } solved, IsOfSeveral: false }
            ? solved
            : throw new ArgumentException("The solution has no placement, or is of several facilities.", nameof(solution));
}

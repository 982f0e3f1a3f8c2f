using Placement.Core.Geometry;

namespace Placement.Core;

/// <summary>Finds and scores placements. Cancellation throws <see cref="OperationCanceledException"/>.</summary>
public static class Solver
{
    /// <summary>Finds the best placement and a bound that proves it.</summary>
    public static Solution Solve(
        Plan plan, SolverOptions options, IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default) =>
        throw new NotImplementedException();

    /// <summary>Scores the facility with its server at <paramref name="server"/>, or where it stands if that is null.</summary>
    public static Solution Evaluate(Plan plan, SolverOptions options, Point? server = null, CancellationToken cancellation = default) =>
        throw new NotImplementedException();

    /// <summary>Every server position that ties with the best, as convex pieces: one point, two (a segment) or a ring.</summary>
    public static IReadOnlyList<IReadOnlyList<Point>> TiedOptima(Solution solution, CancellationToken cancellation = default) =>
        throw new NotImplementedException();

    /// <summary>Samples the objective over the plan, at the best placement's angle.</summary>
    public static CostMap MapCosts(Solution solution, CancellationToken cancellation = default) =>
        throw new NotImplementedException();

    /// <summary>Starts loading the native linear solver in the background, so that the first solve need not wait for it.</summary>
    public static void WarmUp()
    {
    }
}

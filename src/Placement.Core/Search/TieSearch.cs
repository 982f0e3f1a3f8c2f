namespace Placement.Core.Search;

/// <summary>
/// Looks among the placements that tie for the least largest cost for the one with the least total, by the same search with every
/// cost capped. Its effort is counted in work and not in time, so the result is the same on every run.
/// </summary>
internal static class TieSearch
{
    private const double Gap = Optimiser.ExactGap;

    /// <summary>A total is clearly less if it is so by this share, and by this many times its noise.</summary>
    private const double ClearlyLess = 10 * Gap;
    private const double ClearlyLessInNoise = 100;

    /// <summary>It stops when its sweeps have visited about this many nodes, or when it has scored this many placements.</summary>
    private const int MostNodesSwept = 400_000;
    private const int MostEvaluations = 4000;
    private const int FewestSweeps = 12;

    public static (Candidate Best, bool IsCutShort) LeastTotal(
        Problem problem, PlacementSearch finished, DistanceMeter meter, WorkBudget budget)
    {
        (Goal goal, Candidate best) = (problem.Goal, finished.Best!);
        Term[] users = Goal.Of(problem.Floor, Objective.Median).Terms[..problem.UserCount];
        long lastSweep = meter.Sweeps + Math.Max(MostNodesSwept / problem.Graph.Nodes.Count, FewestSweeps);
        long lastEvaluation = meter.Evaluations + MostEvaluations;

        Goal tied = TotalUpTo(best.Value);
        PlacementSearch search = Search(tied, double.PositiveInfinity);
        Sample chosen = search.Best?.Sample ?? best.Sample;
        if (search.IsFinished)
        {
            // The best may have been measured short by the noise, and a true tie not at all. Allowing for that from the start would
            // move every answer by the noise, so it is done now, and only for a total that is clearly less.
            double total = meter.Measure(chosen, tied);
            double ceiling = total - Math.Max(ClearlyLess * Math.Abs(total), ClearlyLessInNoise * tied.Noise);
            search = Search(TotalUpTo(best.Value + goal.Noise), ceiling);
            chosen = search.Best?.Sample ?? chosen;
        }

        return (new(chosen, meter.Measure(chosen, goal)), !search.IsFinished);

        Goal TotalUpTo(double cost) => new(isSum: true, users,
        [
            .. goal.Caps,
            .. goal.Terms.Where(term => term.Weight > 0).Select(term => new Cap(term.Trip, (cost - term.Addend) / term.Weight)),
        ]);

        PlacementSearch Search(Goal total, double ceiling)
        {
            var among = new PlacementSearch(problem with { Goal = total }, meter, Gap, budget, ceiling);
            among.Consider(best.Sample);
            foreach (Region region in finished.Contenders)
            {
                among.Add(region.Facility, region.Piece);
            }

            among.Improve(() => meter.Sweeps < lastSweep && meter.Evaluations < lastEvaluation);
            return among;
        }
    }
}

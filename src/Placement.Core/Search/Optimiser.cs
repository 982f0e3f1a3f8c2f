using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>Finds the best placement by branch and bound, over the angles that the options allow.</summary>
internal sealed class Optimiser(Problem problem, DistanceMeter meter, WorkBudget budget) : IOptimiser
{
    /// <summary>The relative gap that is proven unless another is asked for.</summary>
    public const double ExactGap = 1e-6;

    private const double AnyAngleGap = 0.005;

    private readonly Goal goal = problem.Goal;
    private PlacementSearch? listed;

    public Candidate? Best { get; private set; }

    public double LowerBound { get; private set; } = double.NegativeInfinity;

    public bool TimedOut { get; private set; }

    public Action<double?, double>? Report { get; set; }

    /// <summary>Whether the search among the ties for <see cref="Best"/> ran out of effort or time.</summary>
    public bool TiesCutShort { get; private set; }

    /// <summary>A box round all positions that tie with <see cref="Best"/> at its angle; null unless the search was finished.</summary>
    public Box? Ties { get; private set; }

    /// <summary>Whether <see cref="RunOn"/> can be used: after a search of listed angles, if the options ask for alternatives.</summary>
    public bool CanRunOn => listed is { KeepsAllRegions: true };

    /// <summary>The relative gap that the options ask for.</summary>
    public static double GapOf(SolverOptions options) => options.Gap ?? (options.AnyAngle ? AnyAngleGap : ExactGap);

    /// <summary>Whether a bound is within that gap of an objective.</summary>
    public static bool Proves(double bound, double objective, SolverOptions options) =>
        objective - bound <= GapOf(options) * Math.Abs(objective);

    public void Run(Sample? start) => Finish(() =>
    {
        if (goal.IsSum)
        {
            problem.Fields.MakeAllIfQuickerThanSweeps(budget);
        }

        double gap = GapOf(problem.Options);
        return problem.Options.AnyAngle ? SearchAnyAngle(gap, start) : Complete(listed = OverListedAngles(gap, start));
    });

    /// <summary>Finds the best placement that overlaps none of those found so far, from where the last search stopped.</summary>
    public void RunOn()
    {
        listed!.Exclude(Best!.Sample);
        Finish(() => Complete(listed));
    }

    /// <summary>Whether there is any allowed placement at all.</summary>
    public bool FindsAny()
    {
        if (problem.Options.AnyAngle)
        {
            var angles = new AngleSearch(problem, meter, AnyAngleGap, budget) { StopsAtFirst = true };
            angles.Run(() => { });
            return angles.Best is not null;
        }

        PlacementSearch search = OverListedAngles(ExactGap, null);
        search.Run(() => search.Best is null);
        return search.Best is not null;
    }

    private void Finish(Func<PlacementSearch?> search)
    {
        try
        {
            if (search() is { Best: not null } finished)
            {
                (Best, TiesCutShort) = goal.IsSum ? (finished.Best, false) : TieSearch.LeastTotal(problem, finished, meter, budget);
                Ties = finished.BoxOfTies(Best.Sample.Facility);
            }
        }
        catch (TimeoutException)
        {
            TimedOut = true;
        }

        Best = Best?.Rounded(goal, meter);
    }

    private PlacementSearch OverListedAngles(double gap, Sample? start)
    {
        var search = new PlacementSearch(problem, meter, gap, budget) { KeepsAllRegions = problem.Options.Alternatives > 1 };
        foreach (bool mirrored in problem.Facility.Mirrorings)
        {
            foreach (double angle in problem.Facility.Angles)
            {
                budget.Check();
                problem.Facility.At(angle, mirrored, problem.Taken).ForEach(search.Add);
                if (start?.Facility.Mirrored == mirrored && start.Facility.Rotation == angle)
                {
                    search.Consider(start);
                }
            }
        }

        return search;
    }

    private PlacementSearch Complete(PlacementSearch search)
    {
        try
        {
            search.Run(() =>
            {
                Report?.Invoke(search.Best?.Value, search.LowerBound);
                return true;
            });
            return search;
        }
        finally
        {
            (Best, LowerBound) = (search.Best, search.LowerBound);
        }
    }

    private PlacementSearch? SearchAnyAngle(double gap, Sample? start)
    {
        var angles = new AngleSearch(problem, meter, gap, budget);
        if (start is not null && meter.Allows(start, goal))
        {
            angles.Best = new(start, meter.Measure(start, goal));
        }

        try
        {
            angles.Run(() => Report?.Invoke(angles.Best?.Value, angles.LowerBound));
        }
        finally
        {
            (Best, LowerBound) = (angles.Best, angles.LowerBound);
        }

        if (Best is null)
        {
            return null;
        }

        // The angle is settled to the gap; the position at that angle can still be made exact.
        var search = new PlacementSearch(problem, meter, Math.Min(gap, ExactGap), budget);
        search.Consider(Best.Sample);
        search.Add(Best.Sample.Facility);
        search.Improve(() => true);
        Best = search.Best;
        return search;
    }
}

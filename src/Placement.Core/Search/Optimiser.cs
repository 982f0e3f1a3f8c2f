using Placement.Core.Fit;
using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>
/// The best placement over the angles that the options allow, with its bound. Time running out is a result here, not an exception.
/// </summary>
internal sealed class Optimiser(Problem problem, Gauge gauge, Goal goal, Blockers? taken, Clock clock)
{
    private const double ExactGap = 1e-6;
    private const double AnyAngleGap = 0.005;

    /// <summary>The search among ties stops at this gap in total cost, or when its sweeps have visited about this many nodes.</summary>
    private const double TieGap = 1e-5;
    private const int TieEffort = 400_000;

    public Candidate? Best { get; private set; }

    /// <summary>Infinite if there is no allowed placement.</summary>
    public double LowerBound { get; private set; } = double.NegativeInfinity;

    public bool TimedOut { get; private set; }

    /// <summary>Called now and then with the best value and the bound so far.</summary>
    public Action<double?, double>? Report { get; init; }

    /// <summary>Searches, starting from a feasible placement if its angle is one of those allowed.</summary>
    public void Run(Sample? start)
    {
        double gap = problem.Options.Gap ?? (problem.Options.AnyAngle ? AnyAngleGap : ExactGap);
        try
        {
            if (goal.IsSum)
            {
                problem.Fields.MakeAllIfAffordable(clock);
            }

            PlacementSearch? search = problem.Options.AnyAngle ? SearchAnyAngle(gap, start) : SearchListedAngles(gap, start);
            if (search?.Best is not null && !goal.IsSum)
            {
                PreferLowTotalCost(search);
            }
        }
        catch (TimeoutException)
        {
            TimedOut = true;
        }

        Best = Best is null ? null : Rounded(Best);
    }

    /// <summary>Whether there is any allowed placement at all.</summary>
    public bool FindsAny()
    {
        const double Anything = 1e30;
        _ = problem.Options.AnyAngle ? SearchAnyAngle(Anything, null) : SearchListedAngles(Anything, null);
        return Best is not null;
    }

    private bool[] Mirrorings() =>
        problem.Plan.Facility.Mirrored is var own && problem.Options.Mirror ? [own, !own] : [own];

    private PlacementSearch SearchListedAngles(double gap, Sample? start)
    {
        var search = new PlacementSearch(problem, gauge, goal, gap, clock);
        IReadOnlyList<double> angles = problem.Options.Angles.Count > 0 ? problem.Options.Angles : [problem.Plan.Facility.Rotation];
        foreach (bool mirrored in Mirrorings())
        {
            foreach (double angle in angles.Distinct())
            {
                clock.Check();
                problem.StancesAt(angle, mirrored, taken).ForEach(search.Add);
                if (start?.Stance.Mirrored == mirrored && start.Stance.Rotation == angle)
                {
                    search.Consider(start);
                }
            }
        }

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
        var angles = new AngleSearch(problem, gauge, goal, taken, gap, clock);
        if (start is not null && gauge.Allows(start, goal))
        {
            angles.Best = new(start, gauge.Measure(start, goal, goal.Terms));
        }

        try
        {
            angles.Run(Mirrorings(), () => Report?.Invoke(angles.Best?.Value, angles.LowerBound));
        }
        finally
        {
            (Best, LowerBound) = (angles.Best, angles.LowerBound);
        }

        if (Best is null || gap > 1)
        {
            return null;
        }

        // The angle is settled to the gap; the position at that angle can still be made exact.
        var search = new PlacementSearch(problem, gauge, goal, Math.Min(gap, ExactGap), clock);
        search.Consider(Best.Sample);
        search.Add(Best.Sample.Stance);
        Improve(search, () => true);
        Best = search.Best;
        return search;
    }

    /// <summary>
    /// Looks among the placements that tie with the best for the least total cost, by the same search with every cost capped.
    /// </summary>
    private void PreferLowTotalCost(PlacementSearch finished)
    {
        Candidate best = finished.Best!;
        Goal total = problem.GoalFor(Objective.Median);
        IEnumerable<Cap> ties =
            goal.Terms.Where(term => term.Weight > 0).Select(term => new Cap(term.Quantity, (best.Value - term.Addend) / term.Weight));
        total = new(IsSum: true, total.Terms[..problem.UserCount], [.. goal.Caps, .. ties]);

        var search = new PlacementSearch(problem, gauge, total, TieGap, clock);
        search.Consider(best.Sample);
        foreach (Region region in finished.Contenders)
        {
            search.Add(region.Stance, region.Patch);
        }

        int sweeps = Math.Clamp(TieEffort / problem.Graph.Nodes.Count, 12, 1000);
        (long lastSweep, long lastEvaluation) = (gauge.Sweeps + sweeps, gauge.Evaluations + 2000);
        Improve(search, () => gauge.Sweeps < lastSweep && gauge.Evaluations < lastEvaluation);
        if (search.Best is { Sample: var sample })
        {
            Best = new(sample, gauge.Measure(sample, goal, goal.Terms));
        }
    }

    /// <summary>Moves the server to round coordinates if that changes nothing but the solver's allowances.</summary>
    private Candidate Rounded(Candidate best)
    {
        (Stance stance, Point server, _) = best.Sample;
        Point round = Frame.Tidy(server, 2 * Resolution.Proof);
        if (round == server || !stance.Carver.Fits(round))
        {
            return best;
        }

        Sample sample = gauge.At(stance, round);
        double value = gauge.Measure(sample, goal, goal.Terms);
        return value <= best.Value + goal.Noise && gauge.Allows(sample, goal) ? new(sample, value) : best;
    }

    // What follows the proof only improves on a proven placement, so running out of time there does not undo the proof.
    private static void Improve(PlacementSearch search, Func<bool> carryOn)
    {
        try
        {
            search.Run(carryOn);
        }
        catch (TimeoutException)
        {
        }
    }
}

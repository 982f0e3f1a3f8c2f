using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>
/// Counts work, so that giving up does not depend on the clock. A unit is about a microsecond of one core. Each phase is allowed its
/// own amount, times <see cref="SolverOptions.Effort"/>.
/// </summary>
internal sealed class Effort(double scale, WorkBudget budget)
{
    private double spent;
    private double limit;

    public WorkBudget Budget => budget;

    public double Scale => scale;

    public bool IsSpent => spent >= limit;

    /// <summary>How many placements have been scored.</summary>
    public long Evaluations { get; private set; }

    public void Allow(double units) => limit = spent + (scale * units);

    /// <summary>A count of its own for a job on another thread, with what is left; <see cref="Add"/> takes it back.</summary>
    public Effort Share() => new(scale, budget) { limit = limit - spent };

    public void Add(Effort share) => (spent, Evaluations) = (spent + share.spent, Evaluations + share.Evaluations);

    public void Spend(double units)
    {
        spent += units;
        budget.Check();
    }

    /// <summary>Some measuring, counted.</summary>
    public T Counted<T>(Problem problem, DistanceMeter meter, Func<T> measure)
    {
        (long evaluations, long sweeps) = (meter.Evaluations, meter.Sweeps);
        T result = measure();
        Evaluations += meter.Evaluations - evaluations;
        Spend(((meter.Evaluations - evaluations) * PerSample(problem)) + ((meter.Sweeps - sweeps) * problem.Graph.Nodes.Count / 4.0));
        return result;
    }

    /// <summary>The ordinary search for one facility, counted. With <paramref name="mayStop"/> it ends once the effort is spent.</summary>
    public PlacementSearch Search(
        Problem problem, DistanceMeter meter, IEnumerable<OrientedFacility> orientations, double gap, Sample? start, bool mayStop)
    {
        var search = new PlacementSearch(problem, meter, gap, budget);
        double perSample = PerSample(problem);
        (long evaluations, long sweeps) = (meter.Evaluations, meter.Sweeps);
        if (start is not null)
        {
            search.Consider(start);
        }

        foreach (OrientedFacility facility in orientations)
        {
            Spend(problem.Graph.Nodes.Count / 10.0);
            search.Add(facility);
        }

        search.Run(() =>
        {
            (long samples, long swept) = (meter.Evaluations - evaluations, meter.Sweeps - sweeps);
            Spend(3 + (problem.Goal.Terms.Length / 8.0) + (samples * perSample) + (swept * problem.Graph.Nodes.Count / 4.0));
            (Evaluations, evaluations, sweeps) = (Evaluations + samples, meter.Evaluations, meter.Sweeps);
            return !(mayStop && IsSpent && search.Best is not null);
        });
        return search;
    }

    /// <summary>Beside a barrier that the facility may stand against, each user needs a search of its own.</summary>
    private static double PerSample(Problem problem) => (problem.Floor.Spacing.IsAgainstWalls ? 2.5 : 1)
        * (20 + problem.Goal.Terms.Sum(term => term.Trip.IsFlow ? 4 : 1) + (4 * problem.Goal.Caps.Length));
}

using System.Runtime.InteropServices;

namespace Placement.Core.Search;

/// <summary>
/// The best placement so far, and the working set: the terms that a search measures. The largest of some users' costs is a lower
/// bound on the largest of all, so the rest are checked, in one sweep, only at a placement that looks like an improvement.
/// </summary>
internal sealed class Incumbent
{
    private const int AddedAtOnce = 2;

    private readonly Problem problem;
    private readonly Gauge gauge;
    private readonly Goal goal;
    private readonly Clock clock;
    private readonly List<Term> working;

    public Incumbent(Problem problem, Gauge gauge, Goal goal, double ceiling, Clock clock)
    {
        this.problem = problem;
        this.gauge = gauge;
        this.goal = goal;
        this.clock = clock;
        Value = ceiling;
        working = [.. goal.Terms.Where(term => goal.IsSum || gauge.IsCheap(term.Quantity))];
    }

    public Candidate? Best { get; private set; }

    /// <summary>The value to beat: the best placement's, or the ceiling that the search was given.</summary>
    public double Value { get; private set; }

    public ReadOnlySpan<Term> Working => CollectionsMarshal.AsSpan(working);

    /// <summary>Takes the placement if it is allowed and better.</summary>
    public void Consider(Sample sample)
    {
        double worthwhile = Value - (goal.Noise / 4);
        if (!goal.Allows(sample.Distances) || gauge.Measure(sample, goal, Working) is var known && known >= worthwhile
            || !gauge.Allows(sample, goal))
        {
            return;
        }

        double value = gauge.Measure(sample, goal, goal.Terms);
        if (value < worthwhile)
        {
            (Best, Value) = (new(sample, value), value);
        }

        if (value > known)
        {
            Term[] worst =
            [
                .. goal.Terms.Where(term => term.At(sample.Distances[term.Quantity]) > known)
                    .OrderByDescending(term => term.At(sample.Distances[term.Quantity])).Take(AddedAtOnce),
            ];
            problem.Fields.Make(Array.ConvertAll(worst, term => term.Quantity), clock);
            working.AddRange(worst);
        }
    }
}

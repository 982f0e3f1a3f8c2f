using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>What solves for copies and for different facilities share: the best arrangement so far, and turning it into a result.</summary>
internal abstract class SeveralRun
{
    /// <summary>A bound and a value each come of several searches, so they meet to within this many times the noise of one.</summary>
    private const double Slack = 8;

    /// <summary>The share of the effort that loosened facilities get, where the exact ones were neither proven nor left out.</summary>
    private const double AfterUnproven = 0.25;

    private readonly Solution? exact;
    private readonly IProgress<SolverProgress>? progress;
    private double fraction;

    /// <summary>Given the result for the exact facilities, it looks for a clearly better one with each loosened.</summary>
    protected SeveralRun(Plan plan, Problem problem, Solution? exact, IProgress<SolverProgress>? progress, WorkBudget budget)
    {
        (this.exact, this.progress) = (exact, progress);
        Demand = new(plan, problem.Floor, isLoose: exact is not null);
        Problem = exact is null ? problem : problem with { Facility = problem.Facility.Loosened ?? problem.Facility };
        Effort = new(problem.Options.Effort * (exact?.Status == SolutionStatus.Feasible ? AfterUnproven : 1), budget);
        Ceiling = exact?.LowerBound is { } bound ? LooseFit.ClearlyUnder(bound, problem.Floor, Demand.Noise) : double.PositiveInfinity;
        Arranger = NewArranger();
        Diagnostics = [.. problem.Floor.Diagnostics];
    }

    /// <summary>Only an arrangement under this is of use.</summary>
    protected double Ceiling { get; }

    /// <summary>The empty floor, with the flows that are between users.</summary>
    protected Problem Problem { get; }

    protected SolverOptions Options => Problem.Options;

    /// <summary>The relative gap at which a result is optimal.</summary>
    protected double Gap => Optimiser.GapOf(Options);

    protected Demand Demand { get; }

    protected Effort Effort { get; }

    protected Rearranger Arranger { get; set; }

    protected List<Diagnostic> Diagnostics { get; }

    protected Arrangement? Best => Arranger.Best is { } best && Suffices(best) ? best : null;

    /// <summary>No arrangement scores less. It holds whenever the search stops.</summary>
    protected abstract double Bound { get; }

    public Solution Solve()
    {
        bool timedOut = false;
        try
        {
            if (NoPlacement.HopelessCaps(Problem) is { Count: > 0 } hopeless)
            {
                throw new InfeasiblePlanException(hopeless);
            }

            Search();
        }
        catch (InfeasiblePlanException failure)
        {
            return exact is { Best: not null }
                ? exact
                : new(SolutionStatus.Infeasible, Demand.Plan, Options) { Diagnostics = [.. Diagnostics.Union(failure.Diagnostics)] };
        }
        catch (TimeoutException)
        {
            timedOut = true;
        }

        if (Best is not { } best || !IsWorthTaking(best))
        {
            return exact ?? SolveRun.OutOfTime(Demand.Plan, Options, Diagnostics) with { LowerBound = null };
        }

        Report("Drawing the routes", 0.95);
        WorkBudget toFinish = Effort.Budget.WithoutLimit();
        best = new Mover(Demand, Problem.Floor, new(1, toFinish), seed: 0).Rounded(best);
        Solution solution = new SeveralEvaluator(Demand, Problem, toFinish).Of(best.Facilities, Diagnostics);
        (double objective, double bound) = (solution.Best!.Objective, Reported(Bound, solution.Best.Objective));
        bool proven = Optimiser.Proves(bound, objective, Options);
        solution = Finished(solution with
        {
            Status = proven ? SolutionStatus.Optimal : timedOut ? SolutionStatus.TimeLimit : SolutionStatus.Feasible,
            LowerBound = bound,
            Evaluations = Effort.Evaluations,
        });
        return solution with { Diagnostics = Diagnostics };
    }

    /// <summary>Leaves the best arrangement with the <see cref="Arranger"/>.</summary>
    /// <exception cref="InfeasiblePlanException">None was found.</exception>
    protected abstract void Search();

    protected virtual bool Suffices(Arrangement arrangement) => true;

    /// <summary>Whether it beats what the exact facilities can do: clearly, or by meeting a cover with fewer.</summary>
    protected bool IsWorthTaking(Arrangement arrangement) =>
        exact?.Best is null || arrangement.Facilities.Length < exact.LeastCount
        || (arrangement.Facilities.Length == exact.Placements.Count && arrangement.Value < Ceiling);

    protected virtual Solution Finished(Solution solution) => solution;

    protected Rearranger NewArranger() => new(Demand, Problem.Floor, Effort) { Improved = () => Report("Searching", 0.1) };

    /// <summary>The value at which an arrangement is within the gap of a bound.</summary>
    protected double Target(double bound) =>
        bound + Math.Max(PlacementSearch.GapShare * (Options.Gap ?? 0) * Math.Abs(bound), Demand.Noise);

    /// <inheritdoc cref="Digits.OfBound"/>
    protected double Reported(double bound, double objective) =>
        Digits.OfBound(bound, objective, meets: bound >= objective - (Slack * Demand.Noise), Demand.Noise, Gap);

    protected void Report(string phase, double done) =>
        progress?.Report(new(phase, fraction = Math.Max(fraction, done), Best?.Value, double.IsFinite(Bound) ? Bound : null));
}

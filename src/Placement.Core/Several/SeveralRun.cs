using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>What solves for copies and for different facilities share: the best arrangement so far, and turning it into a result.</summary>
internal abstract class SeveralRun
{
    /// <summary>A bound and a value each come of several searches, so they meet to within this many times the noise of one.</summary>
    private const double Slack = 8;

    private readonly IProgress<SolverProgress>? progress;
    private double fraction;

    protected SeveralRun(Plan plan, Problem problem, IProgress<SolverProgress>? progress, WorkBudget budget)
    {
        (Problem, this.progress) = (problem, progress);
        (Demand, Effort) = (new(plan, problem.Floor), new(problem.Options.Effort, budget));
        Arranger = NewArranger();
        Diagnostics = [.. problem.Floor.Diagnostics];
    }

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
            return new(SolutionStatus.Infeasible, Demand.Plan, Options) { Diagnostics = [.. Diagnostics.Union(failure.Diagnostics)] };
        }
        catch (TimeoutException)
        {
            timedOut = true;
        }

        if (Best is not { } best)
        {
            return SolveRun.OutOfTime(Demand.Plan, Options, Diagnostics) with { LowerBound = null };
        }

        Report("Drawing the routes", 0.95);
        Solution solution = new SeveralEvaluator(Demand, Problem, Effort.Budget.WithoutLimit()).Of(best.Facilities, Diagnostics);
        (double objective, double bound) = (solution.Best!.Objective, Reported(Bound, solution.Best.Objective));
        bool proven = objective - bound <= Gap * Math.Abs(objective);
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

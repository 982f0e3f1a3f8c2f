using System.Diagnostics;
using Placement.Core.Fit;
using Placement.Core.Geometry;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>One solve of a prepared problem: the best placement, its alternatives, and the present one to compare with.</summary>
internal sealed class SolveRun(
    Problem problem, Func<Problem, DistanceMeter, IOptimiser> method, IProgress<SolverProgress>? progress, WorkBudget budget)
{
    private readonly Plan plan = problem.Plan;
    private readonly SolverOptions options = problem.Options;
    private readonly PoseScorer scorer = new(problem);
    private readonly List<Diagnostic> diagnostics = [.. problem.Diagnostics];
    private long lastReport;
    private double fraction;

    private DistanceMeter Meter => scorer.Meter;

    /// <summary>The result when time ran out before any placement was found.</summary>
    public static Solution OutOfTime(Plan plan, SolverOptions options, IEnumerable<Diagnostic> soFar, double? bound = null)
    {
        Diagnostic error = new("time-limit", Severity.Error, "Time ran out before any placement was found.");
        return new(SolutionStatus.TimeLimit, plan, options)
        {
            LowerBound = Math.Max(bound ?? double.NegativeInfinity, LeastConceivable(plan, options)),
            Diagnostics = [.. soFar, error.Advising($"Raise {OptionSet.TimeLimit}.")],
        };
    }

    public Solution Solve()
    {
        problem.Fields.Make([.. plan.Flows.Select(flow => flow.From).Distinct()], budget);
        if (NoPlacement.HopelessCaps(problem) is { Count: > 0 } hopeless)
        {
            return Infeasible(hopeless);
        }

        Sample? present = Present();
        IOptimiser optimiser = method(problem, Meter);
        optimiser.Report = progress is null ? null : Report;
        optimiser.Run(present);
        if (!optimiser.TimedOut && LooseFit.BetterThan(optimiser.Best, problem, Meter, budget) is { } loose)
        {
            Solution solution = new SolveRun(loose, method, progress, budget) { fraction = fraction }.Solve();
            return solution with { Diagnostics = [.. solution.Diagnostics, LooseFit.Note(problem)] };
        }

        if (optimiser.Best is not { } best)
        {
            return optimiser.TimedOut
                ? OutOfTime(plan, options, diagnostics, optimiser.LowerBound)
                : Infeasible(NoPlacement.Explain(problem, Meter, budget));
        }

        diagnostics.AddRange(Squeezes.At(problem, Meter, best.Sample));
        if (optimiser is Optimiser { TiesCutShort: true })
        {
            diagnostics.Add(new("ties-cut-short", Severity.Info,
                "The search among equally good placements was cut short, so another of them may have a lower total cost."));
        }

        (double bound, bool timedOut) = (optimiser.LowerBound, optimiser.TimedOut);
        var solved = new SolvedProblem(problem, best.Sample) { Ties = (optimiser as Optimiser)?.Ties };
        List<Sample> alternatives = Alternatives(optimiser);
        progress?.Report(new("Drawing the routes", 0.95, best.Value, bound));
        var evaluator = new Evaluator(problem, Meter, budget.WithoutLimit());
        Evaluation evaluation = evaluator.Of(best.Sample);
        return new(timedOut ? SolutionStatus.TimeLimit : SolutionStatus.Optimal, plan, options)
        {
            Best = evaluation,
            LowerBound = ReportedBound(bound, best, evaluation.Objective),
            Present = present is null ? null : evaluator.Of(present),
            Alternatives = alternatives.ConvertAll(evaluator.Of),
            Diagnostics = diagnostics,
            Evaluations = Meter.Evaluations,
            Solved = solved,
        };
    }

    /// <summary>The objective if no one had to travel.</summary>
    private static double LeastConceivable(Plan plan, SolverOptions options) =>
        options.Objective == Objective.Median ? plan.Users.Sum(user => user.Addend) : plan.Users.Max(user => user.Addend);

    private double ReportedBound(double proven, Candidate best, double objective)
    {
        (double noise, double bound) = (problem.Goal.Noise, proven - (2 * problem.Goal.DriftAllowance(best.Sample.Facility)));
        bool meets = bound >= Math.Min(objective, best.Value) - (3 * noise);
        bound = Digits.OfBound(bound, objective, meets, noise, Optimiser.GapOf(options));
        return Math.Min(objective, Math.Max(bound, LeastConceivable(plan, options)));
    }

    /// <summary>The facility where it stands, if that is allowed.</summary>
    private Sample? Present()
    {
        if (problem.Facility.PresentServer is not { } server || !problem.Floor.Extent.Window.Contains(problem.Frame.Axes.Along(server)))
        {
            return null;
        }

        Sample? present = scorer.Standing(new(server, plan.Facility.Rotation, plan.Facility.Mirrored));
        return present is not null && Meter.Allows(present, problem.Goal) ? present : null;
    }

    private List<Sample> Alternatives(IOptimiser optimiser)
    {
        List<Sample> found = [optimiser.Best!.Sample];
        optimiser.Report = null;
        while (found.Count < options.Alternatives)
        {
            progress?.Report(new("Finding alternatives", fraction = Math.Max(fraction, 0.9 * found.Count / options.Alternatives)));
            if (optimiser is Optimiser { CanRunOn: true } search)
            {
                search.RunOn();
            }
            else
            {
                IEnumerable<Point[]> outlines = found.Select(sample => Planar.Moved(sample.Facility.Outline, sample.Server));
                optimiser = method(problem with { Taken = Blockers.Areas(problem.Window, outlines) }, Meter);
                optimiser.Run(null);
            }

            if (optimiser.TimedOut || optimiser.Best is null)
            {
                string why = optimiser.TimedOut ? "time ran out" : "there is no room for another";
                diagnostics.Add(new("fewer-alternatives", Severity.Warning,
                    Invariant($"Found {found.Count} of the {options.Alternatives} placements asked for: {why}.")));
                break;
            }

            found.Add(optimiser.Best.Sample);
        }

        return found[1..];
    }

    private Solution Infeasible(IEnumerable<Diagnostic> reasons) =>
        new(SolutionStatus.Infeasible, plan, options) { Diagnostics = [.. diagnostics, .. reasons] };

    // The gap falls roughly by factors, so progress is the share of its six digits that have been closed.
    private void Report(double? best, double bound)
    {
        if (Stopwatch.GetElapsedTime(lastReport).TotalMilliseconds >= 100)
        {
            lastReport = Stopwatch.GetTimestamp();
            bound = Math.Max(bound, LeastConceivable(plan, options));
            double gap = best is { } value && value != 0 ? Math.Clamp((value - bound) / Math.Abs(value), 1e-6, 1) : 1;
            fraction = Math.Max(fraction, (0.2 - (0.7 * Math.Log10(gap) / 6)) / options.Alternatives);
            progress!.Report(new("Searching", fraction, best, bound));
        }
    }
}

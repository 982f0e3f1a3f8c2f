using System.Diagnostics;
using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>One call of the solver, from a plan to a <see cref="Solution"/>.</summary>
internal sealed class SolveRun(Plan plan, SolverOptions options, IProgress<SolverProgress>? progress, CancellationToken cancellation)
{
    /// <summary>A facility parked farther away than this many plan sizes is not standing anywhere that counts.</summary>
    private const double FarthestPresent = 10;

    private readonly Clock clock = new(options.TimeLimit, options.Threads, cancellation);
    private readonly List<Diagnostic> diagnostics = [];
    private long lastReport;
    private double fraction;

    public Solution Solve()
    {
        progress?.Report(new("Preparing the floor", 0));
        try
        {
            return Search(new Problem(plan, options, PresentIfNear(), diagnostics, clock));
        }
        catch (InfeasiblePlanException failure)
        {
            return Infeasible(failure.Reasons);
        }
        catch (TimeoutException)
        {
            return OutOfTime(double.NegativeInfinity);
        }
    }

    public Solution Evaluate(Point? server)
    {
        Clock untimed = clock.WithoutLimit();
        try
        {
            var problem = new Problem(plan, options, server ?? plan.Facility.PresentServer, diagnostics, untimed);
            var gauge = new Gauge(problem);
            Point at = server ?? PresentServer(problem)!.Value;
            if (Standing(problem, gauge, at) is not { } sample)
            {
                return Infeasible([NoPlacement.At(problem.OwnStances().FirstOrDefault(), problem.Frame.ToUnits(at), at)]);
            }

            foreach (Cap cap in problem.Goal.Caps.Where(cap => gauge.Measure(sample, cap.Quantity) > cap.ForPlacements))
            {
                diagnostics.Add(
                    new("cap-exceeded", Severity.Warning, $"This placement breaks the cap of {NoPlacement.Describe(problem, cap)}."));
            }

            return Result(SolutionStatus.Evaluated, new Evaluator(problem, gauge, untimed).Of(sample), new(problem, sample), gauge);
        }
        catch (InfeasiblePlanException failure)
        {
            return Infeasible(failure.Reasons);
        }
    }

    private Solution Search(Problem problem)
    {
        problem.Fields.Make([.. plan.Flows.Select(flow => flow.From).Distinct()], clock);
        if (NoPlacement.HopelessCaps(problem) is { Count: > 0 } hopeless)
        {
            return Infeasible(hopeless);
        }

        var gauge = new Gauge(problem);
        Sample? present = PresentServer(problem) is { } server && problem.Floor.Extent.Window.Contains(server)
            ? Standing(problem, gauge, server)
            : null;
        present = present is not null && gauge.Allows(present, problem.Goal) ? present : null;
        var optimiser = new Optimiser(problem, gauge, problem.Goal, null, clock) { Report = progress is null ? null : Report };
        optimiser.Run(present);
        if (optimiser.Best is not { } best)
        {
            return optimiser.TimedOut ? OutOfTime(optimiser.LowerBound) : Infeasible(NoPlacement.Explain(problem, gauge, clock));
        }

        List<Sample> alternatives = Alternatives(problem, gauge, best.Sample);
        progress?.Report(new("Drawing the routes", 0.95, best.Value, optimiser.LowerBound));
        var evaluator = new Evaluator(problem, gauge, clock.WithoutLimit());
        SolutionStatus status = optimiser.TimedOut ? SolutionStatus.TimeLimit : SolutionStatus.Optimal;
        Solution solution = Result(status, evaluator.Of(best.Sample), new(problem, best.Sample), gauge);

        // A bound that meets the objective to within the resolution of the proof is reported as equal to it.
        double objective = solution.Best!.Objective, blur = problem.Goal.Blur(best.Sample.Stance);
        double bound = Math.Max(optimiser.LowerBound - (2 * blur), LeastConceivable());
        return solution with
        {
            LowerBound = bound >= Math.Min(objective, best.Value) - (3 * problem.Goal.Noise) ? objective : bound,
            Present = present is null ? null : evaluator.Of(present),
            Alternatives = alternatives.ConvertAll(evaluator.Of),
        };
    }

    private List<Sample> Alternatives(Problem problem, Gauge gauge, Sample best)
    {
        List<Sample> found = [best];
        while (found.Count < options.Alternatives)
        {
            progress?.Report(new("Finding alternatives", fraction = Math.Max(fraction, 0.9 * found.Count / options.Alternatives)));
            Blockers taken = Blockers.Areas(problem.Window, found.Select(sample => Rings.Moved(sample.Stance.Outline, sample.Server)));
            var optimiser = new Optimiser(problem, gauge, problem.Goal, taken, clock);
            optimiser.Run(null);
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

    /// <summary>The facility at its own angle with its server here, or within the tolerance of here, if it fits.</summary>
    private static Sample? Standing(Problem problem, Gauge gauge, Point server) =>
        problem.OwnStances() is [var first, ..] stances
        && first.Carver.NearestFeasible(problem.Frame.ToUnits(server), problem.Floor.Tolerance) is { } feasible
            ? stances.Select(stance => gauge.At(stance, feasible)).MinBy(sample => gauge.Measure(sample, problem.Goal, problem.Goal.Terms))
            : null;

    private Point? PresentServer(Problem problem) => plan.Facility is { PresentServer: { } drawn } facility
        ? new Pose(drawn, facility.Rotation, facility.Mirrored).Apply(problem.Server - facility.Server)
        : null;

    private Point? PresentIfNear()
    {
        if (plan.Facility.PresentServer is not { } present || plan.Site.Count > 0)
        {
            return null;
        }

        Box users = Box.Of(plan.Users.Select(user => user.Position));
        return users.Grown(FarthestPresent * Math.Max(users.Size, 10 * Box.Of(plan.Facility.Outline).Size)).Contains(present)
            ? present
            : null;
    }

    private Solution Result(SolutionStatus status, Evaluation best, Placed placed, Gauge gauge) => new(status, plan, options)
    {
        Best = best,
        Diagnostics = diagnostics,
        Evaluations = gauge.Evaluations,
        Placed = placed,
    };

    private Solution Infeasible(IEnumerable<Diagnostic> reasons) =>
        new(SolutionStatus.Infeasible, plan, options) { Diagnostics = [.. diagnostics, .. reasons] };

    private Solution OutOfTime(double bound) => new(SolutionStatus.TimeLimit, plan, options)
    {
        LowerBound = Math.Max(bound, LeastConceivable()),
        Diagnostics =
            [.. diagnostics, new("time-limit", Severity.Error, "Time ran out before any placement was found. Raise --time-limit.")],
    };

    /// <summary>The objective if no one had to travel.</summary>
    private double LeastConceivable() =>
        options.Objective == Objective.Median ? plan.Users.Sum(user => user.Addend) : plan.Users.Max(user => user.Addend);

    // The gap falls roughly by factors, so progress is the share of its six digits that have been closed.
    private void Report(double? best, double bound)
    {
        if (Stopwatch.GetElapsedTime(lastReport).TotalMilliseconds >= 100)
        {
            lastReport = Stopwatch.GetTimestamp();
            bound = Math.Max(bound, LeastConceivable());
            double gap = best is { } value && value != 0 ? Math.Clamp((value - bound) / Math.Abs(value), 1e-6, 1) : 1;
            fraction = Math.Max(fraction, (0.2 - (0.7 * Math.Log10(gap) / 6)) / options.Alternatives);
            progress!.Report(new("Searching", fraction, best, bound));
        }
    }
}

/// <summary>What a solution keeps for the constructions that are drawn from it afterwards.</summary>
internal sealed record Placed(Problem Problem, Sample Sample);

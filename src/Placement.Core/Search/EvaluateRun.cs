using Placement.Core.Geometry;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>One evaluation of a prepared problem: the server's place is given, and at most the angle is left to choose.</summary>
internal sealed class EvaluateRun(PoseScorer scorer, WorkBudget budget)
{
    private readonly Problem problem = scorer.Problem;
    private readonly long evaluationsBefore = scorer.Meter.Evaluations;
    private readonly List<Diagnostic> diagnostics = [.. scorer.Problem.Diagnostics];

    public Solution At(Pose pose) => Result(scorer.Standing(pose), pose);

    /// <summary>Takes the best of the angles and mirror images that the options allow; of equals, the first.</summary>
    public Solution At(Point server)
    {
        PreparedFacility facility = problem.Facility;
        if (problem.Options.AnyAngle)
        {
            return AtAnyAngle(new(server, facility.Drawn.Rotation, facility.Drawn.Mirrored));
        }

        Pose[] poses = facility.PosesAt(server);
        Sample? best = null;
        foreach (Pose pose in poses)
        {
            budget.WithoutLimit().Check();
            if (scorer.Standing(pose) is { } sample && (best is null || scorer.ValueOf(sample) < scorer.ValueOf(best) - problem.Goal.Noise))
            {
                best = sample;
            }
        }

        return Result(best, poses[0]);
    }

    /// <summary>
    /// The paper's open problem: the search over angles, with one position to try. Only if no angle will do may the server move by
    /// the tolerance, as for a point that was rounded by hand; and only if none does then, a cap may be broken.
    /// </summary>
    private Solution AtAnyAngle(Pose drawn)
    {
        Point server = problem.Frame.ToUnits(drawn.Server);
        Point[][] windows = [[server], Box.Of(server, server).Grown(problem.Floor.Spacing.Tolerance).Corners()];
        Goal[] goals = problem.Goal.Caps.Length == 0 ? [problem.Goal] : [problem.Goal, problem.Goal.Under()];
        problem.Fields.Make([.. problem.Plan.Flows.Select(flow => flow.From).Distinct()], budget.WithoutLimit());
        foreach (Problem question in goals.SelectMany(goal => windows.Select(window => problem with { Goal = goal, Window = window })))
        {
            var optimiser = new Optimiser(question, scorer.Meter, budget);
            optimiser.Run(null);
            if (optimiser.Best is { } best)
            {
                string proof = double.IsFinite(optimiser.LowerBound)
                    ? Invariant($"No angle scores less than {optimiser.LowerBound:G6} with the server here.")
                    : "No bound was reached.";
                diagnostics.Add(optimiser.TimedOut
                    ? new("angle-searched", Severity.Warning, $"Time ran out in the search for the best angle. {proof}")
                    : new("angle-searched", Severity.Info, $"All angles were searched. {proof}"));
                return Result(best.Sample, drawn);
            }

            if (optimiser.TimedOut)
            {
                return SolveRun.OutOfTime(problem.Plan, problem.Options, diagnostics) with { LowerBound = null };
            }
        }

        Diagnostic reason = NoPlacement.At(scorer, drawn);
        return Infeasible(reason with { Message = $"No angle fits. {reason.Message}" });
    }

    /// <summary>With no sample, it says what is wrong with the first pose that was tried.</summary>
    private Solution Result(Sample? sample, Pose first)
    {
        if (sample is null)
        {
            return Infeasible(NoPlacement.At(scorer, first));
        }

        foreach (Cap cap in problem.Goal.Caps.Where(cap => scorer.Meter.Measure(sample, cap.Trip) > cap.ForPlacements))
        {
            diagnostics.Add(
                new("cap-exceeded", Severity.Warning, $"This placement breaks the cap of {NoPlacement.Describe(problem, cap)}."));
        }

        diagnostics.AddRange(Squeezes.At(problem, scorer.Meter, sample));
        return new(SolutionStatus.Evaluated, problem.Plan, problem.Options)
        {
            Best = new Evaluator(problem, scorer.Meter, budget.WithoutLimit()).Of(sample),
            Diagnostics = diagnostics,
            Evaluations = scorer.Meter.Evaluations - evaluationsBefore,
            Solved = new(problem, sample),
        };
    }

    private Solution Infeasible(Diagnostic reason) =>
        new(SolutionStatus.Infeasible, problem.Plan, problem.Options) { Diagnostics = [.. diagnostics, reason] };
}

using Placement.Core.Analysis;
using Placement.Core.Analysis.Procedure;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Several;

namespace Placement.Core;

/// <summary>
/// A plan under one set of options, for any number of questions. The first prepares the floor, and later ones reuse it and the
/// distances found so far; so of equally good placements, which is returned can depend on what was asked before.
/// One thread at a time. Cancellation throws <see cref="OperationCanceledException"/>, and leaves it fit for further use.
/// </summary>
public sealed class PreparedPlan
{
    private readonly PlanExtent extent;

    // The floor as a solve needs it, and the last that had to be prepared wider, for a pose far out.
    private Attempt? usual;
    private Attempt? wider;

    /// <summary>Checks the plan and the options, whose lists must not change afterwards.</summary>
    /// <exception cref="ArgumentException">They make no sense.</exception>
    public PreparedPlan(Plan plan, SolverOptions options)
    {
        PlanChecks.Require(plan, options);
        (Plan, Options) = (plan, options);
        extent = plan.ExtentFor(options);
    }

    /// <summary>The plan that it was made for.</summary>
    public Plan Plan { get; }

    /// <summary>The options that it was made for.</summary>
    public SolverOptions Options { get; }

    /// <summary>Finds the best placement and a bound that proves it.</summary>
    /// <exception cref="MethodRefusedException">The plan is too large for the chosen method.</exception>
    public Solution Solve(IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default)
    {
        var budget = new WorkBudget(Options.TimeLimit, Options.Threads, cancellation);
        progress?.Report(new("Preparing the floor", 0));
        try
        {
            Solution solution = Answer(FloorFor(null, budget), SolveOn);
            if (solution.Status != SolutionStatus.Infeasible || !extent.IsCutShort)
            {
                return solution;
            }

            // What was closed off far away may hold the only room for the facility, or the only way round.
            Solution whole = Answer(Prepare(Plan.ExtentFor(Options, null, toTheEnd: true), budget), SolveOn);
            return whole.Status == SolutionStatus.Infeasible ? solution : whole;
        }
        catch (TimeoutException)
        {
            return SolveRun.OutOfTime(Plan, Options, usual?.Scorer?.Problem.Diagnostics ?? []);
        }

        Solution SolveOn(PoseScorer scorer) => Plan.HasSeveral(Options)
            ? SeveralPlan.Solve(Plan, scorer.Problem, progress, budget)
            : new SolveRun(scorer.Problem, Method, progress, budget).Solve();

        IOptimiser Method(Problem problem, DistanceMeter meter) => Options.Method == SolverMethod.Paper
            ? new PrunedProcedure(problem, meter, budget, new SizeLimits())
            : new Optimiser(problem, meter, budget);
    }

    /// <summary>
    /// Scores the facility, with routes, with its server at <paramref name="server"/> or, if that is null, where it stands.
    /// It takes the best of the angles and mirror images that the options allow.
    /// </summary>
    /// <exception cref="ArgumentException">There is no position, or it is not finite.</exception>
    public Solution Evaluate(Point? server = null, CancellationToken cancellation = default)
    {
        if (Plan.HasSeveral(Options))
        {
            return EvaluateSeveral(server is { } only ? [only] : [], cancellation);
        }

        Point given = server ?? Plan.Facility.PresentServer
            ?? throw new ArgumentException("The facility stands nowhere, so a position is needed.", nameof(server));
        PlanChecks.Require(new Pose(given, 0, false));
        var budget = new WorkBudget(Options.TimeLimit, Options.Threads, cancellation);
        return Answer(FloorFor(given, budget.WithoutLimit()), scorer =>
            new EvaluateRun(scorer, budget).At(server ?? scorer.Problem.Facility.PresentServer!.Value));
    }

    /// <summary>
    /// Scores copies or different facilities together, with routes. They take the best of the allowed angles that is found.
    /// </summary>
    /// <param name="servers">One position for each, or none to take different facilities where they stand.</param>
    /// <param name="cancellation">Throws when set.</param>
    /// <exception cref="ArgumentException">Some facility has no position, or it is not finite.</exception>
    public Solution EvaluateSeveral(IReadOnlyList<Point> servers, CancellationToken cancellation = default)
    {
        Point[] places = [.. servers.Count > 0 ? servers : Plan.Facilities.Select(facility => facility.PresentServer).OfType<Point>()];
        if (places.Length != Math.Max(Options.Count, Plan.Facilities.Count))
        {
            throw new ArgumentException("Each facility needs one position.", nameof(servers));
        }

        Array.ForEach(places, place => PlanChecks.Require(new Pose(place, 0, false)));
        var budget = new WorkBudget(null, Options.Threads, cancellation);
        return Answer(FloorFor(places.MaxBy(Plan.Users[0].Position.L1To), budget), scorer =>
            SeveralPlan.Evaluate(Plan, scorer.Problem, places, areAsDrawn: servers.Count == 0, budget));
    }

    /// <summary>Scores the facility, with routes, at exactly this pose, whatever angles the options allow.</summary>
    /// <exception cref="ArgumentException">The pose is not finite.</exception>
    public Solution EvaluatePose(Pose pose, CancellationToken cancellation = default)
    {
        PlanChecks.Require(pose, Plan, Options);
        var budget = new WorkBudget(null, Options.Threads, cancellation);
        return Answer(FloorFor(pose.Server, budget), scorer => new EvaluateRun(scorer, budget).At(pose));
    }

    /// <summary>
    /// The objective at a pose, without routes, or null where the facility does not fit or breaks a cap;
    /// <see cref="EvaluatePose"/> says why. The first call finds every user's distances, which makes the rest quick.
    /// </summary>
    /// <exception cref="ArgumentException">The pose is not finite.</exception>
    public double? Score(Pose pose, CancellationToken cancellation = default)
    {
        PlanChecks.Require(pose, Plan, Options);
        var budget = new WorkBudget(null, Options.Threads, cancellation);
        budget.Check();
        if (FloorFor(pose.Server, budget).Scorer is not { } scorer)
        {
            return null;
        }

        scorer.Problem.Fields.MakeAllIfAffordable(budget);
        return scorer.Standing(pose) is { } sample && scorer.Meter.Allows(sample, scorer.Problem.Goal) ? scorer.TidyValueOf(sample) : null;
    }

    /// <summary>The paper's constructions for a solution of this plan.</summary>
    /// <exception cref="ArgumentException">The solution has no placement, or is of another plan.</exception>
    public PlanAnalysis Analyse(Solution solution, CancellationToken cancellation = default) => ReferenceEquals(solution?.Plan, Plan)
        ? new(solution, cancellation)
        : throw new ArgumentException("The solution is of another plan.", nameof(solution));

    private Solution Answer(Attempt floor, Func<PoseScorer, Solution> answer)
    {
        if (floor.Scorer is not { } scorer)
        {
            return new(SolutionStatus.Infeasible, Plan, Options) { Diagnostics = floor.Diagnostics, Reach = floor.Reach };
        }

        Solution solution = answer(scorer);
        PreparedFloor prepared = scorer.Problem.Floor;
        IEnumerable<int> everyone = Enumerable.Range(0, Plan.Users.Count);
        return solution.Status == SolutionStatus.Infeasible
            ? solution with { Reach = [ReachableArea.Of(prepared.Lanes.Rings, prepared.Frame, everyone, isShared: true)] }
            : solution;
    }

    /// <summary>A floor that holds the server, if one is given.</summary>
    private Attempt FloorFor(Point? server, WorkBudget budget)
    {
        if (server is not { } at || extent.Holds(at))
        {
            return usual ??= Prepare(extent, budget);
        }

        if (wider is null || !wider.Extent.Holds(at))
        {
            wider = Prepare(Plan.ExtentFor(Options, at), budget);
        }

        return wider;
    }

    private Attempt Prepare(PlanExtent within, WorkBudget budget)
    {
        try
        {
            return new(within, new PoseScorer(Problem.Of(Plan.ForFloor(), Options, budget, within)), [], []);
        }
        catch (InfeasiblePlanException failure)
        {
            return new(within, null, failure.Diagnostics, failure.Reach);
        }
    }

    /// <summary>What came of preparing the floor: a scorer, or else why the plan can have no placement.</summary>
    private sealed record Attempt(
        PlanExtent Extent, PoseScorer? Scorer, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<ReachableArea> Reach);
}

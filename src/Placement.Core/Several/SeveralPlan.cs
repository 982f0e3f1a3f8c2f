using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>Tells a plan with several facilities from one with one, and says what cannot be asked of it.</summary>
internal static class SeveralPlan
{
    /// <summary>The window is made for this many copies in a row where their number is still to be found.</summary>
    private const int CopiesAssumed = 6;

    public static bool HasSeveral(this Plan plan, SolverOptions options) => plan.Facilities.Count > 0 || AsksForCopies(options);

    /// <summary>Why the options cannot be used together on this plan, or null if they can.</summary>
    public static Diagnostic? Refusal(Plan plan, SolverOptions options)
    {
        OptionSet copies = options.Cover is null ? OptionSet.Count : OptionSet.Cover;
        FormattableString? fix = null;
        if (options is { Count: > 1, Cover: not null })
        {
            fix = $"{OptionSet.Cover} finds the number of copies, so leave out {OptionSet.Count}.";
        }
        else if (plan.Facilities.Count > 0 && AsksForCopies(options))
        {
            fix = $"{copies} makes copies of one facility, and this plan has different ones.";
        }
        else if (options is { Cover: not null, Objective: Objective.Median })
        {
            fix = $"{OptionSet.Cover} is for the center objective. Find the number with that, then give it as {OptionSet.Count}.";
        }
        else if (plan.HasSeveral(options) && ForOneOnly(options) is { } option)
        {
            fix = $"{option} is for one facility, and there are several. Leave it out.";
        }

        return fix is null ? null : new Diagnostic("not-supported", Severity.Error, "This combination is not supported:").Advising(fix);
    }

    /// <summary>The plan from which the empty floor is prepared: with the largest facility, and the flows between users.</summary>
    public static Plan ForFloor(this Plan plan) => plan.Facilities.Count == 0 ? plan : plan with
    {
        Facility = plan.Facilities.MaxBy(facility => facility.Radius)! with { PresentServer = null },
        Facilities = [],
        Flows = [.. plan.Flows.Where(flow => !flow.EndsAtFacility)],
    };

    /// <summary>The plan's extent, with a margin in which all its facilities can stand in a square.</summary>
    public static PlanExtent ExtentFor(this Plan plan, SolverOptions options, Point? mustHold = null, bool toTheEnd = false)
    {
        int inRow = options.Cover is null ? (int)Math.Ceiling(Math.Sqrt(Math.Max(options.Count, plan.Facilities.Count))) : CopiesAssumed;
        options = options with { Alternatives = Math.Max(options.Alternatives, inRow) };
        return mustHold is null && !toTheEnd
            ? PlanExtent.Of(plan.ForFloor(), options)
            : PlanExtent.Of(plan.ForFloor(), options, mustHold, toTheEnd);
    }

    /// <summary>As for one facility, a <see cref="LooseFit"/> is taken only where it is clearly better.</summary>
    public static Solution Solve(Plan plan, Problem floor, IProgress<SolverProgress>? progress, WorkBudget budget)
    {
        Solution exact = Run(null, progress).Solve();
        if (exact.Status == SolutionStatus.TimeLimit || plan.IsDrawnExactly(floor))
        {
            return exact;
        }

        progress?.Report(new("Trying fits to the tolerance", 0.96, exact.Best?.Objective, exact.LowerBound));
        return Run(exact, null).Solve();

        SeveralRun Run(Solution? toBeat, IProgress<SolverProgress>? shown) => plan.Facilities.Count > 0
            ? new LayoutRun(plan, floor, toBeat, shown, budget)
            : new CopiesRun(plan, floor, toBeat, shown, budget);
    }

    /// <summary>
    /// Scores the facilities with their servers at given points; loosened, if only then they stand or are clearly better.
    /// </summary>
    public static Solution Evaluate(Plan plan, Problem floor, Point[] servers, bool areAsDrawn, WorkBudget budget)
    {
        Demand exactly = new(plan, floor.Floor), loosely = new(plan, floor.Floor, isLoose: true);
        Solution exact = new SeveralEvaluator(exactly, floor, budget).At(servers, areAsDrawn);
        Solution loose = new SeveralEvaluator(loosely, floor, budget).At(servers, areAsDrawn);
        double ceiling = exact.Best is { } best
            ? LooseFit.ClearlyUnder(best.Objective, floor.Floor, exactly.Noise)
            : double.PositiveInfinity;
        return loose.Best?.Objective < ceiling ? loose : exact;
    }

    private static bool IsDrawnExactly(this Plan plan, Problem floor) => plan.Facilities.Count == 0
        ? LooseFit.IsDrawnExactly(floor)
        : plan.Facilities.All(facility => LooseFit.IsDrawnExactly(floor with { Facility = new(facility, floor.Floor) }));

    private static bool AsksForCopies(SolverOptions options) => options.Count > 1 || options.Cover is not null;

    private static OptionSet? ForOneOnly(SolverOptions options) =>
        options.AnyAngle ? OptionSet.AnyAngle
        : options.Alternatives > 1 ? OptionSet.Alternatives
        : options.Method == SolverMethod.Paper ? OptionSet.Method
        : null;
}

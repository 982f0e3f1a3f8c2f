using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Several.Proof;
using static System.FormattableString;

namespace Placement.Core.Several;

/// <summary>One solve for different facilities.</summary>
internal sealed class LayoutRun(Plan plan, Problem problem, Solution? exact, IProgress<SolverProgress>? progress, WorkBudget budget)
    : SeveralRun(plan, problem, exact, progress, budget)
{
    /// <summary>The effort for a first arrangement, for the search from there, and for each polish.</summary>
    private const double ForFirst = 5e6, ForSearch = 8e6, ForPolish = 1e6;

    /// <summary>The effort for the proof before that search, and after it.</summary>
    private const double ForEarlyProof = 0.5e6, ForProof = 4e6;

    /// <summary>With more facilities than this the proof will not end, and only its first gains are worth having.</summary>
    private const int MostProvable = 5;

    private const double NearGap = 0.02;

    private double firstBound = double.NegativeInfinity;
    private LayoutSearch? proof;

    protected override double Bound => Math.Max(firstBound, proof?.LowerBound ?? firstBound);

    /// <summary>A layout must be under this to beat the best by more than the gap, which keeps room for the rounding of both.</summary>
    private double Cutoff => Best is { Value: var best } && best < Ceiling
        ? best - Math.Max((PlacementSearch.GapShare * Gap * Math.Abs(best)) - (2 * Demand.Noise), Demand.Noise)
        : Ceiling;

    private int Count => Demand.Plan.Facilities.Count;

    protected override void Search()
    {
        Link[] links = Demand.Links();
        Report("Placing each alone", 0.02);
        Effort.Allow(ForFirst);
        double alone = Demand.Combine([.. Enumerable.Range(0, Count).Select(k => Alone(k, links))]);
        firstBound = WithFlowsBetweenUsers(alone, links);
        Report("Finding a first layout", 0.05);
        ArrangeFirst(links);
        Prove(ForEarlyProof, links, 0.1);
        if (Best is null && Bound < Cutoff)
        {
            Effort.Allow(ForFirst);
            Arranger.FindAny(Count, links);
        }

        if (Best is not null && Bound < Cutoff)
        {
            Report("Searching", 0.15);
            firstBound = Math.Max(firstBound, WithFlowsBetweenUsers(OpenFloorBound.Of(Demand, Problem.Floor, links), links));

            // With so little left to gain, the proof's own trials are the quicker way to it.
            Effort.Allow(Best.Value - Bound < NearGap * Math.Abs(Best.Value) ? ForSearch / 4 : ForSearch);
            Arranger.Improve(Target(Bound));
            Report("Polishing", 0.6);
            Polish();
        }

        Prove(Count <= MostProvable ? ForProof : 0, links, 0.7);
        if (Best is null)
        {
            throw NoRoom();
        }
    }

    /// <summary>No facility shortens a flow between users.</summary>
    private double WithFlowsBetweenUsers(double bound, Link[] links) => Demand.Combine(
    [
        bound,
        .. links.Where(link => link is { Weight: not null, From: >= 0, To: >= 0 })
            .Select(link => link.Weight!.Value * Problem.Frame.ToPlan(Problem.DistanceBefore(new(link.From, link.To)))),
    ]);

    private int[] HeaviestFirst(Link[] links) =>
        [.. Enumerable.Range(0, Count).OrderByDescending(k => links.Sum(link => link.Joins(k) ? link.Weight : 0))];

    private void ArrangeFirst(Link[] links)
    {
        Arranger.Realise(new FixedFacility?[Count], HeaviestFirst(links), links);
        if (Enumerable.Range(0, Count).Select(Present).ToArray() is var present && present.Any(placed => placed is not null))
        {
            Arranger.Realise(present, HeaviestFirst(links), links);
        }

        Effort.Allow(0);
        Arranger.FindAny(Count, links);
        Polish();
    }

    private void Polish()
    {
        Effort.Allow(ForPolish);
        Arranger.Polish(Target(Bound));
    }

    /// <summary>Raises the bound, and now and then tries a layout from the region in which it is least.</summary>
    private void Prove(double effort, Link[] links, double done)
    {
        if (Bound >= Cutoff)
        {
            return;
        }

        Report("Proving", done);
        Effort.Allow(effort);
        proof ??= new(Demand, Problem, Effort);
        while (proof.NextTrial(Cutoff) is { } trial)
        {
            Arranger.TryNear(trial, HeaviestFirst(links), links);
            Report("Proving", done);
        }
    }

    private InfeasiblePlanException NoRoom()
    {
        (bool isProven, int most) = (double.IsPositiveInfinity(Bound), Arranger.MostPlaced);
        Diagnostic error = new("no-room", Severity.Error, isProven
            ? Invariant($"Each facility fits alone, but it is proven that all {Count} cannot be placed together.")
            : Invariant($"Each facility fits alone, but no way was found to place more than {most} of the {Count} together."));
        return new([isProven
            ? error.Advising($"Allow more angles, or ease any caps.")
            : error.Advising($"Allow more angles, ease any caps, or raise {OptionSet.Effort}.")]);
    }

    /// <summary>What the links between a facility and the users cost at its best place on the empty floor.</summary>
    private double Alone(int k, Link[] links)
    {
        Link[] own = [.. links.Select(link => link.Joins(k) ? link : link with { Weight = null })];
        Vacancy vacancy = Vacancy.Of(Demand, Problem.Floor, new FixedFacility?[Demand.Plan.Facilities.Count], k, own, Effort)!;
        (Sample? best, double least) = vacancy.Search(mayStop: false);
        if (best is null)
        {
            string caps = vacancy.Problem.Goal.Caps.Length > 0 ? " within the caps" : "";
            throw new InfeasiblePlanException([new Diagnostic("no-room", Severity.Error,
                $"There is no room for '{Demand.Plan.NameOf(Flow.EndAt(k))}'{caps}, even alone. Solve it alone to see why.")]);
        }

        bool hasUsers = own.Any(link => link.Joins(k) && link is { Weight: > 0 } && link.Beyond(k) >= 0);
        IEnumerable<double> addends = own.Where(link => link.Weight is not null).Select(link => link.Addend);
        return hasUsers ? least : Demand.Combine(addends.Append(Demand.Idle));
    }

    /// <summary>A facility where it stands now, as a place to start from, if the options allow its angle.</summary>
    private FixedFacility? Present(int k)
    {
        PreparedFacility facility = Demand.Prepared(k, Problem.Floor);
        return facility.PresentServer is { } at && Problem.Floor.Extent.Holds(at) && facility.Angles.Contains(facility.Drawn.Rotation)
            && facility.AsDrawn() is [var drawn, ..]
            ? facility.Fixed(new(drawn, WholePoint.Near(Problem.Frame.ToUnits(at)), 0))
            : null;
    }
}

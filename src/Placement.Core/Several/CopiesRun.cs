using Placement.Core.Search;
using static System.FormattableString;

namespace Placement.Core.Several;

/// <summary>One solve for copies of a facility: a given number, or the fewest that keep every user within a cost.</summary>
internal sealed class CopiesRun : SeveralRun
{
    /// <summary>The effort for the proof, for real copies where its spots hinder one another, and for all smaller numbers.</summary>
    private const double ForProof = 15e6, ForArranging = 3e6, ForFewer = 4e6;

    /// <summary>Sums measure every user at every step, and their gap closes slowly if it has not closed by then.</summary>
    private const double ForMedianProof = 8e6;

    private readonly LoneCopy lone;
    private readonly Relaxation relaxation;
    private readonly List<CopyCount> fewer = [];
    private Estimate? estimate;
    private int? leastCount;

    public CopiesRun(Plan plan, Problem problem, Solution? exact, IProgress<SolverProgress>? progress, WorkBudget budget)
        : base(plan, problem, exact, progress, budget)
    {
        lone = new(Problem, Effort);
        relaxation = Demand.IsSum ? new MedianRelaxation(lone, Effort) : new CenterRelaxation(lone, Effort);
    }

    protected override double Bound => BoundOf(estimate);

    /// <summary>The gap that the relaxation proves. Its spots are exact, so by default it goes all the way.</summary>
    private double ProofGap => (Options.Gap ?? 0) * PlacementSearch.GapShare;

    protected override Solution Finished(Solution solution)
    {
        int count = solution.Placements.Count;
        if (count > leastCount)
        {
            Diagnostics.Add(new Diagnostic("count-not-proven", Severity.Warning,
                Invariant($"{count} copies meet the cover and fewer than {leastCount} cannot. The numbers between are open."))
                .Advising($"Raise {OptionSet.Effort} to try harder."));
        }

        // The heaviest user sets what can be told apart, and beside a much lighter one that may be more than the cover.
        bool isOver = solution.Best!.Objective > Options.Cover + (Gap * Math.Abs(solution.Best.Objective));
        if (isOver)
        {
            Diagnostics.Add(new Diagnostic("cover-too-fine", Severity.Warning,
                Invariant($"The cover is exceeded: with these weights, costs within {4 * Demand.Noise:G2} cannot be told apart."))
                .Advising($"Raise {OptionSet.Cover}, or lower the largest weight."));
        }

        bool isOpen = count > leastCount || isOver;
        return solution with
        {
            Status = isOpen && solution.Status == SolutionStatus.Optimal ? SolutionStatus.Feasible : solution.Status,
            LeastCount = leastCount,
            ByCount = [.. fewer, new(count, solution.Best.Objective, solution.LowerBound!.Value)],
        };
    }

    protected override void Search()
    {
        Diagnostics.AddRange(Problem.Facility.Diagnostics);
        Effort.Allow(ForProof);
        if (Demand.IsSum)
        {
            Problem.Fields.MakeAllIfAffordable(Effort.Budget);
        }

        Report("Placing the copies", 0.02);
        if (lone.Search([lone.TermOf(0)]).Best is null)
        {
            throw new InfeasiblePlanException(NoPlacement.Explain(Problem, lone.Meter, Effort.Budget));
        }

        int count = Options.Cover is { } cover ? Fewest(cover + Demand.Noise) : Options.Count;
        for (Place(count); Best is null; Place(++count))
        {
            if (Arranger.Best is null || count >= Math.Min(Problem.UserCount, SolverOptions.MostCopies))
            {
                throw Arranger.Best is null ? NoCopies.NoRoom(lone, count, Arranger.MostPlaced) : NoCopies.NoCover(count);
            }
        }

        for (int k = 1; k < count && IsWorthTaking(Best); k++)
        {
            Report("Solving for fewer copies", 0.7 + (0.2 * k / count));
            fewer.Add(Compare(k, ForFewer / (count - 1)));
        }
    }

    protected override bool Suffices(Arrangement arrangement) => !(arrangement.Value > Options.Cover + (4 * Demand.Noise));

    /// <summary>Flows between users are at least as long as without any copy.</summary>
    private double BoundOf(Estimate? known) => known is null
        ? double.NegativeInfinity
        : known.Bound + Problem.Goal.Terms.Where(term => term.Trip.IsFlow)
            .Sum(term => term.At(Problem.DistanceBefore(Problem.Plan.Flows[term.Trip.Index])));

    private void Place(int count)
    {
        (estimate, Arranger) = (relaxation.For(count), NewArranger());
        Realise(Arranger, estimate);
        Report("Proving", 0.3);
        Effort.Allow(Demand.IsSum ? ForMedianProof : ForProof);
        Sample[] first = estimate.Spots;
        relaxation.Tighten(estimate, ProofGap);
        if (estimate.Spots != first)
        {
            Realise(Arranger, estimate);
        }

        Report("Arranging the copies", 0.6);
        Arrange(Arranger, estimate, ForArranging);
    }

    /// <summary>A smaller number of copies, with less effort.</summary>
    private CopyCount Compare(int count, double effort)
    {
        Estimate known = relaxation.For(count);
        var arranger = new Rearranger(Demand, Problem.Floor, Effort);
        Effort.Allow(effort);
        relaxation.Tighten(known, ProofGap);
        Realise(arranger, known);
        Arrange(arranger, known, effort / 4);
        double? value = arranger.Best is { } best ? Demand.Tidy(best.Value) : null;
        return new(count, value, value is { } found ? Reported(BoundOf(known), found) : BoundOf(known));
    }

    /// <summary>Copies can do no better than spots that ignore one another, as far as is known, so that is where the work ends.</summary>
    private void Arrange(Rearranger arranger, Estimate known, double effort)
    {
        Effort.Allow(effort);
        arranger.FindAny(known.Spots.Length, LinksTo(known.Spots));
        if (arranger.Best is not null)
        {
            double target = Target(BoundOf(known) + known.Value - known.Bound);
            arranger.Polish(target);
            arranger.Improve(target);
        }
    }

    /// <summary>The copy with the costliest users goes first, as it has the least to spare.</summary>
    private void Realise(Rearranger arranger, Estimate known)
    {
        ILookup<int, double> costs = lone.Users.ToLookup(user => lone.Nearest(known.Spots, user), user => lone.Cost(known.Spots, user));
        arranger.RealiseSpots(
            Array.ConvertAll(known.Spots, Problem.Facility.Fixed),
            Enumerable.Range(0, known.Spots.Length).OrderByDescending(k => Demand.Combine(costs[k])),
            LinksTo(known.Spots));
    }

    private Link[] LinksTo(Sample[] spots) => Demand.Links(user => lone.Nearest(spots, user));

    /// <summary>Adds copies until all are covered, then proves one number after another too few.</summary>
    private int Fewest(double cover)
    {
        int enough = 1;
        for (; relaxation.For(enough) is var known && known.Value > cover; enough++)
        {
            int worst = lone.Users.MaxBy(user => lone.Cost(known.Spots, user));
            if (lone.Serving([worst]).Value is var least && least > cover)
            {
                throw NoCopies.BeyondCover(Problem, worst, least);
            }

            if (enough == SolverOptions.MostCopies)
            {
                throw NoCopies.NoCover(enough);
            }
        }

        // This stands if time runs out.
        Realise(Arranger, estimate = relaxation.For(enough));
        for (leastCount = 1; leastCount < enough; leastCount++)
        {
            Report(Invariant($"Trying {leastCount} copies"), 0.05 + (0.2 * leastCount.Value / enough));
            if (((CenterRelaxation)relaxation).Reaches(relaxation.For(leastCount.Value), cover) is not false and var reached)
            {
                return reached is null ? enough : leastCount.Value;
            }
        }

        return enough;
    }
}

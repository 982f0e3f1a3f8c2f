using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>
/// The place of one facility while the others stand still. That is the ordinary problem, on a floor where they are obstacles and
/// their servers are further users: links to the facility are users' trips, and all other links are flows that it can lengthen.
/// </summary>
internal sealed class Vacancy
{
    /// <summary>A facility that no one goes to is drawn to the first user, by a weight too small to matter beside any other.</summary>
    private const double FaintPull = 1e-9;

    private readonly Effort effort;
    private readonly List<OrientedFacility> orientations;

    private Vacancy(Problem problem, Effort effort)
    {
        (Problem, Meter, this.effort) = (problem, new(problem), effort);
        orientations = problem.Facility.AtListedAngles();
        effort.Spend((6 * problem.Graph.Nodes.Count) + (150 * orientations.Count));
    }

    public Problem Problem { get; }

    public DistanceMeter Meter { get; }

    /// <param name="demand">The facilities and the objective.</param>
    /// <param name="floor">With nothing placed.</param>
    /// <param name="layout">Null where a facility is not placed yet; links to it are left out.</param>
    /// <param name="index">The facility to place. Its own item of the layout is ignored.</param>
    /// <param name="links">What to minimise and the caps to meet.</param>
    /// <param name="effort">Is charged for all work.</param>
    /// <returns>Null if the others cut a user off.</returns>
    public static Vacancy? Of(
        Demand demand, PreparedFloor floor, FixedFacility?[] layout, int index, IEnumerable<Link> links, Effort effort)
    {
        int[] others = [.. Enumerable.Range(0, layout.Length).Where(k => k != index && layout[k] is not null)];
        List<Flow> flows = [];
        List<Term> terms = [];
        List<Cap> caps = [];
        foreach (Link link in links)
        {
            if (TripOf(link) is not { } trip)
            {
                continue;
            }

            terms.AddRange(link.Weight is { } weight ? [new Term(trip, weight / floor.Frame.Scale, link.Addend)] : []);
            caps.AddRange(link.Max is { } max ? [new Cap(trip, floor.Frame.ToUnits(max))] : []);
        }

        if (!terms.Exists(term => !term.Trip.IsFlow && term.Weight > 0))
        {
            terms.Add(new(Trip.OfUser(0), terms.Count == 0 ? 1 / floor.Frame.Scale : FaintPull / floor.Frame.Scale, 0));
        }

        return floor.With([.. others.Select(k => layout[k]!)], flows, effort.Budget) is { } rest
            ? new(new(rest, demand.Prepared(index, rest), new(rest.Graph), new(demand.IsSum, [.. terms], [.. caps])), effort)
            : null;

        Trip? TripOf(Link link)
        {
            if (link.Joins(index))
            {
                return UserAt(link.Beyond(index)) is { } user ? Trip.OfUser(user) : null;
            }

            // A flow needs the field of its first end, and there are fewer facilities than users.
            if (UserAt(Math.Min(link.From, link.To)) is not { } from || UserAt(Math.Max(link.From, link.To)) is not { } to)
            {
                return null;
            }

            flows.Add(new(from, to));
            return Trip.OfFlow(flows.Count - 1);
        }

        int? UserAt(int end) => Flow.FacilityAt(end) is not { } facility ? end
            : Array.IndexOf(others, facility) is >= 0 and var place ? floor.Users.Length + place : null;
    }

    /// <summary>The facility just where it was, if it may still stand there.</summary>
    public Sample? Keeping(FixedFacility? before) =>
        before is not null && At(before) is var sample && sample.Facility.Carver.Fits(sample.Server) && Meter.Allows(sample, Problem.Goal)
            ? sample
            : null;

    /// <summary>The same, unchecked.</summary>
    public Sample At(FixedFacility placed) => Meter.At(Problem.Facility.Like(placed), placed.Server);

    /// <summary>The best place, or a good one if the effort runs out and that is allowed; with a bound on all places.</summary>
    public (Sample? Best, double Bound) Search(Sample? start = null, bool mayStop = true, double gap = Optimiser.ExactGap)
    {
        if (Problem.Goal.IsSum)
        {
            int[] users = Problem.Goal.Users();
            Problem.Fields.MakeIfAffordable(users, effort.Budget);
            effort.Spend(users.Length * Problem.Graph.Nodes.Count / 8.0);
        }

        PlacementSearch search = effort.Search(Problem, Meter, orientations, gap, start, mayStop);
        return (search.Best?.Rounded(Problem.Goal, Meter).Sample, search.LowerBound);
    }

    /// <summary>The corner of the feasible region that comes first by some measure: a place that leaves room for others.</summary>
    public Sample? Corner(Func<Point, double> rank)
    {
        List<(OrientedFacility Facility, Point Server)> corners =
        [
            .. from facility in orientations
               from part in facility.Carver.FeasibleParts(Problem.Window, effort.Budget)
               from corner in part
               select (facility, corner),
        ];
        effort.Spend(4 * corners.Count);
        return corners.OrderBy(corner => rank(corner.Server)).Select(corner => Meter.At(corner.Facility, corner.Server))
            .FirstOrDefault(sample => Meter.Allows(sample, Problem.Goal));
    }
}

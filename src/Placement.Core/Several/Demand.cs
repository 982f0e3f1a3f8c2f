using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Travel;

namespace Placement.Core.Several;

/// <summary>All facilities in place and within every cap.</summary>
/// <param name="Facilities">In the plan's order.</param>
/// <param name="Links">The travel that counts; with copies, each user's is to its nearest.</param>
/// <param name="Value">The objective.</param>
/// <param name="Total">The sum of all costs, which decides between equal objectives.</param>
/// <param name="Routes">Gives the route of each link.</param>
internal sealed record Arrangement(FixedFacility[] Facilities, Link[] Links, double Value, double Total, Func<List<Waypoint>[]> Routes);

/// <summary>Who travels to which of several facilities, and what that comes to. Each of them blocks all of that travel.</summary>
internal sealed class Demand
{
    private readonly PreparedFloor floor;
    private readonly Link[] flows;

    public Demand(Plan plan, PreparedFloor floor, bool isLoose = false)
    {
        (Plan, this.floor, IsLoose) = (plan, floor, isLoose);
        IsSum = floor.Options.Objective == Objective.Median;
        flows = [.. plan.Flows.Select(flow => new Link(flow.From, flow.To, Counts(flow) ? flow.Weight : null, 0, flow.Max))];
        Unnamed = [.. plan.UnnamedFacilities];
        Link[] all = AreCopies ? Links(_ => 0) : Links();
        Term[] terms = [.. all.Select(link => new Term(default, (link.Weight ?? 0) / floor.Frame.Scale, link.Addend))];
        Noise = new Goal(IsSum, terms, []).Noise;
        Idle = IsSum ? 0 : Combine(all.Where(link => link.Weight is not null).Select(link => link.Addend));
    }

    public Plan Plan { get; }

    public bool IsSum { get; }

    /// <summary>Whether every facility is <see cref="PreparedFacility.Loosened"/>.</summary>
    public bool IsLoose { get; }

    /// <summary>A cost that changes no value when combined with it. For the center it is not 0, as addends may be negative.</summary>
    public double Idle { get; }

    public bool AreCopies => Plan.Facilities.Count == 0;

    /// <inheritdoc cref="Plan.UnnamedFacilities"/>
    public int[] Unnamed { get; }

    /// <summary>Values closer together than this cannot be told apart.</summary>
    public double Noise { get; }

    public Facility FacilityAt(int index) => AreCopies ? Plan.Facility : Plan.Facilities[index];

    /// <summary>A facility, ready to be placed on the floor with or without others.</summary>
    public PreparedFacility Prepared(int index, PreparedFloor on)
    {
        var exact = new PreparedFacility(FacilityAt(index), on);
        return IsLoose ? exact.Loosened ?? exact : exact;
    }

    /// <summary>Whether a flow's weighted length is in the objective.</summary>
    public bool Counts(Flow flow) => flow.CountsIn(floor.Options.Objective);

    /// <summary>The travel among different facilities.</summary>
    public Link[] Links() => [.. Unnamed.SelectMany(k => Serving(_ => k)), .. flows];

    /// <summary>The travel to copies.</summary>
    public Link[] Links(Func<int, int> copyOf) => [.. Serving(copyOf), .. flows];

    public double Combine(IEnumerable<double> costs) => IsSum ? costs.Sum() : costs.DefaultIfEmpty().Max();

    /// <summary>A value without the digits that are only noise.</summary>
    public double Tidy(double value) => Math.Round(value, Math.Clamp(-(int)Math.Ceiling(Math.Log10(2 * Noise)), 0, 15));

    public bool IsBetter(Arrangement one, Arrangement? other) => other is null || one.Value < other.Value - Noise
        || (one.Value <= other.Value + (Noise / 4) && one.Total < other.Total - (Noise * one.Links.Length));

    /// <summary>Null if a cap is broken or anything is cut off.</summary>
    public Arrangement? Score(FixedFacility[] facilities, Effort effort)
    {
        if (floor.With(facilities, [], effort.Budget) is not { } full)
        {
            return null;
        }

        effort.Spend((6 + (facilities.Length / 4.0)) * full.Graph.Nodes.Count);
        var fields = new DistanceFields(full.Graph);
        Link[] links = AreCopies ? Links(user => Enumerable.Range(0, facilities.Length).MinBy(k => Between(Flow.EndAt(k), user))) : Links();
        List<double> costs = [];
        foreach (Link link in links)
        {
            double distance = Between(Math.Min(link.From, link.To), Math.Max(link.From, link.To));
            if (distance > (link.Max * floor.Frame.Scale) + Resolution.Proof)
            {
                return null;
            }

            if (link.Weight is { } weight)
            {
                costs.Add((weight * floor.Frame.ToPlan(distance)) + link.Addend);
            }
        }

        return new(facilities, links, Combine(costs), costs.Sum(), Routes);

        double Between(int from, int to) =>
            fields.Of(UserAt(from)).Distances[full.Graph.Nodes.OfUser[UserAt(to)]] + full.StepsOf(new(UserAt(from), UserAt(to)));

        List<Waypoint>[] Routes()
        {
            Nodes nodes = full.Graph.Nodes;
            Dictionary<Point, int?> owners = [];
            for (int k = 0; k < facilities.Length; k++)
            {
                foreach (Point point in facilities[k].Ring.Append(full.Starts[floor.Users.Length + k]))
                {
                    owners[point] = k;
                }
            }

            return Array.ConvertAll(links, link =>
            {
                List<Waypoint> route = [];
                int[] parents = fields.Of(UserAt(Math.Min(link.From, link.To))).Parents;
                for (int node = nodes.OfUser[UserAt(Math.Max(link.From, link.To))]; node != PathTree.Root; node = parents[node])
                {
                    route.Add(new(nodes.Points[node], owners.GetValueOrDefault(nodes.Points[node])));
                }

                return route;
            });
        }

        int UserAt(int end) => Flow.FacilityAt(end) is { } facility ? floor.Users.Length + facility : end;
    }

    private IEnumerable<Link> Serving(Func<int, int> facilityOf) =>
        Plan.Users.Select((user, i) => new Link(i, Flow.EndAt(facilityOf(i)), user.Weight, user.Addend));
}

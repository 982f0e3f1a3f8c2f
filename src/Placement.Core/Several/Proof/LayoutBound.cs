using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Several.Proof;

/// <summary>
/// A lower bound on the objective in a <see cref="LayoutRegion"/>. Each link has a bound that is a sum of concave functions, each of
/// one server, or else is straight in the offset between two. So each can take its best vertex, and <see cref="Prices"/> make them
/// agree. One thread at a time.
/// </summary>
internal sealed class LayoutBound
{
    /// <summary>How many times every price is set, at the most.</summary>
    private const int MostRounds = 6;

    /// <summary>Another round is not worth it if the last closed less than this share of what the bound lacks.</summary>
    private const double LeastGain = 0.05;

    /// <summary>For the center, how many levels are tried between the known bound and the one that is enough.</summary>
    private const int Halvings = 3;

    private readonly Demand demand;
    private readonly LoneFacility[] facilities;
    private readonly Link[] links;
    private readonly Pair[] pairs;
    private readonly Effort effort;
    private readonly Narrowing narrowing;
    private readonly bool hasCaps;
    private readonly double scale;

    /// <summary>For each link between users, its length on the empty floor.</summary>
    private readonly double[] before;

    public LayoutBound(Demand demand, Problem empty, LoneFacility[] facilities, Link[] links, Effort effort)
    {
        (this.demand, this.facilities, this.links, this.effort, scale) = (demand, facilities, links, effort, empty.Frame.Scale);
        (pairs, narrowing) = (Pair.Among(facilities.Length), new(empty, facilities, links, effort));
        hasCaps = Array.Exists(links, link => link.Max is not null);
        before = Array.ConvertAll(links, link => link is { From: >= 0, To: >= 0 } ? empty.DistanceBefore(new(link.From, link.To)) : 0);
    }

    /// <summary>Infinite if the region has no allowed layout.</summary>
    /// <param name="region">The layouts.</param>
    /// <param name="known">A bound that they are known to have.</param>
    /// <param name="enough">Once the bound is this high, no more is done.</param>
    public double Of(LayoutRegion region, double known, double enough)
    {
        known = Math.Max(known, EachAtItsLeast(region));
        if (known >= enough || region.Facilities.Length < facilities.Length)
        {
            return known;
        }

        // Without a value to beat there is no level to try, but it may still be shown that the facilities cannot stand together.
        bool mayBeEmpty = hasCaps || (!demand.IsSum && double.IsInfinity(enough));
        return mayBeEmpty && narrowing.Servers(region, double.PositiveInfinity) is null ? double.PositiveInfinity
            : demand.IsSum ? Math.Max(known, Priced(region, enough))
            : HighestEmptyLevel(region, known, enough);
    }

    /// <summary>For the center: if nothing is left of the region with every cost at most some level, that level is a bound.</summary>
    private double HighestEmptyLevel(LayoutRegion region, double low, double high)
    {
        if (double.IsInfinity(high) || narrowing.Servers(region, high) is null)
        {
            return double.IsInfinity(high) ? low : high;
        }

        for (int i = 0; i < Halvings; i++)
        {
            double level = (low + high) / 2;
            (low, high) = narrowing.Servers(region, level) is null ? (level, high) : (low, level);
        }

        return low;
    }

    /// <summary>Each facility at its own best place in its region, and each other link at its shortest.</summary>
    private double EachAtItsLeast(LayoutRegion region)
    {
        effort.Spend(1 + (links.Length / 20.0));
        double bound = demand.IsSum ? 0 : double.NegativeInfinity;
        for (int k = 0; k < facilities.Length; k++)
        {
            Add(k < region.Facilities.Length ? region.Facilities[k].Least : facilities[k].Regions.Min(turned => turned.Least));
        }

        for (int i = 0; i < links.Length; i++)
        {
            Link link = links[i];
            bool isInLeast = link.From < 0 != link.To < 0, counts = link.Weight is not null && !(isInLeast && demand.IsSum);
            double distance = counts || link.Max is not null ? Shortest(region, i) : 0;
            if (distance > (link.Max * scale) + Resolution.Tie)
            {
                return double.PositiveInfinity;
            }

            if (counts)
            {
                Add((link.Weight!.Value * distance / scale) + link.Addend);
            }
        }

        return bound;

        void Add(double cost) => bound = demand.IsSum ? bound + cost : Math.Max(bound, cost);
    }

    private double Shortest(LayoutRegion region, int index)
    {
        (Link link, Detour? detour) = (links[index], region.Detours?[index]);
        if (Pair.Of(link) is { } pair && pair.Index < region.Offsets.Length)
        {
            OffsetRegion offsets = region.Offsets[pair.Index];
            double straight = Math.Max(offsets.LeastDistance, offsets.StraightDistance(region.OffsetsOf(pair)));
            return detour is null
                ? straight
                : Math.Max(straight, detour.Distance - Reach(pair.First, detour.First) - Reach(pair.Second, detour.Second));
        }

        return detour is null ? before[index]
            : link.Facility is { } k ? detour.Distance - Reach(k, detour.First)
            : detour.Distance;

        double Reach(int k, Point anchor) => Planar.Radius(region.Facilities[k].Vertices, anchor);
    }

    private double Priced(LayoutRegion region, double enough)
    {
        var servers = new VertexCosts[facilities.Length];
        for (int k = 0; k < servers.Length; k++)
        {
            servers[k] = UsersCosts(region, k);
        }

        VertexCosts[] offsets = Array.ConvertAll(region.Offsets, each => new VertexCosts(each.Corners, new double[each.Corners.Length]));
        double constant = 0;
        for (int i = 0; i < links.Length; i++)
        {
            constant += AddFlow(region, i, servers, offsets);
        }

        double bound = double.NegativeInfinity;
        for (int round = 0; round < MostRounds; round++)
        {
            foreach (Pair pair in pairs)
            {
                // A real layout may be off its regions by the allowances, which a price then multiplies.
                double prices = Charge(servers[pair.First], servers[pair.Second], offsets[pair.Index], region.Offsets[pair.Index]);
                constant -= Resolution.Length * prices;
                if (double.IsInfinity(constant))
                {
                    return double.PositiveInfinity;
                }
            }

            (double last, bound) = (bound, Math.Max(bound, constant + SumOfLeast(servers) + SumOfLeast(offsets)));
            if (bound >= enough || bound - last <= LeastGain * (enough - bound))
            {
                break;
            }
        }

        return bound;
    }

    private static double SumOfLeast(VertexCosts[] costs)
    {
        double sum = 0;
        foreach (VertexCosts each in costs)
        {
            sum += each.Least;
        }

        return sum;
    }

    private double Charge(VertexCosts first, VertexCosts second, VertexCosts offset, OffsetRegion region)
    {
        effort.Spend(0.3 * (2 + region.SlantedNormals.Length));
        double prices = Prices.Charge(first, second, offset, new(1, 0)) + Prices.Charge(first, second, offset, new(0, 1));
        foreach (Point normal in region.SlantedNormals)
        {
            prices += Prices.Charge(first, second, offset, normal);
        }

        return prices;
    }

    /// <summary>A facility's links to users. Each takes whichever of its bounds is higher on average.</summary>
    private VertexCosts UsersCosts(LayoutRegion region, int k)
    {
        FacilityRegion own = region.Facilities[k];
        Point[] vertices = own.Vertices;
        var costs = new VertexCosts(vertices, [.. own.Costs]);
        int[] terms = facilities[k].Links;
        for (int i = 0; i < terms.Length && own.Distances is not null; i++)
        {
            if (region.Detours?[terms[i]] is not { } detour)
            {
                continue;
            }

            double gain = 0, weight = facilities[k].Problem.Goal.Terms[i].Weight;
            for (int v = 0; v < vertices.Length; v++)
            {
                gain += GainAt(v);
            }

            for (int v = 0; v < vertices.Length && gain > 0; v++)
            {
                costs.Values[v] += weight * GainAt(v);
            }

            double GainAt(int v) => detour.Distance - detour.First.L1To(vertices[v]) - own.Distances[i][v];
        }

        // In a large region the least cost, which is a bound all over it, says more than these.
        if ((costs.Values.Average() + costs.Least) / 2 < own.Least)
        {
            Array.Fill(costs.Values, own.Least);
        }

        return costs;
    }

    /// <summary>Adds a link between two facilities or two users to the costs, and gives the part of it that is constant.</summary>
    private double AddFlow(LayoutRegion region, int index, VertexCosts[] servers, VertexCosts[] offsets)
    {
        (Link link, Detour? detour) = (links[index], region.Detours?[index]);
        double weight = (link.Weight ?? 0) / scale;
        if (Pair.Of(link) is not { } pair)
        {
            return link is { From: >= 0, To: >= 0 } ? weight * (detour?.Distance ?? before[index]) : 0;
        }

        (Point from, Point to) = (region.Facilities[pair.First].Middle, region.Facilities[pair.Second].Middle);
        OffsetRegion between = region.Offsets[pair.Index];
        if (detour is not null && detour.Distance - detour.First.L1To(from) - detour.Second.L1To(to) > between.StraightDistance(to - from))
        {
            TakeOff(servers[pair.First], detour.First);
            TakeOff(servers[pair.Second], detour.Second);
            return weight * detour.Distance;
        }

        for (int i = 0; i < between.Corners.Length; i++)
        {
            offsets[pair.Index].Values[i] += weight * between.Distances[i];
        }

        return 0;

        void TakeOff(VertexCosts costs, Point anchor)
        {
            for (int v = 0; v < costs.Points.Length; v++)
            {
                costs.Values[v] -= weight * anchor.L1To(costs.Points[v]);
            }
        }
    }
}

using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several.Proof;

/// <summary>
/// Branch and bound over the layouts of different facilities, least bound first. A <see cref="LayoutRegion"/> is divided by giving the
/// next facility an angle, by dividing one server's region, or by putting one facility on a side of another. The regions always cover
/// every allowed layout, so <see cref="LowerBound"/> holds whenever the search stops.
/// </summary>
internal sealed class LayoutSearch
{
    /// <summary>With more regions open than this, some 400 MB of them, the search gives up whatever its effort.</summary>
    private const int MostOpen = 1_000_000;

    /// <summary>A trial costs as much as measuring some tens of regions, so at least this many come between two.</summary>
    private const int FirstPause = 30;

    /// <summary>A region in which no distances were measured yet counts as this many times its size.</summary>
    private const double UncarvedDoubt = 3;

    private readonly Effort effort;
    private readonly LoneFacility[] facilities;
    private readonly Pair[] pairs;
    private readonly LayoutBound bounds;
    private readonly DetourMeter detours;
    private readonly Narrowing narrowing;
    private readonly bool isSum;
    private readonly PriorityQueue<LayoutRegion, double> open = new();
    private readonly Dictionary<(OrientedFacility, OrientedFacility), OffsetRegion> allOffsets = [];
    private double closedBound = double.PositiveInfinity;
    private double boundInHand = double.PositiveInfinity;
    private double cutoff;
    private long measured;
    private long nextTrial = 1;

    /// <param name="demand">The facilities and the objective.</param>
    /// <param name="empty">The floor with nothing placed.</param>
    /// <param name="effort">Is charged for all work, and ends each run.</param>
    public LayoutSearch(Demand demand, Problem empty, Effort effort)
    {
        Link[] links = demand.Links();
        this.effort = effort;
        facilities = [.. demand.Plan.Facilities.Select((_, k) => new LoneFacility(demand, empty, links, k, effort))];
        pairs = Pair.Among(facilities.Length);
        (bounds, detours) = (new(demand, empty, facilities, links, effort), new(empty, facilities, links, effort));
        (narrowing, isSum) = (new(empty, facilities, links, effort), demand.IsSum);
        open.Enqueue(new([], []), double.NegativeInfinity);
    }

    /// <summary>No allowed layout scores less. Infinite once it is known that there is none.</summary>
    public double LowerBound => Math.Min(Math.Min(closedBound, boundInHand), open.TryPeek(out _, out double least) ? least : closedBound);

    /// <summary>
    /// Searches until no region can hold a layout under a value, or the effort is spent. It pauses, ever less often, to give a layout
    /// from the region whose bound is least, which may not be allowed. It gives null when it has no more to do.
    /// </summary>
    public FixedFacility[]? NextTrial(double value)
    {
        cutoff = value;
        while (!effort.IsSpent && open.Count < MostOpen
            && open.TryPeek(out LayoutRegion? region, out double bound) && bound < Math.Min(cutoff, closedBound))
        {
            if (region.HasOwnDetours && measured >= nextTrial)
            {
                nextTrial = measured + FirstPause + (measured / 4);
                return TrialIn(region, bound);
            }

            (boundInHand, _) = (bound, open.Dequeue());
            Advance(region);
            boundInHand = double.PositiveInfinity;
            if (closedBound <= bound)
            {
                // It was too small to divide, which ends the proof unless this layout meets its bound.
                return TrialIn(region, bound);
            }
        }

        return null;
    }

    private FixedFacility[] TrialIn(LayoutRegion region, double bound)
    {
        Point[] servers = narrowing.SomeServers(region, isSum ? double.PositiveInfinity : (bound + cutoff) / 2);
        return [.. servers.Select((server, k) => facilities[k].At(region.Facilities[k].Facility, server))];
    }

    private void Advance(LayoutRegion region)
    {
        if (region.Facilities.Length < facilities.Length)
        {
            Turn(region);
        }
        else if (region.HasOwnDetours || !region.IsMeasurable)
        {
            Divide(region);
        }
        else if (detours.Of(region) is { } found)
        {
            measured++;
            Keep(region with { Detours = found, HasOwnDetours = true });
        }
    }

    private void Turn(LayoutRegion region)
    {
        int next = region.Facilities.Length;
        foreach (FacilityRegion turned in facilities[next].Regions)
        {
            turned.Settle(cutoff);
            OffsetRegion[] offsets = [.. region.Offsets, .. region.Facilities.Select((own, k) => OffsetsTo(turned, own, k))];
            Keep(new([.. region.Facilities, turned], offsets));
        }

        OffsetRegion OffsetsTo(FacilityRegion turned, FacilityRegion own, int k)
        {
            if (!allOffsets.TryGetValue((own.Facility, turned.Facility), out OffsetRegion? offsets))
            {
                effort.Spend(100);
                offsets = OffsetRegion.Between(facilities[k].Problem, own.Facility, facilities[next].Problem, turned.Facility);
                allOffsets[(own.Facility, turned.Facility)] = offsets;
            }

            return offsets;
        }
    }

    /// <summary>Divides whatever leaves the most in doubt: the largest region, or the largest facilities that may collide.</summary>
    private void Divide(LayoutRegion region)
    {
        (int widest, Pair? colliding, double most) = (0, null, 0);
        for (int k = 0; k < facilities.Length; k++)
        {
            FacilityRegion own = region.Facilities[k];
            double doubt = own.Distances is null ? (UncarvedDoubt * own.Box.Size) + Resolution.Round : own.Box.Size;
            (widest, most) = doubt > most ? (k, doubt) : (widest, most);
        }

        foreach (Pair pair in pairs)
        {
            double doubt = region.MayCollide(pair) ? region.Offsets[pair.Index].Colliding.Size : 0;
            (colliding, most) = doubt > most ? (pair, doubt) : (colliding, most);
        }

        if (most <= Resolution.Tie)
        {
            // Its layouts cannot be told apart, so it has the best bound that it ever will.
            closedBound = Math.Min(closedBound, boundInHand);
        }
        else if (colliding is { } two)
        {
            Box possible = region.OffsetsOf(two).Grown(Resolution.Length);
            foreach (OffsetRegion part in region.Offsets[two.Index].Parts)
            {
                if (part.Box.Meets(possible))
                {
                    Keep(region.With(two, part));
                }
            }
        }
        else
        {
            foreach (FacilityRegion part in region.Facilities[widest].Parts)
            {
                part.Settle(cutoff);
                Keep(region.With(widest, part));
            }
        }
    }

    private void Keep(LayoutRegion region)
    {
        double bound = bounds.Of(region, boundInHand, cutoff);
        if (bound < cutoff)
        {
            open.Enqueue(region, bound);
        }
        else
        {
            closedBound = Math.Min(closedBound, bound);
        }
    }
}

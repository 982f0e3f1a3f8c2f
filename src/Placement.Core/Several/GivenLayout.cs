using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>
/// A layout of which only the servers are given. Each facility may have several ways to stand: its allowed angles and, with an aisle,
/// the two steps out of a corner. The combinations are scored until an effort is spent, and after that changed one facility at a time.
/// </summary>
internal sealed class GivenLayout(Demand demand, PreparedFloor floor, Point[] servers, bool areAsDrawn, Effort effort)
{
    /// <summary>How often a facility may be left with no way to stand before the search for a first layout gives up.</summary>
    private const int MostDeadEnds = 256;

    /// <summary>The effort for all combinations, and again for the changes.</summary>
    private const double ForWays = 0.5e6;

    private readonly FixedFacility?[] layout = new FixedFacility?[servers.Length];
    private readonly Demand uncapped =
        new(demand.Plan with { Flows = [.. demand.Plan.Flows.Select(flow => flow with { Max = null })] }, floor, demand.IsLoose);

    private Arrangement? best;
    private bool meetsCaps;
    private bool isCutShort;
    private int deadEnds;

    /// <summary>If they cannot all stand: the last facility that was come to, and why it cannot.</summary>
    public (int Facility, Diagnostic Reason)? Refusal { get; private set; }

    /// <summary>Null if they cannot all stand.</summary>
    public FixedFacility[]? Standing()
    {
        effort.Allow(ForWays);
        StandFrom(0);
        effort.Allow(ForWays);
        for (int k = 0, idle = 0; isCutShort && best is not null && idle < layout.Length && !effort.IsSpent; k = (k + 1) % layout.Length)
        {
            Arrangement before = best;
            best.Facilities.CopyTo(layout, 0);
            foreach (FixedFacility way in WaysOf(k))
            {
                layout[k] = way;
                Offer();
            }

            idle = ReferenceEquals(best, before) ? idle + 1 : 0;
        }

        return best?.Facilities;
    }

    private void StandFrom(int k)
    {
        if (k == layout.Length)
        {
            Offer();
            return;
        }

        foreach (FixedFacility way in WaysOf(k))
        {
            if (best is null ? deadEnds >= MostDeadEnds : effort.IsSpent)
            {
                isCutShort = true;
                break;
            }

            layout[k] = way;
            StandFrom(k + 1);
        }

        layout[k] = null;
    }

    /// <summary>A cap is broken only if no layout meets them all. Of equals, the first is kept.</summary>
    private void Offer()
    {
        FixedFacility[] all = [.. layout.OfType<FixedFacility>()];
        if (demand.Score(all, effort) is { } within)
        {
            (best, meetsCaps) = (!meetsCaps || demand.IsBetter(within, best) ? within : best, true);
        }
        else if (!meetsCaps && uncapped.Score(all, effort) is { } over && uncapped.IsBetter(over, best))
        {
            best = over;
        }
    }

    /// <summary>How a facility can stand among those that are in the layout.</summary>
    private FixedFacility[] WaysOf(int k)
    {
        if (Vacancy.Of(demand, floor, layout, k, [], effort) is not { } vacancy)
        {
            return [];
        }

        var scorer = new PoseScorer(vacancy.Problem);
        PreparedFacility facility = vacancy.Problem.Facility;
        Point server = areAsDrawn ? facility.PresentServer!.Value : servers[k];
        Pose[] poses = facility.PosesAt(server);
        FixedFacility[] ways = [.. poses.SelectMany(scorer.FittingAsItIs).Where(scorer.Meter.Connects).Select(facility.Fixed)];
        if (ways.Length == 0 && best is null)
        {
            deadEnds++;
            Refusal = Refusal?.Facility >= k ? Refusal : (k, NoPlacement.At(scorer, poses[0]));
        }

        return ways;
    }
}

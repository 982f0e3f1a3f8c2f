using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>
/// A layout of which only the servers are given. The facilities take the first of their allowed angles at which all can stand. With an
/// aisle, one whose server is at a corner has two steps out, and they take those that score best together.
/// </summary>
internal sealed class GivenLayout(Demand demand, PreparedFloor floor, Point[] servers, bool areAsDrawn, Effort effort)
{
    /// <summary>How often a facility may be left with no way to stand before the search for one gives up.</summary>
    private const int MostDeadEnds = 256;

    /// <summary>For up to this many facilities with a choice of steps, all combinations are scored; for more, one at a time.</summary>
    private const int MostTogether = 6;

    private readonly FixedFacility?[] layout = new FixedFacility?[servers.Length];
    private int deadEnds;

    /// <summary>If they cannot all stand: the last facility that was come to, and why it cannot.</summary>
    public (int Facility, Diagnostic Reason)? Refusal { get; private set; }

    /// <summary>Null if they cannot all stand.</summary>
    public FixedFacility[]? Standing() => StandFrom(0) ? ByBestSteps([.. layout.OfType<FixedFacility>()]) : null;

    private bool StandFrom(int k)
    {
        if (k == layout.Length)
        {
            return true;
        }

        PoseScorer scorer = ScorerOf(k);
        PreparedFacility facility = scorer.Problem.Facility;
        Point server = areAsDrawn ? facility.PresentServer!.Value : servers[k];
        Pose[] poses = [.. facility.Mirrorings.SelectMany(mirrored => facility.Angles.Select(angle => new Pose(server, angle, mirrored)))];
        foreach (FixedFacility way in poses.SelectMany(pose => Ways(scorer, pose)))
        {
            layout[k] = way;
            if (deadEnds < MostDeadEnds && StandFrom(k + 1))
            {
                return true;
            }
        }

        (layout[k], deadEnds) = (null, deadEnds + 1);
        Refusal = Refusal?.Facility >= k ? Refusal : (k, NoPlacement.At(scorer, poses[0]));
        return false;
    }

    private FixedFacility[] ByBestSteps(FixedFacility[] standing)
    {
        // Which steps one can take depends on where the others stand, and not on their steps.
        FixedFacility[][] ways = [.. standing.Select((placed, k) => placed.Print.Shape.Entries().Count < 2
            ? []
            : Ways(ScorerOf(k), new(floor.Frame.ToPlan(placed.Server), placed.Rotation, placed.Mirrored)).ToArray())];
        int[] choosing = [.. Enumerable.Range(0, ways.Length).Where(k => ways[k].Length > 1)];
        if (choosing.Length == 0)
        {
            return standing;
        }

        // A cap is broken only if no steps meet it.
        int[][] groups = [.. choosing.Chunk(choosing.Length <= MostTogether ? MostTogether : 1)];
        var uncapped = new Demand(demand.Plan with { Flows = [.. demand.Plan.Flows.Select(flow => flow with { Max = null })] }, floor);
        return (Best(demand) ?? Best(uncapped))?.Facilities ?? standing;

        Arrangement? Best(Demand judge)
        {
            Arrangement? best = judge.Score(standing, effort);
            for (int group = 0, idle = 0; idle < groups.Length; group = (group + 1) % groups.Length, idle++)
            {
                foreach (FixedFacility[] changed in Combinations(best?.Facilities ?? standing, groups[group], ways))
                {
                    if (judge.Score(changed, effort) is { } scored && judge.IsBetter(scored, best))
                    {
                        (best, idle) = (scored, 0);
                    }
                }
            }

            return best;
        }
    }

    private static List<FixedFacility[]> Combinations(FixedFacility[] from, int[] group, FixedFacility[][] ways)
    {
        List<FixedFacility[]> all = [from];
        foreach (int k in group)
        {
            all = [.. all.SelectMany(each => ways[k].Select(way => (FixedFacility[])[.. each[..k], way, .. each[(k + 1)..]]))];
        }

        return all;
    }

    private static IEnumerable<FixedFacility> Ways(PoseScorer scorer, Pose pose) =>
        scorer.Fitting(pose).Where(scorer.Meter.Connects).Select(scorer.Problem.Facility.Fixed);

    private PoseScorer ScorerOf(int k) => new(Vacancy.Of(demand, floor, layout, k, [], effort)!.Problem);
}

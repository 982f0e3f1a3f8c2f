using Placement.Drawings.Buildings.Linework;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>Finds the doorways that have no door drawn, or none that was recognised: gaps between two walls in line.</summary>
internal static class OpenDoorways
{
    /// <summary>In metres: the width of such a gap, the shortest wall that has one, and how far off its line a pane may lie.</summary>
    private const double Widest = 4, ShortestWall = 1, PaneReach = 0.35;

    /// <summary>In metres: how far before each side of a gap the floor must stay within reach.</summary>
    private const double Approach = 0.8;

    /// <summary>
    /// The gap as it would lie a step to each side. With no swing kept clear, both must be reachable for it to lead anywhere.
    /// </summary>
    public static IEnumerable<Segment> Approaches(Segment gap, double metre) =>
        new[] { -Approach * metre, Approach * metre }.Select(left => new Segment(gap.ToPlan(0, left), gap.ToPlan(gap.Length, left)));

    public static List<Segment> Find(Survey survey, Func<Edge, bool> isWall, Func<Edge, bool> blocks, List<Door> doors, double metre)
    {
        List<Segment> known = doors.ConvertAll(door => door.Opening), found = [];
        foreach (Edge wall in survey.Edges.Where(edge => edge.Length >= ShortestWall * metre && !edge.IsCurved && isWall(edge)))
        {
            foreach (Segment forwards in new[] { wall.Segment, new(wall.To, wall.From) })
            {
                if (GapBeyond(forwards) is { } gap && !known.Concat(found).Any(other => other.DistanceTo(gap.Middle) < 0.7 * metre))
                {
                    found.Add(gap);
                }
            }
        }

        return found;

        Segment? GapBeyond(Segment wall) => WallGap.Beyond(wall, Widest, survey.Index, isWall, blocks, metre) is { } gap
            && !survey.Index.Near(gap.Middle, PaneReach * metre).Exists(edge => blocks(edge)) ? gap : null;
    }
}

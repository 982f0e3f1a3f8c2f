using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Travel;

namespace Placement.Core.Several.Proof;

/// <summary>The core of a box of server positions is the floor that the facility blocks at every one of them.</summary>
internal static class Cores
{
    /// <summary>A finer outline would cost more in each search for a route than its core gives.</summary>
    private const int MostVertices = 64;

    /// <summary>The largest part of the core, if there is one. It is where it is with its server at the origin.</summary>
    public static Obstacle? Of(OrientedFacility facility, Box servers, Effort effort)
    {
        Obstacle obstacle = facility.ForMeasuring;
        if (obstacle.Ring.Length > MostVertices || servers.Width >= obstacle.Bounds.Width || servers.Height >= obstacle.Bounds.Height)
        {
            return null;
        }

        // A point that is inside at one position, and that no edge passes over, is inside at all. The margin keeps entries outside.
        effort.Spend(10 * obstacle.Ring.Length);
        Point[] corners = Array.ConvertAll(servers.Grown(2 * Resolution.Length).Corners(), Frame.Whole);
        IEnumerable<Point[]> passedOver = obstacle.Ring.Select((p, i) =>
            Planar.Hull([.. Planar.Moved(corners, p), .. Planar.Moved(corners, p + obstacle.Corners[i].ToNext)]));
        List<Point[]> parts = Booleans.Difference([Planar.Moved(Planar.Reversed(obstacle.Ring), corners[0])], passedOver);
        return Booleans.Largest(Booleans.Simplified(parts, Resolution.Rounding)) is { } largest && !Resolution.IsSliver(largest)
            ? AsObstacle(largest)
            : null;
    }

    /// <summary>
    /// Groups of cores that the router can take together: rings that cross nothing, or one that may cross the lanes' edges. Without an
    /// aisle, cores lie in bodies that do not overlap, so that is all of them.
    /// </summary>
    public static List<PlacedFacility[]> Groups(List<Obstacle> cores, PreparedFloor floor, Effort effort)
    {
        List<PlacedFacility> apart = [];
        List<PlacedFacility[]> groups = [];
        foreach (Obstacle core in floor.Spacing.HasAisle ? Merged(cores, effort) : cores)
        {
            if (floor.Spacing.IsAgainstWalls && !(Passages.IsClear(floor.Lanes, core, default) && floor.Lanes.IsFree(core.Ring[0])))
            {
                groups.Add([new(core.ApproachedAt(core.Ring[0]), default)]);
            }
            else if (floor.Spacing.HasAisle && apart.Exists(other => AreNear(other.Obstacle, core)))
            {
                groups.Add([new(core, default)]);
            }
            else
            {
                apart.Add(new(core, default));
            }
        }

        return apart.Count > 0 || groups.Count == 0 ? [[.. apart], .. groups] : groups;
    }

    /// <summary>Cores that overlap become one, unless they would enclose some floor, which an obstacle cannot.</summary>
    private static List<Obstacle> Merged(List<Obstacle> cores, Effort effort)
    {
        List<Obstacle> merged = [];
        foreach (Obstacle core in cores)
        {
            Obstacle whole = core;
            for (int i = merged.Count - 1; i >= 0; i--)
            {
                if (AreNear(whole, merged[i]) && Union(whole, merged[i]) is [var only]
                    && Booleans.Offset([only], -Resolution.Wall) is [var solid])
                {
                    whole = AsObstacle(solid);
                    merged.RemoveAt(i);
                }
            }

            merged.Add(whole);
        }

        return merged;

        List<Point[]> Union(Obstacle one, Obstacle other)
        {
            effort.Spend(4 * (one.Ring.Length + other.Ring.Length));
            return Booleans.Union([Planar.Reversed(one.Ring), Planar.Reversed(other.Ring)]);
        }
    }

    private static bool AreNear(Obstacle one, Obstacle other) => one.Bounds.Meets(other.Bounds.Grown(Resolution.Rounding));

    /// <summary>An obstacle needs an entry, though no route ends at a core's.</summary>
    private static Obstacle AsObstacle(Point[] anticlockwise)
    {
        Point[] ring = Planar.Reversed(anticlockwise);
        return new(ring, [new(0, ring[0], 0)]);
    }
}

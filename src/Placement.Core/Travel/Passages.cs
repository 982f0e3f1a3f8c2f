using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// Finds where, in a region of server positions, a passage between the facility and a barrier shuts. A distance jumps there, so no
/// bound carries across. It happens when a jutting vertex of one ring meets an edge of the other from outside, and the positions
/// where it does form a segment. In a convex feasible region that no such segment meets, every route can follow the facility as it
/// moves: the same places can be reached, and distances have the slopes and the concavity that they have on an open floor.
/// </summary>
internal static class Passages
{
    /// <summary>
    /// The parts of a region in which some passage is open and in which it is shut, or null if none changes in it. They leave out
    /// a strip narrower than <see cref="Resolution.Length"/>, in which the passage is within the solver's allowances of the aisle.
    /// </summary>
    public static (Point[] Open, Point[] Shut)? Split(Boundary lanes, Obstacle facility, Point[] region)
    {
        if (facility.Approach is null || MostCentral(Contacts(lanes, facility, Planar.BoundsOf(region)), region) is not { } contact)
        {
            return null;
        }

        // The ring is shrunk and the lanes are widened, so the passage is exactly as wide as the aisle this far before they meet.
        const double Exact = Resolution.Shrink + (2 * Resolution.Wall), Clear = Resolution.Passage + Resolution.Rounding;
        return (
            (contact with { Offset = contact.Offset - Exact }).Clip(region, Exact - Clear),
            (contact with { Offset = contact.Offset + Clear }).Opposite.Clip(region));
    }

    /// <summary>Whether the facility is clear of every edge of the lanes, wherever in the box its server is.</summary>
    public static bool IsClear(Boundary lanes, Obstacle facility, Box servers)
    {
        List<int> edges = [];
        lanes.FindEdges(servers.SweptBy(facility.Bounds.Including(facility.Approach?.Offset ?? facility.Ring[0])), edges);
        return edges.Count == 0;
    }

    /// <summary>Segments of server positions, each with the open side on its left.</summary>
    private static List<(Point From, Point To)> Contacts(Boundary lanes, Obstacle facility, Box servers)
    {
        servers = servers.Grown(2 * Resolution.Passage);
        List<int> edges = [];
        lanes.FindEdges(servers.SweptBy(facility.Bounds), edges);
        List<(Point, Point)> contacts = [];
        foreach (int edge in edges.Distinct())
        {
            (Point a, Point b, Corner corner) = (lanes.Points[edge], lanes.End(edge), lanes.CornerAt(edge));

            // Only these parts of the ring can reach the edge from somewhere in the box.
            Box reached = Box.Of(a, b).SweptBy(new(-servers.MaxX, -servers.MaxY, -servers.MinX, -servers.MinY));
            foreach ((int first, int end) in facility.Index.Near(reached))
            {
                for (int i = first; i < end; i++)
                {
                    (Point c, Point d) = (facility.Ring[i], facility.Ring[i] + facility.Corners[i].ToNext);
                    if (servers.Meets(Box.Of(a - c, b - c)) && CanRestOn(facility.Corners[i], b - a))
                    {
                        contacts.Add((a - c, b - c));
                    }

                    if (servers.Meets(Box.Of(a - c, a - d)) && CanRestOn(corner, d - c))
                    {
                        contacts.Add((a - c, a - d));
                    }
                }
            }
        }

        return contacts;
    }

    /// <summary>Whether a corner juts, and keeps both its edges on the free side of an edge that runs this way.</summary>
    private static bool CanRestOn(Corner corner, Point along) =>
        corner.Juts && Math.Min(along.Cross(corner.ToPrevious), along.Cross(corner.ToNext)) >= -along.Length;

    /// <summary>Of the segments that meet the region, the line of the one that passes nearest to its middle.</summary>
    private static HalfPlane? MostCentral(List<(Point From, Point To)> contacts, Point[] region)
    {
        Point middle = Planar.Middle(region);
        (HalfPlane? best, double least) = (null, double.PositiveInfinity);
        foreach ((Point from, Point to) in contacts)
        {
            var line = HalfPlane.LeftOf(from, to);
            Point along = new(-line.Normal.Y, line.Normal.X);
            if (Math.Abs(line.At(middle)) < least && Meets(line, line.Opposite, new(along, along.Dot(to)), new(-along, -along.Dot(from))))
            {
                (best, least) = (line, Math.Abs(line.At(middle)));
            }
        }

        return best;

        bool Meets(params HalfPlane[] sides) =>
            sides.Aggregate(region, (part, side) => (side with { Offset = side.Offset + Resolution.Passage }).Clip(part)).Length > 0;
    }
}

using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Preparation;

/// <summary>
/// The points of the lanes that stand for the doors which the users can reach: the middle of a door that travel passes through, and a
/// point before each face of one that is shut or narrower than the aisle.
/// </summary>
internal static class DoorFronts
{
    public static Point[] Of(PreparedFloor floor) =>
    [
        .. floor.Plan.Doors.Where(door => floor.Extent.Holds(door.From) && floor.Extent.Holds(door.To))
            .SelectMany(door => Of(floor, floor.Frame.ToUnits(door.From), floor.Frame.ToUnits(door.To))),
    ];

    private static IEnumerable<Point> Of(PreparedFloor floor, Point from, Point to)
    {
        (Point middle, double width, double aisle) = ((from + to) * 0.5, (to - from).Length, floor.Spacing.Aisle);
        if (Footing.Near(floor.Graph.Nodes, middle, Resolution.Length) is { } threshold)
        {
            return [threshold];
        }

        return width == 0 ? [] : new[] { Before(side: 1), Before(side: -1) }.OfType<Point>();

        // The door hangs at one face of its wall, so the floor on the other side starts farther off.
        Point? Before(int side)
        {
            Point outwards = HalfPlane.LeftOf(from, to).Normal * side;
            double[] distances = [aisle / 2, (aisle + width) / 2];

            // With round sizes a place is often just on the wall's face. It then counts as past it, whichever way that faces.
            return distances.Select(distance => middle + (outwards * (distance + Resolution.Fit)))
                .Select(place => Footing.Near(floor.Room, place, Resolution.Wall + Resolution.Rounding)).OfType<Point>()
                .Select(place => Footing.Near(floor.Graph.Nodes, place, aisle, p => !floor.Room.Crosses(place, p))).FirstOrDefault();
        }
    }
}

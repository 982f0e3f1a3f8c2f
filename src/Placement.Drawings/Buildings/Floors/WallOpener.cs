using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>Cuts a passage through each wall that is drawn through a door.</summary>
internal static class WallOpener
{
    /// <summary>In metres: how far past the wall's faces the cut goes, for a wall that is not quite parallel to its door.</summary>
    private const double Overcut = 0.03;

    public static Plan Open(Plan plan, IEnumerable<Doorway> doorways, Regions regions)
    {
        double margin = Overcut * regions.Metre;
        List<(Cutting Cutting, Point[][] Jambs)> passages = [];
        foreach (Doorway doorway in doorways)
        {
            if (doorway.WallAcross is var (right, left))
            {
                // New jambs, or travel could turn into the space between the two lines of the wall.
                Point[] corners = doorway.Door.Passage(right - margin, left + margin);
                passages.Add((
                    new(doorway.Door.Opening, new Box(0, right - margin, doorway.Door.Opening.Length, left + margin)),
                    left - right > margin ? [[corners[0], corners[3]], [corners[1], corners[2]]] : []));
            }
        }

        // Each cut looks at every shape that it is given, so those far from all of them are set aside.
        var places = new BoxIndex(passages.Select(passage => Box.Of(passage.Cutting.Area.Outer)));
        ILookup<bool, IReadOnlyList<Point>> walls = plan.Walls.ToLookup(wall => places.Any(Box.Of(wall), _ => true));
        ILookup<bool, Polygon> solids = plan.Barriers.ToLookup(solid => places.Any(Box.Of(solid.Outer), _ => true));
        Plan near = plan with { Walls = [.. walls[true]], Barriers = [.. solids[true]] };
        foreach ((Cutting cutting, Point[][] jambs) in passages)
        {
            // Lines square to the opening are its jambs, and stay.
            near = cutting.Through(near, regions, cutting.Frame.IsParallelTo);
            near = near with { Walls = [.. near.Walls, .. jambs] };
        }

        return plan with { Walls = [.. walls[false], .. near.Walls], Barriers = [.. solids[false], .. near.Barriers] };
    }
}

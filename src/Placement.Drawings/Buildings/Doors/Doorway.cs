using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>A door in its wall: what must be cut away to let travel through, and the floor that must be kept clear.</summary>
internal sealed class Doorway
{
    /// <summary>
    /// In metres: how near to the door a face of its wall is, how thick the wall may be, and the clear floor at a sliding door.
    /// </summary>
    private const double NearestFace = 0.25, ThickestWall = WallGap.ThickestWall, ClearDepth = 0.9;

    /// <summary>In metres. A door this wide is for vehicles, and gets as much clear floor.</summary>
    private const double GateDepth = 2.5;

    public Doorway(Door door, EdgeIndex index, Func<DxfLayer, bool> blocks, double metre)
    {
        Door = door;
        double width = door.Opening.Length, beyond = 0.15 * metre;
        List<Edge> near = index.Near(door.Opening.Middle, (width / 2) + metre)
            .FindAll(edge => blocks(edge.Layer) && !door.HasPart(edge));

        // A little off the middle, where the two leaves of a double door may have a mullion's line between them.
        WallAcross = door.Leaves.Count > 0 ? FacesAt(0.4 * width) : null;
        (double right, double left) = WallAcross ?? Thinner(FacesAt(-beyond), FacesAt(width + beyond)) ?? (0, 0);
        ClearFloor = Clear(Math.Min(right, 0), Math.Max(left, 0), metre);

        // Lines farther off belong to the wall only if they are on its layer: furniture behind a door is left alone.
        (double, double)? FacesAt(double along)
        {
            List<(double Offset, Edge Edge)> lines = door.Opening.Alongside(near, along, ThickestWall * metre);
            HashSet<DxfLayer> wall = [.. lines.Where(line => Math.Abs(line.Offset) <= NearestFace * metre).Select(line => line.Edge.Layer)];
            lines.RemoveAll(line => !wall.Contains(line.Edge.Layer));
            return lines.Count == 0 ? null : (lines.Min(line => line.Offset), lines.Max(line => line.Offset));
        }
    }

    public Door Door { get; }

    /// <summary>The offsets of the two faces of a wall that is drawn through the door; null if the wall has a gap.</summary>
    public (double Right, double Left)? WallAcross { get; }

    /// <summary>The swing, as much floor beyond the wall's other face, and the threshold between.</summary>
    public List<Polygon> ClearFloor { get; }

    public DoorZone Zone => new(Door.Layer, ClearFloor);

    private static (double, double)? Thinner((double Right, double Left)? a, (double Right, double Left)? b) =>
        a is null || (b is not null && b.Value.Left - b.Value.Right < a.Value.Left - a.Value.Right) ? b : a;

    private List<Polygon> Clear(double right, double left, double metre)
    {
        Segment opening = Door.Opening;
        if (Door.Leaves.Count == 0)
        {
            double depth = (opening.Length >= GateDepth * metre ? GateDepth : ClearDepth) * metre;
            return [new Polygon(Door.Passage(right - depth, left + depth))];
        }

        List<Polygon> zones = left - right > 0.01 * metre ? [new Polygon(Door.Passage(right, left))] : [];
        foreach (Leaf leaf in Door.Leaves)
        {
            IReadOnlyList<Point> swing = leaf.Swing();
            zones.Add(new Polygon(swing));
            if (!leaf.SwingsBothWays)
            {
                double farFace = opening.ToOwnFrame(leaf.Arc.At(0.5)).Y > 0 ? right : left;
                zones.Add(new Polygon([.. swing.Select(opening.ToOwnFrame).Select(p => opening.ToPlan(p.X, farFace - p.Y))]));
            }
        }

        return zones;
    }
}

using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>Tells the outlines of rooms, and the lintels over doorways, from the walls that they follow.</summary>
internal static class RoomOutlines
{
    /// <summary>
    /// The layer most like such outlines, or null. Take it away before asking again: of two that coincide, one is the wall.
    /// </summary>
    public static LayerLinework? Likeliest(List<LayerLinework> layers, Habits habits)
    {
        HashSet<DxfLayer> mayBeWalls = [.. layers.Where(layer => layer.Hint != Hint.Drawn).Select(layer => layer.Layer)];
        (LayerLinework? Layer, double Likeness) best = (null, 0);
        foreach (LayerLinework layer in layers.Where(layer => !layer.IsNamedSolid))
        {
            double likeness = Likeness(layer, mayBeWalls, habits);
            best = likeness > best.Likeness ? (layer, likeness) : best;
        }

        return best.Layer;
    }

    /// <summary>0 for a layer that is no outline. A name counts most, then running across the doorways that a wall leaves open.</summary>
    private static double Likeness(LayerLinework layer, HashSet<DxfLayer> mayBeWalls, Habits habits)
    {
        double named = layer.Hint == Hint.Drawn ? 2 : 0;
        int shut = habits.Doorways.Count(doorway => doorway.Across.Contains(layer.Layer) && doorway.Open.Overlaps(mayBeWalls));
        bool shutsDoorways = shut > 0 && shut >= 0.4 * habits.Doorways.Count;
        if (!shutsDoorways && layer.Share(habits.Outlines.IsRoomSized) < 0.8)
        {
            return 0;
        }

        double traced = layer.Share((edge, at) => habits.Traces(edge, at, mayBeWalls));
        bool isLintels = layer.Share((edge, _) => edge.Length < 3 * habits.Metre) > 0.9;
        return shutsDoorways && (traced >= 0.6 || isLintels) ? named + 1 + traced : !shutsDoorways && traced >= 0.8 ? named + traced : 0;
    }
}

/// <summary>How the layers behave at one door.</summary>
/// <param name="Across">Those that run across it.</param>
/// <param name="AtJambs">Those that reach both its jambs.</param>
/// <param name="Open">Those that reach both and leave it open, the door's own apart.</param>
internal sealed record LayersAtDoor(HashSet<DxfLayer> Across, HashSet<DxfLayer> AtJambs, HashSet<DxfLayer> Open)
{
    public static LayersAtDoor Of(Door door, EdgeIndex index, double metre)
    {
        List<Edge> near = index.Near(door.Opening.Middle, (door.Opening.Length / 2) + metre);
        near.RemoveAll(door.HasPart);
        IEnumerable<DxfLayer> At(Point jamb) => near.Where(edge => edge.Segment.DistanceTo(jamb) < 0.25 * metre).Select(edge => edge.Layer);
        HashSet<DxfLayer> across =
            [.. door.Opening.Alongside(near, 0.4 * door.Opening.Length, 0.3 * metre).Select(line => line.Edge.Layer)];
        HashSet<DxfLayer> atJambs = [.. At(door.Opening.From).Intersect(At(door.Opening.To))];
        return new(across, atJambs, [.. atJambs.Except(across).Where(layer => layer.Name != door.Layer)]);
    }
}

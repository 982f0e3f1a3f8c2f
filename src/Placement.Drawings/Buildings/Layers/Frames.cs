using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>Tells the frame of a sheet from the walls, which its long, joined and doubled lines may outdo.</summary>
internal static class Frames
{
    /// <summary>Whether it keeps well clear of all else, and lies round another layer that is drawn as a building.</summary>
    public static bool IsFrame(LayerLinework layer, List<LayerLinework> layers, Habits habits)
    {
        if (layer.Edges.Count < 4 || habits.DoorsHungOn(layer.Layer) > 0 || layer.Share(habits.HasCompany) > 0.02)
        {
            return false;
        }

        var frame = new RingLocator(layer.Hull);
        return layers.Exists(other => other != layer && other.Hint is Hint.None or Hint.Wall && other.Edges.Count >= 4
            && other.Share((_, at) => frame.Locate(at, 0) > 0) > 0.95 && habits.DoorsHungOn(other.Layer) > 0 && IsOutside(other));

        bool IsOutside(LayerLinework building)
        {
            var walls = new RingLocator(building.Hull);
            return Math.Abs(Rings.Area(building.Hull)) > 0.05 * Math.Abs(Rings.Area(layer.Hull))
                && layer.Share((_, at) => walls.Locate(at, habits.Metre) < 0) > 0.98;
        }
    }
}

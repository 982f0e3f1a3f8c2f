using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>The signs that a layer is only drawn on the floor, which show once the walls are known.</summary>
internal sealed class DrawnLayers
{
    private readonly Habits habits;
    private readonly HashSet<DxfLayer> walls, things, all;
    private readonly RingLocator building;
    private readonly bool hasThickWalls;

    /// <param name="habits">Of the drawing.</param>
    /// <param name="wallLayers">The walls.</param>
    /// <param name="others">The layers that may yet stand on the floor.</param>
    public DrawnLayers(Habits habits, List<LayerLinework> wallLayers, IEnumerable<LayerLinework> others)
    {
        this.habits = habits;
        walls = [.. wallLayers.Select(layer => layer.Layer)];
        things = [.. others.Where(layer => layer.Hint != Hint.Drawn).Select(layer => layer.Layer)];
        all = [.. walls, .. things];
        Point[] corners = [.. wallLayers.SelectMany(layer => layer.Edges).SelectMany(edge => new[] { edge.From, edge.To })];
        building = new RingLocator(corners.Length == 0 ? [] : Planar.Hull(corners));
        hasThickWalls = wallLayers.Exists(layer => layer.Share(habits.IsDoubled) >= 0.5);
    }

    /// <summary>Null for a layer that shows no sign. One that is named for something solid needs a very clear one.</summary>
    public Verdict? Judge(LayerLinework layer)
    {
        if (layer.Hint == Hint.Drawn)
        {
            return HoldsThings(layer, 0.6)
                ? new Verdict(layer.Layer, LayerKind.Drawn, "by its name, though drawn like things", IsDoubtful: true)
                : layer.Drawn("by its name", isSure: true);
        }

        // Where things and marks share a layer, the marks are left out one by one.
        double pierces = layer.Share(stroke => habits.Pierces(stroke, walls) && !habits.Lines.IsConveyor(stroke));
        if (pierces > (layer.IsNamedSolid ? 0.8 : 0.35) && !HoldsThings(layer, 0.3))
        {
            return layer.Drawn("runs through walls", isSure: pierces > 0.6);
        }

        if (layer.IsNamedSolid)
        {
            return null;
        }

        DxfShape[] texts = habits.Outlines.TextsOn(layer.Layer);
        double tags = layer.Share(stroke => habits.Outlines.IsTag(stroke, texts));
        if (tags > (layer.Share(IsOfFurnitureSize) < 0.1 ? 0.3 : 0.6) || layer.Share(habits.Outlines.IsTextBox) > 0.9)
        {
            return layer.Drawn("symbols", isSure: true);
        }

        if (HoldsThings(layer, 0.3))
        {
            return null;
        }

        // Dimensions lie round the building, and leaders end nowhere.
        bool IsLeader(Edge edge, Point at) => building.Locate(at, habits.Metre) < 0
            || (habits.LeadsNowhere(edge) && !habits.IsDoubled(edge, at) && !habits.Lines.StandsUp(edge));
        if (texts.Length >= 3 && layer.Share(IsLeader) > 0.5)
        {
            return layer.Drawn("annotation", isSure: !IsMostlyInside(layer));
        }

        if (layer.Share(stroke => IsZone(habits.Outlines.CrossedOutBy(stroke) ?? stroke)) > 0.6)
        {
            return layer.Drawn("outlines of areas", isSure: false);
        }

        if (layer.Share(stroke => habits.PassesOver(stroke, things) && !habits.Lines.IsConveyor(stroke)) > 0.5)
        {
            return layer.Drawn("runs over other things", isSure: false);
        }

        if (Lamps.AreOn(layer, habits, things))
        {
            return layer.Drawn("small symbols spread over the floor, as lamps are", isSure: false);
        }

        if (layer.Share(habits.Outlines.IsArrow) > 0.6)
        {
            return layer.Drawn("arrows", isSure: true);
        }

        return layer.Share((edge, at) => IsMarking(edge, at) || habits.Lines.IsTape(edge, at)) > 0.6
            ? layer.Drawn("long single lines, as of markings", isSure: false)
            : null;
    }

    /// <summary>Whether a share of it is outlines of the size of a desk or a machine, that stand clear of the walls indoors.</summary>
    public bool HoldsThings(LayerLinework layer, double share) => layer.Share(stroke =>
        IsOfFurnitureSize(stroke) && stroke.Area < 20 * habits.Metre * habits.Metre && stroke.MeanWidth > 0.4 * habits.Metre
        && building.Locate(stroke.Points[0], 0) > 0 && !habits.Pierces(stroke, walls) && !habits.Outlines.IsTextBox(stroke)) > share;

    private bool IsOfFurnitureSize(Stroke stroke) => stroke.Area >= 0.8 * habits.Metre * habits.Metre;

    private bool IsMostlyInside(LayerLinework layer) => layer.Share((_, at) => building.Locate(at, 0) > 0) > 0.8;

    /// <summary>An outline that is not within the walls may be the wall itself.</summary>
    private bool IsZone(Stroke stroke) =>
        habits.Outlines.IsZone(stroke, all) && stroke.Points.All(corner => building.Locate(corner, 0.3 * habits.Metre) >= 0);

    /// <summary>Where walls are single lines, another may be a wall too, unless it runs beside a twin as a walkway's edge does.</summary>
    private bool IsMarking(Edge edge, Point at) =>
        edge.Length >= (habits.EndsInTheOpen(edge.Stroke) ? 1.5 : 4) * habits.Metre && building.Locate(at, 0.3 * habits.Metre) > 0
        && (habits.HangsLoose(edge) || habits.LeadsNowhere(edge)) && !habits.IsDoubled(edge, at) && !habits.Traces(edge, at, walls)
        && (hasThickWalls || habits.EdgesWalkway(edge, at)) && !habits.Lines.StandsUp(edge);
}

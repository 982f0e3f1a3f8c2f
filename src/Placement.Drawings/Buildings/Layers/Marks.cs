using Placement.Drawings.Buildings.Linework;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>
/// The single shapes that are only drawn, on a layer that also holds what stands on the floor. One shape is little evidence, so the
/// signs here are stricter than those for a whole layer.
/// </summary>
/// <param name="habits">Of the drawing.</param>
/// <param name="walls">The layers of walls and glazing.</param>
/// <param name="all">The layers that block.</param>
/// <param name="length">Of all their lines.</param>
internal sealed class Marks(Habits habits, IReadOnlySet<DxfLayer> walls, IReadOnlySet<DxfLayer> all, double length)
{
    /// <summary>Those among the strokes of one layer.</summary>
    public List<Stroke> Among(IReadOnlyList<Stroke> strokes)
    {
        DxfLayer layer = strokes[0].Layer;
        DxfShape[] texts = habits.Outlines.TextsOn(layer);

        // A layer of dashes that was chosen all the same is a fence or a guard.
        bool isMostlySolid = strokes.Count(stroke => !stroke.Shape.IsDashed) >= strokes.Count / 2.0;

        // Where one layer draws nearly everything, its being the walls' layer says little of a line.
        bool isAll = NameHints.Of(layer.Name) != Hint.Wall && strokes.Sum(stroke => stroke.Length) > 0.8 * length;
        return [.. strokes.Where(stroke => stroke.Shape.Paths.Count == 1 && IsMark(stroke))];

        // Dashes on the walls' layer, or short ones on a stair's, often show a low wall or low headroom.
        bool IsMark(Stroke stroke) => habits.IsGridLine(stroke) || habits.Outlines.IsArrow(stroke)
            || (isAll && stroke.Length >= 6 * habits.Metre
                && (stroke.Shape.IsDashed ? isMostlySolid : habits.Lines.IsPaintAmongWalls(stroke)))
            || (stroke.Shape.Parent is null && stroke.MeanWidth < 0.5 * habits.Metre && habits.Outlines.IsTag(stroke, texts))
            || (!walls.Contains(layer) && stroke.Length >= 6 * habits.Metre
                && ((stroke.Shape.IsDashed && isMostlySolid) || IsLooseLine(stroke) || habits.Outlines.IsUsedZone(stroke, all)));
    }

    /// <summary>An open line that runs through a wall, or is one edge of a walkway.</summary>
    private bool IsLooseLine(Stroke stroke) => !stroke.IsClosed
        && stroke.Edges.MaxBy(edge => edge.Length) is { } longest && habits.HangsLoose(longest)
        && ((habits.Pierces(stroke, walls) && !habits.Lines.IsConveyor(stroke))
            || (!habits.IsDoubled(longest, longest.Segment.Middle) && habits.EdgesWalkway(longest, longest.Segment.Middle)
                && !habits.Lines.StandsUp(longest)));
}

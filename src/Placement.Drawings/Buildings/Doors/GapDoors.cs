using Placement.Drawings.Buildings.Linework;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>Finds doors that slide, fold or roll, by what fills the gaps of walls and how the same drawing shows its windows.</summary>
internal static class GapDoors
{
    /// <summary>In metres. One bare pane this wide is likelier a gate than glass.</summary>
    private const double NarrowestGate = 2.4;

    public static List<Door> Find(Survey survey, Func<DxfLayer, bool> isWall, List<Door> swinging, double metre)
    {
        List<Door> doors = [];
        List<GapFilling> fillings = [.. WallGap.In(survey, isWall, metre)
            .Where(gap => gap.HasThinJambs(survey.Index, metre) && !gap.HoldsAny(swinging, metre))
            .Select(gap => new GapFilling(gap, survey.Index, metre)).Where(filling => filling.Kind != Filling.Unknown)];
        HashSet<string> withSwings = [.. swinging.Select(door => door.Layer)];
        HashSet<DxfLayer> withWindows = [.. fillings.Where(each => each.Kind == Filling.Window).Select(each => each.Shape.Layer)];
        HashSet<DxfLayer> withNarrow = [.. fillings.Where(each => each.Gap.Width < NarrowestGate * metre).Select(each => each.Shape.Layer)];
        foreach (GapFilling filling in fillings.Where(each => each.Kind != Filling.Window && !each.Gap.HoldsAny(doors, metre)))
        {
            (DxfLayer layer, WallGap gap) = (filling.Shape.Layer, filling.Gap);
            Hint[] names = [NameHints.Of(layer.Name), NameHints.Of(filling.Shape.Parent?.Insert?.Block?.DisplayName ?? "")];
            if (names.Any(hint => hint is Hint.Glazing or Hint.Standing))
            {
                continue;
            }

            bool isWide = gap.Width >= NarrowestGate * metre, isAmongDoors = layer != gap.Layer && withSwings.Contains(layer.Name);
            bool areWindowsElsewhere = withWindows.Count > 0 && !withWindows.Contains(layer);
            bool isSure = filling.Kind == Filling.Door || names.Contains(Hint.Door)
                || (isAmongDoors && (filling.Kind == Filling.Staggered || (isWide && areWindowsElsewhere)));
            bool isUnlikeWindows = withWindows.Contains(layer) || (layer != gap.Layer && !withNarrow.Contains(layer));
            if (isSure || (isWide && isUnlikeWindows && gap.Half > 0 && names[0] != Hint.Wall))
            {
                doors.Add(new Door(gap.Span, [], layer.Name) { Panels = filling.Parts(), MayBeGlass = !isSure });
            }
        }

        return doors;
    }
}

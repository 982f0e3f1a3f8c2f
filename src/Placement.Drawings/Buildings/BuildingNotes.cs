using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Buildings;

/// <summary>Says where a building was not read as it is drawn.</summary>
internal static class BuildingNotes
{
    public const string MarksCode = "marks-skipped";

    public static IEnumerable<Diagnostic> OfDoors(ReadOptions options, List<Doorway> doorways)
    {
        if (doorways.Count == 0 && options.Doors.Count > 0 && !options.FindsDoorsAnywhere)
        {
            yield return new(
                "no-doors",
                Severity.Warning,
                $"No door was found on {Findings.List(options.Doors)}. A door is an arc about its hinge, at a gap or a line of a wall. "
                + "Try --doors auto. Gaps in walls let travel through all the same, but get no clear floor.");
        }

        if (doorways.FindAll(doorway => doorway.WallAcross is not null) is [var first, ..] opened)
        {
            Point at = first.Door.Opening.Middle;
            yield return new(
                "wall-opened", Severity.Info, $"{opened.Count} door(s) are drawn over a wall, which was opened there; the first at {at}.")
            {
                Location = at,
            };
        }
    }

    public static IEnumerable<Diagnostic> OfGuessed(List<Door> doors, Func<DxfLayer, bool> blocks)
    {
        IEnumerable<Door> unnamed = doors.Where(door => NameHints.Of(door.Layer) != Hint.Door);
        foreach (IGrouping<bool, Door> alike in unnamed.GroupBy(door => door.MayBeGlass && door.Panels.Any(edge => blocks(edge.Layer))))
        {
            string reading = alike.Key ? "may be gates or glass. They block, and their floor is kept clear" : "are taken for doors";
            string places = Findings.List(alike.Select(door => $"{door.Opening.Middle} on {door.Layer}"), 5);
            yield return new("doors-guessed", Severity.Info, $"{alike.Count()} opening(s) with no arc {reading}: {places}.")
            {
                Location = alike.First().Opening.Middle,
            };
        }
    }

    public static IEnumerable<Diagnostic> OfMarks(List<Stroke> marks) => marks.Take(1).Select(first => new Diagnostic(
        MarksCode,
        Severity.Info,
        $"{marks.Count} shape(s) on barrier layers are taken to be only drawn, and were left out: "
        + $"{Findings.List(marks.Select(mark => Findings.Describe(mark.Shape)), 5)}.",
        first.Shape.Handle)
    { Location = first.Points[0] });
}

using Placement.Core;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Buildings.Checks;

/// <summary>Holds a solution against the drawing that it came from: the solver knows only the floor that it was given.</summary>
internal static class FloorChecks
{
    public static List<Diagnostic> Of(Solution solution, PlanDrawing drawing, string path, CancellationToken cancellation) =>
        solution.Best is null
            ? [.. UnreadDoors(solution, drawing, path, cancellation)]
            : DxfPlanReader.Naming(path, () => At(solution.Placements, drawing, cancellation));

    /// <summary>Each kind of finding is told once, for the first placement that has it.</summary>
    private static List<Diagnostic> At(IReadOnlyList<Evaluation> placements, PlanDrawing drawing, CancellationToken cancellation) =>
    [
        .. UnreadLayers.Check(drawing, placements, cancellation)
            .Zip(Surroundings.Check(drawing, placements, cancellation), Enumerable.Concat)
            .SelectMany(found => found).DistinctBy(each => each.Code),
    ];

    /// <summary>Where a user is shut off and no doors were read, tells of a door that may be the way.</summary>
    private static IEnumerable<Diagnostic> UnreadDoors(Solution solution, PlanDrawing drawing, string path, CancellationToken cancellation)
    {
        Diagnostic? shutOff = solution.Diagnostics.FirstOrDefault(each => each.Code is "user-walled-in" or "aisle-cuts-user-off");
        if (shutOff is null || drawing.Document is null || drawing.Options.Doors.Count > 0)
        {
            return [];
        }

        List<Door> doors;
        try
        {
            doors = new BuildingReader(drawing.Document, path, drawing.Options, cancellation).Finder.All;
        }
        catch (InputException)
        {
            // Layers that nobody chose must not hide the real failure by their size.
            return [];
        }

        string layers = string.Join(' ', CommandWords.OfLayers("--doors", doors.Select(door => door.Layer).Distinct().Take(5)));
        return doors.Count == 0 ? [] :
        [
            new Diagnostic(
                "doors-unread",
                Severity.Warning,
                $"The drawing has {doors.Count} door(s), which were not read. Add {layers}, or --auto, to let travel through them.")
            { Location = doors.MinBy(door => door.Opening.DistanceTo(shutOff.Location ?? default))!.Opening.Middle },
        ];
    }
}

using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Drawings.Tables;
using Placement.Dxf;

namespace Placement.Drawings.Buildings;

/// <summary>
/// Carries out <c>--auto</c>, <c>--doors</c>, <c>--indoors</c> and <c>--axes</c>. What stops a solve is among the diagnostics.
/// </summary>
internal static class BuildingOptions
{
    /// <summary>Reads a drawing. <paramref name="readTables"/> is called once, with the users that the drawing itself has.</summary>
    public static PlanDrawing Read(
        DxfDocument document, string path, ReadOptions options, Func<PlanDrawing, TableContent> readTables, CancellationToken cancellation)
    {
        var reader = new BuildingReader(document, path, options, cancellation);
        if (options is { Auto: true, Units: null } && reader.Scale.Evidence is not null)
        {
            options = options with { Units = reader.Scale.Units };
        }

        TableContent tables = readTables(DxfPlanReader.ReadLeniently(document, path, options, null, cancellation));
        return Checked(options.Auto ? new AutoReader(reader, options, tables).Read() : Finish(reader.Read(options, tables)), path);
    }

    /// <summary>The same for a JSON plan, which has no layers or doors.</summary>
    public static PlanDrawing Apply(PlanDrawing drawing, string path, CancellationToken cancellation)
    {
        (Plan plan, ReadOptions options) = (drawing.Plan, drawing.Options);
        if (options.FindsAxes || options is { Auto: true, Axes: null })
        {
            options = options with { Axes = MainDirection.Of(Outlines.Edges(plan)).Degrees, FindsAxes = false };
        }

        Point[] users = [.. plan.Users.Select(user => user.Position)];
        double metre = Scale.Of(drawing.Units, PlanExtent(plan)).Metre;
        var floor = new OpenFloor(drawing with { Options = options }, [], users, new Regions(users[0], metre, cancellation), null);
        if (options is { Auto: true, Indoors: false })
        {
            Indoors? found = plan.Site.Count == 0 && floor.FindIndoors() is { IsWhole: true } whole ? whole : null;
            options = options with { Indoors = found is not null };
            drawing = floor.Finish(found?.Outline);
            return Checked(drawing with { Options = options, Diagnostics = [AutoNotes.Choices(options), .. drawing.Diagnostics] }, path);
        }

        return Checked(Finish(floor), path);
    }

    private static double PlanExtent(Plan plan) => Box.Of(Outlines.Of(plan).SelectMany(line => line)).Size;

    private static PlanDrawing Finish(OpenFloor floor) => floor.Finish(floor.Drawing.Options.Indoors ? floor.FindIndoors()?.Outline : null);

    private static PlanDrawing Checked(PlanDrawing drawing, string path)
    {
        (Plan plan, ReadOptions options) = (drawing.Plan, drawing.Options);

        // A rectangle lies along the axes, and so does a block that has no insert to take an angle from.
        bool isDrawn = drawing.Document is not null;
        Facility Aligned(Facility facility) =>
            options.Axes is { } axes && (options.FacilitySize is not null || (isDrawn && facility.PresentServer is null))
                ? facility with { Rotation = axes }
                : facility;
        plan = plan with { Facility = Aligned(plan.Facility), Facilities = [.. plan.Facilities.Select(Aligned)] };
        drawing = drawing with { Plan = plan };

        var noBuilding = new Diagnostic(
            "no-building",
            Severity.Error,
            $"{path}: --indoors finds no walls round the users, even with gaps of 10 m shut. "
            + "Add the layers of the outer walls and windows to --barriers, or draw the floor's outline and name its layer with --site.");
        return options.Indoors && plan.Site.Count == 0 ? drawing with { Diagnostics = [.. drawing.Diagnostics, noBuilding] } : drawing;
    }
}

using Placement.Core;
using Placement.Drawings.Json;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;
using Placement.Drawings.Reports;

namespace Placement.Drawings;

/// <summary>A solved <see cref="PlanFile"/>, to be written as the <c>placefacility</c> command writes it. Streams are left open.</summary>
public sealed class PlanResult
{
    private readonly PlanDrawing drawing;

    internal PlanResult(PlanDrawing drawing, Solution solution, RunResult record) =>
        (this.drawing, Solution, Record) = (drawing, solution, record);

    /// <summary>The placement and its proof. Its <see cref="Solution.Best"/> is null if there is none.</summary>
    public Solution Solution { get; }

    /// <summary>From reading, solving and checking, as the command words them. Show the warnings to whoever relies on the result.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Record.Diagnostics;

    internal RunResult Record { get; }

    /// <summary>Writes the drawing as DXF, with result layers in place of earlier ones. A JSON plan gets a new drawing.</summary>
    /// <returns>What went amiss in drawing, such as a layer that was too large to draw.</returns>
    /// <exception cref="InvalidOperationException">There is no placement.</exception>
    public IReadOnlyList<Diagnostic> WriteDrawing(
        Stream stream, ResultLayers layers = ResultLayers.Default, CancellationToken cancellation = default)
    {
        using var work = new TimedWork(null, cancellation);
        OverlayResult drawn = Draw(layers, intoDrawing: true, work);
        WriteDrawing(stream, drawn);
        return [.. Unseen(drawn), .. drawn.Diagnostics];
    }

    /// <summary>Writes the report, as one HTML page. Without a placement, it shows who can reach where and what is in the way.</summary>
    public void WriteReport(Stream stream, CancellationToken cancellation = default)
    {
        using var work = new TimedWork(null, cancellation);
        OverlayResult drawn = Solution.Best is null
            ? OverlayBuilder.Build(Solution, null, ResultLayers.None, cancellation)
            : Draw(ResultLayers.Default, intoDrawing: false, work);
        WriteReport(stream, drawn, Record, work, cancellation);
    }

    /// <summary>Writes the JSON result, with or without a placement.</summary>
    public void WriteJson(Stream stream) => JsonResult.Write(stream, Record);

    internal OverlayResult Draw(ResultLayers layers, bool intoDrawing, TimedWork work)
    {
        // A JSON plan has no drawing to add to. It gets a new one, and only that one has a block for the facility.
        FacilityBlock?[] blocks = drawing.Document is null && intoDrawing
            ? [.. PlanDrafter.BlocksOf(drawing.Plan)]
            : [drawing.FacilityBlock, .. drawing.OtherBlocks];
        return Solution.Best is null
            ? throw new InvalidOperationException($"{Record.File} has no placement to draw. Its diagnostics say why.")
            : OverlayBuilder.BuildWith(Solution, blocks, layers, work);
    }

    internal IEnumerable<Diagnostic> Unseen(OverlayResult drawn) =>
        drawing.Document is { } document ? OverlayDxf.Unseen(document, drawn.Overlay) : [];

    internal void WriteDrawing(Stream stream, OverlayResult drawn) =>
        OverlayDxf.Write(stream, drawing.Document ?? PlanDrafter.Draft(drawing.Plan, drawing.Units), drawn.Overlay);

    internal void WriteReport(Stream stream, OverlayResult drawn, RunResult record, TimedWork work, CancellationToken cancellation)
    {
        var content = new ReportContent(Path.GetFileName(Record.File), Solution, drawn)
        {
            Document = drawing.Document,
            Diagnostics = record.Diagnostics,
            Analysis = record.Analysis,
            ReadOptions = drawing.Options,
            Work = work,
        };
        HtmlReport.Write(stream, content, cancellation);
    }
}

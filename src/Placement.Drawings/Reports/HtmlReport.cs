using Placement.Core;
using Placement.Drawings.Json;
using Placement.Drawings.Overlays;
using Placement.Dxf;

namespace Placement.Drawings.Reports;

/// <summary>
/// Writes a result as one page that needs no other file and no network. All content is in the markup, so the page reads and
/// prints without its script, which only adds zooming, switching and pointing.
/// </summary>
internal static class HtmlReport
{
    /// <summary>Leaves the stream open.</summary>
    public static void Write(Stream stream, ReportContent content, CancellationToken cancellation = default)
    {
        Solution solution = content.Solution;
        IEnumerable<Diagnostic> said = content.Diagnostics.Concat(solution.Diagnostics).Concat(content.Overlay.Diagnostics);
        Diagnostic[] diagnostics = [.. said.Select(CommandLineWording.WithFlags).Distinct()];
        AnalysisSection? analysis = content.Analysis is { } tables ? new(tables, solution.Best!) : null;
        var figure = new PlanFigure(content, diagnostics, analysis, cancellation);
        diagnostics = [.. diagnostics, .. (content.Work?.Diagnostics ?? []).Select(CommandLineWording.WithFlags)];
        string units = content.ReadOptions?.Units is { } stated ? $", which are {UnitNames.Of(stated)}"
            : content.Document is { Units: not DxfUnits.Unitless } drawing
            ? $", which the drawing says are {UnitNames.Of(drawing.Units)}"
            : "";
        Markup chart = solution.Best is null ? Markup.Empty : UserSections.Chart(solution, solution.Best);
        Markup body = $"""
            {SummarySection.Of(content.Title, solution, diagnostics)}
            <div>
            <div class="board">
            {figure.Render()}
            {chart}
            </div>
            {analysis?.Render() ?? Markup.Empty}
            </div>
            {(solution.Best is null ? [] : Findings(solution, solution.Best))}
            {RecordSections.Warnings(diagnostics)}
            {RecordSections.Options(solution, content.ReadOptions)}
            <footer>Made by placefacility {typeof(HtmlReport).Assembly.GetName().Version?.ToString(3)}.
            Lengths are in drawing units{units}.
            Travel is rectilinear and goes round barriers and the facility itself.</footer>
            """;
        Page.Write(stream, $"{content.Title}: facility placement", body, "report.js");
    }

    private static IEnumerable<Markup> Findings(Solution solution, Evaluation best) =>
    [
        solution.IsOfSeveral ? SeveralSections.Of(solution, best) : ComparisonSections.PresentAgainstBest(solution, best),
        ComparisonSections.Alternatives(solution, best),
        ComparisonSections.Flows(solution, best),
        UserSections.Table(solution, best),
        RecordSections.Proof(solution, best),
    ];
}

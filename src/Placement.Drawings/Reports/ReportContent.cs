using Placement.Core;
using Placement.Core.Analysis;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Reports;

/// <summary>What a report tells of.</summary>
/// <param name="Title">Usually the plan's file name.</param>
/// <param name="Solution">With or without a placement.</param>
/// <param name="Overlay">The layers drawn for it. Ties and the cost map are computed for the report if they are not among them.</param>
internal sealed record ReportContent(string Title, Solution Solution, OverlayResult Overlay)
{
    /// <summary>The drawing, if the plan came from one, to show faintly with the plan.</summary>
    public DxfDocument? Document { get; init; }

    /// <summary>Notes and warnings from reading. The solution's and the overlay's are added to them, without repeats.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>The paper's tables, if they were asked for.</summary>
    public RegionTables? Analysis { get; init; }

    /// <summary>The time that the ties and the cost map may take; null for no limit.</summary>
    public TimedWork? Work { get; init; }

    /// <summary>How the drawing was read, to list with the solver's options.</summary>
    public ReadOptions? ReadOptions { get; init; }
}

using Placement.Core;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Reports;

/// <summary>The report's plan, with the result or the cause of the failure on it.</summary>
internal sealed class PlanFigure
{
    /// <summary>Past this many points, the drawing under the plan would make the page slow to pan.</summary>
    private const int MostBackdropPoints = 200_000;

    /// <summary>The layers taken from the overlay as they are, and at first switched off.</summary>
    private const ResultLayers Explanations = ResultLayers.Gridlines | ResultLayers.GridlinesAfter | ResultLayers.Ettl
        | ResultLayers.EttlAfter | ResultLayers.Cells | ResultLayers.Feasible | ResultLayers.Contours;

    private readonly PlanStage stage;
    private readonly CostMapLayer? costs;
    private readonly List<string> remarks = [];

    public PlanFigure(
        ReportContent content, IReadOnlyList<Diagnostic> diagnostics, AnalysisSection? analysis, CancellationToken cancellation)
    {
        Solution solution = content.Solution;
        stage = new PlanStage(Framing.Of(solution));
        SvgCanvas canvas = stage.Canvas;
        var marks = new PlanMarks(solution, canvas);

        // Ties and the cost map are costly, so a run that has used up its time does without them unless they were asked for.
        OverlayResult given = content.Overlay;
        ResultLayers missing = (given.TiedOptima is null ? ResultLayers.Optimal : 0) | (given.CostMap is null ? ResultLayers.Contours : 0);
        missing = solution is { Status: SolutionStatus.Optimal, IsOfSeveral: false } ? missing : ResultLayers.None;
        OverlayResult extra = content.Work is { } work
            ? OverlayBuilder.BuildWith(solution, [null], missing, work)
            : OverlayBuilder.Build(solution, null, missing, cancellation);
        content.Work?.Progress?.Report(new("Writing the report", 1));
        if ((given.CostMap ?? extra.CostMap) is { } map && solution.Best is { } best)
        {
            costs = new CostMapLayer(map, best.Objective);
            stage.Add("costs", "Cost map", costs.Draw(canvas));
            remarks.Add(FormattableString.Invariant($"The cost map has {map.Columns} × {map.Rows} samples, all at this rotation."));
        }

        stage.Add("reach", "Where users can get to", marks.Reach());
        if (solution.Reach.Count > 1)
        {
            remarks.Add("Users in areas of different colours cannot reach one another. A red ring marks what parts them, with its width.");
        }

        stage.Add("keep-outs", "Keep-outs", PlanMarks.Areas(canvas, solution.Plan.KeepOuts));
        stage.Add("barriers", "Barriers", PlanMarks.Barriers(canvas, solution.Plan));
        stage.Add("drawing", "Drawing", DrawingOf(content, cancellation).SelectMany(canvas.Draw));
        foreach (OverlayLayer layer in given.Overlay.Layers.Concat(extra.Overlay.Layers))
        {
            if (LayerStyle.Named(layer.Name) is { } style && Explanations.HasFlag(style.Layer))
            {
                stage.Add(style.Word, style.Title, canvas.Draw(Sketch.Of(layer)), shown: false, ColourIndex.OnPaper(layer.Colour));
            }
        }

        stage.Add("regions", "Regions of the tables", analysis?.Regions(canvas) ?? [], shown: false);
        stage.Add("present", "Present position", marks.Present());
        stage.Add("alternatives", "Alternatives", marks.Alternatives());
        int underRoutes = stage.Count;
        stage.Add("routes", "Routes", marks.FlowRoutes().Concat(marks.Routes()));
        if ((given.TiedOptima ?? extra.TiedOptima) is { } ties && ties.Sum(piece => piece.Count) > 1)
        {
            stage.Add("optimal", "Equally good positions", marks.Ties(ties));
            remarks.Insert(0, "The server scores the same anywhere on the pink marks.");
        }

        stage.Add("users", "Users", marks.Users());

        // A small facility would be lost among the routes and users, and a large one would hide them.
        if (solution.Best is { } chosen)
        {
            string title = $"{Wording.PlacementName(solution)} position";
            stage.Add("best", title, marks.Best(), depth: marks.IsSmall(chosen) ? null : underRoutes);
        }

        stage.Add("places", "Places to look at", marks.Places(diagnostics));
    }

    public Markup Render() => $"""
        <section id="figure">
        {stage.Render()}
        {costs?.Legend ?? Markup.Empty}
        <p class="note">{string.Join(' ', remarks)}
        <span class="screen-only">Drag to pan and scroll to zoom.
        Point at a user to light its route; click to keep it lit.</span></p>
        </section>
        """;

    /// <summary>A text that only names the user beside it would print through that user's own label.</summary>
    private static bool IsRepeatedByAPin(SketchText text, ILookup<string, User> named) =>
        named[text.Text].Any(user => text.Box.Grown(3 * text.Height).Contains(user.Position));

    private IReadOnlyList<SketchLayer> DrawingOf(ReportContent content, CancellationToken cancellation)
    {
        const long PointsForAText = 20;
        IReadOnlyList<SketchLayer> drawing = content.Document is null ? [] : Sketch.Of(Backdrop.Of(content.Document, false, cancellation));
        long points = drawing.SelectMany(layer => layer.Paths).SelectMany(path => path.Parts).Sum(part => (long)part.Count);
        if (points + drawing.Sum(layer => PointsForAText * layer.Texts.Count) <= MostBackdropPoints)
        {
            ILookup<string, User> named = content.Solution.Plan.Users.ToLookup(user => user.Name);
            return [.. drawing.Select(layer => layer with { Texts = [.. layer.Texts.Where(text => !IsRepeatedByAPin(text, named))] })];
        }

        remarks.Add("The drawing is too detailed to show with the plan.");
        return [];
    }
}

using System.Globalization;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Reports;

/// <summary>The report's plan: an SVG group and a switch for each layer.</summary>
internal sealed class PlanFigure
{
    /// <summary>Past this many points, the drawing under the plan would make the page slow to pan.</summary>
    private const int MostBackdropPoints = 200_000;

    /// <summary>The layers taken from the overlay as they are, and at first switched off.</summary>
    private const ResultLayers Explanations = ResultLayers.Gridlines | ResultLayers.GridlinesAfter | ResultLayers.Ettl
        | ResultLayers.EttlAfter | ResultLayers.Cells | ResultLayers.Feasible | ResultLayers.Contours;

    private readonly List<Layer> layers = [];
    private readonly SvgCanvas canvas;
    private readonly CostMapLayer? costs;
    private readonly List<string> remarks = [];

    public PlanFigure(ReportContent content, CancellationToken cancellation)
    {
        Solution solution = content.Solution;
        Box frame = Framing.Of(solution);
        canvas = new SvgCanvas(frame.Grown(0.04 * frame.Size));
        var marks = new PlanMarks(solution, canvas);

        // Ties and the cost map are costly, so a run that has used up its time does without them unless they were asked for.
        OverlayResult given = content.Overlay;
        ResultLayers missing = (given.TiedOptima is null ? ResultLayers.Optimal : 0) | (given.CostMap is null ? ResultLayers.Contours : 0);
        OverlayResult extra = OverlayBuilder.Build(solution, null, solution.Status == SolutionStatus.Optimal ? missing : 0, cancellation);
        if ((given.CostMap ?? extra.CostMap) is { } map && solution.Best is { } best)
        {
            costs = new CostMapLayer(map, best.Objective);
            Add("costs", "Cost map", costs.Draw(canvas));
            remarks.Add(FormattableString.Invariant($"The cost map has {map.Columns} × {map.Rows} samples, all at this rotation."));
        }

        Add("keep-outs", "Keep-outs", marks.Areas(solution.Plan.KeepOuts));
        Add("barriers", "Barriers", marks.Barriers());
        Add("drawing", "Drawing", DrawingOf(content, cancellation).SelectMany(canvas.Draw));
        foreach (OverlayLayer layer in given.Overlay.Layers.Concat(extra.Overlay.Layers))
        {
            if (LayerStyle.Named(layer.Name) is { } style && Explanations.HasFlag(style.Layer))
            {
                Add(style.Word, style.Title, canvas.Draw(Sketch.Of(layer)), shown: false, ColourIndex.OnPaper(layer.Colour));
            }
        }

        Add("present", "Present position", marks.Present());
        Add("alternatives", "Alternatives", marks.Alternatives());
        int underRoutes = layers.Count;
        Add("routes", "Routes", marks.Routes());
        if ((given.TiedOptima ?? extra.TiedOptima) is { } ties && ties.Sum(piece => piece.Count) > 1)
        {
            Add("optimal", "Equally good positions", marks.Ties(ties));
            remarks.Insert(0, "The server scores the same anywhere on the pink marks.");
        }

        Add("users", "Users", marks.Users());

        // A small facility would be lost among the routes and users, and a large one would hide them.
        if (solution.Best is { } chosen)
        {
            var layer = new Layer("best", $"{Wording.PlacementName(solution)} position", [marks.Best(chosen)], Shown: true, Colour: null);
            layers.Insert(marks.IsSmall(chosen) ? layers.Count : underRoutes, layer);
        }
    }

    public Markup Render()
    {
        IEnumerable<Markup> groups = layers.Select(layer =>
            Markup.Of($"""<g id="layer-{layer.Id}" class="layer{(layer.Shown ? "" : " off")}">{layer.Elements}</g>"""));
        static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);
        return $"""
            <section id="figure">
            <div class="stage">
            <svg id="plan" viewBox="0 0 {canvas.Width} {canvas.Height}" style="aspect-ratio:{canvas.Width}/{canvas.Height}"
              tabindex="0" role="img" aria-label="The floor plan. Arrow keys pan, plus and minus zoom, and 0 shows it all."
              data-left="{Exact(canvas.Frame.MinX)}" data-top="{Exact(canvas.Frame.MaxY)}" data-scale="{Exact(canvas.Scale)}">
            {groups}<g id="lit"></g>
            <g id="ruler"><path/><text y="-6"></text></g>
            </svg>
            <div class="tools">
            <button type="button" id="zoom-in" aria-label="Zoom in">+</button>
            <button type="button" id="zoom-out" aria-label="Zoom out">−</button>
            <button type="button" id="zoom-all">Whole plan</button>
            {Markup.If(layers.Any(layer => layer.Id == "best"), $"""<button type="button" id="zoom-best">Facility</button>""")}
            </div>
            <output id="readout"></output>
            </div>
            <div class="switches" role="group" aria-label="Layers">
            {Enumerable.Reverse(layers).OrderByDescending(layer => layer.Shown).Select(Switch)}</div>
            {costs?.Legend ?? Markup.Empty}
            <p class="note">{string.Join(' ', remarks)}
            <span class="screen-only">Drag to pan and scroll to zoom. Point at a user to light its route; click to keep it lit.</span></p>
            </section>
            """;
    }

    private static Markup Switch(Layer layer)
    {
        Markup box = $"""<input type="checkbox" autocomplete="off" data-layer="{layer.Id}"{(layer.Shown ? " checked" : "")}>""";
        Markup colour = Markup.If(layer.Colour is not null, $" style=\"background:{layer.Colour}\"");
        return $"""<label class="{(layer.Shown ? "" : "off")}">{box}<i class="swatch-{layer.Id}"{colour}></i>{layer.Title}</label>""";
    }

    private IReadOnlyList<SketchLayer> DrawingOf(ReportContent content, CancellationToken cancellation)
    {
        const long PointsForAText = 20;
        IReadOnlyList<SketchLayer> drawing = content.Document is null ? [] : Sketch.Of(Backdrop.Of(content.Document, false, cancellation));
        long points = drawing.SelectMany(layer => layer.Paths).SelectMany(path => path.Parts).Sum(part => (long)part.Count);
        if (points + drawing.Sum(layer => PointsForAText * layer.Texts.Count) <= MostBackdropPoints)
        {
            return drawing;
        }

        remarks.Add("The drawing is too detailed to show with the plan.");
        return [];
    }

    private void Add(string id, string title, IEnumerable<Markup> elements, bool shown = true, string? colour = null)
    {
        if (elements.ToArray() is { Length: > 0 } some)
        {
            layers.Add(new Layer(id, title, some, shown, colour));
        }
    }

    private sealed record Layer(string Id, string Title, Markup[] Elements, bool Shown, string? Colour);
}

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
    public const int MostBackdropPoints = 200_000;

    private const ResultLayers Analysis = ResultLayers.Gridlines | ResultLayers.GridlinesAfter | ResultLayers.Ettl | ResultLayers.EttlAfter
        | ResultLayers.Cells | ResultLayers.Feasible;

    private readonly List<Layer> layers = [];
    private readonly SvgCanvas canvas;
    private readonly CostMapLayer? costs;
    private readonly string caveat = "";

    public PlanFigure(ReportContent content, CancellationToken cancellation)
    {
        Solution solution = content.Solution;
        Box frame = Framing.Of(solution);
        canvas = new SvgCanvas(frame.Grown(0.04 * frame.Size));
        var marks = new PlanMarks(solution, canvas);

        // Ties and the cost map take as long as they take, so a run that has used up its time does without them.
        ResultLayers have = content.Overlay.Overlay.Layers.Aggregate(ResultLayers.None, (all, layer) => all | Style(layer).Layer);
        ResultLayers missing = solution.Status == SolutionStatus.Optimal ? (ResultLayers.Optimal | ResultLayers.Contours) & ~have : ResultLayers.None;
        OverlayResult extra = OverlayBuilder.Build(solution, block: null, missing, cancellation);
        OverlayLayer[] drawn = [.. content.Overlay.Overlay.Layers, .. extra.Overlay.Layers];
        if ((content.Overlay.CostMap ?? extra.CostMap) is { } map && solution.Best is { } best)
        {
            costs = new CostMapLayer(map, best.Objective);
            Add("costs", "Cost map", costs.Draw(canvas));
            caveat = FormattableString.Invariant($"The cost map and contours come from {map.Columns} × {map.Rows} samples at this rotation. ");
        }

        IReadOnlyList<SketchLayer> backdrop = content.Document is null ? [] : Sketch.Of(Backdrop.Of(content.Document, false, cancellation));
        if (backdrop.Sum(layer => layer.Paths.Sum(path => path.Parts.Sum(part => (long)part.Count)) + (20L * layer.Texts.Count)) > MostBackdropPoints)
        {
            caveat += "The drawing is too detailed to show under the plan. ";
            backdrop = [];
        }

        Add("keep-outs", "Keep-outs", marks.Areas(solution.Plan.KeepOuts));
        Add("barriers", "Barriers", marks.Barriers());
        Add("drawing", "Drawing", backdrop.SelectMany(canvas.Draw));
        AddOverlay(drawn, Analysis | ResultLayers.Contours, shown: false);
        Add("present", "Present position", marks.Present());
        Add("alternatives", "Alternatives", marks.Alternatives());
        Add("best", $"{Wording.PlacementName(solution)} position", marks.Best());
        Add("routes", "Routes", marks.Routes());
        AddOverlay(drawn, ResultLayers.Optimal, shown: true);
        Add("users", "Users", marks.Users());
    }

    public Markup Render()
    {
        IEnumerable<Markup> groups = layers.Select(layer =>
            Markup.Of($"""<g id="layer-{layer.Id}" class="layer{(layer.Shown ? "" : " off")}">{layer.Elements}</g>"""));
        IEnumerable<Markup> switches = Enumerable.Reverse(layers).OrderByDescending(layer => layer.Shown).Select(layer => Markup.Of($"""
            <label class="{(layer.Shown ? "" : "off")}"><input type="checkbox" autocomplete="off" data-layer="{layer.Id}"{(layer.Shown ? " checked" : "")}><i
            class="swatch-{layer.Id}"{Markup.If(layer.Colour is not null, $" style=\"background:{layer.Colour}\"")}></i>{layer.Title}</label>
            """));
        static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);
        return $"""
            <section id="figure">
            <div class="stage">
            <svg id="plan" viewBox="0 0 {canvas.Width} {canvas.Height}" style="aspect-ratio:{canvas.Width}/{canvas.Height}" tabindex="0" role="img"
              aria-label="The floor plan. Arrow keys pan, plus and minus zoom, and 0 shows it all."
              data-left="{Exact(canvas.Frame.MinX)}" data-top="{Exact(canvas.Frame.MaxY)}" data-scale="{Exact(canvas.Scale)}">
            {groups}<g id="lit"></g>
            <g id="ruler"><path/><text y="-6"></text></g>
            </svg>
            <div class="tools">
            <button type="button" id="zoom-in" aria-label="Zoom in">+</button><button type="button" id="zoom-out" aria-label="Zoom out">−</button>
            <button type="button" id="zoom-all">Whole plan</button>
            {Markup.If(layers.Any(layer => layer.Id == "best"), $"""<button type="button" id="zoom-best">Facility</button>""")}
            </div>
            <output id="readout"></output>
            </div>
            <div class="switches" role="group" aria-label="Layers">
            {switches}</div>
            {costs?.Legend ?? Markup.Empty}
            <p class="note">{caveat}<span class="screen-only">Drag to pan, scroll to zoom, point at a user to light its route, and click to keep it lit.</span></p>
            </section>
            """;
    }

    private static LayerStyle Style(OverlayLayer layer) =>
        LayerStyle.Named(layer.Name) ?? throw new ArgumentException($"{layer.Name} is not a result layer.", nameof(layer));

    private void AddOverlay(IEnumerable<OverlayLayer> drawn, ResultLayers which, bool shown)
    {
        foreach (OverlayLayer layer in drawn.Where(layer => which.HasFlag(Style(layer).Layer)))
        {
            Add(Style(layer).Word, Style(layer).Title, canvas.Draw(Sketch.Of(layer)), shown, ColourIndex.OnPaper(layer.Colour));
        }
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

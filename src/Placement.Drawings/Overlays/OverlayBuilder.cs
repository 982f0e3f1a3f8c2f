using Placement.Core;
using Placement.Core.Analysis;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Overlays;

/// <summary>An overlay, with what the user should know about it.</summary>
internal sealed record OverlayResult(Overlay Overlay, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The map behind the contours, if they were drawn; kept so that a report need not sample it again.</summary>
    public CostMap? CostMap { get; init; }

    /// <summary>The tied optima, if they were drawn.</summary>
    public IReadOnlyList<IReadOnlyList<Point>>? TiedOptima { get; init; }
}

/// <summary>Turns a solution into result layers, computing only what the chosen layers need.</summary>
internal static class OverlayBuilder
{
    /// <summary>The layers that show where one facility could go, or the floor with just that one.</summary>
    private const ResultLayers ForOneFacility = ResultLayers.GridlinesAfter | ResultLayers.EttlAfter | ResultLayers.Feasible
        | ResultLayers.Optimal | ResultLayers.Contours | ResultLayers.Alternatives;

    private const ResultLayers Always = ResultLayers.Facility | ResultLayers.Routes | ResultLayers.Alternatives;

    /// <summary>A solution with no placement gives no layers. Alternatives are drawn whenever they were asked for.</summary>
    /// <param name="solution">What to draw.</param>
    /// <param name="block">The facility's block, or null to draw only its outline.</param>
    /// <param name="layers">The layers wanted.</param>
    /// <param name="cancellation">Throws when set.</param>
    public static OverlayResult Build(
        Solution solution, FacilityBlock? block, ResultLayers layers, CancellationToken cancellation = default)
    {
        using var work = new TimedWork(null, cancellation);
        return BuildWith(solution, [block], layers, work);
    }

    /// <summary>
    /// The same with a block for each different facility; copies share the last. The placement, its routes and its alternatives are
    /// always drawn, and the other layers as far as there is time.
    /// </summary>
    public static OverlayResult BuildWith(Solution solution, FacilityBlock?[] blocks, ResultLayers layers, TimedWork work)
    {
        if (solution.Best is not { } best)
        {
            return new OverlayResult(new Overlay([]), []);
        }

        ResultLayers refused = solution.IsOfSeveral ? layers & ForOneFacility : ResultLayers.None;
        layers &= ~refused;
        layers |= solution.Options.Alternatives > 1 ? ResultLayers.Alternatives : ResultLayers.None;
        var labels = new Labeller(solution);
        var placement = new PlacementShapes(solution, best, labels);
        var constructions = new AnalysisShapes(solution.Plan, labels);
        var analysis = new Lazy<PlanAnalysis>(() => new PlanAnalysis(solution, work.Token));
        var drawn = new Dictionary<ResultLayers, OverlayShape[]>();
        CostMap? map = null;
        IReadOnlyList<IReadOnlyList<Point>>? ties = null;

        void Draw(ResultLayers layer, Func<IEnumerable<OverlayShape>> shapes)
        {
            if (!layers.HasFlag(layer))
            {
                return;
            }

            string word = LayerStyle.All.First(style => style.Layer == layer).Word;
            work.Progress?.Report(new($"Drawing {word}", (double)drawn.Count / int.PopCount((int)layers)));
            if ((Always.HasFlag(layer) ? [.. shapes()] : work.Try(word, () => Listed(shapes(), work.Token))) is { } all)
            {
                drawn[layer] = all;
            }
        }

        // In order of importance, since the first labels get the best places. A cell's number cannot move, so it comes early.
        Draw(ResultLayers.Facility, () => placement.Facilities(blocks));
        Draw(ResultLayers.Routes, placement.Routes);
        Draw(ResultLayers.Cells, () => constructions.Cells(analysis.Value.Before.Cells));
        Draw(ResultLayers.Alternatives, placement.Alternatives);
        Draw(ResultLayers.Optimal, () => placement.Ties(ties = Solver.TiedOptima(solution, work.Token)));
        Draw(ResultLayers.Contours, () => placement.Contours(map = Solver.MapCosts(solution, work.Token)));
        Draw(ResultLayers.Gridlines, () => constructions.Gridlines(analysis.Value.Before.Gridlines));
        Draw(ResultLayers.Ettl, () => constructions.Ettls(analysis.Value.Before.Ettls));
        Draw(ResultLayers.GridlinesAfter, () => constructions.Gridlines(analysis.Value.After.Gridlines));
        Draw(ResultLayers.EttlAfter, () => constructions.Ettls(analysis.Value.After.Ettls));
        Draw(ResultLayers.Feasible, () => constructions.Feasible(analysis.Value.Feasible()));

        IReadOnlyList<Diagnostic> diagnostics = [.. analysis.IsValueCreated ? analysis.Value.Diagnostics : [], .. Refusal(refused)];
        IEnumerable<OverlayLayer> ordered = LayerStyle.All.Where(style => drawn.ContainsKey(style.Layer))
            .Select(style => new OverlayLayer(style.Name, style.Colour, drawn[style.Layer]));
        return new OverlayResult(new Overlay([.. ordered]), diagnostics) { CostMap = map, TiedOptima = ties };
    }

    private static OverlayShape[] Listed(IEnumerable<OverlayShape> shapes, CancellationToken cancellation)
    {
        List<OverlayShape> all = [];
        foreach (OverlayShape shape in shapes)
        {
            cancellation.ThrowIfCancellationRequested();
            all.Add(shape);
        }

        return [.. all];
    }

    private static IEnumerable<Diagnostic> Refusal(ResultLayers refused)
    {
        if (refused != ResultLayers.None)
        {
            string names = string.Join(", ", LayerStyle.All.Where(style => refused.HasFlag(style.Layer)).Select(style => style.Word));
            yield return new("not-supported", Severity.Warning, $"These layers are for one facility, and were not drawn: {names}.");
        }
    }
}

using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>Reads the facility's service space: what its block draws on the envelope's layers.</summary>
internal static class EnvelopeReader
{
    private const string Layers = "ENVELOPE*";

    /// <summary>A block that draws nothing else has its outline on those layers, and no envelope.</summary>
    public static (List<DxfShape> Body, List<DxfShape> Envelope) Separate(IEnumerable<DxfShape> content)
    {
        List<DxfShape> all = [.. content.Where(shape => !shape.IsAnnotation)];
        List<DxfShape> body = all.FindAll(shape => !IsEnvelope(shape));
        return body.Exists(shape => shape.Paths.Count > 0) ? (body, all.FindAll(IsEnvelope)) : (all, []);
    }

    public static Polygon[] Read(
        List<DxfShape> shapes, Flattening how, Func<Point, Point> toOwnFrame, Findings findings, VertexBudget budget)
    {
        // The reader of zones gives back what was set aside for each shape when it was collected.
        shapes.ForEach(shape => budget.Spend(VertexBudget.Estimate(shape)));
        return [.. ZoneReader.Read(shapes, isSite: false, how, findings, budget, "the envelope").Select(area => area.Mapped(toOwnFrame))];
    }

    private static bool IsEnvelope(DxfShape shape) =>
        shape is { Problem: null, Paths.Count: > 0 } && LayerRoles.Matches(Layers, LayerRoles.OwnName(shape.Layer.Name));
}

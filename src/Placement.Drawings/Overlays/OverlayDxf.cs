using Placement.Core;
using Placement.Core.Geometry;
using Placement.Dxf;

namespace Placement.Drawings.Overlays;

/// <summary>Puts an overlay into a drawing, in place of any earlier run's.</summary>
internal static class OverlayDxf
{
    /// <summary>Writes the document with the overlay, and leaves the stream open.</summary>
    public static void Write(Stream stream, DxfDocument document, Overlay overlay)
    {
        DxfEditor editor = document.Edit();
        Add(editor, overlay);
        editor.Save(stream);
    }

    /// <summary>
    /// Empties all result layers first, drawn this time or not, so that nothing stale is left beside the new result.
    /// A layer of the user's own that merely starts with PF_ is not one of them.
    /// </summary>
    public static void Add(DxfEditor editor, Overlay overlay)
    {
        editor.RemoveEntities(layer => LayerStyle.Named(layer) is not null);
        foreach (OverlayLayer layer in overlay.Layers)
        {
            editor.AddLayer(layer.Name, layer.Colour);
            foreach (OverlayShape shape in layer.Shapes)
            {
                Add(editor.ModelSpace, layer.Name, shape);
            }
        }
    }

    /// <summary>A layer keeps its state, so a result may not show. Switching off the others is ordinary, and gets no word.</summary>
    public static IEnumerable<Diagnostic> Unseen(DxfDocument document, Overlay overlay) => document.Layers
        .Where(layer => (layer.IsOff || layer.IsFrozen) && LayerStyle.Named(layer.Name) is { Layer: ResultLayers.Facility } style
            && overlay.Layers.Any(drawn => drawn.Name == style.Name))
        .Select(layer => new Diagnostic(
            "result-hidden", Severity.Warning, $"Layer {layer.Name} is off or frozen. Turn it on and thaw it to see the placement."));

    private static void Add(DxfEntityWriter entities, string layer, OverlayShape shape)
    {
        switch (shape)
        {
            case OverlayPolyline { Points: [Point from, Point to], Width: 0 }:
                entities.AddLine(layer, At(from), At(to), shape.Colour);
                break;
            case OverlayPolyline line:
                entities.AddPolyline(layer, [.. line.Points.Select(p => new DxfVertex(p.X, p.Y))], line.Closed, line.Width, shape.Colour);
                break;
            case OverlayCircle circle:
                entities.AddCircle(layer, At(circle.Centre), circle.Radius, shape.Colour);
                break;
            case OverlayText text:
                entities.AddText(layer, At(text.Position), text.Height, text.Text, colour: shape.Colour);
                break;
            case OverlayInsert insert:
                double scaleX = insert.Mirrored ? -insert.Block.ScaleX : insert.Block.ScaleX;
                entities.AddInsert(
                    layer, insert.Block.Name, At(insert.Position), insert.Rotation, scaleX, insert.Block.ScaleY, colour: shape.Colour);
                break;
        }
    }

    private static DxfPoint At(Point point) => new(point.X, point.Y);
}

using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Overlays;

/// <summary>Writes a drawing or a plan as an SVG picture on white, with a group for each layer. Streams are left open.</summary>
internal static class DrawingSvg
{
    public static void Write(Stream stream, Plan plan) => Write(stream, Sketch.Of(plan));

    /// <summary>The visible model space, result layers included.</summary>
    public static void Write(Stream stream, DxfDocument document, CancellationToken cancellation = default) =>
        Write(stream, Sketch.Of(Backdrop.Of(document, withResults: true, cancellation)));

    public static void Write(Stream stream, IReadOnlyList<SketchLayer> layers)
    {
        Box content = Framing.Around(layers.SelectMany(layer => layer.Boxes));
        var canvas = new SvgCanvas(content.Grown(0.02 * content.Size));
        IEnumerable<Markup> groups = layers.Where(layer => layer.Paths.Count + layer.Texts.Count > 0)
            .Select(layer => Markup.Of($"<g data-layer=\"{layer.Name}\">\n{canvas.Draw(layer)}</g>"));
        Markup.Of($$"""
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="{{canvas.Width}}" height="{{canvas.Height}}"
              viewBox="0 0 {{canvas.Width}} {{canvas.Height}}" fill="none" stroke-width="0.7"
              stroke-linecap="round" stroke-linejoin="round" font-family="Arial, sans-serif" font-size="10">
            <style>.area { fill-opacity: 0.3; fill-rule: evenodd; } text { white-space: pre; }</style>
            <rect width="100%" height="100%" fill="#fff"/>
            {{groups}}</svg>

            """).WriteTo(stream);
    }
}

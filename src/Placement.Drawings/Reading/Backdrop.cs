using Placement.Core.Geometry;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>The visible model space as plain lines and texts, for pictures.</summary>
/// <param name="Layers">The layers that show something.</param>
/// <param name="Extent">The box round it all, stray far-away items left out; empty for an empty drawing.</param>
internal sealed record Backdrop(IReadOnlyList<BackdropLayer> Layers, Box Extent)
{
    /// <summary>Whether the drawing had more vertices than a picture can take, so that its last shapes are missing.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>Result layers are left out unless asked for. Throws <see cref="InputException"/> past a limit.</summary>
    public static Backdrop Of(DxfDocument document, bool withResults = false, CancellationToken cancellation = default) =>
        DxfPlanReader.Naming("The drawing", () => BackdropBuilder.Build(document, withResults, cancellation));
}

/// <summary>One layer; colours here and below are AutoCAD colour indices from 1 to 255, already resolved.</summary>
internal sealed record BackdropLayer(
    string Name,
    short Colour,
    IReadOnlyList<BackdropLine> Lines,
    IReadOnlyList<BackdropFill> Fills,
    IReadOnlyList<BackdropText> Texts,
    IReadOnlyList<Point> Points);

internal sealed record BackdropLine(IReadOnlyList<Point> Points, bool Closed, short Colour);

/// <summary>A hatch, a SOLID or the body of a wide polyline.</summary>
internal sealed record BackdropFill(Polygon Area, short Colour);

/// <summary>One line of literal text from the left end of its baseline, turned anticlockwise in degrees.</summary>
internal sealed record BackdropText(Point Position, double Height, double Rotation, string Text, short Colour);

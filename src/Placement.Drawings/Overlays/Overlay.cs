using Placement.Core.Geometry;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Overlays;

/// <summary>A result as plain shapes in world coordinates, ready for any output.</summary>
internal sealed record Overlay(IReadOnlyList<OverlayLayer> Layers);

/// <summary>A result layer; <paramref name="Colour"/> is an AutoCAD colour index.</summary>
internal sealed record OverlayLayer(string Name, short Colour, IReadOnlyList<OverlayShape> Shapes);

internal abstract record OverlayShape
{
    /// <summary>An AutoCAD colour index, or null for the layer's.</summary>
    public short? Colour { get; init; }
}

/// <summary>Straight segments; <paramref name="Width"/> is in drawing units, and 0 is a hairline.</summary>
internal sealed record OverlayPolyline(IReadOnlyList<Point> Points, bool Closed = false, double Width = 0) : OverlayShape;

internal sealed record OverlayCircle(Point Centre, double Radius) : OverlayShape;

/// <summary>One horizontal line of literal text, starting at the left end of its baseline.</summary>
internal sealed record OverlayText(Point Position, double Height, string Text) : OverlayShape;

/// <summary>An insert of the facility's block; <paramref name="Outline"/> stands in for it where there are no blocks.</summary>
internal sealed record OverlayInsert(FacilityBlock Block, Point Position, double Rotation, bool Mirrored, IReadOnlyList<Point> Outline)
    : OverlayShape;

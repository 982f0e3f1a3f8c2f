namespace Placement.AutoCad.Running;

internal readonly record struct WorldPoint(double X, double Y);

/// <summary>A result layer, as docs/overlay.md describes it. Colours are AutoCAD colour indices.</summary>
internal sealed record OverlayLayer(string Name, short Colour, IReadOnlyList<OverlayShape> Shapes);

internal abstract record OverlayShape
{
    /// <summary>Null means the layer's.</summary>
    public short? Colour { get; init; }
}

internal sealed record PolylineShape(IReadOnlyList<WorldPoint> Points, bool Closed, double Width) : OverlayShape;

internal sealed record CircleShape(WorldPoint Centre, double Radius) : OverlayShape;

internal sealed record TextShape(WorldPoint Position, double Height, string Text) : OverlayShape;

internal sealed record InsertShape(
    string Block, long? Handle, WorldPoint Position, double Degrees, double ScaleX, double ScaleY, IReadOnlyList<WorldPoint> Outline)
    : OverlayShape;

namespace Placement.AutoCad.Running;

internal readonly record struct Position(double X, double Y);

/// <summary>A result layer, as docs/overlay.md describes it. Colours are AutoCAD colour indices.</summary>
internal sealed record OverlayLayer(string Name, short Colour, IReadOnlyList<Shape> Shapes);

internal abstract record Shape
{
    /// <summary>Null means the layer's.</summary>
    public short? Colour { get; init; }
}

internal sealed record PolylineShape(IReadOnlyList<Position> Points, bool Closed, double Width) : Shape;

internal sealed record CircleShape(Position Centre, double Radius) : Shape;

internal sealed record TextShape(Position Position, double Height, string Text) : Shape;

internal sealed record InsertShape(
    string Block, long? Handle, Position Position, double Degrees, double ScaleX, double ScaleY, IReadOnlyList<Position> Outline) : Shape;

namespace Placement.Dxf;

/// <summary>A point or a vector in the world's XY plane.</summary>
public readonly record struct DxfPoint(double X, double Y)
{
    internal double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>This vector turned a quarter anticlockwise.</summary>
    internal DxfPoint Left => new(-Y, X);

    public static DxfPoint operator +(DxfPoint a, DxfPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static DxfPoint operator -(DxfPoint a, DxfPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static DxfPoint operator *(DxfPoint a, double factor) => new(a.X * factor, a.Y * factor);

    internal double Dot(DxfPoint other) => (X * other.X) + (Y * other.Y);

    internal double Cross(DxfPoint other) => (X * other.Y) - (Y * other.X);
}

/// <summary>
/// A polyline vertex. The bulge is the tangent of a quarter of the angle of the arc to the next; positive is anticlockwise.
/// </summary>
public readonly record struct DxfVertex(double X, double Y, double Bulge = 0);

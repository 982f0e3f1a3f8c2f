namespace Placement.Core.Geometry;

/// <summary>A point or a vector in the plane.</summary>
public readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator -(Point a) => new(-a.X, -a.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>The straight-line length of this vector.</summary>
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The slope of the rectilinear length of this vector.</summary>
    internal Point Signs => new(Math.Sign(X), Math.Sign(Y));

    /// <summary>The rectilinear distance, ignoring barriers.</summary>
    public double L1To(Point other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y);

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive when <paramref name="other"/> points to the left of this vector.</summary>
    public double Cross(Point other) => (X * other.Y) - (Y * other.X);

    public override string ToString() => FormattableString.Invariant($"({X:0.######}, {Y:0.######})");
}

using System.Runtime.CompilerServices;

namespace Placement.Core.Geometry;

/// <summary>A closed axis-parallel rectangle.</summary>
public readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    /// <summary>The box of no points: including a point gives that point's box.</summary>
    public static Box Empty => new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public bool IsEmpty => MinX > MaxX || MinY > MaxY;

    public double Width => MaxX - MinX;

    public double Height => MaxY - MinY;

    /// <summary>The longer side.</summary>
    public double Size => Math.Max(Width, Height);

    public Point Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    public static Box Of(IEnumerable<Point> points)
    {
        Box box = Empty;
        foreach (Point point in points)
        {
            box = box.Including(point);
        }

        return box;
    }

    public static Box Of(Point a, Point b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    public Box Including(Point p) => new(Math.Min(MinX, p.X), Math.Min(MinY, p.Y), Math.Max(MaxX, p.X), Math.Max(MaxY, p.Y));

    public Box Including(Box b) => new(Math.Min(MinX, b.MinX), Math.Min(MinY, b.MinY), Math.Max(MaxX, b.MaxX), Math.Max(MaxY, b.MaxY));

    public Box Grown(double by) => new(MinX - by, MinY - by, MaxX + by, MaxY + by);

    public Box Moved(Point by) => new(MinX + by.X, MinY + by.Y, MaxX + by.X, MaxY + by.Y);

    public bool Contains(Point p) => p.X >= MinX && p.X <= MaxX && p.Y >= MinY && p.Y <= MaxY;

    public bool Meets(Box b) => b.MinX <= MaxX && b.MaxX >= MinX && b.MinY <= MaxY && b.MaxY >= MinY;

    /// <summary>The rectilinear distance from a point to the nearest point of the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double L1To(Point p) =>
        double.MaxNative(0, double.MaxNative(MinX - p.X, p.X - MaxX)) + double.MaxNative(0, double.MaxNative(MinY - p.Y, p.Y - MaxY));

    /// <summary>Whether it meets the rectangle between two points. There is no branch, as each of the tests is a toss-up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool MeetsBoxOf(Point a, Point b) =>
        (double.MinNative(a.X, b.X) <= MaxX) & (double.MaxNative(a.X, b.X) >= MinX)
        & (double.MinNative(a.Y, b.Y) <= MaxY) & (double.MaxNative(a.Y, b.Y) >= MinY);

    /// <summary>What a box of offsets covers as its origin goes all over this box.</summary>
    internal Box SweptBy(Box offsets) => new(MinX + offsets.MinX, MinY + offsets.MinY, MaxX + offsets.MaxX, MaxY + offsets.MaxY);

    /// <summary>The part of this box that is in another.</summary>
    internal Box Within(Box b) => new(Math.Max(MinX, b.MinX), Math.Max(MinY, b.MinY), Math.Min(MaxX, b.MaxX), Math.Min(MaxY, b.MaxY));

    /// <summary>The corners, anticlockwise from the lower left.</summary>
    public Point[] Corners() => [new(MinX, MinY), new(MaxX, MinY), new(MaxX, MaxY), new(MinX, MaxY)];
}

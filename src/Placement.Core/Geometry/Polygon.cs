namespace Placement.Core.Geometry;

/// <summary>An area with holes. Rings may run either way and do not repeat their first point.</summary>
public sealed record Polygon(IReadOnlyList<Point> Outer, IReadOnlyList<IReadOnlyList<Point>> Holes)
{
    public Polygon(IReadOnlyList<Point> outer)
        : this(outer, [])
    {
    }

    /// <summary>The outline, then the holes.</summary>
    internal IEnumerable<IReadOnlyList<Point>> Rings => Holes.Prepend(Outer);

    internal Polygon Mapped(Func<Point, Point> map) => new([.. Outer.Select(map)], [.. Holes.Select(hole => hole.Select(map).ToArray())]);
}

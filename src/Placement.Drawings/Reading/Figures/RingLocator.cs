using Placement.Core.Geometry;

namespace Placement.Drawings.Reading.Figures;

/// <summary>A ring prepared for many questions about what lies within it.</summary>
internal sealed class RingLocator(IReadOnlyList<Point> ring)
{
    private const int FewEdges = 32;

    private BoxIndex? edges;

    private BoxIndex Edges => edges ??= new(Enumerable.Range(0, ring.Count).Select(i => Box.Of(ring[i], ring[(i + 1) % ring.Count])));

    /// <summary>As <see cref="Rings.Locate"/>, looking only at the edges near the point and level with it on its right.</summary>
    public int Locate(Point point, double tolerance) => Rings.Locate(
        point,
        ring,
        tolerance,
        ring.Count <= FewEdges ? null : Edges.Meeting(Box.Of(point, point).Grown(tolerance) with { MaxX = double.PositiveInfinity }));

    /// <summary>Whether a box is sure to be inside.</summary>
    public bool Holds(Box box) => !Edges.Any(box, _ => true) && Locate(box.Centre, 0) > 0;
}

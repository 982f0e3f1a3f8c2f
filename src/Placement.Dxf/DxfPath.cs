using Placement.Dxf.Shapes;

namespace Placement.Dxf;

/// <summary>A point on a flattened path, and how the path goes on to the next.</summary>
/// <param name="Point">It lies on the true path.</param>
/// <param name="Apex">Where the tangents at both ends meet: the curve stays within that triangle. Null for a straight piece.</param>
/// <param name="IsSmooth">Whether the curve just passes through: not a corner, an end, an inflection or an extreme in x or y.</param>
public readonly record struct DxfNode(DxfPoint Point, DxfPoint? Apex = null, bool IsSmooth = false);

/// <summary>A chain of straight and curved segments. The curves are exact until they are flattened.</summary>
public sealed class DxfPath
{
    private readonly DxfPoint[] points;

    /// <summary>The curve that leaves each point, or null; null altogether for a path of straight segments.</summary>
    private readonly Curve?[]? curves;

    internal DxfPath(DxfPoint[] points, Curve?[]? curves, bool isClosed) => (this.points, this.curves, IsClosed) =
        (points, curves, isClosed);

    /// <summary>The ends of the segments, at least one. A closed path does not repeat its first.</summary>
    public IReadOnlyList<DxfPoint> Points => points;

    /// <summary>Whether it is flagged closed or ends, but for rounding, where it starts.</summary>
    public bool IsClosed { get; }

    public bool IsCurved => curves is not null;

    /// <summary>
    /// Cuts the curves into pieces that each bend one way, with a node at every extreme in x and y. Chords and tangents stay within
    /// the tolerance of the curve, or within ten times that where it is still a thousandth of the radius or less.
    /// No piece turns more than 45 degrees.
    /// </summary>
    /// <param name="tolerance">In drawing units.</param>
    /// <param name="alsoAlong">Further directions along which extremes get a node, for a path that will be turned.</param>
    public List<DxfNode> Flatten(double tolerance, params ReadOnlySpan<DxfPoint> alsoAlong)
    {
        List<DxfNode> nodes = new(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            int first = nodes.Count;
            curves?[i]?.Flatten(tolerance, alsoAlong, nodes);
            if (nodes.Count == first)
            {
                nodes.Add(new DxfNode(points[i]));
            }

            // Neighbours share the very same point, whatever rounding did to the curve's own start.
            nodes[first] = nodes[first] with { Point = points[i] };
        }

        return nodes;
    }

    /// <summary>The ends of the segments and the curves' extremes in x and y: the points that decide the path's bounding box.</summary>
    public IReadOnlyList<DxfPoint> Extremes() =>
        curves is null ? points : [.. points, .. curves.SelectMany(curve => curve?.Extremes() ?? [])];

    internal bool IsWithin(double limit)
    {
        foreach (DxfPoint point in points)
        {
            if (!(Math.Abs(point.X) <= limit && Math.Abs(point.Y) <= limit))
            {
                return false;
            }
        }

        return curves is null || Array.TrueForAll(curves, curve => curve is null || curve.Reach <= limit);
    }
}

using Clipper2Lib;
using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>Booleans and offsets of areas in drawing units, by Clipper2, to a thousand-millionth of a metre near an origin.</summary>
internal sealed class Regions(Point origin, double metre, CancellationToken cancellation = default)
{
    /// <summary>Farther than this many metres from the origin, whole numbers would overflow. No building reaches so far.</summary>
    private const double Reach = 1e6;

    private const int FewParts = 24;

    private readonly double scale = 1e9 / metre;

    /// <summary>In drawing units.</summary>
    public double Metre => metre;

    public static double AreaOf(Polygon area) => Math.Abs(Rings.Area(area.Outer)) - area.Holes.Sum(hole => Math.Abs(Rings.Area(hole)));

    /// <summary>Whether a point is in an area, or within a distance of it.</summary>
    public static bool Holds(Polygon area, Point point, double reach = 0) =>
        Rings.Locate(point, area.Outer, reach) >= 0 && area.Holes.All(hole => Rings.Locate(point, hole, reach) <= 0);

    /// <summary>
    /// All within a distance of some chains, with square ends, so that two walls in line grow into one straight band; and with that,
    /// any solids as they are.
    /// </summary>
    public List<Polygon> Around(IEnumerable<IReadOnlyList<Point>> chains, double distance, IEnumerable<Polygon>? solids = null)
    {
        Part[] parts =
        [
            .. chains.Select(chain => new Part([ToPath(Rough(chain, distance))], IsChain: true)),
            .. (solids ?? []).Select(solid => new Part(ToPaths([solid]), IsChain: false)),
        ];
        return Run(ClipType.Union, Merge(parts, distance * scale), []);
    }

    /// <summary>Moves every edge outwards, or inwards for a negative distance.</summary>
    public List<Polygon> Grown(IEnumerable<Polygon> areas, double distance, bool round = false)
    {
        (JoinType corners, double arcTolerance) = (round ? JoinType.Round : JoinType.Miter, 0.03 * Math.Abs(distance) * scale);
        return Run(ClipType.Union, Clipper.InflatePaths(ToPaths(areas), distance * scale, corners, EndType.Polygon, 2, arcTolerance), []);
    }

    public List<Polygon> Union(IEnumerable<Polygon> areas) => Run(ClipType.Union, ToPaths(areas), []);

    public List<Polygon> Difference(IEnumerable<Polygon> areas, IEnumerable<Polygon> removed) =>
        Run(ClipType.Difference, ToPaths(areas), ToPaths(removed));

    public List<Polygon> Intersection(IEnumerable<Polygon> areas, IEnumerable<Polygon> others) =>
        Run(ClipType.Intersection, ToPaths(areas), ToPaths(others));

    /// <summary>
    /// A small shape grows into a blob whatever its detail, so it is replaced by its two or three outstanding points. Furniture is
    /// thousands of small curves.
    /// </summary>
    private static IReadOnlyList<Point> Rough(IReadOnlyList<Point> chain, double distance)
    {
        if (chain.Count <= 5 || chain.Any(point => (point - chain[0]).Length > 3 * distance))
        {
            return chain;
        }

        Point first = chain.MaxBy(point => (point - chain[0]).Length), second = chain.MaxBy(point => (point - first).Length);
        double Aside(Point point) => Math.Abs((second - first).Cross(point - first));
        Point third = chain.MaxBy(Aside);
        return Aside(third) < 0.25 * distance * (second - first).Length ? [first, second] : [first, third, second];
    }

    /// <summary>Merges neighbours first: one union of everything would cross every grown edge with all those near it.</summary>
    private Paths64 Merge(ArraySegment<Part> parts, double distance)
    {
        cancellation.ThrowIfCancellationRequested();
        if (parts.Count <= FewParts)
        {
            Paths64 PathsOf(bool chains) => [.. parts.Where(part => part.IsChain == chains).SelectMany(part => part.Paths)];
            return [.. Clipper.InflatePaths(PathsOf(chains: true), distance, JoinType.Miter, EndType.Square), .. PathsOf(chains: false)];
        }

        Rect64 box = Clipper.GetBounds(new Path64(parts.Select(part => part.Start)));
        parts.AsSpan().Sort(box.Width > box.Height ? (a, b) => a.Start.X.CompareTo(b.Start.X) : (a, b) => a.Start.Y.CompareTo(b.Start.Y));
        int half = parts.Count / 2;
        return Clipper.Union(Merge(parts[..half], distance), Merge(parts[half..], distance), FillRule.NonZero);
    }

    private List<Polygon> Run(ClipType operation, Paths64 subject, Paths64 clip)
    {
        cancellation.ThrowIfCancellationRequested();
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(subject);
        clipper.AddClip(clip);
        var tree = new PolyTree64();
        clipper.Execute(operation, FillRule.NonZero, tree);
        List<Polygon> areas = [];
        Collect(tree);
        return areas;

        void Collect(PolyPath64 outside)
        {
            for (int i = 0; i < outside.Count; i++)
            {
                PolyPath64 outline = outside[i];
                List<IReadOnlyList<Point>> holes = [];
                areas.Add(new Polygon(ToRing(outline.Polygon!), holes));
                for (int k = 0; k < outline.Count; k++)
                {
                    holes.Add(ToRing(outline[k].Polygon!));
                    Collect(outline[k]);
                }
            }
        }
    }

    private Paths64 ToPaths(IEnumerable<Polygon> areas)
    {
        var paths = new Paths64();
        foreach (Polygon area in areas)
        {
            paths.Add(Oriented(area.Outer, anticlockwise: true));
            paths.AddRange(area.Holes.Select(hole => Oriented(hole, anticlockwise: false)));
        }

        return paths;

        Path64 Oriented(IReadOnlyList<Point> ring, bool anticlockwise) =>
            Rings.Area(ring) > 0 == anticlockwise ? ToPath(ring) : Clipper.ReversePath(ToPath(ring));
    }

    private Path64 ToPath(IReadOnlyList<Point> points)
    {
        var path = new Path64(points.Count);
        foreach (Point p in points)
        {
            path.Add(new Point64(ToWhole(p.X - origin.X), ToWhole(p.Y - origin.Y)));
        }

        return path;
    }

    private double ToWhole(double length) => Math.Clamp(length, -Reach * metre, Reach * metre) * scale;

    private Point[] ToRing(Path64 path)
    {
        var ring = new Point[path.Count];
        for (int i = 0; i < ring.Length; i++)
        {
            ring[i] = origin + new Point(path[i].X / scale, path[i].Y / scale);
        }

        return ring;
    }

    /// <summary>A chain, or the rings of a solid.</summary>
    private readonly record struct Part(Paths64 Paths, bool IsChain)
    {
        public Point64 Start { get; } = Paths[0][0];
    }
}

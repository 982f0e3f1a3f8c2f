using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using Placement.Core.Geometry;
using Nts = NetTopologySuite.Geometries;

namespace Placement.Drawings.Reading.Figures;

/// <summary>Unions, cuts and ring finding by NetTopologySuite. Tidy drawings never get here, so they do not wait for it to load.</summary>
internal static class Overlaying
{
    private static readonly Nts.GeometryFactory Factory = Nts.GeometryFactory.Floating;

    /// <summary>All that the lines enclose, where ends within the tolerance meet.</summary>
    public static List<Polygon> Enclosed(IEnumerable<IReadOnlyList<Point>> lines, double tolerance)
    {
        Nts.Geometry linework = Factory.CreateMultiLineString([.. lines.Select(ToLine)]);
        Nts.Geometry noded;
        try
        {
            noded = OverlayNG.Overlay(linework, Factory.CreateLineString(), SpatialFunction.Union, new SnappingNoder(tolerance));
        }
        catch (Nts.TopologyException)
        {
            noded = OverlayNGRobust.Union(linework);
        }

        var polygonizer = new Polygonizer();
        polygonizer.Add(noded);
        Nts.Geometry faces = Factory.BuildGeometry(polygonizer.GetPolygons());
        try
        {
            return faces.IsEmpty ? [] : PolygonsOf(CoverageUnion.Union(faces));
        }
        catch (Nts.TopologyException)
        {
            return PolygonsOf(Union(polygonizer.GetPolygons()));
        }
    }

    /// <summary>Whether lines meet so often that finding what they enclose would take far longer than reading them.</summary>
    public static bool IsTangled(IEnumerable<IReadOnlyList<Point>> lines)
    {
        Box[] segments = [.. lines.SelectMany(line => line.Zip(line.Skip(1), (a, b) => Box.Of(a, b)))];
        var index = new BoxIndex(segments);
        long allowed = 200_000 + (6L * segments.Length);
        return segments.Any(segment => index.Any(segment, _ => --allowed < 0));
    }

    public static List<Polygon> Union(IEnumerable<Polygon> areas) => PolygonsOf(Union(areas.Select(ToArea)));

    public static List<Polygon> Difference(IEnumerable<Polygon> areas, IEnumerable<Polygon> cuts) =>
        PolygonsOf(OverlayNGRobust.Overlay(Union(areas.Select(ToArea)), Union(cuts.Select(ToArea)), SpatialFunction.Difference));

    public static List<Polygon> Within(Polygon area, Polygon clip) =>
        PolygonsOf(OverlayNGRobust.Overlay(ToArea(area), ToArea(clip), SpatialFunction.Intersection));

    public static List<Point[]> Within(IReadOnlyList<Point> line, Polygon clip) =>
    [
        .. LineStringExtracter.GetLines(OverlayNGRobust.Overlay(ToLine(line), ToArea(clip), SpatialFunction.Intersection))
            .Where(piece => !piece.IsEmpty).Select(piece => ToPoints(piece.Coordinates)),
    ];

    /// <summary>Null where the points lie in one line.</summary>
    public static IReadOnlyList<Point>? Hull(IEnumerable<Point> points) =>
        PolygonsOf(Factory.CreateMultiPointFromCoords(ToCoordinates(points)).ConvexHull()) is [var hull] ? hull.Outer : null;

    private static Nts.Geometry Union(IEnumerable<Nts.Geometry> areas) =>
        areas.Where(area => !area.IsEmpty).ToList() is { Count: > 0 } some ? OverlayNGRobust.Union(some) : Factory.CreatePolygon();

    private static Nts.Coordinate[] ToCoordinates(IEnumerable<Point> points) => [.. points.Select(p => new Nts.Coordinate(p.X, p.Y))];

    private static Point[] ToPoints(Nts.Coordinate[] coordinates) => Array.ConvertAll(coordinates, c => new Point(c.X, c.Y));

    private static Nts.LineString ToLine(IReadOnlyList<Point> line) => Factory.CreateLineString(ToCoordinates(line));

    private static Nts.LinearRing ToRing(IReadOnlyList<Point> ring) =>
        Factory.CreateLinearRing(ring.Count < 3 ? [] : ToCoordinates(Rings.Looped(ring)));

    private static Nts.Geometry ToArea(Polygon polygon)
    {
        Nts.Polygon area = Factory.CreatePolygon(ToRing(polygon.Outer), polygon.Outer.Count < 3 ? [] : [.. polygon.Holes.Select(ToRing)]);
        return area.IsValid ? area : GeometryFixer.Fix(area);
    }

    private static List<Polygon> PolygonsOf(Nts.Geometry geometry) =>
    [
        .. PolygonExtracter.GetPolygons(geometry).Cast<Nts.Polygon>().Where(polygon => !polygon.IsEmpty).Select(polygon => new Polygon(
            ToPoints(polygon.Shell.Coordinates[..^1]), Array.ConvertAll(polygon.Holes, hole => ToPoints(hole.Coordinates[..^1])))),
    ];
}

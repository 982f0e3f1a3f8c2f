using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>A plan's barriers as lines.</summary>
internal static class Outlines
{
    /// <summary>The thin walls, and the rings of the solids as chains that end where they start.</summary>
    public static IEnumerable<IReadOnlyList<Point>> Of(Plan plan) => plan.Walls.Concat(plan.Barriers.SelectMany(Of));

    public static IEnumerable<IReadOnlyList<Point>> Of(Polygon area) => area.Rings.Select(Rings.Looped);

    public static IEnumerable<Segment> Edges(Plan plan) => Of(plan).SelectMany(Segment.Along);

    public static IEnumerable<Segment> Edges(Polygon area) => Of(area).SelectMany(Segment.Along);

    public static double Perimeter(Polygon area) => Edges(area).Sum(edge => edge.Length);
}

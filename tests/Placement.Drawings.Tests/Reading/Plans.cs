using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Tests.Reading;

internal static class Plans
{
    /// <summary>Two users, for tests that are about something else.</summary>
    public const string TwoUsers = "0=POINT|8=USERS|10=-20|20=-20|0=POINT|8=USERS|10=-30|20=-20|";

    public static ReadOptions Sized { get; } = new() { FacilitySize = (2, 1) };

    public static DxfDocument Document(string script) => DxfDocument.Parse(TagScript.Bytes(script));

    public static PlanDrawing Read(string entities, string blocks = "", ReadOptions? options = null) =>
        DxfPlanReader.Read(Document(TagScript.File(entities, blocks)), "plan.dxf", options ?? Sized);

    public static InputException Refusal(string entities, string blocks = "", ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(entities, blocks, options))!;

    public static string[] Codes(this PlanDrawing drawing) => [.. drawing.Diagnostics.Select(diagnostic => diagnostic.Code)];

    public static double Area(this IEnumerable<Polygon> areas) =>
        areas.Sum(area => Math.Abs(Rings.Area(area.Outer)) - area.Holes.Sum(hole => Math.Abs(Rings.Area(hole))));

    public static bool Covers(this IEnumerable<Polygon> areas, Point point) =>
        areas.Any(area => Rings.Locate(point, area.Outer, 1e-9) >= 0 && area.Holes.All(hole => Rings.Locate(point, hole, 1e-9) <= 0));

    public static IEnumerable<Point> OnCircle(Point centre, double radius, int from = 0, int to = 360) =>
        Enumerable.Range(0, 998).Select(i => double.SinCosPi(double.Lerp(from, to, i / 997.0) / 180))
            .Select(angle => centre + (new Point(angle.CosPi, angle.SinPi) * radius));

    /// <summary>A hatch of squares round the origin, by their half widths.</summary>
    public static string Hatch(params int[] halves) => $"0=HATCH|5=AA|8=BARRIERS|91={halves.Length}|" + string.Concat(
        halves.Select(h => $"92=2|72=0|73=1|93=4|10={-h}|20={-h}|10={h}|20={-h}|10={h}|20={h}|10={-h}|20={h}|97=0|")) + "75=0|";
}

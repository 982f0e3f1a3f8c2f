using Placement.Core.Geometry;

namespace Placement.Core.Tests.Support;

/// <summary>Shapes for test and benchmark plans.</summary>
internal static class Shapes
{
    /// <summary>Convex and concave facilities, square and slanted, with servers on edges, at corners and in pockets.</summary>
    public static IReadOnlyList<Facility> Facilities { get; } =
    [
        new(Ring(0, 0, 6, 0, 6, 4, 0, 4), new(0, 1)),
        new(Ring(0, 0, 5, 0, 5, 3, 0, 3), new(0, 0)),
        new(Ring(0, 0, 6, 0, 6, 2, 3, 2, 3, 5, 0, 5), new(3, 3)),
        new(Ring(0, 0, 7, 0, 7, 5, 5, 5, 5, 2, 2, 2, 2, 5, 0, 5), new(3, 2)),
        new(Ring(0, 0, 6, 2, 4, 5, 0, 4), new(3, 1)),
        new(Ring(0, 0, 1, 0, 9, 7, 8, 7), new(4, 3.5)),
        new(Ring(0, 0, 7, 1, 8, 7, 5, 3, 3, 3, -1, 6), new(4, 3)),
    ];

    /// <summary>How many of <see cref="Facilities"/> come first and have only axis-parallel edges and whole coordinates.</summary>
    public static int SquareFacilities => 4;

    public static Point[] Ring(params double[] xy) =>
        [.. Enumerable.Range(0, xy.Length / 2).Select(i => new Point(xy[2 * i], xy[(2 * i) + 1]))];

    public static Polygon Rectangle(double x, double y, double width, double height) => new(new Box(x, y, x + width, y + height).Corners());

    public static Facility BoxFacility(double width, double height, double serverX = 0, double serverY = 0) =>
        new(new Box(0, 0, width, height).Corners(), new(serverX, serverY));

    public static Point[] Circle(Point centre, double radius, int sides) =>
        [.. Enumerable.Range(0, sides).Select(i => new Pose(centre, 360.0 * i / sides, false).Apply(new(radius, 0)))];

    /// <summary>A facility with teeth all round, whose server is at the tip of one.</summary>
    public static Facility Gear(double radius, double depth, int teeth)
    {
        (Point[] tips, Point[] roots) = (Circle(default, radius, 2 * teeth), Circle(default, radius - depth, 2 * teeth));
        return new([.. tips.Select((tip, i) => i % 2 == 0 ? tip : roots[i])], tips[0]);
    }

    /// <summary>A rectangle, an L, a U or a triangle that fills a box about the origin.</summary>
    public static Point[] Machine(int kind, double width, double height) => Array.ConvertAll(
        kind switch
        {
            0 => Ring(0, 0, 1, 0, 1, 1, 0, 1),
            1 => Ring(0, 0, 1, 0, 1, 0.4, 0.4, 0.4, 0.4, 1, 0, 1),
            2 => Ring(0, 0, 1, 0, 1, 1, 0.7, 1, 0.7, 0.3, 0.3, 0.3, 0.3, 1, 0, 1),
            _ => Ring(0, 0, 1, 0.2, 0.3, 1),
        },
        p => new Point((p.X - 0.5) * width, (p.Y - 0.5) * height));

    /// <summary>The plan with every point mapped. The map must keep lengths in proportion, and the facility goes with it.</summary>
    public static Plan Mapped(Plan plan, Func<Point, Point> map)
    {
        Polygon Area(Polygon area) =>
            new([.. area.Outer.Select(map)], [.. area.Holes.Select(hole => (IReadOnlyList<Point>)[.. hole.Select(map)])]);
        var pose = new Pose(default, plan.Facility.Rotation, plan.Facility.Mirrored);
        Point Own(Point p) => map(pose.Apply(p)) - map(default);
        return plan with
        {
            Users = [.. plan.Users.Select(user => user with { Position = map(user.Position) })],
            Facility = new([.. plan.Facility.Outline.Select(Own)], Own(plan.Facility.Server)),
            Barriers = [.. plan.Barriers.Select(Area)],
            Site = [.. plan.Site.Select(Area)],
            KeepOuts = [.. plan.KeepOuts.Select(Area)],
            Doors = [.. plan.Doors.Select(door => new DoorOpening(map(door.From), map(door.To)))],
            Walls = [.. plan.Walls.Select(wall => (IReadOnlyList<Point>)[.. wall.Select(map)])],
        };
    }
}

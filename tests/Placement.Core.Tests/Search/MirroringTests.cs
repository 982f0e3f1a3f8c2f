using Placement.Core.Geometry;
using Placement.Core.Tests.Support;
using static Placement.Core.Tests.Support.Shapes;

namespace Placement.Core.Tests.Search;

public class MirroringTests
{
    private static readonly SolverOptions[] Options =
    [
        new(),
        new() { Aisle = 2 },
        new() { Aisle = 1, Objective = Objective.Median },
        new() { Objective = Objective.Median, Clearance = 1 },
        new() { Angles = [0, 90, 180, 270], Aisle = 2 },
        new() { Mirror = true, Alternatives = 2 },
        new() { AnyAngle = true, Gap = 0.02 },
        new() { Aisle = 2, AgainstWalls = true },
        new() { Aisle = 1, AgainstWalls = true, Objective = Objective.Median, Clearance = 0.5 },
        new() { Axes = 30 },
        new() { Axes = 45, Aisle = 1 },
        new() { Method = SolverMethod.Paper, Aisle = 1 },
        new() { Count = 2 },
        new() { Cover = 12, Aisle = 1 },
    ];

    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("MIRROR_SEEDS"), out int seeds) ? seeds : 12;

    [Test]
    public void Mirroring_a_plan_with_users_on_corners_and_thin_walls_changes_no_objective([Range(0, 13)] int option)
    {
        SolverOptions options = Options[option];
        using IDisposable all = Assert.EnterMultipleScope();
        for (int seed = 0; seed < (options is { AnyAngle: false, Count: 1, Cover: null } ? Seeds : Seeds / 4); seed++)
        {
            Plan plan = Awkward((1000 * option) + seed);
            Plan mirrored = Mapped(plan, p => seed % 2 == 0 ? new(-p.X, p.Y) : new(p.X, -p.Y));
            Solution first = Placements.Solve(plan, options), second = Placements.Solve(mirrored, options with { Axes = -options.Axes });

            // Several facilities may be left unproven, and then only each one's bound holds for the other.
            double expected = first.Best?.Objective ?? -1, gap = Math.Max(GapOf(first), GapOf(second));
            Assert.That(second.Best?.Objective ?? -1, Is.EqualTo(expected).Within(1e-4 + gap), $"seed {seed}");
        }

        double GapOf(Solution solution) => solution.Status == SolutionStatus.Feasible
            ? solution.Best!.Objective - solution.LowerBound!.Value
            : (options.Gap ?? 0) * (solution.Best?.Objective ?? 0);
    }

    [TestCase(9206, 30, 0)]
    [TestCase(9742, 30, 0)]
    [TestCase(11095, 45, 1)]
    [TestCase(11616, 45, 1)]
    [TestCase(2328, 0, 1)]
    public void Sides_that_are_nearly_alike_are_told_apart(int seed, double axes, double aisle)
    {
        Plan plan = Awkward(seed), mirrored = Mapped(plan, p => seed % 2 == 0 ? new(-p.X, p.Y) : new(p.X, -p.Y));
        Assert.That(
            Placements.Solve(mirrored, new() { Axes = -axes, Aisle = aisle }).Best!.Objective,
            Is.EqualTo(Placements.Solve(plan, new() { Axes = axes, Aisle = aisle }).Best!.Objective).Within(1e-4));
    }

    [Test]
    public void A_server_in_a_notch_may_step_along_the_barrier_that_fills_it([Values] bool mirrored)
    {
        Facility notched = new(Ring(1, 0, 1, -2, 0, -2, 0, -1, -1, -1, -1, 1, 0, 1, 0, 0), default);
        var plan = new Plan([new("A", new(4, 6), 0), new("B", new(0.5, 5.5))], notched)
        {
            Site = [Rectangle(0, 0, 9, 8)],
            Barriers = [Rectangle(1, 3, 4, 1), Rectangle(0, 6, 2, 4)],
        };
        Assert.That(AgainstWalls(plan, mirrored), Is.EqualTo(3));
    }

    [Test]
    public void A_door_in_a_wall_as_thick_as_the_aisle_keeps_both_its_sides([Values] bool mirrored)
    {
        var plan = new Plan([new("A", new(3, 3))], BoxFacility(3, 1, serverX: 1.5))
        {
            Site = [Rectangle(-6, 0, 15, 9)],
            Barriers = [Rectangle(3, 2, 1, 4)],
            Doors = [new(new(4, 4), new(4, 5))],
        };
        Assert.That(AgainstWalls(plan, mirrored), Is.EqualTo(3));
    }

    [TestCase(5, 0, true)]
    [TestCase(10, 0, true)]
    [TestCase(0, 0, false)]
    [TestCase(5, 0.01, false)]
    public void A_user_on_a_thin_wall_is_warned_unless_at_its_free_end(double x, double y, bool warned)
    {
        var plan = new Plan([new("A", new(x, y))], BoxFacility(1, 1)) { Walls = [Ring(0, 0, 10, 0, 10, 6)] };
        Solution solution = Solver.Solve(plan, new());
        Assert.That(solution.Diagnostics.Count(each => each is { Code: "user-on-wall", User: 0 }), Is.EqualTo(warned ? 1 : 0));
    }

    private static double? AgainstWalls(Plan plan, bool mirrored) =>
        Placements.Solve(mirrored ? Mapped(plan, p => new(-p.X, p.Y)) : plan, new() { Aisle = 1, AgainstWalls = true }).Best?.Objective;

    private static Plan Awkward(int seed)
    {
        var random = new Random(seed);
        Point At() => new(2 * random.Next(8), 2 * random.Next(8));
        Point Way() => random.Next(5) switch { < 2 => new(4, 0), < 4 => new(0, 4), _ => new(4, 4) };
        Polygon[] solids =
            [.. Enumerable.Range(0, random.Next(4)).Select(_ => At()).Select(at => Rectangle(at.X, at.Y, 4, 2 * random.Next(1, 3)))];
        Point[][] walls = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => At()).Select(at => new[] { at, at + Way() })];
        Point[] places = [.. solids.SelectMany(solid => solid.Outer), .. walls.SelectMany(wall => wall.Append((wall[0] + wall[1]) * 0.5))];
        User[] users = [.. random.GetItems(places, random.Next(1, 4)).Select((place, i) => new User($"U{i}", place, random.Next(1, 4)))];
        Facility facility = random.Next(2) == 0 ? BoxFacility(2, 2, serverX: 1) : Facilities[random.Next(SquareFacilities)];
        return new(users, facility)
        {
            Barriers = solids,
            Walls = walls,
            Site = random.Next(3) == 0 ? [Rectangle(-4, -2, 26, 22)] : [],
            KeepOuts = random.Next(3) == 0 ? [Rectangle(2 * random.Next(8), 2 * random.Next(8), 4, 4)] : [],
            Flows = users.Length > 1 && random.Next(2) == 0 ? [new(0, 1, random.Next(2) == 0 ? 24 : null, Weight: 1)] : [],
            Doors = [.. solids.Where(_ => random.Next(2) == 0)
                .Select(solid => new DoorOpening(solid.Outer[0], solid.Outer[0] + new Point(2, 0)))],
        };
    }
}

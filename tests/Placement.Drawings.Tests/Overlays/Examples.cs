using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Tests.Overlays;

/// <summary>Solutions to draw.</summary>
internal static class Examples
{
    /// <summary>Would run, or break out of an attribute, a comment or a script, if it were ever taken as markup.</summary>
    public const string MarkupName = "\"'></text></svg></script><img src=x onerror=\"window.ran=1\"><!-- &amp; ]]>";

    /// <summary>
    /// Two users either side of a barrier, with figures worked out on paper so that no solver is involved. The placement is feasible
    /// but not optimal, as after a time limit.
    /// </summary>
    public static Solution WorkedOut(string firstName = "West")
    {
        User west = new(firstName, new Point(0, 0), Weight: 2, Addend: 1), east = new("East", new Point(20, 0)) { Handle = "2F" };
        var facility = new Facility(new Box(0, 0, 4, 2).Corners(), new Point(2, 0)) { PresentServer = new Point(18, 6) };
        var plan = new Plan([west, east], facility) { Barriers = [new(new Box(8, -3, 12, 3).Corners())], Flows = [new(0, 1, 30)] };

        Evaluation At(double x, double y) => new(
            new Pose(new Point(x, y), 0, false),
            new Box(x - 2, y, x + 2, y + 2).Corners(),
            new Point(x - 2, y),
            (2 * (x + y)) + 1,
            [
                new UserCost(west, x + y, (2 * (x + y)) + 1, true, [west.Position, new(0, y), new(x, y)]),
                new UserCost(east, 20 - x + y, 20 - x + y, false, [east.Position, new(20, y), new(x, y)]),
            ],
            [new FlowDistance(plan.Flows[0], 26, 26)]);

        return new Solution(SolutionStatus.TimeLimit, plan, new SolverOptions { Alternatives = 2 })
        {
            Best = At(6, 4),
            LowerBound = 16.8,
            Present = At(18, 6),
            Alternatives = [At(10, 4)],
        };
    }

    public static PlanDrawing Read(string path) => DxfPlanReader.Read(Repository.PathOf(path), new ReadOptions());

    /// <summary>Rows of small machines with a user at every tenth.</summary>
    public static Plan Crowded(int barriers)
    {
        var random = new Random(7);
        int across = (int)Math.Ceiling(Math.Sqrt(barriers));
        Box[] boxes = [.. Enumerable.Range(0, barriers)
            .Select(i => new Box(0, 0, 2 + (3 * random.NextDouble()), 2 + (3 * random.NextDouble()))
            .Moved(new Point((10 * (i % across)) + random.NextDouble(), (10 * (i / across)) + random.NextDouble())))];
        User[] users =
            [.. boxes.Where((_, i) => i % 10 == 0).Select((box, i) => new User($"M{i}", new Point(box.MinX, box.Centre.Y), 1 + (i % 3)))];
        return new Plan(users, new Facility(new Box(0, 0, 4, 3).Corners(), new Point(2, 0)))
        {
            Barriers = [.. boxes.Select(box => new Polygon(box.Corners()))],
        };
    }
}

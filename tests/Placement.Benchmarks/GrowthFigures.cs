using Placement.Core;
using Placement.Core.Geometry;
using Placement.Core.Tests.Support;

namespace Placement.Benchmarks;

/// <summary>Processor time on one thread as each dimension of a plan grows tenfold, for the solve and for its ties and cost map.</summary>
internal static class GrowthFigures
{
    private static readonly SolverOptions Center = new() { Threads = 1 };
    private static readonly SolverOptions Median = Center with { Objective = Objective.Median };

    public static void Run()
    {
        SolverFigures.WarmUp();
        Table.Head("N", "from", "solve", "at 10 N", "ratio", "ties and cost map at 10 N");
        Row("users, center", 300, n => (Shop(n), Center));
        Row("users, median", 300, n => (Shop(n), Median));
        Row("flows, median", 30, n => (Shop(100) with { Flows = Flows(n) }, Median));
        Row("alternatives", 100, n => (Shop(30), Center with { Alternatives = n }));
        Row("angles", 36, n => (Shop(30), Center with { Angles = [.. Enumerable.Range(0, n).Select(i => 360.0 * i / n)] }));
        Row("sides of a round facility and barrier", 100, n => (Round(n), Center));
        Row("teeth of a facility", 10, n => (Shop(30) with { Facility = Shapes.Gear(3, 0.5, n) }, Center));
        Row("circles inside each of 100 barriers", 100, n => (Detailed(n), Center));
        Row("loose wall segments, with an aisle", 2000, n => (Furnished(n), Center with { Aisle = 0.6 }));
        Row("the same, with users cut off", 2000, n => (Furnished(n), Center with { Aisle = 3 }));
    }

    private static void Row(string name, int from, Func<int, (Plan Plan, SolverOptions Options)> make)
    {
        Solution? solution = null;
        double Solve((Plan Plan, SolverOptions Options) work) => Table.Cpu(() => solution = Solver.Solve(work.Plan, work.Options));
        (double small, double large) = (Solve(make(from)), Solve(make(10 * from)));
        string drawn = solution!.Best is null
            ? ""
            : Table.Time(Table.Cpu(() => _ = (Solver.TiedOptima(solution), Solver.MapCosts(solution))));
        Table.Row(name, $"{from:N0}", Table.Time(small), Table.Time(large), $"{large / small:F0} x", drawn);
    }

    private static Plan Shop(int users) => PlanFamilies.Make(Family.Rectangles, 300, users, 1);

    private static Flow[] Flows(int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Flow(i % 100, ((7 * i) + (i / 100) + 1) % 100, Weight: 1))];

    private static Plan Round(int sides) =>
        new([new("A", new(-12, 0)), new("B", new(12, 1))], new(Shapes.Circle(default, 2, sides), new(2, 0)))
        {
            Barriers = [new(Shapes.Circle(default, 10, sides))],
        };

    private static Plan Detailed(int circles)
    {
        var random = new Random(1);
        Plan plan = PlanFamilies.Make(Family.Rectangles, 100, 30, 1);
        IEnumerable<Polygon> detail =
            from box in plan.Barriers.Select(barrier => Box.Of(barrier.Outer).Grown(-0.1))
            from _ in Enumerable.Range(0, circles)
            let centre = new Point(box.MinX + (random.NextDouble() * box.Width), box.MinY + (random.NextDouble() * box.Height))
            select new Polygon(Shapes.Circle(centre, 0.05, 16));
        return plan with { Barriers = [.. plan.Barriers, .. detail] };
    }

    /// <summary>An office in which most segments are those of small arcs, as chairs and fittings are drawn.</summary>
    private static Plan Furnished(int segments)
    {
        var random = new Random(1);
        Plan office = PlanFamilies.Make(Family.Office, segments / 7, 30, 1);
        double size = Box.Of(office.Walls.SelectMany(wall => wall)).Size;
        IEnumerable<Point[]> arcs = Enumerable.Range(0, segments / 14)
            .Select(_ => Shapes.Circle(new Point(random.NextDouble(), random.NextDouble()) * size, 0.3, 16)[..13]);
        return office with { Walls = [.. office.Walls, .. arcs] };
    }
}

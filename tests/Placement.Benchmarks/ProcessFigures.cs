using Placement.Core;
using Placement.Core.Tests.Support;
using Placement.Drawings.Json;
using Placement.Drawings.Tests.Tables;
using Placement.Dxf;

namespace Placement.Benchmarks;

/// <summary>Times and memory of the published runner as a whole process, from start to exit.</summary>
internal sealed class ProcessFigures(string runner) : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("placement-bench-").FullName;

    private string Output => Path.Combine(folder, "out.dxf");

    public void Run(string[] drawings)
    {
        Table.Head("drawing", "`--draw facility`", "memory", "default layers", "memory");
        string[] made =
        [
            Draft("office-7000", PlanFamilies.Make(Family.Office, 7000, 100, 1)),
            Draft("rectangles-10000", PlanFamilies.Make(Family.Rectangles, 10_000, 1000, 1)),
        ];
        foreach (string drawing in drawings.Concat(made))
        {
            string[] solve = ["solve", drawing, "-o", Output];
            Table.Row([Path.GetFileName(drawing), .. ProcessCost.Of(5, runner, [.. solve, "--draw", "facility"]).Cells,
                .. ProcessCost.Of(3, runner, solve).Cells]);
        }

        Table.Head("batch", "one job", "two jobs", "gain");
        Batch(plans: 10, barriers: 16, users: 16, "median");
        Batch(plans: 200, barriers: 200, users: 30, "center");
    }

    /// <summary>Work that could fall off a cliff. It runs on one thread, so that the time is processor time too.</summary>
    public void Edges()
    {
        const int BadInput = 2, NoRoom = 3;
        static string Case(string name) => Path.Combine("tests", "cases", "edges", name);
        string Shop(int users) => Draft($"shop-{users}", PlanFamilies.Make(Family.Rectangles, 300, users, 1));
        Table.Head("work", "time", "memory");
        Row("A round facility beside a round barrier, 1,000 sides each", 0, Case("round-1000.json"));
        Row("Median, 300 barriers, 300 users", 0, Shop(300), "--objective", "median");
        Row("The same with 3,000 users", 0, Shop(3000), "--objective", "median");
        Row("The same with `--report`", 0, Shop(3000), "--objective", "median", "--report", Path.Combine(folder, "report.html"));
        Row("100 alternatives, 300 barriers, 30 users", 0, Shop(30), "--alternatives", "100");
        Row("1,000 alternatives", 0, Shop(30), "--alternatives", "1000");
        Row("A facility far larger than the site: no room", NoRoom, Case("huge-facility.dxf"), "--facility-size", "6x2e9");
        Row("An array past the vertex limit: refused", BadInput, Case("array-past-vertex-limit.dxf"), "--facility-size", "2x2");
        Row("3 copies, 1,000 barriers, 100 users", 0, Draft("copies", PlanFamilies.Make(Family.Turned, 1000, 100, 1)), "--count", "3");

        void Row(string name, int exitCode, params string[] work)
        {
            string[] solve = ["solve", .. work, "-o", Output, "--draw", "facility", "--threads", "1"];
            Table.Row([name, .. ProcessCost.EndingWith(exitCode, 3, runner, solve).Cells]);
        }
    }

    /// <summary>Reads and writes a DXF of 100 MB, and has ezdxf do the same.</summary>
    public void RoundTrip(string python)
    {
        string big = Draft("big", PlanFamilies.Make(Family.Turned, 300_000, 10, 1));
        var ours = ProcessCost.Of(3, runner, "convert", big, Output);
        var theirs = ProcessCost.Of(1, python, "-c", "import sys, ezdxf; ezdxf.readfile(sys.argv[1]).saveas(sys.argv[2])", big, Output);
        Table.Head($"{new FileInfo(big).Length / 1e6:F0} MB, read and written", "time", "memory");
        Table.Row(["`convert`", .. ours.Cells]);
        Table.Row(["ezdxf", .. theirs.Cells]);
    }

    /// <summary>Turns a table of 10,000 users into a JSON plan, which is little more than reading it.</summary>
    public void Tables()
    {
        var random = new Random(1);
        string cells = "Machine|X|Y|Trips/day\n" + string.Join(
            '\n',
                Enumerable.Range(0, 10_000).Select(i => $"Machine {i}|{random.Next(9999)}.5|{random.Next(9999)}.25|{random.Next(1, 50)}"));
        string PathOf(string name) => Path.Combine(folder, name);
        File.WriteAllText(PathOf("floor.json"), "{}");
        File.WriteAllText(PathOf("users.csv"), cells);
        File.WriteAllBytes(PathOf("users.xlsx"), Workbooks.Of(("Users", cells)));
        Table.Head("10,000 rows", "time", "memory");
        foreach (string table in new[] { "users.csv", "users.xlsx" })
        {
            string[] convert =
                ["convert", PathOf("floor.json"), PathOf("plan.json"), "--facility-size", "1x1", "--users-csv", PathOf(table)];
            Table.Row([table, .. ProcessCost.Of(5, runner, convert).Cells]);
        }
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private void Batch(int plans, int barriers, int users, string objective)
    {
        string inputs = Directory.CreateDirectory(Path.Combine(folder, $"plans-{plans}")).FullName;
        for (int seed = 0; seed < plans; seed++)
        {
            Draft(Path.Combine(inputs, $"{seed}"), PlanFamilies.Make((Family)(seed % 4), barriers, users, seed));
        }

        string[] batch = ["batch", inputs, "-o", Path.Combine(folder, "results"), "--objective", objective, "--threads", "1", "--jobs"];
        double one = ProcessCost.Of(3, runner, [.. batch, "1"]).Seconds, two = ProcessCost.Of(3, runner, [.. batch, "2"]).Seconds;
        Table.Row($"{plans} plans of {barriers} barriers, {objective}", Table.Time(one), Table.Time(two), $"{one / two:F2} x");
    }

    private string Draft(string name, Plan plan)
    {
        string path = Path.Combine(folder, name + ".dxf");
        using FileStream file = File.Create(path);
        PlanDrafter.Draft(plan, DxfUnits.Unitless).Save(file, binary: false);
        return path;
    }
}

using System.Diagnostics;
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
            Table.Row([Path.GetFileName(drawing), .. Cells(Measure(5, runner, [.. solve, "--draw", "facility"])),
                .. Cells(Measure(3, runner, solve))]);
        }

        Table.Head("batch", "one job", "two jobs", "gain");
        Batch(plans: 10, barriers: 16, users: 16, "median");
        Batch(plans: 200, barriers: 200, users: 30, "center");
    }

    /// <summary>Reads and writes a DXF of 100 MB, and has ezdxf do the same.</summary>
    public void RoundTrip(string python)
    {
        string big = Draft("big", PlanFamilies.Make(Family.Turned, 300_000, 10, 1));
        (double Seconds, long Bytes) ours = Measure(3, runner, "convert", big, Output);
        (double Seconds, long Bytes) theirs =
            Measure(1, python, "-c", "import sys, ezdxf; ezdxf.readfile(sys.argv[1]).saveas(sys.argv[2])", big, Output);
        Table.Head($"{new FileInfo(big).Length / 1e6:F0} MB, read and written", "time", "memory");
        Table.Row(["`convert`", .. Cells(ours)]);
        Table.Row(["ezdxf", .. Cells(theirs)]);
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
            Table.Row([table, .. Cells(Measure(5, runner, convert))]);
        }
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static string[] Cells((double Seconds, long Bytes) figure) => [Table.Time(figure.Seconds), $"{figure.Bytes / 1e6:F0} MB"];

    /// <summary>The median time of some runs, and the most memory that any of them held.</summary>
    private static (double Seconds, long Bytes) Measure(int runs, string program, params string[] arguments)
    {
        long peak = 0;
        double seconds = Table.Median(runs, () =>
        {
            using Process process =
                Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            (_, Task<string> errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            while (!process.WaitForExit(20))
            {
                peak = Math.Max(peak, PeakOf(process));
            }

            if (process.ExitCode != 0)
            {
                throw new InvalidOperationException($"{program} ended with {process.ExitCode}: {errors.Result}");
            }
        });
        return (seconds, peak);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended just now.
            return 0;
        }
    }

    private void Batch(int plans, int barriers, int users, string objective)
    {
        string inputs = Directory.CreateDirectory(Path.Combine(folder, $"plans-{plans}")).FullName;
        for (int seed = 0; seed < plans; seed++)
        {
            Draft(Path.Combine(inputs, $"{seed}"), PlanFamilies.Make((Family)(seed % 4), barriers, users, seed));
        }

        string[] batch = ["batch", inputs, "-o", Path.Combine(folder, "results"), "--objective", objective, "--threads", "1", "--jobs"];
        (double one, double two) = (Measure(3, runner, [.. batch, "1"]).Seconds, Measure(3, runner, [.. batch, "2"]).Seconds);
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

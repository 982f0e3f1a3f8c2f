using System.Diagnostics;
using Placement.Core;
using Placement.Core.Several;
using Placement.Drawings.Buildings.Checks;
using Placement.Drawings.Json;
using Placement.Drawings.Reading;
using Placement.Drawings.Tables;
using Placement.Dxf;

namespace Placement.Drawings;

internal delegate Solution PlacementMethod(
    Plan plan, SolverOptions options, IProgress<SolverProgress>? progress, CancellationToken cancellation);

/// <summary>A drawing or a JSON plan, read with its tables and ready to solve. It holds no file open.</summary>
public sealed class PlanFile
{
    private readonly double secondsToRead;

    private PlanFile(string path, PlanDrawing drawing, double secondsToRead) =>
        (Path, Drawing, this.secondsToRead) = (path, drawing, secondsToRead);

    /// <summary>The path as it was given.</summary>
    public string Path { get; }

    /// <summary>The barriers, users and facility, in drawing units.</summary>
    public Plan Plan => Drawing.Plan;

    /// <summary>What one drawing unit is, as the file or the options say.</summary>
    public DxfUnits Units => Drawing.Units;

    /// <summary>The options that it was read with, and every choice that <see cref="ReadOptions.Auto"/> made.</summary>
    public ReadOptions Options => Drawing.Options;

    /// <summary>What was repaired, assumed or left out in reading.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Drawing.Diagnostics;

    internal PlanDrawing Drawing { get; }

    /// <summary>Reads a plan as the <c>placefacility</c> command does. The content decides what kind of file it is.</summary>
    /// <param name="path">The drawing or the JSON plan.</param>
    /// <param name="options">Which layers play which role, and the tables; null for the defaults.</param>
    /// <param name="cancellation">Throws <see cref="OperationCanceledException"/> when set.</param>
    /// <exception cref="InputException">A file cannot be read, or the plan lacks users or a facility.</exception>
    public static PlanFile Read(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Read(path, options ?? new ReadOptions(), new CsvOptions(), cancellation);
    }

    /// <summary>Finds the best placement, and checks it against what the drawing shows.</summary>
    /// <param name="options">Null for the defaults. Axes that were given or found in reading take the place of its own.</param>
    /// <param name="progress">Hears from any thread.</param>
    /// <param name="cancellation">Throws <see cref="OperationCanceledException"/> when set.</param>
    public PlanResult Solve(
        SolverOptions? options = null, IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default) =>
        Place(Solver.Solve, options ?? new SolverOptions(), progress, cancellation);

    internal static PlanFile Read(string path, ReadOptions options, CsvOptions csv, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        PlanDrawing drawing = PlanLoader.Load(path, options, csv, cancellation);
        return new PlanFile(path, drawing, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    internal bool HasSeveral(SolverOptions options) => Plan.HasSeveral(options);

    /// <summary>What is known before any solving.</summary>
    internal RunResult Unsolved(SolverOptions options) =>
        new(Path, Drawing.DiagnosticsUnder(options)) { Units = Units, Reading = Options, Seconds = new(secondsToRead, 0, 0, 0) };

    internal PlanResult Place(
        PlacementMethod method, SolverOptions options, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        options = options with { Axes = Options.Axes ?? options.Axes };
        if (SeveralPlan.Refusal(Plan, options)?.WithFlags() is { } refusal)
        {
            throw new InputException(refusal.Code, refusal.Message);
        }

        Solution solution = method(Plan, options, progress, cancellation).WithoutFalseAlarms(Drawing).WithExpectedMoves(Drawing);
        var seconds = new Timings(secondsToRead, Stopwatch.GetElapsedTime(start).TotalSeconds, 0, 0);
        progress?.Report(new("Checking the result", 1));
        RunResult record = (Unsolved(options) with { Solution = solution, Seconds = seconds })
            .Including(solution.Diagnostics)
            .Including(FloorChecks.Of(solution, Drawing, Path, cancellation));
        return new PlanResult(Drawing, solution, record);
    }
}

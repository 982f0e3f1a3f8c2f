using System.Diagnostics;
using Placement.Core;
using Placement.Core.Analysis;
using Placement.Drawings;
using Placement.Drawings.Json;
using Placement.Drawings.Overlays;
using Placement.Runner.Batch;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner.Jobs;

internal sealed record Outcome(RunResult Result, ExitCode Exit);

/// <summary>Takes one plan from its file to its outputs. A failure is an outcome; only cancellation throws, writing nothing.</summary>
internal sealed class PlanRunner(OutputFiles outputs)
{
    public Outcome Run(
        RunFiles files, RunSettings settings, IProgress<SolverProgress>? progress, BatchStamp? stamp, CancellationToken cancellation)
    {
        var result = new RunResult(files.Plan, settings.Doubts) { Reading = settings.Reading };
        try
        {
            if (Read(files, settings, progress, cancellation) is not { } plan)
            {
                return Fail(files, result with { IsOutOfTime = true, Stamp = stamp }, Failure.ReadTooLong(files.Plan));
            }

            stamp = stamp is null ? null : Digests.WithReferences(stamp, plan);
            settings = settings.For(plan.Units);
            RunResult WithDoubts(RunResult record) => record with { Diagnostics = [.. settings.Doubts, .. record.Diagnostics] };
            result = WithDoubts(plan.Unsolved(settings.Solver));

            if (settings.Analysis && plan.HasSeveral(settings.Solver))
            {
                throw new InputException("not-supported", "--analysis is for one facility, and there are several. Leave it out.");
            }

            double solved = settings.Analysis ? 0.3 : 0.7;
            PlanResult placed = plan.Place(settings.Place, settings.Solver, new ProgressStretch(progress, 0.05, solved), cancellation);
            Solution solution = placed.Solution;
            result = WithDoubts(placed.Record);
            var clock = Stopwatch.StartNew();
            using var work = new TimedWork(
                TimedWork.LeftOf(settings.Solver.TimeLimit, TimeSpan.FromSeconds(result.Seconds.Solve)), cancellation);
            if (settings.Analysis && solution.Best is not null)
            {
                var analysis = new PlanAnalysis(solution, work.Token);
                RegionTables? tables = work.Try("the paper's tables", () => analysis.Tables(new ProgressStretch(progress, solved, 0.7)));
                result = result.Including(analysis.Diagnostics) with { Analysis = tables };
                result = result with { Seconds = result.Seconds with { Analyse = clock.Elapsed.TotalSeconds } };
                clock.Restart();
            }

            using OutputSet set = outputs.Begin();
            if (solution.Best is not null)
            {
                result = Draw(result, placed, files, settings.Layers, set, work, progress, cancellation).Including(work.Diagnostics);
            }
            else if (files.Report is not null)
            {
                progress?.Report(new SolverProgress("Writing the report", 0.9));
                set.Add(files.Report, stream => placed.WriteReport(stream, cancellation));
            }

            result = result with { Seconds = result.Seconds with { Write = clock.Elapsed.TotalSeconds } };
            result = result with { Stamp = stamp is null ? null : stamp with { Outputs = Digests.OfFiles(set.Partials) } };
            if (files.Json is not null)
            {
                progress?.Report(new SolverProgress("Writing", 0.98));
                set.Add(files.Json, stream => JsonResult.Write(stream, result));
            }

            cancellation.ThrowIfCancellationRequested();
            set.Commit();
            progress?.Report(new SolverProgress("Done", 1));
            return new Outcome(result, solution.Best is not null ? ExitCode.Done
                : solution.Status == SolutionStatus.TimeLimit ? ExitCode.TimeLimit : ExitCode.Infeasible);
        }
        catch (Exception exception) when (!Failure.IsCancellation(exception))
        {
            var failure = Failure.Of(exception, files.Plan);
            return Fail(files, result with { Solution = null, TiedOptima = null, Analysis = null, Stamp = stamp }, failure);
        }
    }

    /// <summary>Reports a failure from before the run began.</summary>
    public Outcome Fail(RunFiles files, Exception exception) =>
        Fail(files, new RunResult(files.Plan, []), Failure.Of(exception, files.Plan));

    /// <summary>Null if time ran out. Working out a building has as long as the solve; plain reading has no limit.</summary>
    private static PlanFile? Read(RunFiles files, RunSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        bool isBuilding = settings.Reading.ReadsBuilding;
        progress?.Report(new SolverProgress(isBuilding ? "Reading the building" : "Reading", 0));
        using var work = new TimedWork(isBuilding ? TimedWork.LeftOf(settings.Solver.TimeLimit, TimeSpan.Zero) : null, cancellation);
        return work.Try(
            "the plan", () => PlanFile.Read(files.Plan, settings.Reading with { Outputs = [.. files.Outputs] }, settings.Csv, work.Token));
    }

    private static RunResult Draw(
        RunResult result,
        PlanResult placed,
        RunFiles files,
        ResultLayers layers,
        OutputSet set,
        TimedWork work,
        IProgress<SolverProgress>? progress,
        CancellationToken cancellation)
    {
        if (!files.Pictures.Any())
        {
            return result;
        }

        work.Progress = new ProgressStretch(progress, 0.7, 0.85);
        OverlayResult drawn = placed.Draw(layers, intoDrawing: files.Drawing is not null, work);
        progress?.Report(new SolverProgress("Writing", 0.85));
        if (files.Drawing is not null)
        {
            result = result.Including(placed.Unseen(drawn));
            set.Add(files.Drawing, stream => placed.WriteDrawing(stream, drawn));
        }

        if (files.Report is not null)
        {
            work.Progress = new ProgressStretch(progress, 0.87, 0.97);
            set.Add(files.Report, stream => placed.WriteReport(stream, drawn, result, work, cancellation));
        }

        if (files.Overlay is not null)
        {
            set.Add(files.Overlay, stream => OverlayJson.Write(stream, drawn.Overlay));
        }

        return result.Including(drawn.Diagnostics) with { TiedOptima = drawn.TiedOptima };
    }

    private Outcome Fail(RunFiles files, RunResult soFar, Failure failure)
    {
        RunResult result = soFar.Including([failure.Diagnostic]);
        try
        {
            if (files.Json is not null && failure.MayBeWrittenTo(files.Json))
            {
                outputs.Write(files.Json, stream => JsonResult.Write(stream, result));
            }
        }
        catch (InputException unwritable)
        {
            bool known = failure.Diagnostic.File == files.Json;
            result = known ? result : result.Including([unwritable.Diagnostic]);
        }

        return new Outcome(result, failure.Exit);
    }
}

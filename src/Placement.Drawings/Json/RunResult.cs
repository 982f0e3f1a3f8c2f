using Placement.Core;
using Placement.Core.Analysis;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Json;

/// <summary>All that one run found out about one plan, whether or not it got as far as a solution.</summary>
/// <param name="File">The plan's path as it was given.</param>
/// <param name="Diagnostics">From reading, solving and drawing, in that order.</param>
internal sealed record RunResult(string File, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>As the command line words them.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init => field = [.. value.Select(CommandLineWording.WithFlags)]; } =
        [.. Diagnostics.Select(CommandLineWording.WithFlags)];

    /// <summary>Null where the run ended in an error.</summary>
    public Solution? Solution { get; init; }

    /// <summary>Whether time ran out before there was a plan to solve.</summary>
    public bool IsOutOfTime { get; init; }

    public ReadOptions Reading { get; init; } = new();

    public DxfUnits Units { get; init; }

    public Timings Seconds { get; init; }

    /// <summary>Null unless they were computed.</summary>
    public IReadOnlyList<IReadOnlyList<Point>>? TiedOptima { get; init; }

    /// <summary>The paper's tables, if they were asked for.</summary>
    public RegionTables? Analysis { get; init; }

    /// <summary>Only in a batch.</summary>
    public BatchStamp? Stamp { get; init; }

    public string Status => Solution?.Status switch
    {
        SolutionStatus.Optimal => "optimal",
        SolutionStatus.Feasible => "feasible",
        SolutionStatus.TimeLimit => "time-limit",
        SolutionStatus.Evaluated => "evaluated",
        SolutionStatus.Infeasible => "infeasible",
        _ => IsOutOfTime ? "time-limit" : "error",
    };

    /// <summary>How far the bound lies below the objective, relative to the larger of their sizes; null without both.</summary>
    public double? Gap => Solution is { Best.Objective: double objective, LowerBound: double bound } && double.IsFinite(bound)
        ? (objective > bound ? (objective - bound) / Math.Max(Math.Abs(objective), Math.Abs(bound)) : 0)
        : null;

    /// <summary>With further diagnostics, but for those that it has already.</summary>
    public RunResult Including(IEnumerable<Diagnostic> more) => this with
    {
        Diagnostics = [.. Diagnostics, .. more.Select(CommandLineWording.WithFlags).Where(next => !Diagnostics.Contains(next))],
    };
}

/// <summary>Seconds spent on each part of a run.</summary>
/// <param name="Read">Until the plan is parsed.</param>
/// <param name="Solve">From there to the proven placement.</param>
/// <param name="Analyse">On the paper's tables.</param>
/// <param name="Write">On building and writing the result layers and the report.</param>
internal readonly record struct Timings(double Read, double Solve, double Analyse, double Write)
{
    public double Total => Read + Solve + Analyse + Write;
}

/// <summary>SHA-256 digests that tell a later batch whether a result is still the one it would get.</summary>
/// <param name="Input">Of the plan's file.</param>
/// <param name="Options">Of the options, the tables they name and the program's version.</param>
/// <param name="Outputs">Of the files written beside the result.</param>
internal sealed record BatchStamp(string Input, string Options, string Outputs)
{
    /// <summary>The plan's external references, so that their files can be found again without reading it.</summary>
    public IReadOnlyList<DxfReference> References { get; init; } = [];

    /// <summary>Of the files found for those.</summary>
    public string Referenced { get; init; } = "";
}

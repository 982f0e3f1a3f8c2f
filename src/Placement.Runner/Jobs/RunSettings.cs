using Placement.Core;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;
using Placement.Drawings.Tables;
using Placement.Runner.Display;

namespace Placement.Runner.Jobs;

/// <summary>How to read, solve and draw a plan.</summary>
internal sealed record RunSettings(ReadOptions Reading, CsvOptions Csv, SolverOptions Solver, ResultLayers Layers)
{
    public bool Analysis { get; init; }

    public ProgressStyle Progress { get; init; }

    /// <summary>Finds the placement; an evaluation puts its own method here.</summary>
    public PlacementMethod Place { get; init; } = Core.Solver.Solve;
}

internal delegate Solution PlacementMethod(
    Plan plan, SolverOptions options, IProgress<SolverProgress>? progress, CancellationToken cancellation);

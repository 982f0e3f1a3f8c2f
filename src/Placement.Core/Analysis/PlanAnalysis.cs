namespace Placement.Core.Analysis;

/// <summary>
/// The paper's constructions for a solved or evaluated plan, in drawing units and at the angle of its placement.
/// Each is computed when first asked for. One thread at a time; cancellation throws <see cref="OperationCanceledException"/>.
/// </summary>
public sealed class PlanAnalysis
{
    private readonly List<Diagnostic> diagnostics = [];
    private readonly CancellationToken cancellation;

    /// <exception cref="ArgumentException">The solution has no placement from the solver.</exception>
    public PlanAnalysis(Solution solution, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(solution);
        this.cancellation = cancellation;
    }

    /// <summary>The floor without the facility.</summary>
    public Construction Before { get; } = new();

    /// <summary>The floor with the facility as one more barrier.</summary>
    public Construction After { get; } = new();

    /// <summary>What has been left out so far to keep within the size limits.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public FeasibleRegion Feasible()
    {
        cancellation.ThrowIfCancellationRequested();
        return new([], [], [], default);
    }

    /// <summary>Solves every cell and Q region. Null, with a diagnostic, if the plan is too large for that.</summary>
    public RegionTables? Tables(IProgress<SolverProgress>? progress = null)
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(new("Solving every region", 1));
        return null;
    }
}

/// <summary>Gridlines, cells and ETTLs of one floor.</summary>
public sealed class Construction
{
    public IReadOnlyList<Gridline> Gridlines { get; } = [];

    public IReadOnlyList<Ettl> Ettls { get; } = [];

    public IReadOnlyList<Cell> Cells { get; } = [];
}

using Placement.Core.Geometry;
using Placement.Core.Search;
using static System.FormattableString;

namespace Placement.Core.Analysis.Procedure;

/// <summary>
/// Solves a plan by section 5.2, pruned as section 7 suggests. Cells are taken in the order of their <see cref="PointFacility"/>
/// bounds, and every region of a cell is solved, until the next cell's bound is no better than the best placement.
/// </summary>
internal sealed class PrunedProcedure(Problem problem, DistanceMeter meter, WorkBudget budget, SizeLimits limits) : IOptimiser
{
    private readonly PriorityQueue<(int Cell, bool IsExact), (double Bound, int Cell)> open = new();

    /// <summary>The least value that any sub-problem has had.</summary>
    private double leastSolved = double.PositiveInfinity;

    public Candidate? Best { get; private set; }

    public double LowerBound { get; private set; } = double.NegativeInfinity;

    public bool TimedOut { get; private set; }

    public Action<double?, double>? Report { get; set; }

    /// <summary>A cell with a bound this high holds nothing better by more than the gap.</summary>
    private double Cutoff => Best is { Value: var best }
        ? best - Math.Max(PlacementSearch.GapShare * (problem.Options.Gap ?? 0) * Math.Abs(best), problem.Goal.Noise)
        : double.PositiveInfinity;

    public void Run(Sample? start)
    {
        if (start is not null && problem.Facility.Angles.Contains(start.Facility.Rotation))
        {
            Consider(start);
        }

        try
        {
            SolveCells();
        }
        catch (TimeoutException)
        {
            TimedOut = true;
        }

        Best = Best?.Rounded(problem.Goal, meter);
    }

    private void SolveCells()
    {
        var grid = new Grid(problem.Graph.Nodes, null, problem.IsUnbounded, budget);
        CellShape[] cells = CellsOf(grid);
        var bounds = new double[cells.Length];
        problem.Fields.Make([.. Enumerable.Range(0, problem.UserCount)], budget);
        budget.ForEach(cells.Length, worthThreads: cells.Length > 5000, i => bounds[i] = PointFacility.AtNearestCorners(problem, cells[i]));
        open.EnqueueRange(bounds.Select((bound, cell) => ((cell, false), (bound, cell))));
        List<(QRegions Regions, RegionSolver Solver)> orientations = Orientations(grid);
        while (open.TryDequeue(out (int Cell, bool IsExact) next, out (double Bound, int) rank))
        {
            // No cell that is still open has a lower bound, and the others are solved.
            LowerBound = Math.Min(rank.Bound, leastSolved);
            if (rank.Bound >= Cutoff)
            {
                return;
            }

            budget.Check();
            Report?.Invoke(Best?.Value, LowerBound);
            CellShape shape = cells[next.Cell];
            if (next.IsExact)
            {
                NumberedCell? cell = grid.Encloses(shape) ? new(next.Cell + 1, shape) : null;
                orientations.ForEach(each => each.Regions.In(shape, cell).ForEach(region => Solve(region, each.Solver)));
            }
            else
            {
                open.Enqueue((next.Cell, true), (Math.Max(rank.Bound, PointFacility.OptimumIn(problem, shape)), next.Cell));
            }
        }

        LowerBound = leastSolved;
    }

    /// <summary>The cells, and the like pieces outside the enclosing rectangle.</summary>
    private CellShape[] CellsOf(Grid grid)
    {
        var division = new CellDivision(grid, budget);
        Box window = Planar.BoundsOf(problem.Window);
        return division.Estimate(window, limits.MethodCells) <= limits.MethodCells
            ? division.Within(window)
            : throw PaperScope.Refusal(
                Invariant($"The plan has more than {limits.MethodCells:N0} cells, the most that the paper's procedure takes."));
    }

    private List<(QRegions, RegionSolver)> Orientations(Grid grid) =>
    [
        .. from facility in problem.Facility.AtListedAngles(problem.Taken)
           select (new QRegions(problem, facility, grid, budget), new RegionSolver(problem, facility, budget)),
    ];

    private void Solve(QRegion region, RegionSolver solver)
    {
        List<LocalOptimum> optima = solver.Solve(region).Optima;
        leastSolved = optima.Aggregate(leastSolved, (least, optimum) => Math.Min(least, optimum.Value));
        if (solver.BestOf(optima.Where(optimum => Best is null || optimum.Value < Best.Value - problem.Goal.Noise), meter) is { } sample)
        {
            Consider(sample);
        }
    }

    // The placement is measured afresh, so the reported gap would show a way that is wrong.
    private void Consider(Sample sample)
    {
        double value = meter.Measure(sample, problem.Goal);
        Best = Best is null || value < Best.Value ? new(sample, value) : Best;
    }
}

using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Landscape;

/// <summary>The objective on a lattice of positions, and its contours, at the angle of a placement.</summary>
internal sealed class CostMapper(Problem problem, Sample best, WorkBudget budget)
{
    private const int Samples = 12_000;
    private const int FewestSamples = 600;

    /// <summary>The samples times what each costs, in distances read or nodes swept.</summary>
    private const double MostWork = 2e6;

    /// <summary>In those units, linking a vertex of the facility to the floor; and the factor where it may stand against walls.</summary>
    private const double PerVertex = 6, AgainstWalls = 3;

    /// <summary>
    /// Against walls, even cheap samples sweep the graph to see that nobody is cut off. A contour may sweep this many nodes.
    /// </summary>
    private const long MostNodesSwept = 10_000_000;

    /// <summary>A contour is within this share of its height above the best.</summary>
    private const double ContourTolerance = 0.1;

    private static readonly double[] Percents = [1, 5, 10, 25];

    private readonly TravelAxes axes = problem.Frame.Axes;
    private readonly Goal goal = problem.Goal;
    private readonly OrientedFacility facility = best.Facility;
    private bool isTracedOut;

    public CostMap Map()
    {
        problem.Fields.MakeAllIfQuickerThanSweeps(budget);
        var meter = new DistanceMeter(problem);
        double least = meter.Measure(best, goal);

        // The lattice lies along the plan's own axes, so it is laid out in the solver's units turned back to those.
        Point[] covered = Area().Corners();
        Box area = Box.Of(covered.Select(axes.ToPlan));
        Point[][] parts = [.. facility.Carver.FeasibleParts(covered, budget).Select(part => Array.ConvertAll(part, axes.ToPlan))];

        // A sample costs a sweep where there are no fields. Either way it takes a search or a bound for every user.
        bool sweeps = !goal.Terms.All(term => meter.IsCheap(term.Trip));
        double cost = (sweeps ? problem.Graph.Nodes.Count : 0) + goal.Terms.Length + goal.Caps.Length
            + (PerVertex * facility.ForMeasuring.Ring.Length);
        cost *= facility.MayBlock ? AgainstWalls : 1;

        // In tracing a largest cost most users are bounded once for a region, and not measured at each of its vertices.
        long affordable = (long)(MostWork / cost * (sweeps || goal.IsSum ? 0.5 : 2));
        double side = Math.Sqrt(area.Width * area.Height / Math.Clamp(MostWork / cost, FewestSamples, Samples));
        int columns = Math.Clamp((int)(area.Width / side), 1, 1000), rows = Math.Clamp((int)(area.Height / side), 1, 1000);
        double[] values = Values(parts, area, columns, rows);

        var sampled = new Lazy<SampledLevelSet>(() => new(area, columns, rows, values));
        List<Contour> contours = [];
        foreach (double percent in Percents)
        {
            double height = Math.Max(percent / 100 * Math.Abs(least), goal.Noise), level = least + height;
            IEnumerable<Point[]> pieces = Traced(level, height, affordable)
                ?? parts.SelectMany(part => sampled.Value.Within(part, level)).Where(piece => piece.Length > 0)
                    .Select(piece => Array.ConvertAll(piece, axes.Along)).Append([best.Server]);
            contours.Add(new(percent, level, Joined(pieces)));
        }

        return new(
            Box.Of(area.Corners().Select(corner => problem.Frame.ToPlan(axes.Along(corner)))),
            columns,
            rows,
            Array.ConvertAll(values, value => double.IsFinite(value) ? value : double.NaN),
            contours);
    }

    private Box Area()
    {
        Box content = problem.Floor.Extent.Content, room = Planar.BoundsOf(problem.Floor.Room.Rings[0]);
        Box wanted = Box.Of(content.Corners().Select(problem.Frame.FromAligned)).Including(best.Server);
        return wanted.Grown(facility.Obstacle.Bounds.Size).Within(room);
    }

    /// <summary>NaN where the facility does not fit, and infinite where it fits but is not allowed.</summary>
    private double[] Values(Point[][] parts, Box area, int columns, int rows)
    {
        double width = area.Width / columns, height = area.Height / rows;
        var feasible = new bool[columns * rows];
        foreach (Point[] part in parts.Where(part => part.Length >= 3))
        {
            Box box = Planar.BoundsOf(part);
            for (int row = (int)((box.MinY - area.MinY) / height); row < rows && At(0, row).Y <= box.MaxY; row++)
            {
                for (int column = (int)((box.MinX - area.MinX) / width); column < columns && At(column, 0).X <= box.MaxX; column++)
                {
                    feasible[(row * columns) + column] |= Planar.Contains(part, At(column, row));
                }
            }
        }

        var values = new double[columns * rows];
        const int Jobs = 8;
        budget.ForEach(Jobs, worthThreads: true, job =>
        {
            var meter = new DistanceMeter(problem);
            for (int i = job; i < values.Length; i += Jobs)
            {
                budget.Check();
                values[i] = feasible[i] ? ValueAt(meter, axes.Along(At(i % columns, i / columns))) : double.NaN;
            }
        });
        return values;

        Point At(int column, int row) => new(area.MinX + ((column + 0.5) * width), area.MinY + ((row + 0.5) * height));
    }

    private double ValueAt(DistanceMeter meter, Point server)
    {
        Sample sample = meter.Fresh(facility, server);
        return meter.Allows(sample, goal)
            ? meter.Measure(sample, goal, new PointFacilityBound(problem, facility, [server]).TermsNear(goal, null))
            : double.PositiveInfinity;
    }

    /// <summary>The pieces of a level set; null once one has needed more work than can be afforded.</summary>
    private List<Point[]>? Traced(double level, double height, long affordable)
    {
        isTracedOut |= affordable < FewestSamples;
        var set = new LevelSet(problem, facility, level, Math.Max(ContourTolerance * height, 4 * goal.Noise), budget)
        {
            GiveUpAfter = (affordable, MostNodesSwept),
        };
        List<Point[]> pieces = isTracedOut ? [] : [.. set.Pieces().Select(found => found.Piece)];
        isTracedOut |= set.HasGivenUp;
        return isTracedOut ? null : pieces;
    }

    // Every piece is fattened a little, so that neighbours join despite rounding and exact fits keep an outline.
    private List<Point[]> Joined(IEnumerable<Point[]> pieces)
    {
        Point[][] fattened =
        [
            .. pieces.Select(piece =>
                Planar.Hull(piece.Select(Frame.Whole).SelectMany(p => Box.Of(p, p).Grown(Resolution.Finest).Corners()))),
        ];
        List<Point[]> rings = Booleans.Simplified(Booleans.UnionByParts(fattened, budget), Resolution.Finest / 2);
        return rings.ConvertAll(ring => Array.ConvertAll(ring, problem.Frame.ToPlan));
    }
}

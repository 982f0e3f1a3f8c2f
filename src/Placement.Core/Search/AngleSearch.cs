using Placement.Core.Fit;
using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>
/// Branch and bound over ranges of rotation. A range is bounded by a fixed-angle search of its <see cref="AngleRange.Relax">core</see>,
/// and tried at its middle and at the angles that lay an edge of the facility along a barrier, where the exact fits are.
/// </summary>
internal sealed class AngleSearch(Problem problem, Gauge gauge, Goal goal, Blockers? taken, double gap, Clock clock)
{
    private const int FirstRanges = 16;
    private const int AlignedTries = 2;

    private readonly PriorityQueue<AngleRange, (double Bound, int Order)> open = new();
    private readonly HashSet<(double Rotation, bool Mirrored)> tried = [];
    private double closedBound = double.PositiveInfinity;
    private double boundInHand = double.NegativeInfinity;
    private int order;

    public Candidate? Best { get; set; }

    /// <summary>No allowed placement at any angle scores less.</summary>
    public double LowerBound => Math.Min(
        Math.Min(closedBound, boundInHand),
        Math.Min(open.TryPeek(out AngleRange? next, out _) ? next.Bound : double.PositiveInfinity, Value));

    private double Value => Best?.Value ?? double.PositiveInfinity;

    private double Cutoff =>
        Best is null ? Value : Value - Math.Max(0.99 * gap * Math.Abs(Value), 4 * (goal.Noise + goal.Blur(Best.Sample.Stance)));

    public void Run(IReadOnlyList<bool> mirrorings, Action report)
    {
        foreach (bool mirrored in mirrorings)
        {
            foreach (double rotation in new[] { problem.Plan.Facility.Rotation, 0, 90, 180, 270 })
            {
                Try(rotation, mirrored);
            }

            for (int i = 0; i < FirstRanges; i++)
            {
                Keep(new(i * 360.0 / FirstRanges, 180.0 / FirstRanges, mirrored, double.NegativeInfinity));
            }
        }

        while (open.TryDequeue(out AngleRange? range, out _))
        {
            boundInHand = range.Bound;
            report();
            Advance(range);
        }

        boundInHand = double.PositiveInfinity;
    }

    private void Advance(AngleRange range)
    {
        clock.Check();
        if (range.Bound >= Cutoff)
        {
            closedBound = Math.Min(closedBound, range.Bound);
            return;
        }

        Sample? relaxed = null;
        if (range.Relax(problem, taken) is { } cores)
        {
            double blur = cores.Select(goal.Blur).Append(0).Max();
            var search = new PlacementSearch(problem, gauge, goal, Math.Min(gap / 2, 0.01), clock, Cutoff + blur + (2 * goal.Noise));
            cores.ForEach(search.Add);
            search.Run();
            (range, relaxed) = (range with { Bound = Math.Max(range.Bound, search.LowerBound - blur) }, search.Best?.Sample);
        }

        if (range.Bound < Cutoff)
        {
            foreach (double rotation in Aligned(range, relaxed).Append(range.Middle))
            {
                Try(rotation, range.Mirrored);
            }
        }

        // In a range this narrow no point of the facility moves by the fit allowance: it is the one angle that was just tried.
        bool isOneAngle = double.DegreesToRadians(range.Half) * problem.OutlineAt(0, false).Max(p => p.Length) < Resolution.Fit / 4;
        if (range.Bound >= Cutoff || isOneAngle)
        {
            closedBound = Math.Min(closedBound, Math.Max(range.Bound, Cutoff));
            return;
        }

        Keep(range with { Middle = range.Middle - (range.Half / 2), Half = range.Half / 2 });
        Keep(range with { Middle = range.Middle + (range.Half / 2), Half = range.Half / 2 });
    }

    private void Keep(AngleRange range) => open.Enqueue(range, (range.Bound, order++));

    private void Try(double rotation, bool mirrored)
    {
        rotation = Normalised(rotation);
        if (tried.Add((rotation, mirrored)))
        {
            var search = new PlacementSearch(problem, gauge, goal, gap / 8, clock, Value);
            try
            {
                problem.StancesAt(rotation, mirrored, taken).ForEach(search.Add);
                search.Run();
            }
            finally
            {
                Best = search.Best ?? Best;
            }
        }
    }

    private static double Normalised(double rotation) => Math.Round(((rotation % 360) + 360) % 360, 11);

    /// <summary>Angles in the range that make an edge of the facility parallel to a barrier's edge beside the core's best place.</summary>
    private IEnumerable<double> Aligned(AngleRange range, Sample? relaxed)
    {
        if (relaxed is null)
        {
            return [];
        }

        Point[] outline = problem.OutlineAt(0, range.Mirrored);
        Box around = relaxed.Stance.Carver.Rules[0].Bounds;
        Boundary room = problem.Floor.Room;
        List<int> near = [];
        room.FindEdges(around.Grown((around.Size / 4) + (problem.Options.Aisle * problem.Frame.Scale)).Moved(relaxed.Server), near);
        return (
            from wall in near.Select(edge => room.End(edge) - room.Points[edge]).OrderByDescending(wall => wall.Length).Take(32)
            from side in outline.Select((p, i) => outline[(i + 1) % outline.Length] - p)
            let turn = Math.IEEERemainder(double.RadiansToDegrees(Math.Atan2(side.Cross(wall), side.Dot(wall))) - range.Middle, 180)
            where Math.Abs(turn) <= range.Half && !tried.Contains((Normalised(range.Middle + turn), range.Mirrored))
            orderby Math.Min(wall.Length, side.Length) descending
            select range.Middle + turn).Take(AlignedTries);
    }
}

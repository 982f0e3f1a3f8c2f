using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// Without an aisle, travel passes between the facility and what it touches, which no one can. This measures a placement again with
/// the facility a hair larger, so that those ways are shut, and warns if the answer changes.
/// </summary>
internal sealed class Squeezes
{
    public const string Code = "squeezes-past";

    /// <summary>A route round the larger ring is longer at each corner, and its ends move: by this many times the noise in all.</summary>
    private const double Slack = 16;

    private readonly Problem problem;
    private readonly Sample sample;
    private readonly Router router;
    private readonly Point[] ring;

    private Squeezes(Problem problem, Sample sample)
    {
        (this.problem, this.sample, router) = (problem, sample, new(problem.Graph));
        Point[] outline = Planar.Moved(sample.Facility.Outline, sample.Server);
        ring = Planar.Reversed(Booleans.Largest(Booleans.Offset([outline], Resolution.Shrink))!);
    }

    private PreparedFloor Floor => problem.Floor;

    public static IEnumerable<Diagnostic> At(Problem problem, DistanceMeter meter, Sample sample)
    {
        if (!problem.Floor.Spacing.HasAisle && new Squeezes(problem, sample).Find(meter) is { } finding)
        {
            var warning = new Diagnostic(Code, Severity.Warning, $"{finding}, where there is no room to walk.")
            {
                Location = problem.Frame.ToPlan(sample.Server),
            };
            yield return warning.Advising($"Give {OptionSet.Aisle}, with {OptionSet.AgainstWalls} if it may stand at a wall.");
        }
    }

    private string? Find(DistanceMeter meter)
    {
        if (!TouchesBarrier())
        {
            return null;
        }

        if (Outside(sample.Facility.Entry.Offset + sample.Server) is not { } front)
        {
            return "The server faces a barrier that the facility touches. Routes reach it between the two";
        }

        var obstacle = new Obstacle(ring, [new(0, ring[0], 0)]) { Approach = new(ring.Length, front, 0) };
        router.Place(new PlacedFacility(obstacle, default));
        router.Sweep(facility: 0);
        var shut = new Sample(sample.Facility, sample.Server, problem.UserCount + problem.Plan.Flows.Count);
        for (int user = 0; user < problem.UserCount; user++)
        {
            shut[Trip.OfUser(user)] = Outside(Floor.Starts[user]) is { } start ? router.SweptDistanceTo(start) : double.PositiveInfinity;
        }

        // A flow that starts on the facility itself is left as it was.
        foreach ((int index, Flow flow) in problem.Plan.Flows.Index())
        {
            shut[Trip.OfFlow(index)] = Planar.Contains(ring, Floor.Starts[flow.From]) || Planar.Contains(ring, Floor.Starts[flow.To])
                ? meter.Measure(sample, Trip.OfFlow(index))
                : router.DistanceBetween(problem.Fields.Of(flow.From), problem.Graph.Nodes.OfUser[flow.To]);
        }

        return FirstToDepend(meter, shut) is { } trip
            ? $"The route {Describe(trip)} passes between the facility and a barrier that it touches"
            : null;
    }

    /// <summary>A trip that is cut off, breaks its cap or raises the objective once those ways are shut.</summary>
    private Trip? FirstToDepend(DistanceMeter meter, Sample shut)
    {
        Goal goal = problem.Goal;
        double allowed = meter.Measure(sample, goal) + (Slack * (goal.Noise + goal.DriftAllowance(sample.Facility)));
        IEnumerable<Trip> cutOff = goal.Terms.Select(term => term.Trip).Where(trip => double.IsInfinity(shut[trip]));
        IEnumerable<Trip> capped =
            from cap in goal.Caps
            where shut[cap.Trip] > Math.Max(cap.Limit, meter.Measure(sample, cap.Trip)) + (Slack * Resolution.Proof)
            select cap.Trip;
        return cutOff.Concat(capped).Cast<Trip?>().FirstOrDefault() ?? (meter.Measure(shut, goal) > allowed
            ? goal.Terms.MaxBy(term => term.At(shut[term.Trip]) - (goal.IsSum ? term.At(sample[term.Trip]) : 0)).Trip
            : null);
    }

    private bool TouchesBarrier() => ring.Where((p, i) => Floor.Room.Crosses(p, ring[(i + 1) % ring.Length])).Any();

    /// <summary>The free point beside one that may be in the larger ring, on the same side of any wall. Null if it is pinned.</summary>
    private Point? Outside(Point p) => Footing.Near(
        problem.Graph.Nodes,
        Planar.Contains(ring, p) ? Planar.NearestOnRing(p, ring).At : p,
        Resolution.Proof,
        free => !Planar.Contains(ring, free) && (Planar.NearestOnRing(free, ring).At - free).Length > 2 * Resolution.Nudge
            && !Floor.Room.Crosses(p, free));

    private string Describe(Trip trip) => trip.IsFlow && problem.Plan.Flows[trip.Index] is var flow
        ? $"from {Floor.Mention(flow.From)} to {Floor.Mention(flow.To)}"
        : $"of {Floor.Mention(trip.Index)}";
}

using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>Turns a placement into an <see cref="Evaluation"/> in drawing units, with every route drawn and measured as drawn.</summary>
internal sealed class Evaluator(Problem problem, DistanceMeter meter, WorkBudget budget)
{
    /// <summary>A user whose cost is within this share of the worst is binding: it is the gap that a search proves by default.</summary>
    public const double BindingShare = Optimiser.ExactGap;

    private readonly Frame frame = problem.Frame;
    private readonly Router router = new(problem.Graph);

    public Evaluation Of(Sample sample)
    {
        UserCost[] costs = CostsAt(sample);
        double worst = costs.Max(cost => cost.Cost);
        double near = Math.Max(BindingShare * Math.Abs(worst), frame.ToPlan(Resolution.Tie) * costs.Max(cost => cost.User.Weight));
        FlowDistance[] flows =
        [
            .. problem.Plan.Flows.Select((flow, i) => new FlowDistance(
                flow,
                Digits.OfDistance(frame.ToPlan(problem.DistanceBefore(flow)), frame),
                Digits.OfDistance(frame.ToPlan(meter.Measure(sample, Trip.OfFlow(i))), frame))),
        ];
        double total = costs.Sum(cost => cost.Cost) + flows.Sum(flow => flow.Flow.Weight * flow.After);
        var pose = new Pose(frame.ToPlan(sample.Server), sample.Facility.Rotation, sample.Facility.Mirrored);
        Point server = problem.Facility.Server;
        return new(
            pose,
            [.. problem.Facility.Drawn.Outline.Select(p => pose.Apply(p - server))],
            pose.Apply(-server),
            problem.Goal.IsSum ? Digits.OfSum(total) : worst,
            Array.ConvertAll(costs, cost => cost with { Binding = cost.Cost >= worst - near }),
            flows)
        {
            Envelope = problem.Facility.Drawn.EnvelopeBy(p => pose.Apply(p - server)),
        };
    }

    private UserCost[] CostsAt(Sample sample)
    {
        router.Place(new PlacedFacility(sample.Facility.Obstacle, sample.Server));
        var tracer = new RouteTracer(problem.Floor, router.Layout, router.Sweep(facility: 0, forRoutes: true), sample.Server);
        User[] users = problem.Floor.Users;
        var costs = new UserCost[users.Length];
        budget.ForEach(users.Length, worthThreads: (long)users.Length * problem.Graph.Nodes.Count > 500_000, i =>
        {
            (List<Point> route, double distance) = tracer.From(i);
            costs[i] = new(users[i], Digits.OfDistance(distance, frame), Digits.OfCost(users[i], distance, frame), false, route);
        });
        return costs;
    }
}

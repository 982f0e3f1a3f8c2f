using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>Measures distances at placements, as lazily as it can, and bounds them from below over regions. One thread at a time.</summary>
internal sealed class Gauge(Problem problem)
{
    /// <summary>How many distances a stance keeps before it forgets its samples.</summary>
    private const int MostRemembered = 2_000_000;

    private readonly Router router = new(problem.Graph);
    private readonly Neighbours neighbours = new();
    private readonly List<int> near = [];
    private readonly Nodes nodes = problem.Graph.Nodes;
    private readonly int users = problem.UserCount;

    /// <summary>How many placements have been sampled.</summary>
    public long Evaluations { get; private set; }

    /// <summary>How many times the whole graph has been searched.</summary>
    public long Sweeps { get; private set; }

    /// <summary>The sample at a feasible position, with whatever has been measured there before.</summary>
    public Sample At(Stance stance, Point server)
    {
        server = Frame.Whole(server);
        if (!stance.Samples.TryGetValue(server, out Sample? sample))
        {
            sample = Fresh(stance, server);
            if (stance.Samples.Count * (sample.Distances.Length + 16L) > MostRemembered)
            {
                stance.Samples.Clear();
            }

            stance.Samples[server] = sample;
        }

        return sample;
    }

    /// <summary>A sample that is not remembered, so several gauges can share the stance.</summary>
    public Sample Fresh(Stance stance, Point server)
    {
        Evaluations++;
        var distances = new double[users + problem.Plan.Flows.Count];
        Array.Fill(distances, double.NaN);
        return new(stance, Frame.Whole(server), distances);
    }

    /// <summary>Whether a quantity can be measured without searching the whole graph.</summary>
    public bool IsCheap(int quantity) => quantity >= users || problem.Fields.Has(quantity);

    public double Measure(Sample sample, int quantity)
    {
        double[] distances = sample.Distances;
        if (!double.IsNaN(distances[quantity]))
        {
            return distances[quantity];
        }

        Obstacle facility = sample.Stance.Obstacle;
        router.Place(facility, sample.Server);
        if (quantity >= users)
        {
            Flow flow = problem.Plan.Flows[quantity - users];
            distances[quantity] = problem.StepsOf(flow)
                + router.DistanceBetween(problem.Fields.Of(flow.From), nodes.OfUser[flow.From], nodes.OfUser[flow.To]);
        }
        else if (problem.Fields.Has(quantity))
        {
            distances[quantity] = router.DistanceFrom(problem.Fields.Of(quantity)) + Steps(facility, quantity);
        }
        else
        {
            Sweeps++;
            router.Sweep();
            for (int user = 0; user < users; user++)
            {
                distances[user] = router.SweptDistance(nodes.OfUser[user]) + Steps(facility, user);
            }
        }

        return distances[quantity];
    }

    /// <summary>The goal's value over some of its terms.</summary>
    public double Measure(Sample sample, Goal goal, ReadOnlySpan<Term> terms)
    {
        foreach (Term term in terms)
        {
            Measure(sample, term.Quantity);
        }

        return goal.ValueOf(terms, sample.Distances);
    }

    /// <summary>Whether the placement meets every cap.</summary>
    public bool Allows(Sample sample, Goal goal) =>
        goal.Allows(sample.Distances) && Array.TrueForAll(goal.Caps, cap => Measure(sample, cap.Quantity) <= cap.ForPlacements);

    /// <summary>A lower bound anywhere in a box of positions, feasible or not: no route beats the one that ignores all barriers.</summary>
    public double Straight(Obstacle facility, in Box servers, int quantity)
    {
        if (quantity >= users)
        {
            return problem.DistanceBefore(problem.Plan.Flows[quantity - users]);
        }

        return servers.L1To(problem.Floor.Starts[quantity] - facility.Ring[0]) + Steps(facility, quantity);
    }

    /// <summary>The same bound on a goal's value; infinite if it breaks a cap.</summary>
    public double Straight(Obstacle facility, in Box servers, Goal goal)
    {
        foreach (Cap cap in goal.Caps)
        {
            if (Straight(facility, servers, cap.Quantity) > cap.ForBounds)
            {
                return double.PositiveInfinity;
            }
        }

        double value = goal.Nothing;
        foreach (Term term in goal.Terms)
        {
            value = goal.Combine(value, term.At(Straight(facility, servers, term.Quantity)));
        }

        return value;
    }

    /// <summary>
    /// The terms that can take a goal over a level in a convex feasible region, or null if all of the region is surely over it.
    /// With no level, the terms that can be the largest. Going round the facility adds at most half its perimeter to a route.
    /// </summary>
    public Term[]? TermsNear(Obstacle facility, Point[] region, Goal goal, double? level)
    {
        Probe probe = ProbeOf(facility, region);
        var least = new double[goal.Terms.Length];
        double bound = goal.Nothing;
        for (int i = 0; i < least.Length; i++)
        {
            least[i] = Least(probe, goal.Terms[i].Quantity);
            bound = goal.Combine(bound, goal.Terms[i].At(least[i]));
        }

        double spread = (2 * probe.Radius) + (facility.Perimeter / 2) + Resolution.Length;
        return bound > level ? null
            : goal.IsSum ? goal.Terms
            : [.. goal.Terms.Where((term, i) => !IsCheap(term.Quantity) || term.At(least[i] + spread) >= (level ?? bound))];
    }

    /// <summary>Prepares <see cref="Least"/> for a convex feasible region.</summary>
    public Probe ProbeOf(Obstacle facility, Point[] region)
    {
        Point middle = Frame.Whole(Rings.Middle(region));
        near.Clear();
        neighbours.OfPoint(new Scene(nodes), middle + facility.Ring[0], near);
        return new(facility, Rings.BoundsOf(region), middle + facility.Ring[0], Rings.Radius(region, middle));
    }

    /// <summary>
    /// A lower bound in the region of the last probe: the distance to its middle without the facility, less its radius. The facility
    /// only lengthens routes, and within a convex feasible region the entry moves through free space.
    /// </summary>
    public double Least(in Probe probe, int quantity)
    {
        double straight = Straight(probe.Facility, probe.Servers, quantity);
        return quantity < users && problem.Fields.Has(quantity)
            ? Math.Max(straight, problem.Fields.Of(quantity).To(probe.Entry, near, nodes) + Steps(probe.Facility, quantity) - probe.Radius)
            : straight;
    }

    private double Steps(Obstacle facility, int user) => problem.Floor.StepOf(user) + facility.Step;

    /// <summary>
    /// The entry's place when the server is in the middle of a region, and the rectilinear distance to its farthest vertex.
    /// </summary>
    internal readonly record struct Probe(Obstacle Facility, Box Servers, Point Entry, double Radius);
}

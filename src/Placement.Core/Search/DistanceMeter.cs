using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>Measures exact distances at placements of one facility, as lazily as it can. One thread at a time.</summary>
internal sealed class DistanceMeter(Problem problem)
{
    /// <summary>How many distances an oriented facility keeps before it forgets its samples.</summary>
    private const int MostRemembered = 2_000_000;

    /// <summary>What a sample takes up beside its distances, counted in distances.</summary>
    private const long SampleOverhead = 16;

    /// <summary>Beside a barrier that the facility stands against, one user's search takes as long as sweeping this many nodes.</summary>
    private const int NodesPerSearch = 10;

    private readonly Router router = new(problem.Graph);
    private readonly Nodes nodes = problem.Graph.Nodes;
    private readonly int trips = problem.UserCount + problem.Plan.Flows.Count;
    private readonly bool sweepsBesideBarriers = problem.Goal.IsSum && NodesPerSearch * problem.UserCount > problem.Graph.Nodes.Count;

    /// <summary>How many placements have been sampled.</summary>
    public long Evaluations { get; private set; }

    /// <summary>How many times the whole graph has been searched.</summary>
    public long Sweeps { get; private set; }

    /// <summary>The sample at a feasible position, with whatever has been measured there before.</summary>
    public Sample At(OrientedFacility facility, Point server)
    {
        server = Frame.Whole(server);
        if (!facility.Samples.TryGetValue(server, out Sample? sample))
        {
            if (facility.Samples.Count * (trips + SampleOverhead) > MostRemembered)
            {
                facility.Samples.Clear();
            }

            facility.Samples[server] = sample = Fresh(facility, server);
        }

        return sample;
    }

    /// <summary>A sample that is not remembered, so several meters can share the facility.</summary>
    public Sample Fresh(OrientedFacility facility, Point server)
    {
        Evaluations++;
        return new(facility, WholePoint.Near(server), trips);
    }

    /// <summary>Whether a trip can be measured without searching the whole graph.</summary>
    public bool IsCheap(Trip trip) => trip.IsFlow || problem.Fields.Has(trip.Index);

    public double Measure(Sample sample, Trip trip) => sample.Has(trip) ? sample[trip] : MeasureAfresh(sample, trip);

    /// <summary>The goal's value over some of its terms.</summary>
    public double Measure(Sample sample, Goal goal, ReadOnlySpan<Term> terms)
    {
        double value = goal.Nothing;
        foreach (Term term in terms)
        {
            value = goal.Combine(value, term.At(Measure(sample, term.Trip)));
        }

        return value;
    }

    /// <summary>Measures some terms and caps together, while the facility is placed there.</summary>
    public void MeasureAll(Sample sample, ReadOnlySpan<Term> terms, Cap[] caps)
    {
        foreach (Term term in terms)
        {
            Measure(sample, term.Trip);
        }

        foreach (Cap cap in caps)
        {
            Measure(sample, cap.Trip);
        }
    }

    /// <summary>The goal's value.</summary>
    public double Measure(Sample sample, Goal goal) => Measure(sample, goal, goal.Terms);

    /// <summary>Whether the placement meets every cap, and cuts nothing off.</summary>
    public bool Allows(Sample sample, Goal goal) =>
        !goal.IsKnownToForbid(sample) && Array.TrueForAll(goal.Caps, cap => Measure(sample, cap.Trip) <= cap.ForPlacements)
        && Connects(sample);

    /// <summary>Whether every user reaches the server, and every door that could be reached still can.</summary>
    public bool Connects(Sample sample)
    {
        if (sample.Facility.MayBlock && sample.Connects is null)
        {
            sample.Connects = Overlap.Of(nodes, Placed(sample)) is not { } overlap
                || (overlap.Approach is not null && (!overlap.MayDivide || FirstCutOff(sample) is null));
        }

        return sample.Connects ?? true;
    }

    /// <summary>A user that has no route to the server, or else a door that has none.</summary>
    public (int? User, Point At)? FirstCutOff(Sample sample)
    {
        Place(sample);
        Sweep(sample);
        for (int user = 0; user < problem.UserCount; user++)
        {
            if (double.IsInfinity(sample[Trip.OfUser(user)]))
            {
                return (user, problem.Floor.Stands[user]);
            }
        }

        int door = Array.FindIndex(problem.Floor.Doors, front => double.IsInfinity(router.SweptDistanceTo(front)));
        return door < 0 ? null : (null, problem.Floor.Doors[door]);
    }

    private static PlacedFacility Placed(Sample sample) => new(sample.Facility.ForMeasuring, sample.Server);

    private void Place(Sample sample) => router.Place(Placed(sample));

    private double MeasureAfresh(Sample sample, Trip trip)
    {
        Place(sample);
        if (trip.IsFlow)
        {
            Flow flow = problem.Plan.Flows[trip.Index];
            sample[trip] = problem.Floor.StepsOf(flow) + router.DistanceBetween(problem.Fields.Of(flow.From), nodes.OfUser[flow.To]);
        }
        else if (problem.Fields.Has(trip.Index) && !(sweepsBesideBarriers && router.Layout.Overlap is not null))
        {
            sample[trip] = router.DistanceFrom(problem.Fields.Of(trip.Index), facility: 0) + problem.Floor.StepOf(trip.Index);
        }
        else
        {
            Sweep(sample);
        }

        // Travel can always pass between a feasible facility and what it touches, unless that takes an aisle which it did not leave.
        return double.IsFinite(sample[trip]) || sample.Facility.MayBlock
            ? sample[trip]
            : throw new InvalidOperationException("A user has no route to a feasible placement.");
    }

    private void Sweep(Sample sample)
    {
        Sweeps++;
        PathTree paths = router.Sweep(facility: 0);
        for (int user = 0; user < problem.UserCount; user++)
        {
            sample[Trip.OfUser(user)] = paths.DistanceTo(nodes.OfUser[user]) + problem.Floor.StepOf(user);
        }
    }
}

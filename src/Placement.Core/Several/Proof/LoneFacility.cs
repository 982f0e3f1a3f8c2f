using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several.Proof;

/// <summary>One of several different facilities, alone on the floor with its links to users. One thread at a time.</summary>
internal sealed class LoneFacility
{
    public LoneFacility(Demand demand, Problem empty, Link[] links, int index, Effort effort)
    {
        Effort = effort;
        int[] own = [.. Enumerable.Range(0, links.Length).Where(i => links[i].Joins(index) && links[i].Beyond(index) >= 0)];
        Links = Array.FindAll(own, i => links[i].Weight is not null);
        Term[] terms = [.. Links.Select(i => new Term(TripOf(i), links[i].Weight!.Value / empty.Frame.Scale, links[i].Addend))];
        Cap[] caps =
            [.. own.Where(i => links[i].Max is not null).Select(i => new Cap(TripOf(i), empty.Frame.ToUnits(links[i].Max!.Value)))];

        // A goal needs a term, and this one changes nothing.
        var goal = new Goal(demand.IsSum, terms.Length > 0 ? terms : [new(Trip.OfUser(0), 0, demand.Idle)], caps);
        Problem = empty with { Facility = demand.Prepared(index, empty.Floor), Goal = goal };
        Meter = new(Problem);
        Problem.Fields.MakeAllIfAffordable(effort.Budget);
        Regions =
        [
            .. Problem.Facility.AtListedAngles()
                .Select(facility => new FacilityRegion(this, facility, facility.Carver.Start(empty.Window), double.NegativeInfinity)),
        ];

        Trip TripOf(int link) => Trip.OfUser(links[link].Beyond(index));
    }

    public Problem Problem { get; }

    public DistanceMeter Meter { get; }

    public Effort Effort { get; }

    /// <summary>Which of the layout's links each term of the goal is.</summary>
    public int[] Links { get; }

    /// <summary>All its positions: a region for each way that it can be turned.</summary>
    public FacilityRegion[] Regions { get; }

    public FixedFacility At(OrientedFacility turned, Point server) => Problem.Facility.Fixed(new(turned, WholePoint.Near(server), 0));
}

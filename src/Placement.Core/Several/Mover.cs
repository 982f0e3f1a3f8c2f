using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>Puts facilities into a layout one at a time. Its choices come from its seed, and it serves one thread.</summary>
internal sealed class Mover(Demand demand, PreparedFloor floor, Effort effort, int seed)
{
    private readonly Random random = new(seed);

    /// <summary>The most facilities that have stood together.</summary>
    public int MostPlaced { get; private set; }

    /// <summary>A facility's own links, and the caps of all others.</summary>
    public static Link[] Own(Link[] links, int k) =>
        [.. links.Where(link => link.Joins(k) || link.Max is not null).Select(link => link.Joins(k) ? link : link with { Weight = null })];

    /// <summary>Each where it is wanted if it can stand there, and otherwise where it is best.</summary>
    public Arrangement? Realised(FixedFacility?[] wanted, IEnumerable<int> order, Link[] links) =>
        Completed(new FixedFacility?[wanted.Length], wanted, order, links);

    /// <summary>
    /// The same for places that are each allowed on the empty floor. Those far from all others need no check, which would cost a graph
    /// each; unless they may stand against walls, where two far apart can shut both ways to a door.
    /// </summary>
    public Arrangement? RealisedSpots(FixedFacility[] spots, IEnumerable<int> order, Link[] links)
    {
        double margin = floor.Spacing.Aisle + Resolution.Round;
        Box[] needs = Array.ConvertAll(spots, spot => Box.Of(spot.Needed.SelectMany(ring => ring)).Grown(margin));
        FixedFacility?[] apart = [.. spots.Select((spot, k) => needs.Count(needs[k].Meets) == 1 ? spot : null)];
        return (floor.Spacing.IsAgainstWalls ? null : Completed(apart, spots, order, links)) ?? Realised(spots, order, links);
    }

    /// <summary>An arrangement held to every rule: a facility that may not stand where it does goes where it is best.</summary>
    public Arrangement? Checked(Arrangement arrangement) =>
        Realised(arrangement.Facilities, Enumerable.Range(0, arrangement.Facilities.Length), arrangement.Links);

    /// <summary>
    /// All servers moved to round coordinates at once, if that changes nothing but the allowances, which add up in a row.
    /// </summary>
    public Arrangement Rounded(Arrangement current)
    {
        double reach = Math.Min(current.Facilities.Length * Resolution.Tie, Resolution.Round / 4);
        FixedFacility[] round =
            [.. current.Facilities.Select(each => each with { Server = WholePoint.Near(Frame.Tidy(each.Server, reach)) })];
        var layout = new FixedFacility?[round.Length];
        bool stands = !round.SequenceEqual(current.Facilities) && Enumerable.Range(0, round.Length)
            .All(k => Put(layout, k, Own(current.Links, k), vacancy => vacancy.Keeping(round[k])));
        return stands && Score(layout) is { } scored && scored.Value <= current.Value + (2 * demand.Noise) ? scored : current;
    }

    /// <summary>Roughly the largest first: some or all packed into a corner by rows, and the rest where they are best.</summary>
    public Arrangement? Packed(int count, Link[] links, bool all)
    {
        var layout = new FixedFacility?[count];
        int[] order = [.. Enumerable.Range(0, count).OrderByDescending(k => AreaOf(k) * (0.5 + random.NextDouble()))];
        int packed = all ? count : random.Next(count + 1);
        Point rows = new Pose(default, 90 * random.Next(4), random.Next(2) == 0).Apply(new(1e-3, 1));
        bool fits = order.Index().All(next => Put(
            layout, next.Item, Own(links, next.Item), vacancy => next.Index < packed ? vacancy.Corner(rows.Dot) : vacancy.Search().Best));
        return fits ? Score(layout) : null;
    }

    /// <summary>One facility moved to its best place for some links.</summary>
    public Arrangement? Moved(Arrangement current, int k, Link[] links)
    {
        FixedFacility?[] layout = [.. current.Facilities];
        return Move(layout, k, links) ? Score(layout) : null;
    }

    /// <summary>All facilities moved at once, for as long as that gains. The result is yet to be <see cref="Checked"/>.</summary>
    public Arrangement Slid(Arrangement current)
    {
        while ((By(Leg.BetweenTurns) ?? By(Leg.BetweenPoints)) is { } next)
        {
            current = next;
        }

        return current;

        Arrangement? By(Converter<List<Waypoint>, Leg[]> legs) =>
            Slider.Slid(demand, floor, current.Facilities, current.Links, Array.ConvertAll(current.Routes(), legs), effort) is { } slid
            && !slid.SequenceEqual(current.Facilities) && Score(slid) is { } scored && demand.IsBetter(scored, current)
                ? scored
                : null;
    }

    /// <summary>
    /// Facilities that may overlap, slid clear as if all routes were straight; null if they cannot be. Yet to be checked.
    /// </summary>
    public FixedFacility[]? PushedApart(FixedFacility[] layout, Link[] links)
    {
        Leg[][] straight = Array.ConvertAll(links, link => Leg.BetweenPoints([End(link.From), End(link.To)]));
        return Slider.Slid(demand, floor, layout, links, straight, effort);

        Waypoint End(int end) => Flow.FacilityAt(end) is { } k ? new(layout[k].Entry, k) : new(floor.Starts[end], null);
    }

    /// <summary>Moves a facility to its best place, if it has one.</summary>
    public bool Move(FixedFacility?[] layout, int k, Link[] links) =>
        Put(layout, k, links, vacancy => vacancy.Search(vacancy.Keeping(layout[k])).Best);

    /// <summary>Puts a facility where a function chooses, if it does.</summary>
    public bool Put(FixedFacility?[] layout, int k, Link[] links, Func<Vacancy, Sample?> choose)
    {
        if (Vacancy.Of(demand, floor, layout, k, links, effort) is not { } vacancy || choose(vacancy) is not { } sample)
        {
            return false;
        }

        layout[k] = vacancy.Problem.Facility.Fixed(sample);
        MostPlaced = Math.Max(MostPlaced, layout.Count(placed => placed is not null));
        return true;
    }

    public Arrangement? Score(FixedFacility?[] layout) => demand.Score([.. layout.OfType<FixedFacility>()], effort);

    private Arrangement? Completed(FixedFacility?[] layout, FixedFacility?[] wanted, IEnumerable<int> order, Link[] links)
    {
        bool fits = order.All(k => layout[k] is not null
            || Put(layout, k, Own(links, k), vacancy => vacancy.Keeping(wanted[k]) ?? vacancy.Search().Best));
        return fits ? Score(layout) : null;
    }

    private double AreaOf(int k) => Math.Abs(Planar.SignedArea([.. demand.FacilityAt(k).Outline]));
}

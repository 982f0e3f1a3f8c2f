using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Travel;

namespace Placement.Core.Several.Proof;

/// <summary>
/// Bounds the links of a <see cref="LayoutRegion"/> by routes round the <see cref="Cores"/> of its facilities. A true route is clear of
/// the cores. So is the convex set of places that its entry can have, so the route can go on from there to any anchor in that set; and
/// it is no shorter than the way to the anchor, less that last stretch. As the regions shrink, this comes to the true length.
/// One thread at a time.
/// </summary>
internal sealed class DetourMeter(Problem empty, LoneFacility[] facilities, Link[] links, Effort effort)
{
    private readonly Router router = new(empty.Graph);
    private readonly Narrowing narrowing = new(empty, facilities, links, effort);
    private readonly Dictionary<Point, RouteEnd> ends = [];
    private readonly Nodes nodes = empty.Graph.Nodes;

    /// <summary>Null if the region has no allowed layout. It must be <see cref="LayoutRegion.IsMeasurable"/>.</summary>
    public Detour?[]? Of(LayoutRegion region)
    {
        // What is left to each server is clear of some position of each other facility, and so of its core.
        if (narrowing.Servers(region, double.PositiveInfinity) is not { } servers)
        {
            return null;
        }

        // Each link keeps the group of cores that lengthens its route the most, between the middles of the regions.
        Entries[] entries = [.. region.Facilities.Select((own, k) => EntriesOf(own.Facility, servers[k]))];
        double[] longest = Known(region, entries);
        var detours = new Detour?[links.Length];
        List<Obstacle> all = [.. region.Facilities.Select(own => own.Core).OfType<Obstacle>()];
        foreach (PlacedFacility[] cores in Cores.Groups(all, empty.Floor, effort))
        {
            long before = router.Work;
            router.Place(cores);
            ends.Clear();
            for (int i = 0; i < links.Length; i++)
            {
                detours[i] = Longer(links[i], entries, ref longest[i]) ?? detours[i];
            }

            double work = links.Length + (3 * (ends.Count + router.Layout.FacilityPoints.Length)) + ((router.Work - before) / 4.0);
            effort.Spend(router.Layout.Overlap is null ? work : 2 * work);
        }

        return Array.Exists(longest, double.IsPositiveInfinity) ? null : detours;
    }

    /// <summary>Without an aisle, routes end on the ring, which is free even where a server's tip touches a thin wall.</summary>
    private Entries EntriesOf(OrientedFacility facility, Point[] servers) =>
        new(servers, empty.Floor.Spacing.HasAisle ? facility.Entry : facility.Obstacle.Entries[0]);

    /// <summary>For each link, about what it is known to be at the middles without any core.</summary>
    private double[] Known(LayoutRegion region, Entries[] entries)
    {
        double[] known = Array.ConvertAll(links, link =>
            Pair.Of(link) is { } pair ? entries[pair.First].Middle.L1To(entries[pair.Second].Middle) + Steps(link, entries) : 0);
        for (int k = 0; k < facilities.Length; k++)
        {
            for (int term = 0; term < facilities[k].Links.Length; term++)
            {
                known[facilities[k].Links[term]] = region.Facilities[k].Distances![term].Average();
            }
        }

        return known;
    }

    /// <summary>A bound by the cores that are in place, if they make the link longer than it is known to be.</summary>
    private Detour? Longer(Link link, Entries[] entries, ref double longest)
    {
        (int? first, int? second) = Pair.Of(link) is { } pair ? (pair.First, pair.Second) : (link.Facility, (int?)null);
        (Entries? from, Entries? to) = (first is { } one ? entries[one] : null, second is { } other ? entries[other] : null);
        if (link.From == link.To || Route(link, from?.Middle, to?.Middle) is not { } route
            || route.Distance + Steps(link, entries) <= longest + Resolution.Tie)
        {
            return null;
        }

        longest = route.Distance + Steps(link, entries);
        (Point? start, Point? end) = (from?.Anchor(route.Leaving), to?.Anchor(-route.Arriving));
        return (from is null ? route : Route(link, start, end)) is { Distance: < double.PositiveInfinity and var distance }
            ? new(distance + Steps(link, entries), start - from?.Entry.Offset ?? default, end - to?.Entry.Offset ?? default)
            : null;
    }

    /// <summary>Between the entries of a link's facilities and the starts of its users. Null if an entry has no footing.</summary>
    private RouteOutline? Route(Link link, Point? first, Point? second)
    {
        if (first is not { } from)
        {
            return new(router.DistanceBetween(empty.Fields.Of(link.From), nodes.OfUser[link.To]));
        }

        return EndAt(from) is not { } start ? null
            : second is not { } to ? router.RouteFrom(start, empty.Fields.Of(Math.Max(link.From, link.To)))
            : EndAt(to) is { } end ? router.RouteBetween(start, end)
            : null;
    }

    private double Steps(Link link, Entries[] entries)
    {
        return StepAt(link.From) + StepAt(link.To);

        double StepAt(int end) => Flow.FacilityAt(end) is { } k ? entries[k].Entry.Step : empty.Floor.StepOf(end);
    }

    /// <summary>With an aisle, an entry may be on the very edge of the lanes, or on a user.</summary>
    private RouteEnd? EndAt(Point entry)
    {
        if (!ends.TryGetValue(entry, out RouteEnd? end)
            && (empty.Floor.Spacing.HasAisle ? Footing.Near(nodes, entry, Resolution.Length) : entry) is { } free)
        {
            ends[entry] = end = router.EndAt(free);
        }

        return end;
    }

    /// <summary>The places that a facility's entry can have, from those of its server.</summary>
    private sealed record Entries(Point[] Servers, FacilityEntry Entry)
    {
        public Point Middle { get; } = Frame.Whole(Planar.Middle(Servers)) + Entry.Offset;

        /// <summary>The vertex farthest from where a route heads as it leaves the middle, which gives the bound its slope.</summary>
        public Point Anchor(Point heading) => Frame.Whole(Servers.MinBy(heading.Signs.Dot)) + Entry.Offset;
    }
}

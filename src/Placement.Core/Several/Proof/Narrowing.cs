using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Several.Proof;

/// <summary>
/// Cuts from each server's region the positions that no layout of a <see cref="LayoutRegion"/> can have, if it is to meet the caps and
/// no link is to cost more than a level. A position goes if some link's lower bound is over its limit there, or if no position that is
/// left to another facility goes with it. What is left is convex.
/// </summary>
internal sealed class Narrowing(Problem empty, LoneFacility[] facilities, Link[] links, Effort effort)
{
    private const int Rounds = 2;

    private readonly Pair[] pairs = Pair.Among(facilities.Length);

    /// <summary>The positions left to each server, or null if some server has none.</summary>
    public Point[][]? Servers(LayoutRegion region, double level) =>
        Narrowed(region, level, Array.ConvertAll(region.Facilities, own => own.Vertices));

    /// <summary>One position for each server, chosen in turn so that as far as can be told the rest still have one.</summary>
    public Point[] SomeServers(LayoutRegion region, double level)
    {
        Point[][] servers = Servers(region, level) ?? Array.ConvertAll(region.Facilities, own => own.Vertices);
        for (int k = 0; k < servers.Length; k++)
        {
            servers[k] = [Planar.Middle(servers[k])];
            servers = Narrowed(region, level, [.. servers]) ?? servers;
        }

        return Array.ConvertAll(servers, only => Planar.Middle(only));
    }

    /// <summary>The part of a convex region within a rectilinear distance of a point.</summary>
    private static Point[] Within(Point[] region, Point centre, double distance)
    {
        foreach (Point diagonal in (ReadOnlySpan<Point>)[new(1, 1), new(-1, 1), new(-1, -1), new(1, -1)])
        {
            region = new HalfPlane(diagonal, diagonal.Dot(centre) + distance).Clip(region);
        }

        return region;
    }

    /// <summary>The part of a convex region in which a linear function is at most a value.</summary>
    private static Point[] AtMost(Point[] region, HalfPlane function, double value) =>
        (function with { Offset = function.Offset + value }).Clip(region);

    /// <summary>A linear function that is nowhere in a region above minus the way to an anchor.</summary>
    private static HalfPlane LessTheWayTo(Point anchor, Point[] region)
    {
        Point slope = (anchor - Planar.Middle(region)).Signs;
        double offset = double.NegativeInfinity;
        foreach (Point vertex in region)
        {
            offset = Math.Max(offset, slope.Dot(vertex) + anchor.L1To(vertex));
        }

        return new(slope, offset);
    }

    private Point[][]? Narrowed(LayoutRegion region, double level, Point[][] servers)
    {
        effort.Spend((links.Length / 5.0) + (1.5 * pairs.Length));
        Point[][] offsets = Array.ConvertAll(region.Offsets, each => each.Vertices);
        for (int k = 0; k < facilities.Length; k++)
        {
            for (int term = 0; term < facilities[k].Links.Length && region.Facilities[k].Distances is not null; term++)
            {
                if (LimitOf(facilities[k].Links[term], level) is { } limit)
                {
                    servers[k] = AtMost(servers[k], region.Facilities[k].Planes[term], limit);
                }
            }
        }

        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < links.Length; i++)
            {
                if (LimitOf(i, level) is { } limit && links[i].Facility is not null && links[i].From != links[i].To)
                {
                    ByLink(region, i, limit, servers, offsets);
                }
            }

            foreach ((int first, int second) in pairs)
            {
                Point[] between = offsets[new Pair(first, second).Index];
                servers[second] = Planar.ClippedToSum(servers[second], servers[first], between, 1, Resolution.Length / 2);
                servers[first] = Planar.ClippedToSum(servers[first], servers[second], between, -1, Resolution.Length / 2);
            }
        }

        return Array.Exists(servers, left => left.Length == 0) ? null : servers;
    }

    private void ByLink(LayoutRegion region, int index, double limit, Point[][] servers, Point[][] offsets)
    {
        (Link link, Detour? detour) = (links[index], region.Detours?[index]);
        if (Pair.Of(link) is not { } pair)
        {
            (int k, int user) = (link.Facility!.Value, Math.Max(link.From, link.To));
            Travel.FacilityEntry entry = region.Facilities[k].Facility.Entry;
            servers[k] = Within(servers[k], empty.Floor.Starts[user] - entry.Offset, limit - entry.Step - empty.Floor.StepOf(user));
            if (detour is not null && servers[k].Length > 0)
            {
                servers[k] = AtMost(servers[k], LessTheWayTo(detour.First, servers[k]), limit - detour.Distance);
            }

            return;
        }

        (Point meeting, double steps) = region.Offsets[pair.Index].Meeting;
        offsets[pair.Index] = Within(offsets[pair.Index], meeting, limit - steps);
        if (detour is not null)
        {
            ByDetour(pair.First, detour.First, pair.Second, detour.Second);
            ByDetour(pair.Second, detour.Second, pair.First, detour.First);
        }

        void ByDetour(int k, Point anchor, int other, Point otherAnchor) => servers[k] = servers[k].Length == 0
            ? []
            : AtMost(servers[k], LessTheWayTo(anchor, servers[k]), limit - detour.Distance + Planar.Radius(servers[other], otherAnchor));
    }

    /// <summary>The longest that a link can be, if there is a limit.</summary>
    private double? LimitOf(int index, double level)
    {
        Link link = links[index];
        double limit = link.Max ?? double.PositiveInfinity;
        limit = link.Weight > 0 ? Math.Min(limit, (level - link.Addend) / link.Weight.Value) : limit;
        return double.IsFinite(limit) ? (limit * empty.Frame.Scale) + (limit == link.Max ? Resolution.Tie : 0) : null;
    }
}

using Placement.Core.Geometry;

namespace Placement.Core.Several.Proof;

/// <summary>The layouts that have each server in its region, and the offset between each two in its own.</summary>
/// <param name="Facilities">The regions of the facilities whose angles are chosen, which are the first ones.</param>
/// <param name="Offsets">For each <see cref="Pair"/> of those, in the order of <see cref="Pair.Among"/>.</param>
internal sealed record LayoutRegion(FacilityRegion[] Facilities, OffsetRegion[] Offsets)
{
    /// <summary>For each link, a bound that counts the facilities in its way, if there is one. It may be that of a larger region.</summary>
    public Detour?[]? Detours { get; init; }

    /// <summary>Whether those were measured for this very region.</summary>
    public bool HasOwnDetours { get; init; }

    /// <summary>Whether every facility can stand all over its region, and no two may collide, so that detours can be measured.</summary>
    public bool IsMeasurable =>
        Array.TrueForAll(Facilities, own => own.Distances is not null) && !Array.Exists(Pair.Among(Facilities.Length), MayCollide);

    /// <summary>A box that holds the offsets between the regions of two servers.</summary>
    public Box OffsetsOf(Pair pair)
    {
        (Box from, Box to) = (Facilities[pair.First].Box, Facilities[pair.Second].Box);
        return new(to.MinX - from.MaxX, to.MinY - from.MaxY, to.MaxX - from.MinX, to.MaxY - from.MinY);
    }

    /// <summary>Whether two facilities collide in some of the layouts, as far as is known.</summary>
    public bool MayCollide(Pair pair) => !Offsets[pair.Index].IsFeasible && Offsets[pair.Index].Colliding.Meets(OffsetsOf(pair));

    public LayoutRegion With(int facility, FacilityRegion part) =>
        this with { Facilities = Replaced(Facilities, facility, part), HasOwnDetours = false };

    public LayoutRegion With(Pair pair, OffsetRegion part) =>
        this with { Offsets = Replaced(Offsets, pair.Index, part), HasOwnDetours = false };

    private static T[] Replaced<T>(T[] items, int index, T item)
    {
        T[] copy = [.. items];
        copy[index] = item;
        return copy;
    }
}

/// <summary>Two facilities, the first with the lower number.</summary>
internal readonly record struct Pair(int First, int Second)
{
    /// <summary>Its place among all pairs. Those of the first facilities come first.</summary>
    public int Index => (Second * (Second - 1) / 2) + First;

    public static Pair[] Among(int count)
    {
        var pairs = new Pair[count * (count - 1) / 2];
        for (int second = 1, index = 0; second < count; second++)
        {
            for (int first = 0; first < second; first++)
            {
                pairs[index++] = new(first, second);
            }
        }

        return pairs;
    }

    /// <summary>The two ends of a link, if they are different facilities.</summary>
    public static Pair? Of(Link link) => Flow.FacilityAt(link.From) is { } from && Flow.FacilityAt(link.To) is { } to && from != to
        ? new(Math.Min(from, to), Math.Max(from, to))
        : null;
}

/// <summary>
/// A link is at least this long, less the way from each server at its ends to that end's anchor. The ends are in the order of the
/// link's <see cref="Pair"/>; a link with one facility has it first.
/// </summary>
internal sealed record Detour(double Distance, Point First = default, Point Second = default);

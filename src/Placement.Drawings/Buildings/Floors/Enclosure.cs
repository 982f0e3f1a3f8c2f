using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>
/// Finds the outline of the building that holds the users. Growing all lines by a radius shuts every gap up to twice that, and
/// shrinking the outer outline again gives the building. The radius starts small, so that the yard between two wings stays outside.
/// </summary>
internal sealed class Enclosure
{
    /// <summary>In metres: half the widest gap that is always shut.</summary>
    public const double HalfGap = 0.62;

    /// <summary>The share of an outline that must run along drawn lines. Machines scattered on an open floor are no building.</summary>
    private const double LeastWalled = 0.7, LeastWalledWithinFrame = 0.85;

    /// <summary>In metres. The first shuts doorways and the gaps round windows, the last a gate 10 m wide.</summary>
    private static readonly double[] Radii = [HalfGap, 1.3, 2.6, 5.2];

    private readonly List<IReadOnlyList<Point>> lines;
    private readonly IReadOnlyList<Point> users;
    private readonly Regions regions;
    private readonly double metre;
    private List<Polygon>? grown;
    private Segment[]? drawn;
    private BoxIndex? index;

    /// <param name="lines">The outlines of all barriers, and the doors shut.</param>
    /// <param name="users">One or more.</param>
    /// <param name="regions">Near the users.</param>
    public Enclosure(IEnumerable<IReadOnlyList<Point>> lines, IReadOnlyList<Point> users, Regions regions) =>
        (this.lines, this.users, this.regions, metre) = ([.. lines], users, regions, regions.Metre);

    /// <summary>The lines grown by <see cref="HalfGap"/>. Its holes are the rooms.</summary>
    public List<Polygon> Grown => grown ??= regions.Around(lines, HalfGap * metre);

    /// <summary>Outlines that hold most of the users, from the tightest to the widest.</summary>
    public IEnumerable<Polygon> Candidates()
    {
        List<Polygon> parts = Grown.ConvertAll(part => new Polygon(part.Outer));

        // A sheet's frame or a fence holds the users too. The building is the innermost such part, or one with gates inside that.
        Polygon[] enclosing = [.. parts.Where(part => Held(part) == users.Count).OrderBy(Regions.AreaOf)];
        List<Polygon> within = enclosing is [var innermost, ..]
            ? parts.FindAll(part => part != innermost && Regions.Holds(innermost, part.Outer[0])) : [];
        IEnumerable<Polygon> inner = within.Exists(part => 2 * Held(new Polygon(Planar.Hull(part.Outer))) > users.Count)
            ? Closings(within).Where(outline => Held(outline) == users.Count && WalledShare(outline) >= LeastWalledWithinFrame)
            : [];
        return inner.Concat(Closings([.. parts.Except(enclosing.Skip(1)).Except(within)])
            .Where(outline => 2 * Held(outline) > users.Count && WalledShare(outline) >= LeastWalled));
    }

    /// <summary>How many users are inside an outline or on its wall.</summary>
    public int Held(Polygon outline)
    {
        var ring = new RingLocator(outline.Outer);
        return users.Count(user => ring.Locate(user, 0.05 * metre) >= 0);
    }

    private IEnumerable<Polygon> Closings(List<Polygon> parts)
    {
        if (parts.Count == 0)
        {
            yield break;
        }

        // Round corners take away less than the square ones added, so no wall is bitten into.
        double first = Radii[0] * metre, seam = 0.01 * metre;
        List<Polygon> tight = regions.Grown(parts, -first, round: true);
        yield return Main(tight);
        foreach (double radius in Radii[1..].Select(radius => radius * metre))
        {
            List<Polygon> wide =
                regions.Grown(regions.Grown(parts, radius - first).Select(part => new Polygon(part.Outer)), -radius, round: true);

            // First only the spaces that users stand in, then all that this radius shuts.
            List<Polygon> gained = regions.Difference(wide, regions.Grown(tight, seam));
            gained.RemoveAll(space => !users.Any(user => Regions.Holds(space, user)));
            yield return Main(regions.Union([.. tight, .. regions.Intersection(regions.Grown(gained, 2 * seam), wide)]));
            yield return Main(wide);
        }

        Polygon Main(List<Polygon> areas) => new(areas.MaxBy(Held)?.Outer ?? []);
    }

    private double WalledShare(Polygon outline)
    {
        const int Samples = 100;
        drawn ??= [.. lines.SelectMany(Segment.Along)];
        index ??= new BoxIndex(drawn.Select(segment => segment.Box));
        double reach = 0.3 * metre;
        return Sampling.Along([.. Segment.Along(Rings.Looped(outline.Outer))], segment => segment, Samples)
            .Count(sample =>
                index.Any(Box.Of(sample.At, sample.At).Grown(reach), i => drawn[i].DistanceTo(sample.At) <= reach)) / (double)Samples;
    }
}

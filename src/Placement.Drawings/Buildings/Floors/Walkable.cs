using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>
/// Where a person could just squeeze through. It tests a reading of a drawing, not a placement: the users of a real floor can reach
/// one another, so a reading that parts them has taken something drawn for something solid.
/// </summary>
internal sealed class Walkable
{
    /// <summary>In metres: half a person's width, and how far beside a user the floor is looked for.</summary>
    public const double HalfWidth = 0.2, ArmsReach = 0.35;

    /// <summary>In square metres. A closed space up to this size with no door may be the inside of a machine, a rack or a lift.</summary>
    private const double LargestMachine = 60;

    private readonly Plan plan;
    private readonly IReadOnlyList<Door> doors;
    private readonly Regions regions;
    private readonly FloorLinework? linework;
    private readonly List<Polygon> blocked;
    private List<Polygon>? anywhere;

    public Walkable(Plan plan, IReadOnlyList<Door> doors, Regions regions, FloorLinework? linework)
    {
        (this.plan, this.doors, this.regions, this.linework) = (plan, doors, regions, linework);

        // The inside of a solid is no space. A thin one, like the cover of a curve, has none left.
        IEnumerable<Polygon> wide = plan.Barriers.Where(solid => Regions.AreaOf(solid) > HalfWidth * HalfWidth * Metre * Metre);
        blocked = regions.Around(Outlines.Of(plan), HalfWidth * Metre, wide);
    }

    private double Metre => regions.Metre;

    /// <summary>Whether the users who stand on open floor can all meet, within a site or, for null, anywhere.</summary>
    public bool JoinsUsers(Polygon? site) => SharedSpaces(site) is not [];

    /// <summary>The spaces that every user on open floor can get to; null if no user is on open floor.</summary>
    private List<Polygon>? SharedSpaces(Polygon? site)
    {
        List<Polygon> spaces = Spaces(site);
        Box[] near = [.. spaces.Select(space => Box.Of(space.Outer).Grown(ArmsReach * Metre))];
        List<Polygon>? shared = null;
        foreach (Point user in plan.Users.Select(user => user.Position))
        {
            List<Polygon> beside = [.. spaces.Where((space, i) => near[i].Contains(user) && Regions.Holds(space, user, ArmsReach * Metre))];
            List<Polygon> own = beside.Count > 1 && beside.Find(space => Regions.Holds(space, user)) is { } under ? [under] : beside;
            own.RemoveAll(space => IsClosed(space) && !IsRoom(space));
            shared = own.Count == 0 ? shared : shared?.FindAll(own.Contains) ?? own;
        }

        return shared;
    }

    /// <summary>The separate spaces within a site or, for null, anywhere.</summary>
    private List<Polygon> Spaces(Polygon? site)
    {
        if (site is not null)
        {
            return regions.Difference([site], blocked);
        }

        Box all = Box.Of(blocked.SelectMany(part => part.Outer).Concat(plan.Users.Select(user => user.Position)));
        return anywhere ??= regions.Difference([new Polygon(all.Grown(20 * Metre).Corners())], blocked);
    }

    /// <summary>The spaces that are not the inside of anything.</summary>
    public List<Polygon> OpenSpaces() => Spaces(null).FindAll(space => !IsClosed(space));

    /// <summary>The small closed spaces, each drawn out to the lines that bound it.</summary>
    public List<Polygon> ClosedSpacesNear(IReadOnlyList<Point> points) =>
    [
        .. blocked.SelectMany(part => part.Holes).Select(hole => new Polygon(hole))
            .Where(space => points.Any(point => Regions.Holds(space, point, 1.5 * HalfWidth * Metre)) && IsClosed(space))
            .SelectMany(space => regions.Grown([space], HalfWidth * Metre)),
    ];

    private bool IsClosed(Polygon space) => Regions.AreaOf(new Polygon(space.Outer)) <= LargestMachine * Metre * Metre
        && !doors.Any(door => Regions.Holds(space, door.Opening.Middle, 2 * HalfWidth * Metre))
        && !plan.Users.All(user => Regions.Holds(space, user.Position));

    /// <summary>Whether walls bound most of it, so that it is a room whose door was not recognised.</summary>
    private bool IsRoom(Polygon space)
    {
        const int Samples = 20;
        return linework is null
            || Sampling.Along([.. Outlines.Edges(new Polygon(space.Outer))], side => side, Samples)
            .Count(sample => linework.Survey.Index.Near(sample.At, 1.1 * HalfWidth * Metre).Exists(linework.IsOfWall)) > 0.6 * Samples;
    }
}

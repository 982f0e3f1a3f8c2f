using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>A plan whose barriers and doors are read, ready to be tested and to be cut down to the inside of its building.</summary>
/// <param name="drawing">With its users.</param>
/// <param name="doors">All that it has.</param>
/// <param name="anchors">The users' positions, or a point that stands in for them.</param>
/// <param name="regions">Near those.</param>
/// <param name="linework">Null for a plan without layers or texts.</param>
internal sealed class OpenFloor(PlanDrawing drawing, IReadOnlyList<Door> doors, Point[] anchors, Regions regions, FloorLinework? linework)
{
    private Walkable? walkable;
    private Enclosure? enclosure;
    private Lazy<Indoors?>? indoors;

    public PlanDrawing Drawing => drawing;

    private Walkable Walkable => walkable ??= new Walkable(drawing.Plan, doors, regions, linework);

    private Enclosure Enclosure => enclosure ??= new Enclosure(ShutLines, anchors, regions);

    private IEnumerable<IReadOnlyList<Point>> ShutLines =>
        Outlines.Of(drawing.Plan).Concat(doors.Select(door => new[] { door.Opening.From, door.Opening.To }));

    /// <summary>Whether the users can meet within an outline or, for null, anywhere.</summary>
    public bool JoinsUsers(Polygon? outline = null) => Walkable.JoinsUsers(outline);

    /// <summary>
    /// The tightest outline of a building that holds all the users and parts none of them, or else the nearest thing to one.
    /// </summary>
    public Indoors? FindIndoors() => (indoors ??= new(Trace)).Value;

    /// <summary>The plan, kept within an outline if there is one.</summary>
    public PlanDrawing Finish(Polygon? outline)
    {
        PlanDrawing done = drawing.Options.ReadsRooms && linework is not null
            ? new ShutInUsers(Walkable, linework, regions).LetOut(drawing)
            : drawing;
        Plan plan = done.Plan;
        List<Diagnostic> notes = [];
        if (outline is not null)
        {
            // Other floors on the sheet would only cost time.
            Box near = Box.Of(outline.Outer).Grown(regions.Metre);
            List<Polygon> yards = linework is null ? [] : new Courtyards(linework, regions).Within(outline, Enclosure, anchors, JoinsUsers);
            notes.AddRange(yards.Select(CourtyardNote));
            List<Polygon> site = yards.Count == 0 ? [outline] : regions.Difference([outline], yards);
            plan = plan with
            {
                Site = plan.Site.Count == 0 ? site : regions.Intersection(site, plan.Site),
                Barriers = [.. plan.Barriers.Where(solid => near.Meets(Box.Of(solid.Outer)))],
                Walls = [.. plan.Walls.Where(wall => near.Meets(Box.Of(wall)))],
                KeepOuts = [.. plan.KeepOuts.Where(zone => near.Meets(Box.Of(zone.Outer)))],
            };
        }

        return done with { Plan = plan, Diagnostics = [.. done.Diagnostics, .. notes] };
    }

    private Indoors? Trace()
    {
        Indoors? best = null, doorless = null;
        foreach (Polygon outline in Enclosure.Candidates())
        {
            var found = new Indoors(outline, anchors.Length - Enclosure.Held(outline), !Walkable.JoinsUsers(outline) && JoinsUsers());
            if (found.IsWhole && (doors.Count == 0 || doors.Any(door => Regions.Holds(outline, door.Opening.Middle, regions.Metre))))
            {
                return found;
            }

            // Rows of racks close round their aisles too, and sooner than a hall with open gates does. But they have no door.
            doorless ??= found.IsWhole ? found : null;
            best = best is null || found.UsersOutside < best.UsersOutside ? found : best;
        }

        return doorless ?? best;
    }

    private static Diagnostic CourtyardNote(Polygon yard)
    {
        Point at = Box.Of(yard.Outer).Centre;
        return new("courtyard", Severity.Info,
            $"The space round {at} is taken for a courtyard, and so is outside. To use it, draw a --site.")
        {
            Location = at,
        };
    }
}

/// <summary>The outline of a building, and what speaks against it.</summary>
/// <param name="Outline">Along the outside of its walls.</param>
/// <param name="UsersOutside">How many users it leaves out.</param>
/// <param name="PartsUsers">Whether the users meet only by going outside.</param>
internal sealed record Indoors(Polygon Outline, int UsersOutside, bool PartsUsers)
{
    public bool IsWhole => UsersOutside == 0 && !PartsUsers;
}

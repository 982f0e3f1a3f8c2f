using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>
/// Lets out the users that stand within a thing: a machine, a lift car, a bench of seats. Each goes to the edge of the thing, on the
/// side that has floor. But a position that was given within loose lines, which need not be a solid at all, was meant. Such a user
/// stays where it is, and gets a blind passage in from the open floor.
/// </summary>
internal sealed class ShutInUsers(Walkable walkable, FloorLinework linework, Regions regions)
{
    /// <summary>In metres: the passage's width, and how far it goes past the user.</summary>
    private const double Width = 0.9, Step = 0.05;

    private double Metre => regions.Metre;

    public PlanDrawing LetOut(PlanDrawing drawing)
    {
        User[] users = [.. drawing.Plan.Users];
        Point[] positions = [.. users.Select(user => user.Position)];

        // As solids, the solver can still move a user out of them where no way is found here.
        List<Polygon> insides = walkable.ClosedSpacesNear(positions);
        Plan plan = drawing.Plan with { Barriers = [.. drawing.Plan.Barriers, .. insides] };
        var solids = new BoxIndex(drawing.Plan.Barriers.Select(solid => Box.Of(solid.Outer)));
        var ways = new Lazy<WaysOut>(() => new(walkable.OpenSpaces(), linework, Metre, drawing.Options.Axes ?? 0));
        var middle = new Lazy<Point>(() => Planar.Middle(positions));

        // A label lies anywhere on the thing that it names.
        HashSet<int?> labelled = FoundUsers.In(drawing);
        List<Diagnostic> said = [];
        foreach ((int index, User user) in drawing.Plan.Users.Index())
        {
            bool inSolid = solids.Any(Box.Of(user.Position, user.Position), i => IsWithin(drawing.Plan.Barriers[i], user));
            if ((!inSolid && !insides.Exists(inside => IsWithin(inside, user)))
                || ways.Value.From(user.Position, middle.Value) is not { } way)
            {
                continue;
            }

            if (inSolid || labelled.Contains(index))
            {
                users[index] = user with { Position = LastEdge(way, drawing.Plan) };
                string message = $"is inside a barrier. It was moved to the edge that has floor, at {users[index].Position}.";
                said.Add(About(index, user, "user-moved", labelled.Contains(index) ? Severity.Info : Severity.Warning, message));
            }
            else
            {
                plan = Cut(plan, way);
                string message = $"stands within something that is no wall. Its way out, about {Findings.Number(way.Length)} long, "
                    + "goes straight through that and is counted. Move the user if that is wrong.";
                said.Add(About(index, user, "user-shut-in", Severity.Warning, message));
            }
        }

        return drawing with { Plan = plan with { Users = users }, Diagnostics = [.. drawing.Diagnostics, .. said] };
    }

    private static Diagnostic About(int index, User user, string code, Severity severity, string text) =>
        new(code, severity, $"User '{user.Name}' at {user.Position} {text}", user.Handle) { User = index, Location = user.Position };

    /// <summary>Where a way leaves the last barrier on it.</summary>
    private static Point LastEdge(Segment way, Plan plan) => way.ToPlan(
        Outlines.Of(plan).Where(line => way.Box.Meets(Box.Of(line))).SelectMany(Segment.Along)
            .Max(edge => way.CrossingOf(edge)) ?? way.Length,
        0);

    /// <summary>A user within a centimetre of the edge is on it, and is the solver's to settle.</summary>
    private bool IsWithin(Polygon area, User user) =>
        Rings.Locate(user.Position, area.Outer, 0.01 * Metre) > 0
            && area.Holes.All(hole => Rings.Locate(user.Position, hole, 0.01 * Metre) < 0);

    /// <summary>Clears the passage of all but walls. It ends at the user, so it is a short cut for nobody.</summary>
    private Plan Cut(Plan plan, Segment way)
    {
        var passage = new Cutting(way, new Box(-Step * Metre, -Width * Metre / 2, way.Length + (Step * Metre), Width * Metre / 2));
        List<IReadOnlyList<Point>> walls = [];
        foreach (Edge edge in linework.Survey.Index.Near(way.Middle, way.Length + (Width * Metre)).Where(linework.IsOfWall))
        {
            if (way.StretchOf(edge.Segment, passage.Box.Grown(0.01 * Metre)) is var (from, to))
            {
                walls.Add([edge.Segment.At(from), edge.Segment.At(to)]);
            }
        }

        plan = passage.Through(plan, regions, _ => true);
        return plan with { Walls = [.. plan.Walls, .. walls], KeepOuts = [.. plan.KeepOuts, passage.Area] };
    }
}

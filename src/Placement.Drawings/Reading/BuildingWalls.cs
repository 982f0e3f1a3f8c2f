using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Reading;

/// <summary>A closed barrier outline with every user (two or more) strictly inside is the building's wall, not a solid.</summary>
internal static class BuildingWalls
{
    /// <summary>
    /// Turns such outlines into hollow loops and says so. Call it once the users are final; a second call changes nothing.
    /// </summary>
    public static PlanDrawing Apply(PlanDrawing drawing)
    {
        Plan plan = drawing.Plan;
        if (plan.Users.Count < 2)
        {
            return drawing;
        }

        // A box that holds more than half the users holds their median x and y, which rules out nearly every barrier at a glance.
        Point[] users = [.. plan.Users.Select(user => user.Position)];
        var middle = new Point(Median(users, point => point.X), Median(users, point => point.Y));
        List<Polygon> solids = [];
        List<BarrierOrigin> origins = [];
        List<IReadOnlyList<Point>> loops = [];
        List<Diagnostic> notes = [];
        for (int i = 0; i < plan.Barriers.Count; i++)
        {
            BarrierOrigin origin = i < drawing.Origins.Count ? drawing.Origins[i] : default;
            Box box = Box.Of(plan.Barriers[i].Outer);
            if (!origin.IsSliver && box.Contains(middle)
                && IsWall(origin.Inside?.Invoke() ?? plan.Barriers[i], box, origin.Handle) is { } floor)
            {
                loops.AddRange(floor.Rings.Select(Rings.Looped));
                continue;
            }

            solids.Add(plan.Barriers[i]);
            origins.Add(origin);
        }

        return drawing with
        {
            Plan = loops.Count == 0 ? plan : plan with { Barriers = solids, Walls = [.. plan.Walls, .. loops] },
            Origins = origins,
            Diagnostics = [.. drawing.Diagnostics, .. notes.Except(drawing.Diagnostics)],
        };

        Polygon? IsWall(Polygon area, Box box, string? handle)
        {
            // Users within a hole are in a room that the solid surrounds: it is a thick wall already.
            double tolerance = plan.Tolerance ?? (1e-6 * box.Size);
            var outer = new RingLocator(area.Outer);
            var holes = new BoxIndex(area.Holes.Select(hole => Box.Of(hole).Grown(tolerance)));
            Point[] inside = [.. users.Where(user => outer.Locate(user, tolerance) > 0)];
            int onSolid = inside.Count(user => !holes.Any(Box.Of(user, user), i => Rings.Locate(user, area.Holes[i], tolerance) >= 0));
            if (2 * onSolid <= users.Length)
            {
                return null;
            }

            string outline = $"The closed outline {(handle is null ? "" : handle + " ")}"
                + $"from {new Point(box.MinX, box.MinY)} to {new Point(box.MaxX, box.MaxY)}";
            if (inside.Length == users.Length)
            {
                notes.Add(new("building-wall", Severity.Info,
                    $"{outline} has every user inside, so it is the building's wall, not a solid.", handle));
                return area;
            }

            string others = Findings.List(plan.Users.ExceptBy(inside, user => user.Position).Select(user => user.Name), 5);
            notes.Add(new(
                "outline-holds-users",
                Severity.Warning,
                $"{outline} is read as a solid, though most users are inside it. If it is the building's wall, move {others} inside too.",
                handle));
            return null;
        }
    }

    private static double Median(Point[] points, Func<Point, double> value) => points.Select(value).Order().ElementAt(points.Length / 2);
}

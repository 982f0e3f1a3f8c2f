using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Buildings.Checks;

/// <summary>
/// Warns of a result that leaves the building, or whose axes of travel are not the building's. Tracing the building costs more than
/// many a solve, so a few rays decide first whether there can be anything to say.
/// </summary>
internal sealed class Surroundings
{
    /// <summary>The walls are turned if this share of them is off the axes by this many degrees.</summary>
    private const double ClearShare = 0.6, ClearTurn = 1;

    /// <summary>A user is among walls if they meet this many of the rays from it, which allows for a gate close by.</summary>
    private const int Rays = 16, FewestMet = 10;

    private const int MostPlaces = 40;

    private readonly PlanDrawing drawing;
    private readonly User[] users;
    private readonly Lazy<Segment[]> edges;
    private readonly Lazy<double> metre;
    private readonly Lazy<bool> usersAreAmongWalls;
    private readonly Lazy<Polygon?> building;

    private Surroundings(PlanDrawing drawing, User[] users, Lazy<Segment[]> edges, CancellationToken cancellation)
    {
        (this.drawing, this.users, this.edges) = (drawing, users, edges);
        metre = new(() => drawing.Building?.Metre ?? Scale.Of(drawing.Units, Box.Of(edges.Value.Select(edge => edge.From)).Size).Metre);
        usersAreAmongWalls = new(UsersAreAmongWalls);
        building = new(() => Trace(cancellation));
    }

    /// <summary>The warnings for each placement. Placements share a traced building only if they have the same users.</summary>
    public static IEnumerable<IEnumerable<Diagnostic>> Check(
        PlanDrawing drawing, IEnumerable<Evaluation> placements, CancellationToken cancellation)
    {
        var edges = new Lazy<Segment[]>(() => [.. Outlines.Edges(drawing.Plan)]);
        Surroundings? around = null;
        foreach (Evaluation placement in placements)
        {
            User[] users = [.. placement.Users.Select(user => user.User)];
            if (around is null || !around.users.SequenceEqual(users))
            {
                around = new Surroundings(drawing, users, edges, cancellation);
            }

            yield return new[] { around.TurnedAxes(), around.Outdoors(placement) }.OfType<Diagnostic>();
        }
    }

    private Diagnostic? TurnedAxes()
    {
        Segment[] rim = [.. drawing.Plan.Site.SelectMany(Outlines.Edges)];
        if (drawing.Options.Axes is not null || (rim.Length == 0 && !usersAreAmongWalls.Value))
        {
            return null;
        }

        // Slanted machines in a square hall, or on an open floor, say nothing about the aisles.
        var main = MainDirection.Of([.. edges.Value, .. rim]);
        bool isTurned = main.Share >= ClearShare && Math.Abs(main.Degrees) >= ClearTurn;
        bool RimAgrees() => rim.Length > 0 && Math.Abs(MainDirection.Of(rim).Degrees - main.Degrees) < ClearTurn;
        if (!isTurned || !(RimAgrees() || building.Value is not null))
        {
            return null;
        }

        string message = $"The walls run at {Findings.Number(main.Degrees)} degrees to the drawing's axes, along which travel is measured. "
            + "Add --axes auto to follow the walls.";
        return new(Doubts.Axes, Severity.Warning, message);
    }

    private Diagnostic? Outdoors(Evaluation placement)
    {
        if (drawing.Plan.Site.Count > 0 || !usersAreAmongWalls.Value)
        {
            return null;
        }

        Segment[] steps = [.. placement.Users.SelectMany(user => Segment.Along(user.Route)).Distinct()];
        IEnumerable<Point> onRoutes = Sampling.Along(steps, step => step, MostPlaces).Select(sample => sample.At);
        foreach (Point place in placement.Outline.Take(MostPlaces).Concat(onRoutes))
        {
            if (RaysMet(place, 4) < 4 && building.Value is { } outline && !Regions.Holds(outline, place, 1e-3 * metre.Value))
            {
                string message = $"The facility or a route is outdoors at {place}, though the users are in a building. "
                    + "Add --indoors to keep them inside.";
                return new(Doubts.Outdoors, Severity.Warning, message) { Location = place };
            }
        }

        return null;
    }

    private bool UsersAreAmongWalls()
    {
        Point[] places = [.. users.Select(user => user.Position)];
        Point[] outermost = [places.MinBy(p => p.X), places.MaxBy(p => p.X), places.MinBy(p => p.Y), places.MaxBy(p => p.Y)];
        return outermost.All(user => RaysMet(user, Rays) >= FewestMet);
    }

    /// <summary>The building round the users, where the solver put them.</summary>
    private Polygon? Trace(CancellationToken cancellation)
    {
        Plan plan = drawing.Plan with { Users = users };
        Point[] places = [.. users.Select(user => user.Position)];
        var floor = new OpenFloor(drawing with { Plan = plan }, [], places, new Regions(places[0], metre.Value, cancellation), null);
        return floor.FindIndoors() is { IsWhole: true } indoors ? indoors.Outline : null;
    }

    /// <summary>How many of some evenly spread rays from a point meet an edge.</summary>
    private int RaysMet(Point from, int rays)
    {
        int met = 0;
        for (int ray = 0; ray < rays; ray++)
        {
            // A little off the axes, so that no ray runs along a wall.
            (double sin, double cos) = double.SinCosPi((2.0 * ray / rays) + 0.01);
            var heading = new Point(cos, sin);
            foreach (Segment edge in edges.Value)
            {
                (Point a, Point b) = (edge.From - from, edge.To - from);
                bool straddles = heading.Cross(a) > 0 != heading.Cross(b) > 0;
                if (straddles && a.Cross(b) > 0 == heading.Cross(b) > 0)
                {
                    met++;
                    break;
                }
            }
        }

        return met;
    }
}

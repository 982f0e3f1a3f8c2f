using Placement.Core.Geometry;

namespace Placement.Core.Several;

/// <summary>A point of a route, and the facility that it moves with, or null for the floor.</summary>
internal readonly record struct Waypoint(Point At, int? Facility);

/// <summary>A route's progress along one axis, between two of its points. The lengths of its legs add up to its own.</summary>
/// <param name="From">The facility that one point moves with, or null for the floor.</param>
/// <param name="To">Likewise the other point.</param>
/// <param name="IsVertical">Which axis.</param>
/// <param name="Run">The second point's coordinate less the first's.</param>
internal readonly record struct Leg(int? From, int? To, bool IsVertical, double Run)
{
    /// <summary>
    /// The legs of a route that may leave every corner at which it does not turn back. That promises too much where the corner is in
    /// its way after the move.
    /// </summary>
    public static Leg[] BetweenTurns(List<Waypoint> route) => [.. Along(route, isVertical: false), .. Along(route, isVertical: true)];

    /// <summary>The legs of a route that keeps all its points.</summary>
    public static Leg[] BetweenPoints(List<Waypoint> route) =>
        [.. route.Skip(1).SelectMany((to, i) => new[] { Between(route[i], to, false), Between(route[i], to, true) })];

    /// <summary>Routes share legs, whichever way they go.</summary>
    private static Leg Between(Waypoint from, Waypoint to, bool isVertical) => (from.Facility ?? -1) <= (to.Facility ?? -1)
        ? new(from.Facility, to.Facility, isVertical, isVertical ? to.At.Y - from.At.Y : to.At.X - from.At.X)
        : Between(to, from, isVertical);

    private static IEnumerable<Leg> Along(List<Waypoint> route, bool isVertical)
    {
        // A step back that is within the allowances is no turn.
        (int start, int farthest, int heading) = (0, 0, 0);
        for (int i = 1; i < route.Count; i++)
        {
            Point run = route[i].At - route[farthest].At;
            double step = isVertical ? run.Y : run.X;
            if (step * heading > 0)
            {
                farthest = i;
            }
            else if (Math.Abs(step) > Resolution.Tie)
            {
                if (heading != 0)
                {
                    yield return Between(route[start], route[farthest], isVertical);
                }

                (start, farthest, heading) = (farthest, i, Math.Sign(step));
            }
        }

        yield return Between(route[start], route[^1], isVertical);
    }
}

using Placement.Core.Geometry;

namespace Placement.Core.Preparation;

/// <summary>Gives a plan its coordinates along the axes of travel, in drawing units. The facility keeps its own frame and angle.</summary>
internal static class AlignedPlan
{
    public static Plan Along(this Plan plan, TravelAxes axes) => axes.AreTurned ? Mapped(plan, axes.Along) : plan;

    /// <summary>The plan with what is nearly square made so.</summary>
    public static Plan Squared(this Plan plan, double tolerance)
    {
        IEnumerable<Polygon> areas = plan.Barriers.Concat(plan.Site).Concat(plan.KeepOuts);
        IReadOnlyList<Point>[] chains =
        [
            .. areas.SelectMany(area => area.Rings).Select(ring => (Point[])[.. ring, .. ring.Take(1)]),
            .. plan.Walls,
            .. plan.Users.Select(user => new[] { user.Position }),
        ];
        return Mapped(plan, new Squaring(chains, Resolution.SavedRounding, tolerance).Apply);
    }

    private static Plan Mapped(Plan plan, Func<Point, Point> map)
    {
        IReadOnlyList<Point> Chain(IReadOnlyList<Point> chain) => chain.Select(map).ToArray();

        Polygon Area(Polygon area) => area.Mapped(map);

        return plan with
        {
            Users = [.. plan.Users.Select(user => user with { Position = map(user.Position) })],
            Barriers = [.. plan.Barriers.Select(Area)],
            Walls = [.. plan.Walls.Select(Chain)],
            Site = [.. plan.Site.Select(Area)],
            KeepOuts = [.. plan.KeepOuts.Select(Area)],
        };
    }
}

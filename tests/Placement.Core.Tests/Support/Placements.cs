using Placement.Core.Geometry;

namespace Placement.Core.Tests.Support;

/// <summary>Seeded placements to try on a plan.</summary>
internal static class Placements
{
    public static Solution Solve(Plan plan, SolverOptions? options = null) => Solver.Solve(plan, (options ?? new()) with { Threads = 1 });

    public static Box BoundsOf(Plan plan) => Box.Of(plan.Barriers.SelectMany(barrier => barrier.Outer)
        .Concat(plan.Walls.SelectMany(wall => wall)).Concat(plan.Users.Select(user => user.Position)));

    /// <summary>Placements at the given one's angle: half anywhere on the plan, half near it at distances down to a hundredth.</summary>
    public static IEnumerable<Pose> Around(Plan plan, Pose best, int count, int seed)
    {
        var random = new Random(seed);
        Box box = BoundsOf(plan).Grown(8);
        for (int i = 0; i < count; i++)
        {
            Point near = best.Server + (new Point(random.NextDouble() - 0.5, random.NextDouble() - 0.5) * Math.Pow(10,
                (3 * random.NextDouble()) - 1.5));
            Point far = new(box.MinX + (random.NextDouble() * box.Width), box.MinY + (random.NextDouble() * box.Height));
            yield return best with { Server = i % 2 == 0 ? far : near };
        }
    }
}

using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Travel;

public class TangleTests
{
    [Test]
    public void Tangled_plans_agree_with_the_visibility_graph([Range(0, 39)] int seed)
    {
        Plan plan = PlanFamilies.Tangle(seed);
        Solution solution = Placements.Solve(plan);

        // Outlining the solids with walls closes their point contacts for the plain evaluator.
        var plain = new PlainEvaluator(
            plan with { Walls = [.. plan.Walls, .. plan.Barriers.Select(solid => solid.Outer.Append(solid.Outer[0]).ToArray())] });
        if (solution.Best is not { } best)
        {
            var outside = new Pose(new(-100, -100), 0, false);
            Assert.That(plain.Distances(outside), Has.Some.EqualTo(double.PositiveInfinity));
            return;
        }

        Assert.That(plain.Score(best.Pose), Is.EqualTo(best.Objective).Within(3 * PlainEvaluator.Accuracy));
        Assert.That(best.Users.Where(user => !plain.IsFree(user.Route, best.Pose)), Is.Empty);
        Assert.That(Placements.Around(plan, best.Pose, 6, seed).Min(pose => plain.Score(pose)), Is.GreaterThan(best.Objective - 1e-3));
    }
}

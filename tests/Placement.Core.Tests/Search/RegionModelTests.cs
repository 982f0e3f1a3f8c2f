using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Search;

public class RegionModelTests
{
    /// <summary>
    /// The proof rests on these bounds, so they are checked directly: on regions of every size, for every user and a flow.
    /// </summary>
    [Test]
    public void Slope_and_concavity_bounds_never_exceed_a_distance([Range(600, 669)] int seed)
    {
        Plan plan = PlanFamilies.Small(seed);
        plan = plan with { Flows = [new(0, plan.Users.Count - 1)] };
        var problem = new Problem(plan, new() { Aisle = seed % 4 == 0 ? 0.4 : 0 }, null, [], Clock.Unlimited);
        problem.Fields.MakeAllIfAffordable(Clock.Unlimited);
        Stance stance = problem.OwnStances()[0];
        var gauge = new Gauge(problem);
        var random = new Random(seed);
        Point[][] parts =
            [.. stance.Carver.FeasibleParts(problem.Frame.ToUnits(Placements.BoundsOf(plan).Grown(9).Corners()), Clock.Unlimited)];
        random.Shuffle(parts);

        double worst = double.NegativeInfinity;
        foreach (Point[] part in parts.Take(12))
        {
            for (var patch = new Patch(part); ;)
            {
                var model = new RegionModel(problem, gauge, stance, patch.Vertices);
                worst = Math.Max(worst, Excess(patch.Vertices, model));
                if (model.CriticalLine is not { } line)
                {
                    break;
                }

                patch = random.Next(2) == 0 ? patch.Split(line).Inside : patch.Split(line).Outside;
            }
        }

        Assert.That(worst, Is.InRange(-Resolution.Proof, Resolution.Proof), "Bounds are valid, and somewhere tight.");

        double Excess(Point[] region, RegionModel model)
        {
            Point[] spots = [.. Enumerable.Range(0, 3).Select(_ => new Point(random.NextDouble(), random.NextDouble()))
                .Select(p => p.X + p.Y > 1 ? new Point(1, 1) - p : p)];
            Gauge.Probe probe = gauge.ProbeOf(stance.Obstacle, region);
            return (
                from quantity in Enumerable.Range(0, plan.Users.Count + 1)
                let alone = new Goal(false, [new(quantity, 1, 0)], [])
                from facet in model.Facets(alone, alone.Terms, [])
                from spot in spots
                let distance = gauge.Measure(gauge.At(stance, facet.ToServer(spot)), quantity)
                select Math.Max(facet.ValueAt(spot), gauge.Least(probe, quantity)) - distance).Max();
        }
    }

    [Test]
    public void The_linear_program_agrees_with_halving([Range(0, 19)] int seed)
    {
        var random = new Random(seed);
        double Value() => 1e6 + (random.NextDouble() * Math.Pow(10, (seed % 5) - 2));
        var facet = new Facet(default, new(1, 0), new(0, 1), Facet.Triangle,
            [.. Enumerable.Range(0, 2 + seed).Select(_ => Facet.Row(Value(), Value(), Value()))]);
        (double low, double high) = (0, 2e6);
        for (int i = 0; i < 60; i++)
        {
            (low, high) = facet.Below((low + high) / 2).Length > 0 ? (low, (low + high) / 2) : ((low + high) / 2, high);
        }

        Assert.That(facet.ValueAt(LinearProgram.Lowest(facet)!.Value), Is.EqualTo(high).Within(1e-8));
        Assert.That(facet.Estimate().Bound, Is.LessThanOrEqualTo(high + 1e-8));
    }
}

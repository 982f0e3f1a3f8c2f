using Placement.Core.Geometry;
using Placement.Core.Several.Proof;

namespace Placement.Core.Tests.Several;

public class PricesTests
{
    [Test]
    public void The_price_is_the_best_of_those_at_which_two_vertices_tie()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            VertexCosts[] costs = [Seeded(random), Seeded(random), Seeded(random)];
            Point direction = random.GetItems<Point>([new(1, 0), new(0, 1), new(0.6, -0.8)], 1)[0];
            double[] signs = [-1, 1, -1];
            double SumAt(double price) => costs.Select((each, k) =>
                each.Points.Select((p, i) => each.Values[i] + (signs[k] * price * direction.Dot(p))).Min()).Sum();

            // The sum is concave and piecewise linear, so it peaks where two of its lines cross, or rises for ever.
            IEnumerable<double> crossings =
                from k in Enumerable.Range(0, 3)
                from a in costs[k].Points.Index()
                from b in costs[k].Points.Index()
                select (costs[k].Values[a.Index] - costs[k].Values[b.Index]) / (signs[k] * direction.Dot(b.Item - a.Item));
            double best = crossings.Where(price => Math.Abs(price) < 1e3).Append(0).Max(SumAt);
            bool risesForEver = Math.Max(SumAt(1e4), SumAt(-1e4)) > best + 1;

            double price = Prices.Charge(costs[0], costs[1], costs[2], direction);
            Assert.That(double.IsInfinity(price), Is.EqualTo(risesForEver), $"seed {seed}");
            Assert.That(risesForEver ? best : costs.Sum(each => each.Least), Is.EqualTo(best).Within(1e-6), $"seed {seed}");
        }
    }

    private static VertexCosts Seeded(Random random)
    {
        Point[] points = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => new Point(random.Next(-5, 6), random.Next(-5, 6)) * 1e4)];
        return new(points, Array.ConvertAll(points, _ => random.Next(10) * 1e4));
    }
}

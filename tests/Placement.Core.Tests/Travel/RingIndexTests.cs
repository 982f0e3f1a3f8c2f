using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Tests.Travel;

public class RingIndexTests
{
    /// <summary>On a coarse lattice, so that boxes keep ending exactly on edges.</summary>
    [Test]
    public void The_runs_near_a_box_hold_each_edge_that_meets_it_once([Values(3, 16, 17, 100, 1001)] int vertices)
    {
        var random = new Random(vertices);
        Point Anywhere(int within) => new(random.Next(-within, within + 1), random.Next(-within, within + 1));
        var ring = new Point[vertices];
        for (int i = 1; i < vertices; i++)
        {
            ring[i] = ring[i - 1] + Anywhere(2);
        }

        var index = new RingIndex(ring);
        for (int look = 0; look < 200; look++)
        {
            Point corner = ring[random.Next(vertices)] + Anywhere(3);
            var box = Box.Of(corner, corner + Anywhere(2));
            List<int> found = [];
            foreach ((int first, int end) in index.Near(box))
            {
                found.AddRange(Enumerable.Range(first, end - first));
            }

            bool Meets(int edge) => box.Meets(Box.Of(ring[edge], ring[(edge + 1) % vertices]));
            Assert.That(found.Where(Meets), Is.EqualTo(Enumerable.Range(0, vertices).Where(Meets)), $"{box}");
        }
    }
}

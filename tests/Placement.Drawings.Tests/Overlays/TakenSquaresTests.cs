using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Tests.Overlays;

public class TakenSquaresTests
{
    [Test]
    public void A_box_is_free_when_a_plain_set_has_none_of_its_squares([Range(0, 4)] int seed)
    {
        var random = new Random(seed);
        (TakenSquares taken, HashSet<(int, int)> plain) = (new(), []);
        for (int i = 0; i < 400; i++)
        {
            (int x, int y, int width, int height) = (random.Next(-300, 300), random.Next(-60, 60), random.Next(150), random.Next(4));
            var box = new Box(x + 0.5, y, x + width + 0.5, y + height + 0.9);
            (int, int)[] squares = [.. Enumerable.Range(x, width + 1).SelectMany(c => Enumerable.Range(y, height + 1).Select(r => (c, r)))];
            Assert.That(taken.IsFree(box), Is.EqualTo(!plain.Overlaps(squares)), $"{box}");
            if (i % 3 == 0)
            {
                taken.Add(box);
                plain.UnionWith(squares);
            }
        }
    }
}

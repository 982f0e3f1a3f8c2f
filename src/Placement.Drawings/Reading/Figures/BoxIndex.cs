using Placement.Core.Geometry;

namespace Placement.Drawings.Reading.Figures;

/// <summary>Finds the boxes that meet a box, by halving the set along its longer side.</summary>
internal sealed class BoxIndex
{
    private const int LeafSize = 8;

    private readonly Box[] boxes;
    private readonly int[] order;
    private readonly Box[] bounds;

    public BoxIndex(IEnumerable<Box> items)
    {
        boxes = [.. items];
        order = [.. Enumerable.Range(0, boxes.Length)];
        bounds = new Box[(4 * boxes.Length / LeafSize) + 2];
        Build(1, 0, boxes.Length, new double[boxes.Length]);
    }

    /// <summary>Whether any box that meets the given one passes the test, which gets its position among the items.</summary>
    public bool Any(Box box, Func<int, bool> test) => Any(1, 0, boxes.Length, box, test);

    public List<int> Meeting(Box box)
    {
        List<int> found = [];
        Any(box, item =>
        {
            found.Add(item);
            return false;
        });
        return found;
    }

    private void Build(int node, int from, int to, double[] keys)
    {
        (Box all, Box centres) = (Box.Empty, Box.Empty);
        for (int i = from; i < to; i++)
        {
            (all, centres) = (all.Including(boxes[order[i]]), centres.Including(boxes[order[i]].Centre));
        }

        bounds[node] = all;
        if (to - from > LeafSize)
        {
            for (int i = from; i < to; i++)
            {
                keys[i] = centres.Width > centres.Height ? boxes[order[i]].Centre.X : boxes[order[i]].Centre.Y;
            }

            Array.Sort(keys, order, from, to - from);
            Build(2 * node, from, (from + to) / 2, keys);
            Build((2 * node) + 1, (from + to) / 2, to, keys);
        }
    }

    private bool Any(int node, int from, int to, Box box, Func<int, bool> test)
    {
        if (!bounds[node].Meets(box))
        {
            return false;
        }

        if (to - from > LeafSize)
        {
            return Any(2 * node, from, (from + to) / 2, box, test) || Any((2 * node) + 1, (from + to) / 2, to, box, test);
        }

        for (int i = from; i < to; i++)
        {
            if (boxes[order[i]].Meets(box) && test(order[i]))
            {
                return true;
            }
        }

        return false;
    }
}

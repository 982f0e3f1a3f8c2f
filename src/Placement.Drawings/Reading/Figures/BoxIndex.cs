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

    /// <summary>The boxes that meet one; a caller that must not wade through a crowd says how many it wants at most.</summary>
    public List<int> Meeting(Box box, int most = int.MaxValue)
    {
        List<int> found = [];
        Any(box, item =>
        {
            found.Add(item);
            return found.Count >= most;
        });
        return found;
    }

    /// <summary>The few boxes nearest to a point and within reach of it, nearest first.</summary>
    public List<(double Distance, int Item)> Nearest(Point point, int few, double reach)
    {
        List<(double Distance, int Item)> found = [];
        Visit(1, 0, boxes.Length);
        return found;

        double To(Box b) =>
            new Point(Math.Max(0, Math.Max(b.MinX - point.X, point.X - b.MaxX)), Math.Max(0, Math.Max(b.MinY - point.Y, point.Y - b.MaxY)))
                .Length;

        bool IsNearer(double distance) => found.Count < few ? distance <= reach : distance < found[^1].Distance;

        void Visit(int node, int from, int to)
        {
            if (!IsNearer(To(bounds[node])))
            {
                return;
            }

            int middle = (from + to) / 2;
            if (to - from > LeafSize)
            {
                bool lowFirst = To(bounds[2 * node]) <= To(bounds[(2 * node) + 1]);
                Visit(lowFirst ? 2 * node : (2 * node) + 1, lowFirst ? from : middle, lowFirst ? middle : to);
                Visit(lowFirst ? (2 * node) + 1 : 2 * node, lowFirst ? middle : from, lowFirst ? to : middle);
                return;
            }

            for (int i = from; i < to; i++)
            {
                double distance = To(boxes[order[i]]);
                if (IsNearer(distance))
                {
                    found.Insert(found.FindLastIndex(other => other.Distance <= distance) + 1, (distance, order[i]));
                    found.RemoveRange(Math.Min(few, found.Count), Math.Max(found.Count - few, 0));
                }
            }
        }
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

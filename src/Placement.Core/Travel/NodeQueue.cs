namespace Placement.Core.Travel;

/// <summary>A binary heap of nodes by key. Unlike the library's generic queue, it is compiled ahead of time with the program.</summary>
internal sealed class NodeQueue
{
    private double[] keys = new double[64];
    private int[] nodes = new int[64];

    public int Count { get; private set; }

    public double LeastKey => keys[0];

    public void Clear() => Count = 0;

    public void Add(int node, double key)
    {
        if (Count == keys.Length)
        {
            Array.Resize(ref keys, 2 * Count);
            Array.Resize(ref nodes, 2 * Count);
        }

        Raise(Count++, node, key);
    }

    public bool TryTake(out int node, out double key)
    {
        (node, key) = (nodes[0], keys[0]);
        if (Count == 0)
        {
            return false;
        }

        // The hole goes to the bottom without a comparison that could be mispredicted, and the last item rises from there.
        (double[] k, int[] n) = (keys, nodes);
        int last = --Count, hole = 0;
        for (int child = 1; child < last; child = (2 * hole) + 1)
        {
            child += k[child + 1] < k[child] ? 1 : 0;
            (k[hole], n[hole]) = (k[child], n[child]);
            hole = child;
        }

        if (hole != last)
        {
            Raise(hole, n[last], k[last]);
        }

        return true;
    }

    // Of equal keys the newest comes out first, which takes a search straight across the ties that rectilinear distance is full of.
    private void Raise(int hole, int node, double key)
    {
        (double[] k, int[] n) = (keys, nodes);
        for (int parent = (hole - 1) >> 1; hole > 0 && k[parent] >= key; parent = (hole - 1) >> 1)
        {
            (k[hole], n[hole]) = (k[parent], n[parent]);
            hole = parent;
        }

        (k[hole], n[hole]) = (key, node);
    }
}

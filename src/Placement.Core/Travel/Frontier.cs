using System.Runtime.CompilerServices;

namespace Placement.Core.Travel;

/// <summary>
/// The nodes that a search has reached and not yet left, taken by least key. Rectilinear distances tie so often that most nodes get
/// the key that was taken last, and those never enter the heap. Others enter it only when no such node is left, by which time most
/// have been reached again by a better way.
/// </summary>
internal sealed class Frontier
{
    private const double Taken = double.NegativeInfinity;

    private readonly NodeQueue heap = new();
    private double[] keys = [];

    // Nodes with a key of at most the level are tied[firstTied..endOfTied]. Those added with a higher one wait to enter the heap.
    private int[] tied = new int[64];
    private int[] waiting = new int[64];
    private int firstTied;
    private int endOfTied;
    private int endOfWaiting;
    private double level;
    private bool isDeep;

    /// <summary>Empties it.</summary>
    /// <param name="nodeCount">Nodes are numbered below this.</param>
    /// <param name="newestFirst">
    /// Of tied nodes, the newest takes a search straight to its goal. The oldest gives paths of few links to all nodes.
    /// </param>
    public void Restart(int nodeCount, bool newestFirst)
    {
        keys = keys.Length < nodeCount ? new double[nodeCount] : keys;
        (firstTied, endOfTied, endOfWaiting, level, isDeep) = (0, 0, 0, double.NegativeInfinity, newestFirst);
        heap.Clear();
    }

    /// <summary>Adds a node, or lowers its key. A key below the last one taken ties with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, double key)
    {
        keys[node] = key;
        if (key <= level)
        {
            Append(ref tied, ref endOfTied, node);
        }
        else
        {
            Append(ref waiting, ref endOfWaiting, node);
        }
    }

    /// <summary>Takes a node once for each time that it was added after being taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int node)
    {
        while (firstTied < endOfTied)
        {
            node = isDeep ? tied[--endOfTied] : tied[firstTied++];
            if (keys[node] != Taken)
            {
                keys[node] = Taken;
                return true;
            }
        }

        return TryTakeHigher(out node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(ref int[] nodes, ref int end, int node)
    {
        if (end == nodes.Length)
        {
            Array.Resize(ref nodes, 2 * end);
        }

        nodes[end++] = node;
    }

    private bool TryTakeHigher(out int node)
    {
        foreach (int other in waiting.AsSpan(0, endOfWaiting))
        {
            if (keys[other] != Taken)
            {
                heap.Add(other, keys[other]);
            }
        }

        (firstTied, endOfTied, endOfWaiting) = (0, 0, 0);
        while (heap.TryTake(out node, out double key))
        {
            if (keys[node] == key)
            {
                (level, keys[node]) = (key, Taken);
                return true;
            }
        }

        return false;
    }
}

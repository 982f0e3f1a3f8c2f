using System.Runtime.CompilerServices;

namespace Placement.Core.Travel;

/// <summary>What one search of the graph has reached so far, and by which way. Starting the next costs no more than this one did.</summary>
internal sealed class PathTree
{
    /// <summary>The parent of a node at which a search starts.</summary>
    public const int Root = -1;

    private readonly Frontier frontier = new();
    private double[] distances = [];
    private int[] parents = [];
    private int[] reached = [];
    private int reachedCount;
    private long reachedBefore;

    /// <summary>By node, until the next restart; infinite for one that was not reached.</summary>
    public ReadOnlySpan<double> Distances => distances;

    /// <summary>How many nodes all searches have reached, which is a measure of their work.</summary>
    public long Work => reachedBefore + reachedCount;

    /// <summary>Forgets the last search. One that <paramref name="hasGoal"/> ends at some node, and any other visits all.</summary>
    public void Restart(int nodeCount, bool hasGoal)
    {
        if (distances.Length < nodeCount)
        {
            int size = nodeCount + 64;
            (distances, parents, reached) = (new double[size], new int[size], new int[size]);
            Array.Fill(distances, double.PositiveInfinity);
        }

        foreach (int node in reached.AsSpan(0, reachedCount))
        {
            distances[node] = double.PositiveInfinity;
        }

        (reachedBefore, reachedCount) = (Work, 0);
        frontier.Restart(distances.Length, newestFirst: hasGoal);
    }

    /// <summary>Queues a node if this way to it is the best yet. Nodes are taken by their distance plus <paramref name="lead"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reach(int node, double distance, int parent, double lead)
    {
        if (distance < distances[node])
        {
            if (distances[node] == double.PositiveInfinity)
            {
                reached[reachedCount++] = node;
            }

            (distances[node], parents[node]) = (distance, parent);
            frontier.Add(node, distance + lead);
        }
    }

    /// <inheritdoc cref="Frontier.TryTake"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int node) => frontier.TryTake(out node);

    /// <summary>Infinite for a node that was not reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceTo(int node) => distances[node];

    /// <summary>Where the search started on its way to a node that it reached.</summary>
    public int RootOf(int node)
    {
        while (parents[node] != Root)
        {
            node = parents[node];
        }

        return node;
    }

    /// <summary>The nodes from one that was reached back to where the search started.</summary>
    public List<int> PathFrom(int node)
    {
        List<int> path = [];
        for (; node != Root; node = parents[node])
        {
            path.Add(double.IsFinite(distances[node])
                ? node
                : throw new InvalidOperationException("A user has no route to a feasible placement."));
        }

        return path;
    }
}

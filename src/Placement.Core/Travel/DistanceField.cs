using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>The distance from one node to every other without the facility, and the way back.</summary>
internal sealed class DistanceField
{
    public DistanceField(TravelGraph graph, int source)
    {
        Source = source;
        Point[] points = graph.Nodes.Points;
        double[] distances = Distances = GC.AllocateUninitializedArray<double>(points.Length);
        int[] parents = Parents = GC.AllocateUninitializedArray<int>(points.Length);
        Array.Fill(distances, double.PositiveInfinity);
        (distances[source], parents[source]) = (0, PathTree.Root);

        // Nodes are taken by their detour, as in a sweep.
        Point origin = points[source];
        var frontier = new Frontier();
        frontier.Restart(points.Length, newestFirst: false);
        frontier.Add(source, 0);
        while (frontier.TryTake(out int node))
        {
            double distance = distances[node];
            ReadOnlySpan<int> others = graph.LinksOf(node);
            ReadOnlySpan<double> lengths = graph.LengthsOf(node);
            for (int i = 0; i < others.Length; i++)
            {
                (int other, double through) = (others[i], distance + lengths[i]);
                if (through < distances[other])
                {
                    (distances[other], parents[other]) = (through, node);
                    frontier.Add(other, through - origin.L1To(points[other]));
                }
            }
        }
    }

    /// <summary>The node that distances are from.</summary>
    public int Source { get; }

    /// <summary>
    /// Exact for users and tangent points. For another vertex it is the shortest route that could carry on through the vertex,
    /// which is all that a longer route needs.
    /// </summary>
    public double[] Distances { get; }

    /// <summary>The next node towards the source; <see cref="PathTree.Root"/> at the source.</summary>
    public int[] Parents { get; }

    /// <summary>The distance to a free point, given that point's neighbours.</summary>
    public double To(Point point, List<int> neighbours, Nodes nodes)
    {
        double least = double.PositiveInfinity;
        foreach (int node in neighbours)
        {
            double through = Distances[node] + point.L1To(nodes.Points[node]);
            least = through < least ? through : least;
        }

        return least;
    }
}

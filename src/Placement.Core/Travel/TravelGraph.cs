using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// The links between <see cref="Neighbours"/> on a floor without the facility. It holds a shortest route between any users.
/// </summary>
internal sealed class TravelGraph
{
    private const int NodesPerJob = 256;

    private readonly Buckets links;
    private readonly double[] lengths;
    private readonly double[] longestLinks;

    public TravelGraph(Boundary boundary, Point[] users, WorkBudget budget)
    {
        Nodes = new Nodes(boundary, users);
        var layout = new Layout(Nodes);
        var pairs = new List<int>[(Nodes.Count + NodesPerJob - 1) / NodesPerJob];
        budget.ForEach(pairs.Length, worthThreads: Nodes.Count > 2000, job =>
        {
            var neighbours = new Neighbours();
            List<int> found = [];
            pairs[job] = new(8 * NodesPerJob);
            for (int node = job * NodesPerJob; node < Math.Min(Nodes.Count, (job + 1) * NodesPerJob); node++)
            {
                found.Clear();
                neighbours.OfNode(layout, node, found, rightOnly: true);
                foreach (int other in found)
                {
                    pairs[job].Add(Math.Min(node, other));
                    pairs[job].Add(Math.Max(node, other));
                }
            }
        });

        links = BothWaysOnce(pairs, Nodes.Count);
        longestLinks = new double[Nodes.Count];
        lengths = new double[links.StartOf(Nodes.Count)];
        for (int node = 0, link = 0; node < Nodes.Count; node++)
        {
            foreach (int other in links[node])
            {
                lengths[link] = Nodes.Points[node].L1To(Nodes.Points[other]);
                longestLinks[node] = double.MaxNative(longestLinks[node], lengths[link++]);
            }
        }
    }

    public Nodes Nodes { get; }

    public ReadOnlySpan<int> LinksOf(int node) => links[node];

    /// <summary>The rectilinear lengths of those links, in the same order.</summary>
    public ReadOnlySpan<double> LengthsOf(int node) => lengths.AsSpan(links.StartOf(node), links.StartOf(node + 1) - links.StartOf(node));

    /// <summary>The rectilinear length of a node's longest link.</summary>
    public double LongestLink(int node) => longestLinks[node];

    private static Buckets BothWaysOnce(List<int>[] pairs, int count)
    {
        int total = pairs.Sum(list => list.Count);
        List<int> from = new(total), to = new(total);
        foreach (List<int> list in pairs)
        {
            for (int i = 0; i < list.Count; i += 2)
            {
                from.Add(list[i]);
                to.Add(list[i + 1]);
            }
        }

        var higher = new Buckets(count, from, to);
        var lastLinked = new int[count];
        from.Clear();
        to.Clear();
        for (int node = 0; node < count; node++)
        {
            foreach (int other in higher[node])
            {
                if (lastLinked[other] != node + 1)
                {
                    lastLinked[other] = node + 1;
                    from.Add(node);
                    to.Add(other);
                    from.Add(other);
                    to.Add(node);
                }
            }
        }

        return new Buckets(count, from, to);
    }
}

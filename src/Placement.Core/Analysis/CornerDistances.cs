using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Analysis;

/// <summary>
/// Measures users' distances to the corners of tiles. The neighbours of each corner are found once, after which a user costs one
/// search of the graph and a few additions a corner.
/// </summary>
internal sealed class CornerDistances
{
    /// <summary>A corner on a barrier's edge is measured from a point this far inside its tile.</summary>
    private const double Margin = 4;

    private const int ProbesPerJob = 2048;

    private readonly TravelGraph graph;
    private readonly Tile[] tiles;
    private readonly List<Point> probes = [];

    // Four entries a tile; -1 for a corner that it lacks.
    private readonly int[] probeOfCorner;

    // For each job's probes in turn: how many neighbours it has, then those.
    private readonly List<int>[] links;

    public CornerDistances(TravelGraph graph, Tile[] tiles, Clock clock)
    {
        this.graph = graph;
        this.tiles = tiles;
        probeOfCorner = new int[4 * tiles.Length];
        Dictionary<Point, int> shared = new(tiles.Length);
        List<int> edges = [];
        for (int i = 0; i < probeOfCorner.Length; i++)
        {
            clock.Check();
            probeOfCorner[i] = tiles[i / 4].Has(i % 4) ? ProbeFor(tiles[i / 4], i % 4, shared, edges) : -1;
        }

        var scene = new Scene(graph.Nodes);
        links = new List<int>[(probes.Count + ProbesPerJob - 1) / ProbesPerJob];
        clock.ForEach(links.Length, worthThreads: links.Length > 2, job =>
        {
            var neighbours = new Neighbours();
            List<int> found = links[job] = [];
            for (int i = job * ProbesPerJob; i < Math.Min(probes.Count, (job + 1) * ProbesPerJob); i++)
            {
                int head = found.Count;
                found.Add(0);
                neighbours.OfPoint(scene, probes[i], found);
                found[head] = found.Count - head - 1;
            }
        });
    }

    /// <summary>Four distances a tile, by <see cref="Tile.Corner"/>; infinite for a corner that it lacks.</summary>
    public double[] From(int user)
    {
        Point[] points = graph.Nodes.Points;
        int source = graph.Nodes.OfUser[user], probe = 0;
        double[] field = new DistanceField(graph, source).Distances, toProbe = new double[probes.Count];
        foreach (List<int> found in links)
        {
            for (int head = 0; head < found.Count; head += found[head] + 1, probe++)
            {
                Point at = probes[probe];
                double least = at == points[source] ? 0 : double.PositiveInfinity;
                for (int i = head + found[head]; i > head; i--)
                {
                    least = Math.Min(least, field[found[i]] + at.L1To(points[found[i]]));
                }

                toProbe[probe] = least;
            }
        }

        // A route through the corner passes the probe on its way in; for any other route the value is too high, which does no harm.
        var distances = new double[probeOfCorner.Length];
        for (int i = 0; i < distances.Length; i++)
        {
            probe = probeOfCorner[i];
            distances[i] = probe < 0 ? double.PositiveInfinity : toProbe[probe] - probes[probe].L1To(tiles[i / 4].Corner(i % 4));
        }

        return distances;
    }

    /// <summary>A whole-number point strictly inside the tile, as near the corner as its sharpness allows.</summary>
    private static Point JustInside(Tile tile, int corner)
    {
        Point at = tile.Corner(corner), inward = Tile.Inward(corner);
        for (double depth = Margin; depth < tile.Box.Size; depth *= 2)
        {
            Point step = Frame.Whole(at + (inward * depth));
            (double bottom, double top) = tile.Section(vertical: true, step.X);
            (double left, double right) = tile.Section(vertical: false, step.Y);
            Point? upright = top - bottom > 2 * Margin ? step with { Y = Math.Clamp(at.Y, bottom + Margin, top - Margin) } : null;
            Point? level = right - left > 2 * Margin ? step with { X = Math.Clamp(at.X, left + Margin, right - Margin) } : null;
            if ((upright is null || level?.L1To(at) < upright.Value.L1To(at) ? level : upright) is { } nearest)
            {
                return Frame.Whole(nearest);
            }
        }

        return Frame.Whole(tile.Inside());
    }

    private int ProbeFor(Tile tile, int corner, Dictionary<Point, int> shared, List<int> edges)
    {
        Point at = tile.Corner(corner);
        if (shared.TryGetValue(at, out int probe))
        {
            return probe;
        }

        // The corner is within a length of the tile, so with no edge that near it is free, and on the tile's side of everything.
        graph.Nodes.Boundary.FindEdges(Box.Of(at, at).Grown(Resolution.Length), edges);
        bool isClear = edges.Count == 0 && at == Frame.Whole(at);
        if (isClear)
        {
            shared[at] = probes.Count;
        }

        probes.Add(isClear ? at : JustInside(tile, corner));
        return probes.Count - 1;
    }
}

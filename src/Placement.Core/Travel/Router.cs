using System.Runtime.CompilerServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>Shortest routes with the facility in place, without the steps to and from the lanes. One thread at a time.</summary>
internal sealed class Router(TravelGraph graph)
{
    private readonly Nodes nodes = graph.Nodes;
    private readonly SceneLinks links = new(graph);
    private readonly NodeQueue queue = new();

    // The floor's nodes that neighbour the facility, and the least distance to each from the entry straight off a vertex.
    private readonly List<int> gates = [];
    private readonly List<double> gateDistances = [];

    private double[] distances = [];
    private int[] parents = [];
    private int[] visits = [];
    private int visit;

    public Scene Scene => links.Scene;

    /// <summary>Puts the facility at a feasible whole-number position, or takes it away.</summary>
    public void Place(Obstacle? facility, Point server)
    {
        if (Scene.Facility != facility || Scene.Server != server)
        {
            links.Place(facility, server);
            gates.Clear();
        }
    }

    /// <summary>
    /// The distance from a field's source to the entry. A route is a part among the facility's vertices, a link to a gate, and a
    /// part that uses the floor's nodes only. The field is a lower bound on that last part, and exact once the way back is clear.
    /// </summary>
    public double DistanceFrom(DistanceField field)
    {
        FindGates();
        double[] remaining = field.Distances;
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int i = 0; i < gates.Count; i++)
        {
            double through = gateDistances[i] + remaining[gates[i]];
            (nearest, least) = through < least ? (gates[i], through) : (nearest, least);
        }

        // A route that meets the facility can follow its ring from there, so none meets it nearer to the source than this.
        // The same holds for the true distance, which is at least the least found.
        double untouched = least - (Scene.Facility!.Perimeter / 2) - 1;
        if (IsClearBack(field, nearest, untouched))
        {
            return least;
        }

        StartSearch();
        for (int i = 0; i < gates.Count; i++)
        {
            Reach(gates[i], gateDistances[i], -1, remaining[gates[i]]);
        }

        while (queue.TryTake(out int node, out double estimate))
        {
            if (estimate > distances[node] + remaining[node])
            {
                continue;
            }

            if (IsClearBack(field, node, untouched))
            {
                return estimate;
            }

            foreach (int other in links.Of(node))
            {
                if (other < nodes.Count)
                {
                    Reach(other, distances[node] + nodes.Points[node].L1To(nodes.Points[other]), node, remaining[other]);
                }
            }
        }

        throw new InvalidOperationException("A user has no route to a feasible placement.");
    }

    /// <summary>The distance between a field's source and another user's node, which the facility may lengthen.</summary>
    public double DistanceBetween(DistanceField field, int source, int target)
    {
        if (Scene.Facility is null || IsClearBack(field, target, double.NegativeInfinity))
        {
            return field.Distances[target];
        }

        StartSearch();
        Point goal = nodes.Points[target];
        Reach(source, 0, -1, nodes.Points[source].L1To(goal));
        while (queue.TryTake(out int node, out double estimate) && node != target)
        {
            Point at = Scene.PointOf(node);
            if (estimate <= distances[node] + at.L1To(goal))
            {
                foreach (int other in links.Of(node))
                {
                    Point to = Scene.PointOf(other);
                    Reach(other, distances[node] + at.L1To(to), node, to.L1To(goal));
                }
            }
        }

        return SweptDistance(target);
    }

    /// <summary>
    /// Finds the distance from the entry to every node within <paramref name="limit"/>. With <paramref name="forRoutes"/>, every link
    /// used joins neighbours of this scene, so it can be redrawn along the axes.
    /// </summary>
    public void Sweep(bool forRoutes = false, double limit = double.PositiveInfinity)
    {
        StartSearch();
        Reach(Scene.Entry, 0, -1, 0);
        Scene scene = Scene;
        while (queue.TryTake(out int node, out double distance) && distance <= limit)
        {
            if (distance <= distances[node])
            {
                Point at = scene.PointOf(node);
                foreach (int other in links.Of(node, neighboursOnly: forRoutes))
                {
                    Reach(other, distance + at.L1To(scene.PointOf(other)), node, 0);
                }
            }
        }
    }

    /// <summary>A node's distance in the last sweep.</summary>
    public double SweptDistance(int node) => visits[node] == visit ? distances[node] : double.PositiveInfinity;

    /// <summary>The nodes from the given one back to the start of the last sweep.</summary>
    public List<int> SweptPath(int node)
    {
        List<int> path = [];
        for (; node >= 0; node = parents[node])
        {
            path.Add(visits[node] == visit ? node : throw new InvalidOperationException("A user has no route to a feasible placement."));
        }

        return path;
    }

    private void FindGates()
    {
        if (gates.Count > 0)
        {
            return;
        }

        // Only a facility with pockets has short cuts between its vertices, and they may go round barriers in the pockets.
        Obstacle facility = Scene.Facility!;
        if (!facility.IsOrthoConvex)
        {
            Sweep(limit: facility.Perimeter / 2);
        }

        gateDistances.Clear();
        for (int i = 0; i < facility.Ring.Length; i++)
        {
            double toVertex = facility.IsOrthoConvex ? facility.Walk[i] : SweptDistance(Scene.Entry + i);
            foreach (int node in links.Of(Scene.Entry + i))
            {
                if (node < nodes.Count)
                {
                    gates.Add(node);
                    gateDistances.Add(toVertex + nodes.Points[node].L1To(facility.Ring[i] + Scene.Server));
                }
            }
        }
    }

    private bool IsClearBack(DistanceField field, int node, double untouched)
    {
        (_, Obstacle? facility, Point server) = Scene;
        for (; field.Distances[node] >= untouched && field.Parents[node] is >= 0 and var parent; node = parent)
        {
            if (facility!.Meets(nodes.Points[node] - server, nodes.Points[parent] - server))
            {
                return false;
            }
        }

        return true;
    }

    private void StartSearch()
    {
        if (distances.Length < Scene.Count)
        {
            int size = Scene.Count + 64;
            (distances, parents, visits) = (new double[size], new int[size], new int[size]);
        }

        visit++;
        queue.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, double distance, int parent, double remaining)
    {
        if (visits[node] != visit || distance < distances[node])
        {
            (visits[node], distances[node], parents[node]) = (visit, distance, parent);
            queue.Add(node, distance + remaining);
        }
    }
}

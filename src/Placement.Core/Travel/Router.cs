using System.Runtime.InteropServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// Shortest routes with the facility in place. The floor's graph is reused: links that meet the facility are skipped, and the
/// facility's vertices are linked to their neighbours. Distances leave out the steps to and from the lanes. One thread at a time.
/// </summary>
internal sealed class Router(TravelGraph graph)
{
    private readonly Nodes nodes = graph.Nodes;
    private readonly Neighbours neighbours = new();
    private readonly NodeQueue queue = new();

    // The neighbours of facility vertex i are vertexLinks[vertexStarts[i]..vertexStarts[i + 1]].
    private readonly List<int> vertexLinks = [];
    private readonly List<int> vertexStarts = [];
    private readonly List<int> found = [];

    // The floor's nodes that neighbour the facility, and the least distance to each from the entry straight off a vertex.
    private readonly List<int> gates = [];
    private readonly List<double> gateDistances = [];

    private double[] distances = [];
    private int[] parents = [];
    private int[] visits = [];
    private int[] gateMarks = [];
    private int visit;
    private int placement;
    private bool elementary;

    public Scene Scene { get; private set; } = new(graph.Nodes);

    /// <summary>Puts the facility at a feasible whole-number position, or takes it away.</summary>
    public void Place(Obstacle? facility, Point server)
    {
        var scene = new Scene(nodes, facility, server);
        if (scene == Scene && placement > 0)
        {
            return;
        }

        Scene = scene;
        if (distances.Length < scene.Count)
        {
            int size = scene.Count + 64;
            (distances, parents, visits, gateMarks) = (new double[size], new int[size], new int[size], new int[size]);
        }

        placement++;
        gates.Clear();
        vertexLinks.Clear();
        vertexStarts.Clear();
        for (int vertex = scene.Entry; vertex < scene.Count; vertex++)
        {
            vertexStarts.Add(vertexLinks.Count);
            neighbours.OfNode(scene, vertex, vertexLinks);
        }

        vertexStarts.Add(vertexLinks.Count);
        foreach (int node in vertexLinks)
        {
            gateMarks[node] = placement;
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

            foreach (int other in LinksOf(node))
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
                foreach (int other in LinksOf(node))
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
        elementary = forRoutes;
        Reach(Scene.Entry, 0, -1, 0);
        Spread(limit);
        elementary = false;
    }

    /// <summary>Finds the distance from any free point to every node.</summary>
    public void SweepFrom(Point point)
    {
        StartSearch();
        found.Clear();
        neighbours.OfPoint(Scene, point, found);
        foreach (int node in found)
        {
            Reach(node, point.L1To(Scene.PointOf(node)), -1, 0);
        }

        for (int node = nodes.Boundary.Points.Length; node < nodes.Count; node++)
        {
            if (nodes.Points[node] == point)
            {
                Reach(node, 0, -1, 0);
            }
        }

        Spread(double.PositiveInfinity);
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

    private void Spread(double limit)
    {
        Scene scene = Scene;
        while (queue.TryTake(out int node, out double distance) && distance <= limit)
        {
            if (distance <= distances[node])
            {
                Point at = scene.PointOf(node);
                foreach (int other in LinksOf(node))
                {
                    Reach(other, distance + at.L1To(scene.PointOf(other)), node, 0);
                }
            }
        }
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
            foreach (int node in VertexLinks(i))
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

    private ReadOnlySpan<int> VertexLinks(int vertex) =>
        CollectionsMarshal.AsSpan(vertexLinks)[vertexStarts[vertex]..vertexStarts[vertex + 1]];

    /// <summary>A node's links in this scene; valid until the next call.</summary>
    private ReadOnlySpan<int> LinksOf(int node)
    {
        if (node >= nodes.Count)
        {
            return VertexLinks(node - nodes.Count);
        }

        ReadOnlySpan<int> links = graph.LinksOf(node);
        if (Scene.Facility is not { } facility)
        {
            return links;
        }

        Point at = nodes.Points[node] - Scene.Server;
        Box near = facility.Bounds;
        bool affected = gateMarks[node] == placement, facesSlant = facility.HasSlantedEdges && FacesFacility(node, at, near);
        for (int i = 0; i < links.Length && !affected; i++)
        {
            Point to = nodes.Points[links[i]] - Scene.Server;
            affected = (at.X >= near.MinX || to.X >= near.MinX) && (at.X <= near.MaxX || to.X <= near.MaxX)
                && (at.Y >= near.MinY || to.Y >= near.MinY) && (at.Y <= near.MaxY || to.Y <= near.MaxY);
        }

        if (!affected && !facesSlant)
        {
            return links;
        }

        found.Clear();
        if (facesSlant || elementary)
        {
            neighbours.OfNode(Scene, node, found);
            return CollectionsMarshal.AsSpan(found);
        }

        foreach (int other in links)
        {
            if (!facility.Meets(at, nodes.Points[other] - Scene.Server))
            {
                found.Add(other);
            }
        }

        for (int i = 0; gateMarks[node] == placement && i < facility.Ring.Length; i++)
        {
            if (VertexLinks(i).Contains(node))
            {
                found.Add(nodes.Count + i);
            }
        }

        return CollectionsMarshal.AsSpan(found);
    }

    /// <summary>
    /// Two nodes become neighbours when a slanted edge of the facility hides what was between them. Both then meet that edge with a
    /// ray along an axis, so the nodes that face the facility have their neighbours found afresh.
    /// </summary>
    private bool FacesFacility(int node, Point at, Box near) =>
        ((at.X >= near.MinX && at.X <= near.MaxX) || (at.Y >= near.MinY && at.Y <= near.MaxY))
        && nodes.SightOf(node).Meets(near.Moved(Scene.Server));

    private void StartSearch()
    {
        visit++;
        queue.Clear();
    }

    private void Reach(int node, double distance, int parent, double remaining)
    {
        if (visits[node] != visit || distance < distances[node])
        {
            (visits[node], distances[node], parents[node]) = (visit, distance, parent);
            queue.Add(node, distance + remaining);
        }
    }
}

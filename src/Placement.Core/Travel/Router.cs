using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// Shortest routes with facilities in place, each named by its index in the list placed. A distance to a server includes the step from
/// its entry, but no user's step to the lanes; it is infinite where there is no route. One thread at a time.
/// </summary>
internal sealed partial class Router(TravelGraph graph)
{
    private readonly Nodes nodes = graph.Nodes;
    private readonly LayoutLinks links = new(graph);
    private readonly PathTree tree = new();

    // The floor's nodes that neighbour a lone facility, each with the distance to the server straight off one of its vertices.
    private readonly List<(int Node, double Distance)> gates = [];

    private PlacedFacility[] placed = [];

    public ref readonly Layout Layout => ref links.Layout;

    /// <inheritdoc cref="PathTree.Work"/>
    public long Work => tree.Work;

    /// <summary>Replaces whatever was placed.</summary>
    public void Place(params ReadOnlySpan<PlacedFacility> facilities)
    {
        if (!facilities.SequenceEqual(placed))
        {
            placed = [.. facilities];
            links.Place(facilities);
            gates.Clear();
        }
    }

    /// <summary>
    /// The distance from a field's source to a facility's server, searched from the server. The field is a lower bound on what remains
    /// from any of the floor's nodes, and exact once the way back from it is clear of the facilities.
    /// </summary>
    public double DistanceFrom(DistanceField field, int facility)
    {
        if (Layout.Facilities.Length > 1 || Layout.Overlap is not null)
        {
            StartAt(facility, hasGoal: true);
            return SearchBack(field, ClearRound(field), pastFacilities: true).Distance;
        }

        // Alone, a facility is left only once, by a link to a gate, and the part among its vertices is the same for all users.
        FindGates();
        (int nearest, double least) = (0, double.PositiveInfinity);
        foreach ((int gate, double distance) in gates)
        {
            double through = distance + field.Distances[gate];
            (nearest, least) = through < least ? (gate, through) : (nearest, least);
        }

        // A route that meets the facility can follow its ring from there, so none meets it nearer to the source than this.
        // The same holds for the true distance, which is at least the least found.
        double clearWithin = least - Layout.Facilities[facility].Obstacle.LongestWalk - 1;
        if (IsClearBack(field, nearest, clearWithin))
        {
            return least;
        }

        tree.Restart(Layout.Count, hasGoal: true);
        foreach ((int gate, double distance) in gates)
        {
            tree.Reach(gate, distance, PathTree.Root, field.Distances[gate]);
        }

        return SearchBack(field, clearWithin, pastFacilities: false).Distance;
    }

    /// <summary>The distance between a field's source and another user's node, which the facilities may lengthen.</summary>
    public double DistanceBetween(DistanceField field, int target)
    {
        double clearWithin = ClearRound(field);
        if (IsClearBack(field, target, clearWithin))
        {
            return field.Distances[target];
        }

        tree.Restart(Layout.Count, hasGoal: true);
        tree.Reach(target, 0, PathTree.Root, field.Distances[target]);
        return SearchBack(field, clearWithin, pastFacilities: true).Distance;
    }

    /// <summary>
    /// Finds the distance from a facility's server to every node within <paramref name="limit"/>. With <paramref name="forRoutes"/>,
    /// every link used joins neighbours of this layout, so it can be redrawn along the axes.
    /// </summary>
    /// <returns>The distances and paths, valid until the router is next used.</returns>
    public PathTree Sweep(int facility, bool forRoutes = false, double limit = double.PositiveInfinity)
    {
        // Nodes are taken by their detour: the distance less the straight way from the server. No link lowers that, so each is final
        // when taken, and on any link that leads away from the server it stays the same. Routes want the longest links instead.
        double straightShare = forRoutes ? 0 : 1;
        StartAt(facility, hasGoal: false, straightShare);
        Layout layout = Layout;
        Point server = layout.Facilities[facility].Server;
        while (tree.TryTake(out int node))
        {
            double distance = tree.DistanceTo(node);
            if (distance > limit)
            {
                continue;
            }

            if (!forRoutes && links.GainsNone(node))
            {
                SweepAlongFloor(node, server);
                continue;
            }

            Point at = layout.PointOf(node);
            foreach (int other in links.Of(node, neighboursOnly: forRoutes))
            {
                Point to = layout.PointOf(other);
                tree.Reach(other, distance + at.L1To(to), node, -straightShare * to.L1To(server));
            }
        }

        return tree;
    }

    /// <summary>After a sweep, the distance to a free point that is no node.</summary>
    public double SweptDistanceTo(Point point)
    {
        List<int> beside = [];
        new Neighbours().OfPoint(Layout, point, beside);
        double least = point == Layout.Overlap?.Approach ? tree.DistanceTo(Layout.Count - 1) : double.PositiveInfinity;
        foreach (int node in beside)
        {
            least = Math.Min(least, tree.DistanceTo(node) + point.L1To(Layout.PointOf(node)));
        }

        return least;
    }

    /// <summary>
    /// Carries a sweep along a node's links of the floor. Few are improvements, and only those are tested for a facility.
    /// </summary>
    private void SweepAlongFloor(int node, Point server)
    {
        ReadOnlySpan<int> others = graph.LinksOf(node);
        ReadOnlySpan<double> lengths = graph.LengthsOf(node), distances = tree.Distances;
        (Point[] points, double distance) = (nodes.Points, distances[node]);
        for (int i = 0; i < others.Length; i++)
        {
            (int other, double through) = (others[i], distance + lengths[i]);
            if (through < distances[other] && !links.IsCut(points[node], points[other]))
            {
                tree.Reach(other, through, node, -points[other].L1To(server));
            }
        }
    }

    /// <summary>No route from the field's source that is shorter than this comes to a facility.</summary>
    private double ClearRound(DistanceField field)
    {
        double least = double.PositiveInfinity;
        foreach (PlacedFacility facility in Layout.Facilities)
        {
            least = Math.Min(least, facility.Bounds.L1To(nodes.Points[field.Source]));
        }

        return least;
    }

    /// <summary>
    /// Starts a search at a facility's entries, with keys that are less by this share of the straight way from its server.
    /// </summary>
    private void StartAt(int facility, bool hasGoal, double straightShare = 0)
    {
        tree.Restart(Layout.Count, hasGoal);
        if (Layout.Overlap is { } overlap)
        {
            if (overlap.Approach is not null)
            {
                Start(Layout.Count - 1, overlap.Facility.Obstacle.Approach!.Value.Step);
            }

            return;
        }

        foreach (FacilityEntry entry in Layout.Facilities[facility].Obstacle.Entries)
        {
            Start(Layout.FirstNodeOf(facility) + entry.Vertex, entry.Step);
        }

        void Start(int node, double step) =>
            tree.Reach(node, step, PathTree.Root, -straightShare * Layout.PointOf(node).L1To(Layout.Facilities[facility].Server));
    }

    /// <summary>A bound on the way from a node to a field's source. At a facility's vertex there is only the straight way.</summary>
    private double Remaining(DistanceField field, int node) =>
        node < nodes.Count ? field.Distances[node] : Layout.PointOf(node).L1To(nodes.Points[field.Source]);

    /// <summary>Carries the search on towards the field's source, up to a node from which the field's own route is clear.</summary>
    private (double Distance, int Node) SearchBack(DistanceField field, double clearWithin, bool pastFacilities)
    {
        while (tree.TryTake(out int node) && double.IsFinite(Remaining(field, node)))
        {
            (Point at, double distance) = (Layout.PointOf(node), tree.DistanceTo(node));
            if (node < nodes.Count && IsClearBack(field, node, clearWithin))
            {
                return (distance + field.Distances[node], node);
            }

            foreach (int other in links.Of(node))
            {
                if (pastFacilities || other < nodes.Count)
                {
                    tree.Reach(other, distance + at.L1To(Layout.PointOf(other)), node, Remaining(field, other));
                }
            }
        }

        return (double.PositiveInfinity, PathTree.Root);
    }

    private void FindGates()
    {
        if (gates.Count > 0)
        {
            return;
        }

        // Only a facility with pockets has short cuts between its vertices, and they may go round barriers in the pockets.
        Obstacle facility = Layout.Facilities[0].Obstacle;
        PathTree? shortCuts = facility.IsOrthoConvex ? null : Sweep(0, limit: facility.LongestWalk);
        for (int i = 0; i < facility.Ring.Length; i++)
        {
            int vertex = nodes.Count + i;
            double toVertex = shortCuts?.DistanceTo(vertex) ?? facility.Walk[i];
            foreach (int node in links.Of(vertex))
            {
                if (node < nodes.Count)
                {
                    gates.Add((node, toVertex + nodes.Points[node].L1To(Layout.PointOf(vertex))));
                }
            }
        }
    }

    /// <summary>Whether the field's route from a node meets no facility. So near to the source as given, it is known not to.</summary>
    private bool IsClearBack(DistanceField field, int node, double clearWithin)
    {
        for (; field.Distances[node] >= clearWithin && field.Parents[node] is not PathTree.Root and var parent; node = parent)
        {
            if (Layout.MeetsFacility(nodes.Points[node], nodes.Points[parent]))
            {
                return false;
            }
        }

        return true;
    }
}

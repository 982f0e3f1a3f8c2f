using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>A free point that is no node, and its neighbours with the facilities that were placed when it was made.</summary>
internal sealed record RouteEnd(Point At, List<int> Neighbours);

/// <summary>A route's length, and the directions of its first and last links.</summary>
internal readonly record struct RouteOutline(double Distance, Point Leaving = default, Point Arriving = default);

/// <summary>Routes that start at any free point.</summary>
internal sealed partial class Router
{
    private readonly Neighbours neighbours = new();

    public RouteEnd EndAt(Point point)
    {
        var end = new RouteEnd(point, new(12));
        neighbours.OfPoint(Layout, point, end.Neighbours);
        return end;
    }

    /// <summary>To a field's source. How it arrives is not given.</summary>
    public RouteOutline RouteFrom(RouteEnd start, DistanceField field)
    {
        tree.Restart(Layout.Count, hasGoal: true);
        foreach (int node in start.Neighbours)
        {
            tree.Reach(node, start.At.L1To(Layout.PointOf(node)), PathTree.Root, Remaining(field, node));
        }

        (double distance, int last) = SearchBack(field, ClearRound(field), pastFacilities: true);
        return double.IsFinite(distance) ? new(distance, Layout.PointOf(tree.RootOf(last)) - start.At) : new(distance);
    }

    public RouteOutline RouteBetween(RouteEnd start, RouteEnd end)
    {
        if (!Layout.MeetsFacility(start.At, end.At) && !nodes.Boundary.Crosses(start.At, end.At))
        {
            return new(start.At.L1To(end.At), end.At - start.At, end.At - start.At);
        }

        tree.Restart(Layout.Count, hasGoal: true);
        foreach (int node in start.Neighbours)
        {
            tree.Reach(node, start.At.L1To(Layout.PointOf(node)), PathTree.Root, Layout.PointOf(node).L1To(end.At));
        }

        while (tree.TryTake(out int node))
        {
            // The estimate of a node that sees the end is a whole route's length, and no other node's is less.
            (Point at, double distance) = (Layout.PointOf(node), tree.DistanceTo(node));
            if (end.Neighbours.Contains(node))
            {
                return new(distance + at.L1To(end.At), Layout.PointOf(tree.RootOf(node)) - start.At, end.At - at);
            }

            foreach (int other in links.Of(node))
            {
                Point to = Layout.PointOf(other);
                tree.Reach(other, distance + at.L1To(to), node, to.L1To(end.At));
            }
        }

        return new(double.PositiveInfinity);
    }
}

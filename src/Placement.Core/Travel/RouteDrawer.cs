using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>Redraws a shortest path of links as a route of the same length: along the axes, except where it follows a slanted edge.</summary>
internal readonly struct RouteDrawer(Scene scene)
{
    /// <summary>How many bends in a row may fail to be skipped before a straight run is ended.</summary>
    private const int Patience = 4;

    /// <summary>Takes a path whose links all join neighbours of the scene.</summary>
    public List<Point> Draw(List<int> path)
    {
        List<Point> points = [scene.PointOf(path[0])];
        for (int i = 1; i < path.Count; i++)
        {
            AddLink(points, path[i - 1], path[i]);
        }

        // The path visits every corner that it passes; one elbow can often stand for many of them.
        List<Point> route = [points[0]];
        for (int from = 0; from < points.Count - 1;)
        {
            (int to, Point elbow) = (from + 1, points[from + 1]);
            for (int next = from + 2, stride = 1; next < points.Count && next <= to + (Patience * stride); next += stride)
            {
                if (FreeElbow(route, points[next]) is { } free)
                {
                    (to, elbow, stride) = (next, free, 1 + ((next - from) / 4));
                }
            }

            route.Add(elbow);
            route.Add(points[to]);
            from = to;
        }

        return route;
    }

    private void AddLink(List<Point> points, int fromNode, int toNode)
    {
        Point from = scene.PointOf(fromNode), to = scene.PointOf(toNode);
        if (from.X != to.X && from.Y != to.Y)
        {
            if (FreeElbow(points, to) is { } elbow)
            {
                points.Add(elbow);
            }
            else if (scene.Next(fromNode) != toNode && scene.Next(toNode) != fromNode)
            {
                // The rectangle between neighbours holds no visible vertex, so one edge cuts off its corner: go to it and follow it.
                Point meet = Towards(fromNode, to, vertical: true), leave = Towards(toNode, from, vertical: false);
                points.Add(meet);
                points.Add(leave);
            }
        }

        points.Add(to);
    }

    /// <summary>How far one can go from a node along one axis towards a point, up to being level with it.</summary>
    private Point Towards(int node, Point target, bool vertical)
    {
        Point from = scene.PointOf(node), way = target - from;
        var ray = new Ray(from, vertical, Math.Sign(vertical ? way.Y : way.X), Math.Sign(vertical ? way.X : way.Y));

        // One of the node's own edges may lie between the axis and the link; the route then starts along that edge.
        (Point previous, Point next) = scene.CornerAt(node);
        Point axis = ray.At(1) - from;
        return IsBetween(previous) || IsBetween(next)
            ? from
            : ray.At(Math.Min(scene.Shoot(ray).Distance, Math.Abs(vertical ? way.Y : way.X)));

        bool IsBetween(Point edge) => axis.Cross(edge) * axis.Cross(way) > 0 && edge.Cross(way) * axis.Cross(way) >= 0;
    }

    /// <summary>The corner of a free two-leg way from the route's end to a point, going straight on if that is possible.</summary>
    private Point? FreeElbow(List<Point> route, Point to)
    {
        Point from = route[^1], acrossFirst = new(to.X, from.Y), upFirst = new(from.X, to.Y);
        (Point first, Point second) = route.Count > 1 && route[^2].X == from.X ? (upFirst, acrossFirst) : (acrossFirst, upFirst);
        return IsFreeVia(from, first, to) ? first : IsFreeVia(from, second, to) ? second : null;
    }

    private bool IsFreeVia(Point from, Point elbow, Point to) => IsFree(from, elbow) && IsFree(elbow, to);

    // Free if a ray beside the segment, on either side, runs through free space for all its length.
    private bool IsFree(Point from, Point to)
    {
        bool vertical = from.X == to.X;
        double length = from.L1To(to);
        for (int side = -1; side <= 1 && length > 0; side += 2)
        {
            var ray = new Ray(from, vertical, Math.Sign(vertical ? to.Y - from.Y : to.X - from.X), side);
            if (scene.Shoot(ray) is { Edge: >= 0 } hit && hit.Distance >= length
                && ray.ArrivesOnLeftOf(scene.PointOf(hit.Edge), scene.PointOf(scene.Next(hit.Edge))))
            {
                return true;
            }
        }

        return length == 0;
    }
}

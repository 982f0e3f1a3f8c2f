using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>Turns a placement into an <see cref="Evaluation"/> in drawing units, with every route drawn and measured as drawn.</summary>
internal sealed class Evaluator(Problem problem, Gauge gauge, Clock clock)
{
    private readonly Frame frame = problem.Frame;
    private readonly Router router = new(problem.Graph);

    public Evaluation Of(Sample sample)
    {
        (Stance stance, Point at, _) = sample;
        var pose = new Pose(frame.ToPlan(at), stance.Rotation, stance.Mirrored);
        router.Place(stance.Obstacle, at);
        router.Sweep(forRoutes: true);

        User[] users = problem.Floor.Users;
        var costs = new UserCost[users.Length];
        clock.ForEach(users.Length, worthThreads: (long)users.Length * problem.Graph.Nodes.Count > 500_000, i =>
        {
            List<Point> route = Route(i, at, pose.Server);
            double distance = Tidy(route.Skip(1).Zip(route, (a, b) => a.L1To(b)).Sum());
            costs[i] = new(users[i], distance, (users[i].Weight * distance) + users[i].Addend, false, route);
        });

        double worst = costs.Max(cost => cost.Cost);
        double near = Math.Max(1e-6 * Math.Abs(worst), 2 * Resolution.Proof * users.Max(user => user.Weight) / frame.Scale);
        FlowDistance[] flows =
        [
            .. problem.Plan.Flows.Select((flow, i) => new FlowDistance(
                flow, ToPlan(problem.DistanceBefore(flow)), ToPlan(gauge.Measure(sample, users.Length + i)))),
        ];
        double objective = problem.Goal.IsSum ? costs.Sum(cost => cost.Cost) + flows.Sum(flow => flow.Flow.Weight * flow.After) : worst;
        return new(
            pose,
            [.. problem.Plan.Facility.Outline.Select(p => pose.Apply(p - problem.Server))],
            pose.Apply(-problem.Server),
            objective,
            Array.ConvertAll(costs, cost => cost with { Binding = cost.Cost >= worst - near }),
            flows);
    }

    private double ToPlan(double length) => Frame.Tidy(length, Resolution.Proof) / frame.Scale;

    // A sum of decimals picks up rounding in its last digits; a whole number of units does not.
    private double Tidy(double distance) => Frame.Tidy(Math.Round(distance * frame.Scale), Resolution.Fit) / frame.Scale;

    private List<Point> Route(int user, Point server, Point serverInPlan)
    {
        List<Point> lanes = new RouteDrawer(router.Scene).Draw(router.SweptPath(problem.Graph.Nodes.OfUser[user]));
        Point stand = problem.Floor.Stands[user], start = lanes[0], position = problem.Floor.Users[user].Position;
        if (stand != start)
        {
            Point[] elbows = [new(stand.X, start.Y), new(start.X, stand.Y)];
            Boundary room = problem.Floor.Room;
            lanes.InsertRange(0, [stand, .. elbows.Where(elbow => !room.Crosses(stand, elbow) && !room.Crosses(elbow, start)).Take(1)]);
        }

        // Coordinates that differ only by the solver's allowances become one, so that legs stay on the axes and ends are exact.
        List<Point> route = [position];
        Point last = stand;
        foreach (Point p in lanes)
        {
            bool sameX = Math.Abs(p.X - last.X) <= Resolution.Length, sameY = Math.Abs(p.Y - last.Y) <= Resolution.Length;
            Point tidy = frame.ToTidyPlan(p);
            Add(route, new(sameX ? route[^1].X : tidy.X, sameY ? route[^1].Y : tidy.Y));
            last = new(sameX ? last.X : p.X, sameY ? last.Y : p.Y);
        }

        EndAt(route, serverInPlan, Math.Abs(last.X - server.X) <= Resolution.Proof, Math.Abs(last.Y - server.Y) <= Resolution.Proof);
        return route;
    }

    /// <summary>Finishes a route at the server, first lining up its last legs with the server where they nearly are.</summary>
    private static void EndAt(List<Point> route, Point server, bool lineUpX, bool lineUpY)
    {
        Point end = route[^1];
        for (int i = route.Count - 1; lineUpX && i > 0 && route[i].X == end.X; i--)
        {
            route[i] = route[i] with { X = server.X };
        }

        for (int i = route.Count - 1; lineUpY && i > 0 && route[i].Y == end.Y; i--)
        {
            route[i] = route[i] with { Y = server.Y };
        }

        // The user's own point cannot move, so a leg that started there in line needs a tiny jog.
        if (route.Count > 1 && route[0].X != route[1].X && route[0].Y != route[1].Y && (route[0].X == end.X || route[0].Y == end.Y)
            && (route[0].X == end.X ? route[1].X == server.X && lineUpX : route[1].Y == server.Y && lineUpY))
        {
            route.Insert(1, route[0].X == end.X ? route[0] with { X = server.X } : route[0] with { Y = server.Y });
        }

        Add(route, route[^1] with { X = server.X });
        Add(route, server);
        if (route.Count == 1)
        {
            route.Add(server);
        }
    }

    /// <summary>Appends a point, unless it repeats the last; a leg that carries straight on is lengthened instead.</summary>
    private static void Add(List<Point> route, Point p)
    {
        if (route is [.., var a, var b] && ((a.X == b.X && b.X == p.X) || (a.Y == b.Y && b.Y == p.Y)) && (b - a).Dot(p - b) >= 0)
        {
            route[^1] = p;
        }
        else if (route[^1] != p)
        {
            route.Add(p);
        }
    }
}

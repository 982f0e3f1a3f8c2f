using Placement.Core.Geometry;

namespace Placement.Core.Preparation;

/// <summary>Finds the room that the users share, and a free point in it for each.</summary>
internal sealed class UserStands(FreeSpace space, SideChooser sides, WorkBudget budget)
{
    private readonly List<int> near = [];

    /// <summary>The rooms that hold a point or come within <paramref name="reach"/> of it. None for a point deep in a barrier.</summary>
    public List<int> RoomsNear(Point p, double reach, Func<Point, bool>? inSight = null)
    {
        budget.Check();
        List<int> rooms = space.RoomAt(p) is { } own ? [own] : [];
        space.Boundary.FindEdges(Box.Of(p, p).Grown(reach), near);
        foreach (int edge in near)
        {
            Point q = Planar.NearestOnSegment(p, space.Boundary.Points[edge], space.Boundary.End(edge));
            if ((q - p).Length <= reach && space.RoomOf(edge) is { } room && !rooms.Contains(room) && inSight?.Invoke(q) != false)
            {
                rooms.Add(room);
            }
        }

        return rooms;
    }

    /// <summary>
    /// The room that most users can be in, where one deep in a barrier, with no rooms given, can be in any that the barrier borders on.
    /// If all are that deep, ties go to the room nearest to most of them, of those with <paramref name="leastArea"/>.
    /// </summary>
    public int SharedRoom(Point[] users, List<int>[] rooms, double leastArea)
    {
        if (Array.TrueForAll(rooms, near => near.Count > 0))
        {
            return SharedRoom(rooms);
        }

        ILookup<int?, int> bordering = space.RoomsBySolid();
        double[] votes = Votes(rooms.Select((near, i) => near.Count > 0 ? near : bordering[space.SolidAt(users[i])]));
        if (Array.TrueForAll(rooms, near => near.Count == 0))
        {
            IEnumerable<int> nearest = users.Select(p => space.RoomOf(Nearest(p, null)!.Value.Edge)!.Value);
            foreach (int room in nearest.Where(room => space.AreaOf(room) >= leastArea))
            {
                votes[room] += 0.5 / users.Length;
            }
        }
        else
        {
            // A room with no user of its own must have space for the facility to count.
            HashSet<int> inUse = [.. rooms.SelectMany(near => near)];
            votes = [.. votes.Select((count, room) => inUse.Contains(room) || space.AreaOf(room) >= leastArea ? count : 0)];
        }

        return Winner(votes);
    }

    /// <summary>The room that most users can be in; of several, the largest.</summary>
    public int SharedRoom(List<int>[] roomsOfUsers) => Winner(Votes(roomsOfUsers));

    private double[] Votes(IEnumerable<IEnumerable<int>> roomsOfUsers)
    {
        var votes = new double[space.Boundary.Rings.Count];
        foreach (int room in roomsOfUsers.SelectMany(rooms => rooms))
        {
            votes[room]++;
        }

        return votes;
    }

    private int Winner(double[] votes)
    {
        int best = 0;
        for (int room = 1; room < votes.Length; room++)
        {
            bool tied = votes[room] > 0 && votes[room] == votes[best];
            best = votes[room] > votes[best] || (tied && space.AreaOf(room) > space.AreaOf(best)) ? room : best;
        }

        return best;
    }

    /// <summary>
    /// The nearest point on an edge of the room (of any room, for null), or null if none is in sight.
    /// Nearest means in a straight line, or by rectilinear length if <paramref name="inSight"/> is given.
    /// Of points that are equally near, such as the two sides of a thin wall, the <see cref="SideChooser"/> takes one.
    /// </summary>
    public (Point At, int Edge)? Nearest(Point p, int? room, Func<Point, bool>? inSight = null)
    {
        budget.Check();
        for (double reach = Resolution.Range / 1e4; reach < 100 * Resolution.Range; reach *= 4)
        {
            (Point At, int Edge)? best = null;
            double least = reach;
            space.Boundary.FindEdges(Box.Of(p, p).Grown(reach), near);
            foreach (int edge in near.Where(edge => space.RoomOf(edge) is { } own && own == (room ?? own)))
            {
                Point a = space.Boundary.Points[edge], b = space.Boundary.End(edge);
                Point[] candidates = inSight is null ? [Planar.NearestOnSegment(p, a, b)] : [.. AxisFeet(p, a, b), a, b];
                foreach (Point q in candidates)
                {
                    double length = inSight is null ? (q - p).Length : p.L1To(q);
                    bool tied = best is not null && Math.Abs(length - least) <= Resolution.Fit;
                    bool isBetter = tied ? sides.Prefers(q, HalfPlane.LeftOf(a, b).Normal, best!.Value.At) : length < least;
                    if (isBetter && inSight?.Invoke(q) != false)
                    {
                        (best, least) = ((q, edge), length);
                    }
                }
            }

            if (best is not null)
            {
                return best;
            }
        }

        return null;
    }

    /// <summary>Whether a whole-number point is in the room and touches nothing.</summary>
    public bool IsClear(Point p, int room)
    {
        const double Gap = Resolution.UserOffset / 2;
        Boundary boundary = space.Boundary;
        boundary.FindEdges(Box.Of(p, p).Grown(Gap), near);
        return near.TrueForAll(edge => (Planar.NearestOnSegment(p, boundary.Points[edge], boundary.End(edge)) - p).Length >= Gap)
            && space.RoomAt(p) == room;
    }

    /// <summary>Whether the room lies on both sides of a point, across something with no thickness that does not end there.</summary>
    public bool IsOnThinWall(Point p, int room, double reach)
    {
        const double Opposite = -0.9;
        Boundary boundary = space.Boundary;
        boundary.FindEdges(Box.Of(p, p).Grown(reach), near);
        int[] faces = [.. near.Distinct().Where(edge => space.RoomOf(edge) == room && !IsTiny(edge) && IsNear(edge))];
        return faces.Any(face =>
            faces.Any(back => Heading(face).Dot(Heading(back)) < Opposite && !Turns(face, back) && !Turns(back, face)));

        bool IsNear(int edge) => (Planar.NearestOnSegment(p, boundary.Points[edge], boundary.End(edge)) - p).Length <= reach;

        bool IsTiny(int edge) => boundary.Points[edge].L1To(boundary.End(edge)) <= Resolution.Fit;

        Point Heading(int edge) => Unit(boundary.End(edge) - boundary.Points[edge]);

        // Whether one face goes round a free end, here, into the other.
        bool Turns(int face, int back)
        {
            int next = boundary.Next[face];
            while (IsTiny(next))
            {
                next = boundary.Next[next];
            }

            return next == back && (boundary.End(face) - p).Length <= reach + Resolution.Fit;
        }
    }

    /// <summary>A clear point just off a point of an edge. In a sharp nook it lies along the bisector, as far out as it takes.</summary>
    public Point StepOff(Point at, int edge)
    {
        Boundary boundary = space.Boundary;
        Point normal = Inward(edge), off = normal * Resolution.UserOffset, along = Unit(boundary.End(edge) - boundary.Points[edge]);
        Point[] directions = [normal, Unit(normal + Inward(boundary.Next[edge])), Unit(normal + Inward(boundary.Previous[edge]))];

        // At a vertex the bisector comes first, so that it does not matter which of the two edges was found.
        int first = at.L1To(boundary.End(edge)) <= Resolution.Rounding ? 1 : at.L1To(boundary.Points[edge]) <= Resolution.Rounding ? 2 : 0;
        (directions[0], directions[first]) = (directions[first], directions[0]);
        for (double offset = Resolution.UserOffset; offset < Resolution.Range; offset *= 2)
        {
            for (int i = 0; i < directions.Length + 2; i++)
            {
                Point step = i < directions.Length ? directions[i] * offset : off + (along * (i % 2 == 0 ? offset : -offset));
                if (Frame.Whole(at + step) is var p && IsClear(p, space.RoomOf(edge)!.Value))
                {
                    return p;
                }
            }
        }

        throw new InfeasiblePlanException("no-room", "The space that the users share has no width. Check the barrier and site layers.");

        Point Inward(int e) => -HalfPlane.LeftOf(boundary.Points[e], boundary.End(e)).Normal;
    }

    private static Point Unit(Point v) => v == default ? v : v * (1 / v.Length);

    // Rectilinear distance along a segment is least at an end, or level with the point in x or y.
    private static IEnumerable<Point> AxisFeet(Point p, Point a, Point b)
    {
        if ((a.X - p.X) * (b.X - p.X) < 0)
        {
            yield return new(p.X, a.Y + ((b.Y - a.Y) * ((p.X - a.X) / (b.X - a.X))));
        }

        if ((a.Y - p.Y) * (b.Y - p.Y) < 0)
        {
            yield return new(a.X + ((b.X - a.X) * ((p.Y - a.Y) / (b.Y - a.Y))), p.Y);
        }
    }
}

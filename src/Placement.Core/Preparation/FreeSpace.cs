using Placement.Core.Geometry;

namespace Placement.Core.Preparation;

/// <summary>What is left of the site once the barriers are merged and taken out, as separate rooms.</summary>
internal sealed class FreeSpace
{
    /// <summary>The room that each ring bounds, named by its outline's ring; null for a crack and what is in one.</summary>
    private readonly int?[] roomOfRing;

    /// <summary>The merged barrier behind each ring, named by its own outer ring; null for the one that reaches the site's edge.</summary>
    private readonly int?[] solidOfRing;

    private FreeSpace(Boundary boundary, double crack)
    {
        Boundary = boundary;
        roomOfRing = new int?[boundary.Rings.Count];
        solidOfRing = new int?[roomOfRing.Length];
        var leftmost = new Point[roomOfRing.Length];
        var keys = new double[roomOfRing.Length];
        int[] order = [.. Enumerable.Range(0, roomOfRing.Length)];
        foreach (int ring in order)
        {
            leftmost[ring] = boundary.Rings[ring][0];
            foreach (Point p in boundary.Rings[ring])
            {
                leftmost[ring] = p.X < leftmost[ring].X ? p : leftmost[ring];
            }

            keys[ring] = leftmost[ring].X;
        }

        // An island is in the room of whatever it sees on its left, and that ring starts farther left. So is a room in its solid.
        Array.Sort(keys, order);
        foreach (int ring in order)
        {
            double area = Planar.SignedArea(boundary.Rings[ring]);
            if (area > 0)
            {
                double longestCrack = Planar.BoundsOf(boundary.Rings[ring]).Size * Math.Sqrt(2);
                roomOfRing[ring] = area > crack * longestCrack ? ring : null;
                solidOfRing[ring] = SolidAt(leftmost[ring]);
            }
            else
            {
                roomOfRing[ring] = RoomAt(leftmost[ring]);
                solidOfRing[ring] = ring;
            }
        }
    }

    public Boundary Boundary { get; }

    /// <summary>Whether there is no room at all. A closed crack between barriers is no room: a user in it is inside them.</summary>
    public bool IsEmpty => Array.TrueForAll(roomOfRing, room => room is null);

    /// <summary>Merges the plan's barriers, closing every gap up to <paramref name="tolerance"/> units wide.</summary>
    /// <remarks>On a detailed plan, a closed room far from all <paramref name="users"/> may be left out.</remarks>
    public static FreeSpace Of(Plan plan, WindowedShapes shapes, Point[] users, double tolerance, WorkBudget budget)
    {
        double crack = Math.Min(tolerance, Resolution.WidestCrack);
        List<Point[][]> parts = [];
        foreach (Polygon barrier in plan.Barriers)
        {
            budget.Check();
            parts.Add([.. shapes.Area(barrier)]);
        }

        foreach (IReadOnlyList<Point> wall in plan.Walls)
        {
            budget.Check();
            parts.Add([.. shapes.Wall(wall)]);
        }

        List<Point[]> solids = [.. BuriedDetail.Dropped(parts, users, tolerance, budget).SelectMany(part => part)];
        List<Point[]> site = plan.Site.Count == 0 ? [shapes.Window] : [.. plan.Site.SelectMany(shapes.Area)];
        if (plan.Site.Count > 1)
        {
            // Parts that share a slanted side must not be left a wall of rounding between them.
            site.AddRange(Booleans.Offset(Booleans.Offset(Booleans.Union(site), crack / 2), (-crack / 2) - 2));
        }

        Boundary merged = Subtract(site, solids, budget);
        List<Point[]> bridges = Bridges(merged, tolerance, budget);
        return new(bridges.Count == 0 ? merged : Subtract(merged.Rings, bridges, budget), crack);
    }

    /// <summary>Where the centre of a square of side <paramref name="width"/> can go within a room.</summary>
    public static FreeSpace ForAisle(Boundary room, double width, WorkBudget budget)
    {
        // A little less than half, so that a passage exactly as wide as the aisle stays open even between thin walls.
        double half = Math.Max(1, Math.Round(width / 2) - (2 * Resolution.Wall));
        return Bridged(Subtract(room.Rings, Booleans.Swept(room.Rings, half, budget), budget), budget);
    }

    /// <summary>What clockwise rings leave of the lanes round a point, or null if they cover that point.</summary>
    public static Boundary? Without(Boundary lanes, IEnumerable<Point[]> rings, Point from, WorkBudget budget)
    {
        FreeSpace rest = Bridged(Subtract(lanes.Rings, [.. rings.Select(Planar.Reversed)], budget), budget);
        return rest.RoomAt(from) is { } room ? rest.Only(room) : null;
    }

    /// <summary>The room that an edge bounds, or null for the edge of a crack.</summary>
    public int? RoomOf(int edge) => roomOfRing[Boundary.RingOf[edge]];

    /// <summary>The room that holds a point, or null inside a barrier.</summary>
    public int? RoomAt(Point p) => Boundary.EdgeFacing(p) is { } edge ? RoomOf(edge) : null;

    /// <summary>The merged barrier that holds a point which is in no room.</summary>
    public int? SolidAt(Point p) =>
        Boundary.Shoot(new Ray(p, Vertical: false, -1, 1)) is { IsEdge: true } hit ? solidOfRing[Boundary.RingOf[hit.Edge]] : null;

    /// <summary>The rooms that each merged barrier borders on.</summary>
    public ILookup<int?, int> RoomsBySolid() =>
        Enumerable.Range(0, roomOfRing.Length).Where(ring => roomOfRing[ring] is not null)
            .ToLookup(ring => solidOfRing[ring], ring => roomOfRing[ring]!.Value);

    public double AreaOf(int room) => Planar.SignedArea(Boundary.Rings[room]);

    /// <summary>The outline and islands of one room, the outline first.</summary>
    public Point[][] RingsOf(int room) =>
        [Boundary.Rings[room], .. Boundary.Rings.Where((_, ring) => ring != room && roomOfRing[ring] == room)];

    /// <summary>The same, indexed.</summary>
    public Boundary Only(int room) => room == 0 && Array.TrueForAll(roomOfRing, r => r == room) ? Boundary : new(RingsOf(room));

    /// <summary>Lanes in which nothing touches in a single point.</summary>
    private static FreeSpace Bridged(Boundary lanes, WorkBudget budget)
    {
        List<Point[]> bridges = Bridges(lanes, 0, budget);
        return new(bridges.Count == 0 ? lanes : Subtract(lanes.Rings, bridges, budget), crack: 0);
    }

    private static Boundary Subtract(IReadOnlyList<Point[]> area, List<Point[]> solids, WorkBudget budget) =>
        budget.Await(area.Sum(ring => ring.Length) + solids.Sum(ring => ring.Length) > 10_000, () =>
        {
            List<Point[]> rings = Booleans.Difference(area, solids);

            // The outline of a single room goes first, which saves indexing it again.
            int outline = rings.FindIndex(ring => Planar.SignedArea(ring) > 0);
            if (outline > 0)
            {
                (rings[0], rings[outline]) = (rings[outline], rings[0]);
            }

            return new Boundary(rings);
        });

    /// <summary>Thin walls across every gap. A gap is narrowest between a jutting vertex and an edge, or is a single point.</summary>
    private static List<Point[]> Bridges(Boundary boundary, double tolerance, WorkBudget budget)
    {
        List<Point[]> bridges = [];
        List<int> near = [];
        for (int vertex = 0; vertex < boundary.Points.Length; vertex++)
        {
            if (vertex % 256 == 0)
            {
                budget.Check();
            }

            Point p = boundary.Points[vertex];
            boundary.FindEdges(new Box(p.X, p.Y, p.X, p.Y).Grown(tolerance + Resolution.Wall), near);
            foreach (int edge in near)
            {
                if (edge == vertex || boundary.Next[edge] == vertex)
                {
                    continue;
                }

                Point a = boundary.Points[edge], b = boundary.End(edge), q = Planar.NearestOnSegment(p, a, b);
                double gap = (q - p).Length;
                Corner corner = boundary.CornerAt(vertex);

                // The next edge but one is near just because the edge between is tiny; past a long one, it is across a crack.
                bool ownSide = (edge == boundary.Next[vertex] && corner.ToNext.Length <= Resolution.Fit)
                    || (boundary.Next[edge] == boundary.Previous[vertex] && corner.ToPrevious.Length <= Resolution.Fit);
                bool faceEachOther = corner.Juts && corner.OpensTowards(q - p) && (b - a).Cross(p - a) > 0;
                if (gap <= Resolution.Rounding ? !ownSide : gap <= tolerance + Resolution.Wall && faceEachOther)
                {
                    bridges.Add(Booleans.Stroke(p, Frame.Whole(q), Resolution.Wall));
                }
            }
        }

        return bridges;
    }
}

namespace Placement.Core.Geometry;

/// <summary>
/// Rings of whole-number points that do not cross, with free space on their left, indexed for rays and neighbourhoods.
/// Edge i runs from vertex i to vertex <c>Next[i]</c>.
/// </summary>
internal sealed class Boundary
{
    private readonly Lattice lattice;
    private readonly Buckets edges;

    /// <summary>The box of each item of <see cref="edges"/>, in their order. Most edges in a bin are passed over by this alone.</summary>
    private readonly Box[] boxes;

    public Boundary(IReadOnlyList<Point[]> rings)
    {
        Rings = rings;
        int count = rings.Sum(ring => ring.Length), first = 0;
        Points = new Point[count];
        Next = new int[count];
        Previous = new int[count];
        RingOf = new int[count];
        for (int r = 0; r < rings.Count; first += rings[r++].Length)
        {
            for (int i = 0; i < rings[r].Length; i++)
            {
                Points[first + i] = rings[r][i];
                Next[first + i] = first + ((i + 1) % rings[r].Length);
                Previous[Next[first + i]] = first + i;
                RingOf[first + i] = r;
            }
        }

        lattice = new Lattice(Points, pointsPerBin: 4);
        List<int> bins = new(2 * count), items = new(2 * count);
        for (int edge = 0; edge < count; edge++)
        {
            Point a = Points[edge], b = End(edge);
            HasSlantedEdges |= a.X != b.X && a.Y != b.Y;
            for (int column = lattice.ColumnOf(Math.Min(a.X, b.X)), last = lattice.ColumnOf(Math.Max(a.X, b.X)); column <= last; column++)
            {
                (int firstRow, int lastRow) = lattice.RowsOf(a, b, column);
                for (int row = firstRow; row <= lastRow; row++)
                {
                    bins.Add(lattice.Bin(column, row));
                    items.Add(edge);
                }
            }
        }

        edges = new Buckets(lattice.Columns * lattice.Rows, bins, items);
        boxes = new Box[items.Count];
        ReadOnlySpan<int> all = edges.Range(0, (lattice.Columns * lattice.Rows) - 1);
        for (int i = 0; i < boxes.Length; i++)
        {
            boxes[i] = Box.Of(Points[all[i]], End(all[i]));
        }
    }

    public IReadOnlyList<Point[]> Rings { get; }

    public Point[] Points { get; }

    public int[] Next { get; }

    public int[] Previous { get; }

    public int[] RingOf { get; }

    public bool HasSlantedEdges { get; }

    public Point End(int edge) => Points[Next[edge]];

    public Corner CornerAt(int vertex) => new(Points[Previous[vertex]] - Points[vertex], End(vertex) - Points[vertex]);

    /// <summary>
    /// The first edge that the ray meets within <paramref name="limit"/>. With <paramref name="stopAtVertices"/>, a vertex on the ray's
    /// own line stops it too, and is a hit with no edge; that spares a long way past racks in line.
    /// </summary>
    public Hit Shoot(in Ray ray, double limit = double.PositiveInfinity, bool stopAtVertices = false)
    {
        Point[] points = Points;
        int[] next = Next;
        var hit = Hit.Nothing;
        int column = lattice.ColumnOf(ray.From.X), row = lattice.RowOf(ray.From.Y), ahead = (ray.Direction + 1) / 2;
        (bool vertical, double line) = (ray.Vertical, ray.Vertical ? ray.From.X : ray.From.Y);
        while (true)
        {
            int bin = lattice.Bin(column, row);
            ReadOnlySpan<int> inBin = edges[bin];
            ReadOnlySpan<Box> spans = boxes.AsSpan(edges.StartOf(bin), inBin.Length);
            for (int i = 0; i < spans.Length; i++)
            {
                ref readonly Box box = ref spans[i];
                if ((vertical ? (line - box.MinX) * (line - box.MaxX) : (line - box.MinY) * (line - box.MaxY)) > 0)
                {
                    continue;
                }

                int edge = inBin[i];
                Point a = points[edge], b = points[next[edge]];
                double distance = ray.DistanceTo(a, b);
                if (distance < limit
                    || (distance == limit && hit.IsEdge && ray.Recession(a, b) < ray.Recession(points[hit.Edge], End(hit.Edge))))
                {
                    (hit, limit) = (new(distance, edge), distance);
                }
                else if (stopAtVertices && ray.DistanceTo(a) is var toVertex && toVertex < limit)
                {
                    (hit, limit) = (Hit.Vertex(toVertex), toVertex);
                }
            }

            // The outermost bins end at infinity, so this always stops.
            double binEnd = ray.Vertical ? lattice.Bottom(row + ahead) - ray.From.Y : lattice.Left(column + ahead) - ray.From.X;
            if (limit <= binEnd * ray.Direction)
            {
                return hit;
            }

            row += ray.Vertical ? ray.Direction : 0;
            column += ray.Vertical ? 0 : ray.Direction;
        }
    }

    /// <summary>An edge of the free space round a point, or null if it is not in free space or that space is unbounded.</summary>
    public int? EdgeFacing(Point p)
    {
        var ray = new Ray(p, Vertical: false, -1, 1);
        Hit hit = Shoot(ray);
        return hit.IsEdge && ray.ArrivesOnLeftOf(Points[hit.Edge], End(hit.Edge)) ? hit.Edge : null;
    }

    public bool IsFree(Point p) => EdgeFacing(p) is not null;

    /// <summary>Whether the segment crosses an edge at a point inside both.</summary>
    public bool Crosses(Point a, Point b)
    {
        for (int column = lattice.ColumnOf(Math.Min(a.X, b.X)), last = lattice.ColumnOf(Math.Max(a.X, b.X)); column <= last; column++)
        {
            (int firstRow, int lastRow) = lattice.RowsOf(a, b, column);
            ReadOnlySpan<int> inBins = edges.Range(lattice.Bin(column, firstRow), lattice.Bin(column, lastRow));
            ReadOnlySpan<Box> spans = boxes.AsSpan(edges.StartOf(lattice.Bin(column, firstRow)), inBins.Length);
            for (int i = 0; i < spans.Length; i++)
            {
                if (spans[i].MeetsBoxOf(a, b) && Planar.Cross(a, b, Points[inBins[i]], End(inBins[i])))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Replaces the list's content with the edges whose boxes meet the given one. An edge may be listed more than once.</summary>
    public void FindEdges(Box box, List<int> found)
    {
        found.Clear();
        int firstRow = lattice.RowOf(box.MinY), lastRow = lattice.RowOf(box.MaxY);
        for (int column = lattice.ColumnOf(box.MinX), last = lattice.ColumnOf(box.MaxX); column <= last; column++)
        {
            foreach (int edge in edges.Range(lattice.Bin(column, firstRow), lattice.Bin(column, lastRow)))
            {
                Point a = Points[edge], b = End(edge);
                if ((a.X >= box.MinX || b.X >= box.MinX) && (a.X <= box.MaxX || b.X <= box.MaxX)
                    && (a.Y >= box.MinY || b.Y >= box.MinY) && (a.Y <= box.MaxY || b.Y <= box.MaxY))
                {
                    found.Add(edge);
                }
            }
        }
    }
}

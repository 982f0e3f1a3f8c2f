namespace Placement.Core.Geometry;

/// <summary>
/// Cuts a simple anticlockwise ring into convex pieces. Each reflex corner is resolved by carrying one of its edges on to the
/// far side, so the pieces have no edge directions that the ring lacks.
/// </summary>
internal sealed class ConvexPartition
{
    public ConvexPartition(Point[] ring)
    {
        var open = new Stack<Point[]>([ring]);
        while (open.TryPop(out Point[]? piece))
        {
            if (FindCut(piece) is not var (corner, edge, end))
            {
                Pieces.Add(Rings.Hull(piece));
                continue;
            }

            Seams.Add((piece[corner], end));
            open.Push([.. Between(piece, corner, edge), end]);
            open.Push([end, .. Between(piece, (edge + 1) % piece.Length, (corner + piece.Length - 1) % piece.Length)]);
        }

        Pieces.RemoveAll(piece => piece.Length < 3 || Rings.SignedArea(piece) < Rings.BoundsOf(piece).Size);
        SeamCovers = [.. Kites(ring)];
    }

    public List<Point[]> Pieces { get; } = [];

    /// <summary>The cuts, which are inside the ring but inside no piece.</summary>
    public List<(Point From, Point To)> Seams { get; } = [];

    /// <summary>Convex shapes within the ring that hold the seams in their interiors: one kite across each.</summary>
    public List<Point[]> SeamCovers { get; }

    private IEnumerable<Point[]> Kites(Point[] ring)
    {
        foreach ((Point from, Point to) in Seams)
        {
            // A kite stays inside when its sides cross no edge and it holds no vertex; a thin enough one always does.
            Point middle = (from + to) * 0.5, across = new(to.Y - from.Y, from.X - to.X);
            for (double width = 0.25; width > 1e-7; width /= 4)
            {
                Point[] kite = [from, middle + (across * width), to, middle - (across * width)];
                Point[] inner = Array.ConvertAll(kite, p => middle + ((p - middle) * (1 - 1e-6)));
                if (!ring.Where((p, i) => Enters(inner, p, ring[(i + 1) % ring.Length])).Any())
                {
                    yield return kite;
                    break;
                }
            }
        }
    }

    private static bool Enters(Point[] convex, Point a, Point b)
    {
        Point[] part = [a, b];
        for (int i = 0; i < convex.Length; i++)
        {
            part = HalfPlane.LeftOf(convex[i], convex[(i + 1) % convex.Length]).Clip(part);
        }

        return part.Length > 0;
    }

    private static List<Point> Between(Point[] ring, int first, int last)
    {
        List<Point> points = [ring[first]];
        for (int i = first; i != last;)
        {
            i = (i + 1) % ring.Length;
            points.Add(ring[i]);
        }

        return points;
    }

    private static (int Corner, int Edge, Point End)? FindCut(Point[] ring)
    {
        int n = ring.Length;
        for (int corner = 0; corner < n; corner++)
        {
            Point before = ring[(corner + n - 1) % n], at = ring[corner], after = ring[(corner + 1) % n];
            Point heading = at - before;

            // A dent of a few units is rounding, and the piece's hull may fill it.
            if (heading.Cross(after - at) >= -4 * (after - before).Length)
            {
                continue;
            }

            (int Edge, Point End, double Ahead) best = (-1, default, double.PositiveInfinity);
            for (int edge = 0; edge < n; edge++)
            {
                Point a = ring[edge], b = ring[(edge + 1) % n];
                double sideA = heading.Cross(a - at), sideB = heading.Cross(b - at);
                if (sideA <= 0 && sideB >= 0 && sideA < sideB && a != at && b != at)
                {
                    Point end = sideB == 0 ? b : a + ((b - a) * (sideA / (sideA - sideB)));
                    double ahead = (end - at).Dot(heading);
                    best = ahead > 0 && ahead < best.Ahead ? (edge, end, ahead) : best;
                }
            }

            if (best.Edge >= 0)
            {
                return (corner, best.Edge, best.End);
            }
        }

        return null;
    }
}

namespace Placement.Core.Geometry;

/// <summary>
/// Cuts a simple anticlockwise ring into convex pieces. Each reflex corner is resolved by carrying one of its edges on to the
/// far side, so the pieces have no edge directions that the ring lacks.
/// </summary>
internal sealed class ConvexPartition
{
    /// <summary>A blocker may be this deep in any piece, since a no-fit shape gives back the thickness of a thin wall.</summary>
    private const double Allowed = Resolution.Fit + (2 * Resolution.Wall);

    public ConvexPartition(Point[] ring)
    {
        var open = new Stack<Point[]>([ring]);
        while (open.TryPop(out Point[]? piece))
        {
            if (FindCut(piece) is not var (corner, edge, end))
            {
                Pieces.Add(Planar.Hull(piece));
                continue;
            }

            Seams.Add((piece[corner], end));
            open.Push([.. Between(piece, corner, edge), end]);
            open.Push([end, .. Between(piece, (edge + 1) % piece.Length, (corner + piece.Length - 1) % piece.Length)]);
        }

        Pieces.RemoveAll(piece => piece.Length < 3 || Planar.SignedArea(piece) < Planar.BoundsOf(piece).Size);
        SeamCovers = [.. Seams.SelectMany(seam => Strips(ring, seam.From, seam.To))];
    }

    public List<Point[]> Pieces { get; } = [];

    /// <summary>The cuts, which are inside the ring but inside no piece.</summary>
    public List<(Point From, Point To)> Seams { get; } = [];

    /// <summary>Thin rectangles along the seams. What is too near a seam to overlap either piece overlaps one of these.</summary>
    public List<Point[]> SeamCovers { get; }

    /// <summary>
    /// Strips over the stretches of a seam that the ring keeps clear of. A seam may graze the ring anywhere, as along the roots of a
    /// comb's teeth. A strip sticks out of the ring by less than the fit allowance, so it rules out no contact. Each side of the seam
    /// has its own unless they end alike, which leaves no point uncovered that is as deep as <see cref="Resolution.Shrink"/>.
    /// </summary>
    private static IEnumerable<Point[]> Strips(Point[] ring, Point from, Point to)
    {
        // A blocker may be Allowed deep in a strip too, so one that is to cover its own side reaches that far past both edges of it.
        const double Own = (2 * Allowed) + Resolution.Rounding, Other = Allowed + Resolution.Rounding;
        double length = (to - from).Length;
        Point along = (to - from) * (1 / length), across = new(-along.Y, along.X);
        Point[] local = Array.ConvertAll(ring, p => new Point((p - from).Dot(along), (p - from).Dot(across)));
        List<Box> left = ClearStretches(local, new(0, -Other, length, Own)), right = ClearStretches(local, new(0, -Own, length, Other));
        bool endAlike = left.Count == right.Count && left.Zip(right).All(pair =>
            Math.Abs(pair.First.MinX - pair.Second.MinX) + Math.Abs(pair.First.MaxX - pair.Second.MaxX) <= Resolution.Rounding);
        IEnumerable<Box> strips = endAlike ? left.Select(strip => strip with { MinY = -Own }) : left.Concat(right);
        return strips.Select(strip => Array.ConvertAll(strip.Corners(), p => from + (along * p.X) + (across * p.Y)));
    }

    /// <summary>The lengths of a strip along the x axis that no edge of a ring comes well into.</summary>
    private static List<Box> ClearStretches(Point[] ring, Box strip)
    {
        const double MostOutside = 0.6 * Allowed;
        List<Box> blocked = [strip with { MinX = strip.MaxX }], clear = [];
        for (int i = 0; i < ring.Length; i++)
        {
            Point[] part = HalfPlane.YAtMost(strip.MaxY - MostOutside).Clip([ring[i], ring[(i + 1) % ring.Length]]);
            if (HalfPlane.YAtMost(strip.MinY + MostOutside).Opposite.Clip(part) is { Length: > 0 } near
                && Planar.BoundsOf(near) is var box && box.MinX < strip.MaxX)
            {
                blocked.Add(box);
            }
        }

        blocked.Sort((a, b) => a.MinX.CompareTo(b.MinX));
        double start = strip.MinX;
        foreach (Box box in blocked)
        {
            if (box.MinX - start > 2 * Allowed)
            {
                clear.Add(strip with { MinX = start, MaxX = box.MinX });
            }

            start = Math.Max(start, box.MaxX);
        }

        return clear;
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
            if (heading.Cross(after - at) >= -Resolution.Rounding * (after - before).Length)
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

using Clipper2Lib;

namespace Placement.Core.Geometry;

/// <summary>Set operations on rings of whole-number points. The area is always on a ring's left: outlines run anticlockwise.</summary>
internal static class Booleans
{
    public static List<Point[]> Union(IEnumerable<Point[]> rings) => Run(ClipType.Union, FillRule.NonZero, rings, []);

    public static List<Point[]> Difference(IEnumerable<Point[]> rings, IEnumerable<Point[]> removed) =>
        Run(ClipType.Difference, FillRule.NonZero, rings, removed);

    /// <summary>What any rings enclose by the even-odd rule, whichever way they run and wherever they cross.</summary>
    public static List<Point[]> Enclosed(List<Point[]> rings) => rings is [var only] && Planar.IsConvex(only)
        ? [Planar.Anticlockwise(only)]
        : Run(ClipType.Union, FillRule.EvenOdd, rings, []);

    /// <summary>Moves every edge outwards, or inwards for a negative distance, keeping corners sharp.</summary>
    public static List<Point[]> Offset(IEnumerable<Point[]> rings, double distance) =>
        FromPaths(Clipper.InflatePaths(ToPaths(rings), distance, JoinType.Miter, EndType.Polygon, miterLimit: 4));

    /// <summary>Drops the vertices that are within <paramref name="tolerance"/> of the line between their neighbours.</summary>
    public static List<Point[]> Simplified(IEnumerable<Point[]> rings, double tolerance) =>
        FromPaths(Clipper.SimplifyPaths(ToPaths(rings), tolerance));

    /// <summary>What an axis-parallel square covers as its centre moves from a to b.</summary>
    public static Point[] Stroke(Point a, Point b, double halfSide)
    {
        if (a.X == b.X || a.Y == b.Y)
        {
            return Box.Of(a, b).Grown(halfSide).Corners();
        }

        (Point left, Point right) = a.X < b.X ? (a, b) : (b, a);
        Point[] l = Box.Of(left, left).Grown(halfSide).Corners(), r = Box.Of(right, right).Grown(halfSide).Corners();
        return left.Y < right.Y ? [l[0], l[1], r[1], r[2], r[3], l[3]] : [l[0], r[0], r[1], r[2], l[2], l[3]];
    }

    /// <summary>Rings whose union is what an axis-parallel square covers as its centre goes round the given ones.</summary>
    public static List<Point[]> Swept(IEnumerable<Point[]> rings, double halfSide, WorkBudget? budget = null) =>
        Thinned([.. rings.SelectMany(ring => ring.Select((p, i) => Stroke(p, ring[(i + 1) % ring.Length], halfSide)))], budget);

    /// <summary>The union of many anticlockwise rings that may overlap a great deal.</summary>
    public static List<Point[]> UnionByParts(Point[][] rings, WorkBudget? budget = null) => Union(Thinned(rings, budget));

    /// <summary>
    /// The union of anticlockwise rings that come in spatial order, as the pieces of a division do. Merging it half by half removes the
    /// edges between them early; a single sweep would carry every edge that it crosses through every vertex of the plan.
    /// </summary>
    public static List<Point[]> UnionOfTiles(ReadOnlySpan<Point[]> tiles, WorkBudget budget)
    {
        const int Few = 64, Many = 1000;
        List<Point[]> parts = tiles.Length <= Few
            ? [.. tiles]
            : [.. UnionOfTiles(tiles[..(tiles.Length / 2)], budget), .. UnionOfTiles(tiles[(tiles.Length / 2)..], budget)];
        return budget.Await(tiles.Length > Many * Few, () => Union(parts));
    }

    /// <summary>
    /// Rings with the same union, in which crowds are merged, neighbours first. One sweep over all would meet every crossing of every
    /// two; this way, what is buried among its neighbours is gone before it can cross the rest.
    /// </summary>
    private static List<Point[]> Thinned(Point[][] rings, WorkBudget? budget)
    {
        // Rings are a crowd if their boxes would cover the box of them all this many times.
        const int Few = 12, Crowd = 3;
        var keys = new double[rings.Length];
        return Merge(0, rings.Length);

        List<Point[]> Merge(int first, int count)
        {
            budget?.Check();
            (Box all, double covered) = (Box.Empty, 0);
            for (int i = first; i < first + count; i++)
            {
                Box box = Planar.BoundsOf(rings[i]);
                (all, covered) = (all.Including(box), covered + (box.Width * box.Height));
            }

            List<Point[]> parts = count <= Few ? [.. rings.AsSpan(first, count)] : Halves(first, count, all);
            return covered > Crowd * all.Width * all.Height ? Union(parts) : parts;
        }

        List<Point[]> Halves(int first, int count, Box all)
        {
            for (int i = first; i < first + count; i++)
            {
                keys[i] = all.Width > all.Height ? rings[i][0].X : rings[i][0].Y;
            }

            Array.Sort(keys, rings, first, count);
            return [.. Merge(first, count / 2), .. Merge(first + (count / 2), count - (count / 2))];
        }
    }

    /// <summary>The anticlockwise ring with the most area, or null if there is none.</summary>
    public static Point[]? Largest(List<Point[]> rings) => rings.Count == 0 ? null : rings.MaxBy(ring => Planar.SignedArea(ring));

    public static Paths64 ToPaths(IEnumerable<Point[]> rings)
    {
        var paths = new Paths64();
        foreach (Point[] ring in rings)
        {
            var path = new Path64(ring.Length);
            foreach (Point p in ring)
            {
                path.Add(new Point64(p.X, p.Y));
            }

            paths.Add(path);
        }

        return paths;
    }

    private static List<Point[]> Run(ClipType operation, FillRule fill, IEnumerable<Point[]> subject, IEnumerable<Point[]> clip)
    {
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(ToPaths(subject));
        clipper.AddClip(ToPaths(clip));
        var result = new Paths64();
        return clipper.Execute(operation, fill, result)
            ? FromPaths(result)
            : throw new InvalidOperationException("The shapes could not be merged.");
    }

    private static List<Point[]> FromPaths(Paths64 paths)
    {
        var rings = new List<Point[]>(paths.Count);
        foreach (Path64 path in paths)
        {
            var ring = new Point[path.Count];
            for (int i = 0; i < ring.Length; i++)
            {
                ring[i] = new(path[i].X, path[i].Y);
            }

            if (ring.Length >= 3)
            {
                rings.Add(ring);
            }
        }

        return rings;
    }
}

using Placement.Core.Geometry;

namespace Placement.Core.Preparation;

/// <summary>
/// The small shapes that are drawn inside a machine's outline. They change nothing on the floor that the users share, but would be
/// nearly all the work of finding it.
/// </summary>
internal static class BuriedDetail
{
    /// <summary>With no more vertices than this, merging them all is quicker than the search for what can be left out.</summary>
    private const int Few = 10_000;

    /// <summary>A shape is large if it is this many times the size of the median one.</summary>
    private const double Large = 4;

    /// <summary>
    /// The shapes, each given as its rings, without the small ones that lie well inside large ones. A space that large ones shut in,
    /// and that is out of <paramref name="reach"/> of every user, may become a solid.
    /// </summary>
    public static List<Point[][]> Dropped(List<Point[][]> shapes, Point[] users, double reach, WorkBudget budget)
    {
        int vertices = shapes.Sum(VerticesOf);
        if (vertices <= Few)
        {
            return shapes;
        }

        Box[] boxes = [.. shapes.Select(shape => Box.Of(shape.SelectMany(ring => ring)))];
        double least = Large * boxes.Select(box => box.Size).Order().ElementAt(boxes.Length / 2);
        Point[][] large = [.. shapes.Where((_, i) => boxes[i].Size > least).SelectMany(shape => shape)];
        if (large.Length == 0 || VerticesOf(large) > vertices / 2)
        {
            return shapes;
        }

        // These rings have the solid on their left, so what a boundary of them calls free is inside it.
        List<Point[]> merged = budget.Await(VerticesOf(large) > Few, () => Booleans.Union(large));
        List<Point[]> fillings = Fillings(merged, users, reach, budget);
        var cover = new Boundary(fillings.Count == 0 ? merged : Booleans.Union([.. merged, .. fillings]));
        (List<Point[][]> kept, List<int> edges) = ([], []);
        for (int i = 0; i < shapes.Count; i++)
        {
            budget.Check();
            if (boxes[i].IsEmpty || boxes[i].Size > least || !IsBuried(boxes[i]))
            {
                kept.Add(shapes[i]);
            }
        }

        // Where little is gained, it is not worth merging the fillings too.
        return kept.Sum(VerticesOf) + VerticesOf([.. fillings]) > 0.9 * vertices ? shapes : [.. kept, [.. fillings]];

        bool IsBuried(Box box)
        {
            if (!cover.IsFree(Frame.Whole(box.Centre)))
            {
                return false;
            }

            Box withMargin = box.Grown(Resolution.Length);
            cover.FindEdges(withMargin, edges);
            return edges.Select(edge => HalfPlane.LeftOf(cover.Points[edge], cover.End(edge)))
                .All(side => Math.Abs(side.At(box.Centre)) > side.SpreadOver(withMargin));
        }
    }

    /// <summary>
    /// Solids for the holes that no user is near. The users share the room that most of them can be in, which is none of those as long
    /// as most are outside the solids: one within a solid could be in any room that it borders on.
    /// </summary>
    private static List<Point[]> Fillings(List<Point[]> solids, Point[] users, double reach, WorkBudget budget)
    {
        var boundary = new Boundary(solids);
        List<Point[]> fillings = [];
        if (2 * users.Count(boundary.IsFree) >= users.Length)
        {
            return fillings;
        }

        foreach (Point[] hole in solids.Where(ring => Planar.SignedArea(ring) < 0))
        {
            budget.Check();
            if (!Array.Exists(users, Planar.BoundsOf(hole).Grown(reach + Resolution.Length).Contains))
            {
                fillings.Add(Planar.Reversed(hole));
            }
        }

        return fillings;
    }

    private static int VerticesOf(Point[][] rings) => rings.Sum(ring => ring.Length);
}

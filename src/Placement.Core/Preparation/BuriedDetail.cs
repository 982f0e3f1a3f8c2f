using Placement.Core.Geometry;

namespace Placement.Core.Preparation;

/// <summary>
/// The small shapes that are drawn inside a machine's outline. They add nothing to the union of the barriers, but would be nearly all
/// the work of finding it.
/// </summary>
internal static class BuriedDetail
{
    /// <summary>With no more vertices than this, the union is quicker than the search for what it does not need.</summary>
    private const int Few = 10_000;

    /// <summary>A shape is large if its box is both this many times wider and higher than the median shape's size.</summary>
    private const double Large = 3;

    /// <summary>Shapes with the same union: all but the small ones that lie well inside the large ones. A shape is its rings.</summary>
    public static List<Point[][]> Dropped(List<Point[][]> shapes, WorkBudget budget)
    {
        if (shapes.Sum(VerticesOf) <= Few)
        {
            return shapes;
        }

        Box[] boxes = [.. shapes.Select(shape => Box.Of(shape.SelectMany(ring => ring)))];
        double median = boxes.Select(box => box.Size).Order().ElementAt(boxes.Length / 2);
        bool[] isLarge = Array.ConvertAll(boxes, box => Math.Min(box.Width, box.Height) > Large * median);
        Point[][] large = [.. shapes.Where((_, i) => isLarge[i]).SelectMany(shape => shape)];
        if (large.Length == 0 || VerticesOf(large) > shapes.Sum(VerticesOf) / 2)
        {
            return shapes;
        }

        // These rings have the solid on their left, so what a boundary calls free is inside them.
        var cover = new Boundary(budget.Await(VerticesOf(large) > Few, () => Booleans.Union(large)));
        (List<Point[][]> kept, List<int> edges) = ([], []);
        for (int i = 0; i < shapes.Count; i++)
        {
            budget.Check();
            if (isLarge[i] || boxes[i].IsEmpty || !IsBuried(boxes[i]))
            {
                kept.Add(shapes[i]);
            }
        }

        return kept;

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

    private static int VerticesOf(Point[][] rings) => rings.Sum(ring => ring.Length);
}

using Placement.Core.Geometry;
using Placement.Dxf;

namespace Placement.Drawings.Reading.Figures;

/// <summary>Cuts the content of clipped inserts (XCLIP) to what shows.</summary>
internal static class Clipping
{
    public static bool Shows(DxfShape shape, Point point) => ClipsOf(shape).All(clip => Rings.Locate(point, clip.Outer, 0) >= 0);

    public static bool IsClipped(DxfShape shape) => shape.Parent is { } parent && (parent.Insert?.Clip is not null || IsClipped(parent));

    public static Figure Clipped(this Figure figure, DxfShape shape)
    {
        if (IsClipped(shape))
        {
            Replace(figure.Areas, area => Cut(area.Polygon, shape).Select(piece => piece == area.Polygon ? area : new FigureArea(piece)));
            Replace(figure.Slivers, sliver => Cut(sliver, shape));
            Replace(figure.Lines, line => Cut(line, shape));
        }

        return figure;
    }

    public static IEnumerable<Polygon> Cut(Polygon area, DxfShape shape) => Cut(area, shape, piece => piece.Outer, Overlaying.Within);

    public static IEnumerable<Point[]> Cut(Point[] line, DxfShape shape) => Cut(line, shape, piece => piece, Overlaying.Within);

    private static List<T> Cut<T>(T whole, DxfShape shape, Func<T, IReadOnlyList<Point>> outline, Func<T, Polygon, List<T>> within)
    {
        List<T> pieces = [whole];
        foreach (Polygon clip in ClipsOf(shape))
        {
            // Most pieces are nowhere near the boundary, and then one point tells on which side they are.
            Replace(pieces, piece => NearBoundary(Box.Of(outline(piece)), clip.Outer) ? within(piece, clip)
                : Rings.Locate(outline(piece)[0], clip.Outer, 0) > 0 ? [piece] : []);
        }

        return pieces;
    }

    private static bool NearBoundary(Box box, IReadOnlyList<Point> ring) =>
        Enumerable.Range(0, ring.Count).Any(i => box.Meets(Box.Of(ring[i], ring[(i + 1) % ring.Count])));

    private static void Replace<T>(List<T> items, Func<T, IEnumerable<T>> by)
    {
        T[] replaced = [.. items.SelectMany(by)];
        items.Clear();
        items.AddRange(replaced);
    }

    private static IEnumerable<Polygon> ClipsOf(DxfShape shape)
    {
        for (DxfShape? insert = shape.Parent; insert is not null; insert = insert.Parent)
        {
            if (insert.Insert?.Clip is { } clip)
            {
                yield return new Polygon([.. clip.Select(Extents.ToPoint)]);
            }
        }
    }
}

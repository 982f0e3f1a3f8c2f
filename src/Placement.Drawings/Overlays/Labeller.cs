using Placement.Core;
using Placement.Core.Geometry;

namespace Placement.Drawings.Overlays;

/// <summary>Sizes text to the plan and sets each label in the first of its possible places that earlier labels left free.</summary>
internal sealed class Labeller
{
    /// <summary>A generous width of a character, in text heights.</summary>
    public const double CharacterWidth = 0.8;

    private const int LongestLabel = 80;

    /// <summary>How many labels also look for a place clear of the plan's lines, which takes a pass over them all.</summary>
    private const int CarefulLabels = 24;

    // Quarter-height squares that labels cover. A label claims a bounded number, so labelling takes time in line with the labels.
    private readonly TakenSquares taken = new();
    private readonly Solution solution;
    private int careful;

    public Labeller(Solution solution)
    {
        this.solution = solution;
        Frame = Framing.Of(solution);
        Plan plan = solution.Plan;

        // A crowded plan is read zoomed in, so its text shrinks with the spacing of what is in it.
        Height = Frame.Size / Math.Clamp(9 * Math.Sqrt(plan.Barriers.Count + plan.Walls.Count + plan.Users.Count), 70, 600);
    }

    public Box Frame { get; }

    /// <summary>The height of ordinary text, and the unit for marks and line widths.</summary>
    public double Height { get; }

    /// <summary>A label above, below or next to <paramref name="box"/>.</summary>
    public OverlayText Beside(Box box, string text, double scale = 1) =>
        Place(text, scale, size => ClearestFirst([.. Around(box, size, 0.5 * size.Y)], size));

    /// <summary>A label on or near <paramref name="centre"/>.</summary>
    public OverlayText At(Point centre, string text, double scale = 1) =>
        Place(text, scale, size => Around(Box.Of(centre, centre), size, 0.2 * size.Y).Prepend(centre - (size * 0.5)));

    /// <summary>A label that has only one place. Later ones keep clear of it.</summary>
    public OverlayText Fixed(Point corner, double height, string text)
    {
        taken.Add(Squares(corner, new Point(text.Length * CharacterWidth, 1) * height));
        return new OverlayText(corner, height, text);
    }

    /// <summary>Labels one above another, next to a segment. Where there is no room they shrink, to be read zoomed in.</summary>
    public IEnumerable<OverlayText> ColumnAlong(Point from, Point to, IReadOnlyList<string> texts, double scale)
    {
        const double Pitch = 1.4, TallestColumn = 1.5;
        string[] lines = [.. texts.Select(OneLine)];
        var shape = new Point(lines.Max(line => line.Length) * CharacterWidth, 1 + (Pitch * (lines.Length - 1)));
        double largest = Math.Min(scale, TallestColumn / shape.Y) * Height;
        IEnumerable<(Point Corner, double Height)> places = new[] { largest, largest / 2, largest / 4 }
            .SelectMany(height => Flanking(from, to, shape * height).Select(corner => (corner, height)));
        (Point corner, double height) = places.Where(place => taken.IsFree(Squares(place.Corner, shape * place.Height)))
            .Append((Flanking(from, to, shape * (largest / 4)).First(), largest / 4)).First();
        taken.Add(Squares(corner, shape * height));
        return lines.Select((line, i) => new OverlayText(corner + new Point(0, (lines.Length - 1 - i) * Pitch * height), height, line));
    }

    /// <summary>A label off one end of a segment, or failing that next to it.</summary>
    public OverlayText AtEnd(Point from, Point to, string text, double scale = 1) =>
        Place(text, scale, size => OffEnds(from, to, size).Concat(Flanking(from, to, size)));

    private static IEnumerable<Point> Around(Box box, Point size, double gap)
    {
        Point centred = box.Centre - (size * 0.5);
        (double left, double right) = (box.MinX - gap - size.X, box.MaxX + gap);
        (double below, double above) = (box.MinY - gap - size.Y, box.MaxY + gap);
        return
        [
            centred with { Y = above }, centred with { Y = below }, centred with { X = right }, centred with { X = left },
            new(right, above), new(left, above), new(right, below), new(left, below),
        ];
    }

    private static IEnumerable<Point> OffEnds(Point from, Point to, Point size)
    {
        Point along = Direction(from, to);
        Point step = along * ((0.5 * Extent(size, along)) + (0.4 * size.Y));
        Point half = size * 0.5;
        return [from - step - half, to + step - half, from - (step * 3) - half, to + (step * 3) - half];
    }

    private static IEnumerable<Point> Flanking(Point from, Point to, Point size)
    {
        Point along = Direction(from, to);
        var across = new Point(-along.Y, along.X);
        Point step = across * ((0.5 * Extent(size, across)) + (0.3 * size.Y));
        foreach (double share in (double[])[0.5, 0.3, 0.7, 0.1, 0.9])
        {
            Point corner = from + ((to - from) * share) - (size * 0.5);
            yield return corner + step;
            yield return corner - step;
        }
    }

    private static Point Direction(Point from, Point to) =>
        (to - from).Length > 0 ? (to - from) * (1 / (to - from).Length) : new Point(1, 0);

    private static double Extent(Point size, Point direction) => (size.X * Math.Abs(direction.X)) + (size.Y * Math.Abs(direction.Y));

    private static string OneLine(string text)
    {
        int keep = text.Length <= LongestLabel ? text.Length : LongestLabel - (char.IsLowSurrogate(text[LongestLabel - 3]) ? 4 : 3);
        return string.Concat(text[..keep].Select(c => char.IsControl(c) ? ' ' : c)) + (keep < text.Length ? "..." : "");
    }

    private Point[] ClearestFirst(Point[] corners, Point size)
    {
        if (++careful > CarefulLabels)
        {
            return corners;
        }

        Box reach = Box.Of(corners.Concat(corners.Select(corner => corner + size))).Grown(size.Y);
        IEnumerable<IReadOnlyList<Point>> chains = solution.Plan.Walls.Concat(solution.Best?.Users.Select(user => user.Route) ?? []);
        Box[] near =
        [
            .. solution.Plan.Barriers.Select(barrier => Box.Of(barrier.Outer)).Where(reach.Meets),
            .. solution.Alternatives.Select(other => Box.Of(other.Outline)).Where(reach.Meets),
            .. chains.SelectMany(chain => chain.Zip(chain.Skip(1), Box.Of)).Where(reach.Meets),
        ];
        return [.. corners.OrderBy(corner => near.Count(Box.Of(corner, corner + size).Grown(0.3 * size.Y).Meets))];
    }

    /// <summary>Where every place is taken the label goes in the first: an overlap is better than a line without a name.</summary>
    private OverlayText Place(string text, double scale, Func<Point, IEnumerable<Point>> places)
    {
        text = OneLine(text);
        var size = new Point(text.Length * CharacterWidth * scale * Height, scale * Height);
        Point corner = places(size).Where(place => taken.IsFree(Squares(place, size))).Concat(places(size)).First();
        taken.Add(Squares(corner, size));
        return new OverlayText(corner, size.Y, text);
    }

    /// <summary>The box of a label in squares.</summary>
    private Box Squares(Point corner, Point size)
    {
        Point start = corner - Frame.Centre;
        return new(4 * start.X / Height, 4 * start.Y / Height, 4 * (start.X + size.X) / Height, 4 * (start.Y + size.Y) / Height);
    }
}

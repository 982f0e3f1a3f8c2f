using Placement.Core.Geometry;

namespace Placement.Core.Analysis;

/// <summary>
/// Cuts <see cref="Strips"/> along the horizontal gridlines. It works on the solver's exact geometry, in which nothing touches, and
/// drops the slivers that its allowances leave.
/// </summary>
internal sealed class Tiling(Grid grid, Clock clock)
{
    private readonly List<Point[]> strips = Strips.Of(grid, clock);
    private readonly List<(int Edge, double X, bool Down)> crossings = [];
    private readonly List<Point> scratch = [];

    /// <summary>About how many tiles lie in a box. Counting stops once it is past <paramref name="enough"/>.</summary>
    public int Estimate(Box focus, int enough)
    {
        int count = 0;
        for (int i = 0; i < strips.Count && count <= enough; i++)
        {
            clock.Check();
            if (PartIn(strips[i], focus) is { } box)
            {
                count += 1 + grid.Meeting(vertical: false, box.Grown(-Resolution.Length)).Count();
            }
        }

        return count;
    }

    /// <summary>The tiles that lie wholly in a box, by lower edge and then from the left.</summary>
    public Tile[] Within(Box focus)
    {
        focus = focus.Grown(Resolution.Length);
        Line[] lines = grid.ExactHorizontals;
        List<Tile> tiles = [];
        List<Point[]> open = [];
        foreach (Point[] strip in strips)
        {
            clock.Check();
            if (PartIn(strip, focus) is not { } box)
            {
                continue;
            }

            open.Add(strip);
            for (int i = Grid.FirstFrom(lines, box.MinY); i < lines.Length && lines[i].At <= box.MaxY; i++)
            {
                if (lines[i].From < box.MaxX && lines[i].To > box.MinX)
                {
                    // Just under the line and just over it, which parts the tiles that meet only where a vertex touches it.
                    Cut(open, lines[i], over: false);
                    Cut(open, lines[i], over: true);
                    Finish(lines[i].At);
                }
            }

            Finish(double.PositiveInfinity);
        }

        return Ordered(tiles);

        void Finish(double level)
        {
            for (int i = open.Count - 1; i >= 0; i--)
            {
                if (Rings.BoundsOf(open[i]) is var bounds && bounds.MaxY <= level)
                {
                    if (!Limits.IsSliver(open[i]) && bounds.MinY >= focus.MinY && bounds.MaxY <= focus.MaxY)
                    {
                        tiles.Add(new(open[i]));
                    }

                    open.RemoveAt(i);
                }
            }
        }
    }

    private static Box? PartIn(Point[] strip, Box focus) =>
        Rings.BoundsOf(strip) is var box && box.MinX >= focus.MinX && box.MaxX <= focus.MaxX && box.Meets(focus)
            ? box with { MinY = Math.Max(box.MinY, focus.MinY), MaxY = Math.Min(box.MaxY, focus.MaxY) }
            : null;

    private static Tile[] Ordered(List<Tile> tiles)
    {
        Tile[] sorted = [.. tiles];
        double[] keys = Array.ConvertAll(sorted, tile => tile.Box.MinY);
        Array.Sort(keys, sorted);
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            for (double level = keys[first]; end < sorted.Length && keys[end] - level <= Resolution.Length; end++)
            {
                keys[end] = sorted[end].Box.Centre.X;
            }

            Array.Sort(keys, sorted, first, end - first);
        }

        return sorted;
    }

    private void Cut(List<Point[]> open, Line line, bool over)
    {
        for (int i = 0; i < open.Count; i++)
        {
            while (Split(open[i], line, over) is var (lower, upper))
            {
                open[i] = lower;
                open.Add(upper);
            }
        }
    }

    /// <summary>The two sides of one chord that the line makes in the ring, or null if it makes none.</summary>
    private (Point[] Lower, Point[] Upper)? Split(Point[] ring, Line line, bool over)
    {
        double y = line.At;
        crossings.Clear();
        for (int i = 0; i < ring.Length; i++)
        {
            Point a = ring[i], b = ring[i + 1 < ring.Length ? i + 1 : 0];
            bool aBelow = over ? a.Y <= y : a.Y < y, bBelow = over ? b.Y <= y : b.Y < y;
            if (aBelow != bBelow)
            {
                crossings.Add((i, b.Y == y ? b.X : a.X + ((b.X - a.X) * ((y - a.Y) / (b.Y - a.Y))), bBelow));
            }
        }

        // A chord runs from an edge that goes down to the next crossing on its right, if that one goes up.
        foreach ((int leftEdge, double left, bool down) in crossings)
        {
            (int Edge, double X, bool Down) right = (-1, double.PositiveInfinity, true);
            foreach ((int Edge, double X, bool Down) other in crossings)
            {
                right = other.X > left && (other.X < right.X || (other.X == right.X && !other.Down)) ? other : right;
            }

            if (down && !right.Down && (left + right.X) / 2 is var middle && middle > line.From && middle < line.To
                && Gather(ring, new(left, y), leftEdge, right.Edge, new(right.X, y)) is { } lower
                && Gather(ring, new(right.X, y), right.Edge, leftEdge, new(left, y)) is { } upper)
            {
                return (lower, upper);
            }
        }

        return null;
    }

    /// <summary>The ring between two of its edges, or null if that is only the chord, which is then an edge already.</summary>
    private Point[]? Gather(Point[] ring, Point start, int startEdge, int endEdge, Point end)
    {
        scratch.Clear();
        scratch.Add(start);
        bool more = false;
        for (int i = startEdge; i != endEdge;)
        {
            i = i + 1 < ring.Length ? i + 1 : 0;
            scratch.Add(ring[i]);
            more |= ring[i] != start && ring[i] != end;
        }

        scratch.Add(end);
        return more ? Tile.WithoutRepeats(scratch) : null;
    }
}

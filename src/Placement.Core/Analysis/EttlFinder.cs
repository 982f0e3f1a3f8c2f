using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Analysis;

/// <summary>
/// Finds users' ETTLs without visiting most tiles. A distance changes by at most the way travelled, so if it rises by the full way
/// between opposite corners of a free rectangle, it is linear there and has no ETTL. Columns are split until that holds or one tile
/// is left. Several users may be done at once; two threads then sometimes make the same probe, which does no harm.
/// </summary>
internal sealed class EttlFinder
{
    private const int ItemsPerJob = 64;

    private readonly TravelGraph graph;
    private readonly Nodes nodes;
    private readonly List<Column> columns;
    private readonly List<Tile> others;
    private readonly Clock clock;

    // For a column, the left and right end of each level, made when first needed; for another tile, its corners.
    private readonly Probe?[][] ofColumn;
    private readonly Probe?[][] ofOther;

    public EttlFinder(TravelGraph graph, List<Column> columns, List<Tile> others, Clock clock)
    {
        (this.graph, nodes, this.columns, this.others, this.clock) = (graph, graph.Nodes, columns, others, clock);
        ofColumn = new Probe?[columns.Count][];
        ofOther = new Probe?[others.Count][];
        int items = columns.Count + others.Count;
        clock.ForEach((items + ItemsPerJob - 1) / ItemsPerJob, worthThreads: items > 2000, job =>
        {
            var finder = new Neighbours();
            for (int i = job * ItemsPerJob; i < Math.Min(items, (job + 1) * ItemsPerJob); i++)
            {
                if (i < others.Count)
                {
                    ofOther[i] = Probe.AtCorners(nodes, others[i], finder);
                    continue;
                }

                int column = i - others.Count, levels = columns[column].Levels.Length;
                ofColumn[column] = new Probe?[2 * levels];
                ProbesAt(column, 0, finder);
                ProbesAt(column, levels - 1, finder);
            }
        });
    }

    /// <summary>The user's ETTLs, joined across tiles.</summary>
    public List<List<Point>> Of(int user)
    {
        double[] field = new DistanceField(graph, nodes.OfUser[user]).Distances;
        var finder = new Neighbours();
        List<(Point From, Point To)> segments = [];
        for (int i = 0; i < columns.Count; i++)
        {
            clock.Check();
            Search(i, Measure(i, 0), Measure(i, columns[i].Levels.Length - 1));
        }

        Span<double> distances = stackalloc double[4];
        for (int i = 0; i < others.Count; i++)
        {
            Probe.Measure(ofOther[i], nodes, field, distances);
            new Entries(others[i], distances).AddEttls(segments);
        }

        return Chains.Of(segments);

        void Search(int index, Level low, Level high, int depth = 0)
        {
            Column column = columns[index];
            double height = column.Levels[high.Index] - column.Levels[low.Index];
            double rise = Math.Max(Math.Abs(high.Right - low.Left), Math.Abs(high.Left - low.Right));
            if (rise >= column.Right - column.Left + height - Limits.Tie)
            {
                return;
            }

            if (high.Index - low.Index > 1)
            {
                // Every third split is a plain halving, which bounds the depth.
                Level middle = Measure(index, depth % 3 == 2 ? (low.Index + high.Index) / 2 : LikelyBend(column, low, high));
                Search(index, low, middle, depth + 1);
                Search(index, middle, high, depth + 1);
            }
            else if (column.TileAt(low.Index) is { } tile)
            {
                new Entries(tile, [low.Left, low.Right, high.Right, high.Left]).AddEttls(segments);
            }
        }

        Level Measure(int index, int level)
        {
            (Probe left, Probe right) = ProbesAt(index, level, finder);
            return new(level, left.DistanceIn(nodes, field), right.DistanceIn(nodes, field));
        }
    }

    /// <summary>
    /// The level at which the distance would be least if it fell from both ends: mostly a route enters along one gridline.
    /// </summary>
    private static int LikelyBend(Column column, Level low, Level high)
    {
        double fall = Math.MinMagnitude(low.Left - high.Left, low.Right - high.Right);
        double y = (column.Levels[low.Index] + column.Levels[high.Index] + fall) / 2;
        int level = Array.BinarySearch(column.Levels, y - Limits.Tie);
        return Math.Clamp(level < 0 ? ~level : level, low.Index + 1, high.Index - 1);
    }

    private (Probe Left, Probe Right) ProbesAt(int index, int level, Neighbours finder)
    {
        (double left, double right, double[] levels) = columns[index];
        double y = Math.Clamp(levels[level], levels[0] + Probe.Margin, levels[^1] - Probe.Margin);
        return (
            ofColumn[index][2 * level] ??= new(nodes, new(left, y), new(left + Probe.Margin, y), finder),
            ofColumn[index][(2 * level) + 1] ??= new(nodes, new(right, y), new(right - Probe.Margin, y), finder));
    }

    /// <summary>A level of a column, with the distances to its two ends.</summary>
    private readonly record struct Level(int Index, double Left, double Right);
}

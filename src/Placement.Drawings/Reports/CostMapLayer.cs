using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Reports;

/// <summary>Shades server positions by how far their objective is above the best, in bands that also tell apart in grey.</summary>
internal sealed class CostMapLayer
{
    private static readonly double[] Shares = [0.01, 0.05, 0.10, 0.25, 0.50, 1.00];

    private readonly CostMap map;
    private readonly double[] limits;
    private readonly string[] names;

    public CostMapLayer(CostMap map, double best)
    {
        this.map = map;

        // Shares of an objective that is not positive mean nothing, so the bands then divide the range of the samples.
        double unit = best > 0 ? best : map.Values.Where(double.IsFinite).DefaultIfEmpty(best).Max() - best;
        limits = [.. Shares.Select(share => best + (share * unit))];
        names = [.. Shares.Select(share => best > 0 ? Figures.Percent(share) : Figures.Of(share * unit)), "more"];
    }

    public Markup Legend => $"""
        <p class="key" id="key-costs"><span>Cost over the best with the server here, up to</span>
        {names.Select((name, band) => Markup.Of($"""<span><i class="band{band}"></i>{name}</span>"""))}
        <span><i></i>not feasible or not sampled</span></p>
        """;

    public IEnumerable<Markup> Draw(SvgCanvas canvas) => Runs().GroupBy(run => run.Band, run => (IReadOnlyList<Point>)run.Box.Corners())
        .Select(band => Markup.Of($"""<path class="band{band.Key}" d="{canvas.PathData(band, closed: true)}"/>"""));

    /// <summary>Neighbours in a row that share a band, as one box.</summary>
    private IEnumerable<(int Band, Box Box)> Runs()
    {
        Point Corner(int column, int row) =>
            new(map.Area.MinX + (map.Area.Width * column / map.Columns), map.Area.MinY + (map.Area.Height * row / map.Rows));

        for (int row = 0; row < map.Rows; row++)
        {
            for (int start = 0, end = 1; end <= map.Columns; end++)
            {
                int? band = Band(start, row);
                if (end == map.Columns || Band(end, row) != band)
                {
                    if (band is not null)
                    {
                        yield return (band.Value, Box.Of(Corner(start, row), Corner(end, row + 1)));
                    }

                    start = end;
                }
            }
        }
    }

    private int? Band(int column, int row)
    {
        double value = map.Values[(row * map.Columns) + column];
        return double.IsFinite(value) ? limits.Count(limit => value > limit) : null;
    }
}

using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>
/// Tells a layer of lamps. They are many small symbols that fall where the ceiling has them: some over machines, many in the open.
/// Chairs keep to desks, drums to one another, and columns stand farther apart. Every number here is in metres.
/// </summary>
internal static class Lamps
{
    private const int Fewest = 12, MostStrokes = 20_000;

    /// <summary>Columns stand at least this far apart.</summary>
    private const double Bay = 4.5;

    public static bool AreOn(LayerLinework layer, Habits habits, IReadOnlySet<DxfLayer> things)
    {
        double metre = habits.Metre;
        Stroke[] strokes = [.. layer.Edges.Select(edge => edge.Stroke).Distinct()];
        if (strokes.Length > MostStrokes || layer.Share((edge, _) => edge.Length < 2 * metre) < 0.6)
        {
            return false;
        }

        List<Symbol> symbols = Symbols(strokes, 0.02 * metre)
            .FindAll(symbol => symbol.Radius / metre is > 0.15 and < 1 && symbol.Area < 0.8 * metre * metre);
        if (symbols.Count < Fewest || symbols.Sum(symbol => symbol.Strokes.Sum(stroke => stroke.Length)) < 0.6 * layer.Length)
        {
            return false;
        }

        Segment ToNext(Symbol from) =>
            symbols.Where(other => other != from).Select(other => new Segment(from.Centre, other.Centre)).MinBy(way => way.Length);
        (Symbol Symbol, Segment ToNext)[] some =
            [.. symbols.Where((_, i) => i % (1 + (symbols.Count / 100)) == 0).Select(symbol => (symbol, ToNext(symbol)))];
        double Share(Func<Symbol, Segment, bool> holds) => some.Count(each => holds(each.Symbol, each.ToNext)) / (double)some.Length;
        bool IsTube(Symbol symbol) => symbol.Radius > 0.55 * metre && symbol.Area < 0.55 * metre * symbol.Radius;
        double alone = Share((symbol, _) => habits.Outlines.StandsAlone(symbol.Strokes[0]));
        bool liesOverThings = Share((symbol, _) => symbol.Strokes.Exists(stroke => habits.Outlines.Overlaps(stroke, things))) > 0.1;
        bool Hangs(Symbol symbol) => IsTube(symbol) ? liesOverThings || alone > 0.7 : liesOverThings && symbol.Area > 0.29 * metre * metre;

        // Round columns are drawn with a cross too, so a bay apart only lying over machines tells lamps from them.
        bool IsLamp(Symbol symbol, Segment next) =>
            next.Length < Bay * metre ? IsCrossedCircle(symbol, next) || Hangs(symbol) : IsCrossedCircle(symbol, next) && liesOverThings;
        return alone > 0.25 && Share((symbol, next) => next.Length > symbol.Radius + (0.6 * metre) && IsLamp(symbol, next)) > 0.6;
    }

    /// <summary>The usual sign of a lamp. The cross of a round column more often lies along its row.</summary>
    private static bool IsCrossedCircle(Symbol symbol, Segment row) => symbol.Strokes.Exists(stroke => stroke.Shape.Type == "CIRCLE")
        && symbol.Strokes.Count(stroke => stroke is { Edges: [var line] } && line.Segment.DistanceTo(symbol.Centre) < 0.05 * symbol.Radius
            && Math.Abs(line.Segment.Direction.Dot(row.Direction)) is > 0.6 and < 0.8) == 2;

    /// <summary>Groups the strokes that touch.</summary>
    private static List<Symbol> Symbols(Stroke[] strokes, double touch)
    {
        var index = new BoxIndex(strokes.Select(stroke => stroke.Box));
        HashSet<int> taken = [];
        List<Symbol> symbols = [];
        for (int first = 0; first < strokes.Length; first++)
        {
            List<Stroke> group = taken.Add(first) ? [strokes[first]] : [];
            for (int i = 0; i < group.Count; i++)
            {
                group.AddRange(index.Meeting(group[i].Box.Grown(touch), 100).Where(taken.Add).Select(other => strokes[other]));
            }

            symbols.AddRange(group.Count > 0 ? [new Symbol(group)] : []);
        }

        return symbols;
    }

    private sealed class Symbol
    {
        public Symbol(List<Stroke> strokes)
        {
            Point[] points = [.. strokes.SelectMany(stroke => stroke.Points)];
            (Strokes, Centre, Area) = (strokes, Box.Of(points).Centre, Math.Abs(Rings.Area(Planar.Hull(points))));
            Radius = points.Max(point => (point - Centre).Length);
        }

        public List<Stroke> Strokes { get; }

        public Point Centre { get; }

        public double Radius { get; }

        /// <summary>Of its convex hull.</summary>
        public double Area { get; }
    }
}

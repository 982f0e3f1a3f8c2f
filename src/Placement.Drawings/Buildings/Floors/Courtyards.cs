using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>
/// Tells a courtyard from a room. It has no user, and either a label says what it is, or it lies clear of the outer wall and is
/// itself bounded by the outside of outer walls: the layers that the building shows to the street and its rooms do not share.
/// </summary>
internal sealed class Courtyards(FloorLinework linework, Regions regions)
{
    /// <summary>In metres: the least distance from the building's outline, and the width of the narrowest that has no label.</summary>
    private const double LeastWing = 2, LeastWidth = 3.5;

    /// <summary>In square metres.</summary>
    private const double Smallest = 9;

    private const int Samples = 60;

    private static readonly string[] Labels =
    [
        "courtyard", "court yard", "yard", "patio", "light well", "lightwell", "garden", "open to sky", "quadrangle", "hof", "innenhof",
        "lichthof", "cour", "cour intérieure", "jardin", "jardín", "cortile", "pátio", "binnenplaats", "gård", "gårdhave", "двор",
        "中庭", "庭院", "天井",
    ];

    /// <summary>The courtyards within a building's outline. One with no label is taken only if the users can do without it.</summary>
    public List<Polygon> Within(Polygon outline, Enclosure enclosure, IReadOnlyList<Point> users, Func<Polygon, bool> joinsUsers)
    {
        double metre = regions.Metre;
        List<Polygon> spaces = regions.Difference([outline], enclosure.Grown);
        List<Polygon> rooms = [.. spaces.SelectMany(space => regions.Grown([new Polygon(space.Outer)], Enclosure.HalfGap * metre))];
        rooms.RemoveAll(room => Regions.AreaOf(room) < Smallest * metre * metre);
        Point[] labels = [.. linework.Survey.Texts.Where(text => IsLabel(text.Text!.Value)).Select(text => text.Position.ToPoint())];
        var outside = new RingLocator(outline.Outer);
        bool IsInner(Polygon room) => room.Outer.All(corner => outside.Locate(corner, LeastWing * metre) > 0);
        List<Polygon> unused = rooms.FindAll(room => !users.Any(user => Regions.Holds(room, user, 0.05 * metre)));
        HashSet<DxfLayer> facade = unused.Exists(IsInner) ? FacadeLayers(outline, rooms.FindAll(room => !IsInner(room))) : [];
        bool IsWide(Polygon room) => regions.Grown([room], -LeastWidth * metre / 2).Count > 0;
        bool IsSpared(Polygon room) => joinsUsers(new Polygon(outline.Outer, [room.Outer]));
        return unused.FindAll(room => labels.Any(label => Regions.Holds(room, label))
            || (facade.Count > 0 && IsInner(room) && IsWide(room) && IsFacade(room, facade) && IsSpared(room)));
    }

    /// <summary>Its number or its area may stand with the name.</summary>
    private static bool IsLabel(string text)
    {
        string[] words = text.ToLowerInvariant().Split([' ', '\n', '.', ':'], StringSplitOptions.RemoveEmptyEntries);
        return Labels.Contains(string.Join(' ', words.Where(word => !word.Any(char.IsDigit) && word != "m²")));
    }

    /// <summary>Mostly layers of the facade; or its windows on a good part, with nothing standing inside as it would in a room.</summary>
    private bool IsFacade(Polygon room, HashSet<DxfLayer> facade)
    {
        bool IsWindow(DxfLayer layer) => facade.Contains(layer) && NameHints.Of(layer.Name) == Hint.Glazing;
        bool StandsInside(Stroke stroke) => Regions.Holds(room, stroke.Points[0]) && NameHints.Of(stroke.Layer.Name) == Hint.Standing;
        List<DxfLayer[]> sides = LayersAlong(room);
        return sides.Count(layers => layers.Any(facade.Contains)) >= 0.8 * Samples
            || (sides.Count(layers => layers.Any(IsWindow)) >= 0.25 * Samples && !linework.Survey.Strokes.Exists(StandsInside));
    }

    /// <summary>The layers along the outline that part no two of the outer rooms.</summary>
    private HashSet<DxfLayer> FacadeLayers(Polygon outline, List<Polygon> outerRooms)
    {
        const double Partition = 0.7;
        HashSet<DxfLayer> facade = [.. LayersAlong(outline).SelectMany(layers => layers)];
        HashSet<DxfLayer> partitions = [];
        int parted = 0;
        foreach (Polygon room in outerRooms.Take(Samples))
        {
            foreach ((Segment side, Point at) in Sampling.Along([.. Outlines.Edges(room)], side => side, 12))
            {
                Point beyond = at - (side.Left * (Partition * regions.Metre));
                if (outerRooms.Exists(other => other != room && Regions.Holds(other, beyond)))
                {
                    partitions.UnionWith(LayersAt(side, at));
                    parted++;
                }
            }
        }

        // With no partition to compare, nothing shows that the outer wall's layer is kept for outer walls.
        facade.RemoveWhere(layer => partitions.Contains(layer) || (parted == 0 && NameHints.Of(layer.Name) != Hint.Glazing));
        return facade;
    }

    private List<DxfLayer[]> LayersAlong(Polygon area) =>
        Sampling.Along([.. Outlines.Edges(area)], side => side, Samples)
            .ConvertAll(sample => LayersAt(sample.Item, sample.At));

    private DxfLayer[] LayersAt(Segment side, Point at) =>
        [.. linework.Survey.Index.Near(at, 0.25 * regions.Metre)
            .Where(edge => linework.Blocks(edge.Layer) && side.IsParallelTo(edge.Segment))
            .Select(edge => edge.Layer)];
}

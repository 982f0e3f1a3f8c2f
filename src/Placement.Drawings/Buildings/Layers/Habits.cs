using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>Tests of how a line is drawn, which tell a thing from a mark. Every number here is a length in metres.</summary>
internal sealed class Habits(Survey survey, List<Door> doors, IReadOnlyList<Point> users, double metre)
{
    /// <summary>A line that goes on this far past another has crossed it, not just run into the thickness of a wall.</summary>
    private const double Overshoot = 0.66;

    public double Metre => metre;

    public OutlineHabits Outlines { get; } = new(survey, doors, users, metre);

    public LineHabits Lines => field ??= new(this, survey.Index, doors);

    public List<LayersAtDoor> Doorways { get; } = doors.ConvertAll(door => LayersAtDoor.Of(door, survey.Index, metre));

    public int DoorsHungOn(DxfLayer layer) => Doorways.Count(doorway => doorway.AtJambs.Contains(layer));

    /// <summary>Whether it has a twin a walkway's width off, and no door.</summary>
    public bool EdgesWalkway(Edge edge, Point at) => DoorsHungOn(edge.Layer) == 0
        && Beside(edge, at, 4).Any(other => other.IsOn(edge.Layer) && other.Segment.DistanceTo(at) > 0.7 * metre);

    /// <summary>Whether another layer has a line within a metre.</summary>
    public bool HasCompany(Edge edge, Point at) => survey.Index.Near(at, metre).Exists(other => !other.IsOn(edge.Layer));

    /// <summary>Whether it is one of the two faces of a wall.</summary>
    public bool IsDoubled(Edge edge, Point at) => edge.Length >= 0.8 * metre && Beside(edge, at, 0.65)
        .Any(other => other.IsOn(edge.Layer) && other.Length >= 0.8 * metre && other.Segment.DistanceTo(at) > 0.04 * metre);

    /// <summary>Whether it follows a line of one of some other layers.</summary>
    public bool Traces(Edge edge, Point at, IReadOnlySet<DxfLayer> layers) =>
        Beside(edge, at, 0.16).Any(other => !other.IsOn(edge.Layer) && layers.Contains(other.Layer));

    /// <summary>Whether both its ends are at a line of one of some layers that runs the same way.</summary>
    public bool ContinuesWall(Edge edge, IReadOnlySet<DxfLayer> layers) =>
        new[] { edge.From, edge.To }.All(end => Beside(edge, end, 0.35).Any(other => layers.Contains(other.Layer)));

    /// <summary>Whether it is a long straight line that ends at a bubble.</summary>
    public bool IsGridLine(Stroke stroke) => stroke is { Edges: [var line] } && line.Length >= 8 * metre
        && stroke.Points.Any(end => survey.Index.Near(end, 0.03 * metre).Exists(other => IsBubble(other.Stroke, line)));

    /// <summary>Whether an end of it touches nothing at all.</summary>
    public bool EndsInTheOpen(Stroke stroke) => !stroke.IsClosed && new[] { stroke.Points[0], stroke.Points[^1] }
        .Any(end => !survey.Index.Near(end, 0.1 * metre).Exists(other => other.Stroke != stroke));

    /// <summary>Whether it goes right through a line of one of some layers, as no solid thing goes through a wall.</summary>
    public bool Pierces(Stroke stroke, IReadOnlySet<DxfLayer> layers) => LongEdges(stroke).Any(edge =>
        Crossings(edge, other => !other.IsOn(edge.Layer) && layers.Contains(other.Layer) && other.Length >= metre).Count > 0);

    /// <summary>Whether it is a long line that runs in at one side of another layer's machine and out at the other.</summary>
    public bool PassesOver(Stroke stroke, IReadOnlySet<DxfLayer> layers) => !stroke.IsClosed && LongEdges(stroke).Any(edge =>
        edge.Length >= 6 * metre && Crossings(
            edge, other => !other.IsOn(edge.Layer) && layers.Contains(other.Layer) && other.Length >= 0.9 * metre).Count >= 2);

    /// <summary>Whether it is a line of a column grid, which crosses its fellows and sticks out, or of tiles, which crosses many.</summary>
    public bool IsRuled(Edge edge)
    {
        if (edge.Length < 3 * metre)
        {
            return false;
        }

        List<double> crossings = Crossings(edge, other => other.IsOn(edge.Layer) && other.Length >= 3 * metre);
        return (crossings.Count >= 4 && edge.Length < 1.6 * metre * (crossings.Count + 1))
            || (crossings.Count >= 2 && IsLooseEnd(edge, edge.From) && IsLooseEnd(edge, edge.To));
    }

    /// <summary>Whether it is a straight line with an end that joins nothing of its layer.</summary>
    public bool HangsLoose(Edge edge) => !edge.Stroke.IsClosed && !edge.IsCurved
        && (IsLooseEnd(edge, edge.Stroke.Points[0]) || IsLooseEnd(edge, edge.Stroke.Points[^1]));

    /// <summary>Whether following it through the lines of its layer, either way, comes to a loose end before a fork or a loop.</summary>
    public bool LeadsNowhere(Edge edge) => !edge.Stroke.IsClosed && !edge.IsCurved
        && (DeadEnd(edge.Stroke, edge.Stroke.Points[0]) ?? DeadEnd(edge.Stroke, edge.Stroke.Points[^1])) is not null;

    /// <summary>The loose end that following a line comes to, and the edges on the way beyond it; null at a fork or a loop.</summary>
    public (Point At, int Edges)? DeadEnd(Stroke stroke, Point end)
    {
        int edges = 0;
        for (int step = 0; step < 12; step++)
        {
            Stroke[] next =
                [.. survey.Index.Near(end, 0.02 * metre).Where(other => other.IsOn(stroke.Layer)).Select(other => other.Stroke)];
            next = [.. next.Except([stroke])];
            if (next is not [{ IsClosed: false } only])
            {
                return next.Length == 0 ? (end, edges) : null;
            }

            edges += only.Edges.Length;
            (stroke, end) = (only, (only.Points[0] - end).Length > (only.Points[^1] - end).Length ? only.Points[0] : only.Points[^1]);
        }

        return null;
    }

    /// <summary>The edges within some metres of a point on one, that run the same way.</summary>
    public IEnumerable<Edge> Beside(Edge edge, Point at, double metres) =>
        survey.Index.Near(at, metres * metre).Where(other => other != edge && other.Segment.IsParallelTo(edge.Segment));

    /// <summary>A circle on the line's own axis, off its end. A wall may end so at a round column, but it crosses nothing.</summary>
    private bool IsBubble(Stroke circle, Edge line) => circle.Shape.Type == "CIRCLE" && circle.MeanWidth / metre is > 0.2 and < 1.2
        && Math.Abs(line.Segment.ToOwnFrame(circle.Shape.Position.ToPoint()).Y) < 0.01 * metre
        && Crossings(line, _ => true).Count > 0;

    private IEnumerable<Edge> LongEdges(Stroke stroke) => stroke.Edges.Where(edge => edge.Length > 2 * Overshoot * metre).Take(40);

    private bool IsLooseEnd(Edge edge, Point end) =>
        !survey.Index.Near(end, 0.02 * metre).Exists(other => other.Stroke != edge.Stroke && other.IsOn(edge.Layer) && !other.IsCurved);

    /// <summary>Where others cross an edge, well clear of its ends. Those within a wall's thickness of one another count once.</summary>
    private List<double> Crossings(Edge edge, Func<Edge, bool> counts)
    {
        List<double> places = [];
        foreach (Edge other in survey.Index.Along(edge.Segment).Where(counts))
        {
            if (edge.Segment.CrossingOf(other.Segment, 0.1 * metre) is { } along && Math.Min(along, edge.Length - along) > Overshoot * metre
                && !edge.Segment.IsParallelTo(other.Segment) && !places.Exists(place => Math.Abs(place - along) < 0.45 * metre))
            {
                places.Add(along);
            }
        }

        return places;
    }
}

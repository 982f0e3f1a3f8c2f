using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>Tests that tell a long line of paint from a rack, a fence or a partition. Every number here is in metres.</summary>
internal sealed class LineHabits(Habits habits, EdgeIndex index, List<Door> doors)
{
    private readonly double metre = habits.Metre;
    private bool? areWallsThick;

    /// <summary>Whether there are doors, and most of them are in walls with two faces.</summary>
    private bool AreWallsThick => areWallsThick ??= doors.Count < 2 * doors.Count(door => index.Near(door.Opening.From, 0.25 * metre)
        .Exists(edge => !door.HasPart(edge) && edge.Segment.IsParallelTo(door.Opening) && habits.IsDoubled(edge, door.Opening.From)));

    /// <summary>Whether something shows that a line stands up from the floor.</summary>
    public bool StandsUp(Edge edge) => IsLadder(edge, 0.4) || IsPen(edge.Stroke) || HasDoor(edge.Stroke);

    /// <summary>Whether it is part of a ladder too wide for a cable tray. A conveyor does run through walls and machines.</summary>
    public bool IsConveyor(Stroke stroke) => stroke.Edges.MaxBy(edge => edge.Length) is { } longest && IsLadder(longest, 0.65);

    /// <summary>Whether an open line ends at a door that lies in its own direction.</summary>
    public bool HasDoor(Stroke stroke) => !stroke.IsClosed && doors.Exists(door => stroke.Box.Meets(door.Opening.Box.Grown(0.1 * metre))
        && stroke.Edges.Any(edge => edge.Segment.IsParallelTo(door.Opening)
            && Math.Min(edge.Segment.DistanceTo(door.Opening.From), edge.Segment.DistanceTo(door.Opening.To)) < 0.1 * metre));

    /// <summary>Whether it is a side of a long strip as narrow as paint, with a free end and a twin a walkway's width off.</summary>
    public bool IsTape(Edge edge, Point at) => edge.Length >= 6 * metre && edge.Stroke is var stroke
        && (stroke.IsClosed ? stroke.MeanWidth < 0.11 * metre
            : habits.Beside(edge, at, 0.06).Any(other => other.Stroke.Shape == stroke.Shape))
        && habits.EdgesWalkway(edge, at) && index.Along(edge.Segment, 0.1 * metre).TrueForAll(other => !IsPost(other))
        && stroke.Points.Any(end => index.Near(end, 0.1 * metre).TrueForAll(other => other.Stroke.Shape == stroke.Shape));

    /// <summary>Whether it is one edge of a walkway though it lies on the layer of the walls, which have two faces.</summary>
    public bool IsPaintAmongWalls(Stroke stroke)
    {
        bool IsSingle(Edge edge, Point at) => !habits.Beside(edge, at, 0.5).Any(other => other.IsOn(edge.Layer) && other.Length > metre);
        return !stroke.IsClosed && stroke.Edges.MaxBy(edge => edge.Length) is { Segment.Middle: var middle } line
            && line.Length >= 8 * metre && AreWallsThick && IsSingle(line, middle) && habits.HangsLoose(line) && !StandsUp(line)
            && habits.Beside(line, middle, 4).Any(twin => twin.IsOn(line.Layer) && twin.Segment.DistanceTo(middle) > 0.95 * metre
                && twin.Length / line.Length is > 0.7 and < 1.4 && IsSingle(twin, Planar.NearestOnSegment(middle, twin.From, twin.To)));
    }

    private bool IsPost(Edge edge) => edge.Stroke.IsClosed && edge.Stroke.Length < 1.2 * metre && edge.Stroke.MeanWidth > 0.03 * metre;

    /// <summary>Whether it is a rail or a rung of a rack or a conveyor: three or more lines of its layer join the rail to a twin.</summary>
    private bool IsLadder(Edge edge, double narrowest)
    {
        IEnumerable<Edge> Square(Edge to) => index.Along(to.Segment, 0.02 * metre).Where(other => other.IsOn(to.Layer)
            && other.Length >= narrowest * metre && Math.Abs(other.Segment.Direction.Dot(to.Segment.Direction)) < 0.1
            && to.Segment.StretchOf(other.Segment, new Box(0, 0, to.Length, 0).Grown(0.02 * metre)) is not null);
        bool IsRail(Edge rail) => Square(rail).Where(rung => rung.Length < 3 * metre && Square(rung).Skip(1).Any()).Skip(2).Any();
        return IsRail(edge) || (edge.Length < 3 * metre && Square(edge).Any(IsRail));
    }

    /// <summary>Whether it is part of a line that goes right round and leaves just a gate, as a guard does. Paint needs no gate.</summary>
    private bool IsPen(Stroke stroke) => !stroke.IsClosed
        && habits.DeadEnd(stroke, stroke.Points[0]) is { } first && habits.DeadEnd(stroke, stroke.Points[^1]) is { } last
        && first.Edges + stroke.Edges.Length + last.Edges >= 4 && (first.At - last.At).Length / metre is > 0.6 and < 2.5
        && !AreSideBySide(first.At, last.At);

    /// <summary>Whether two ends lie side by side, as at the open end of a walkway, and do not face each other.</summary>
    private bool AreSideBySide(Point first, Point last) => new[] { first, last }.All(end =>
        !index.Near(end, 0.02 * metre).Exists(edge => edge.Segment.IsParallelTo(new Segment(first, last))));
}

using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>Tests of what a closed outline is, by what lies in and round it. Every number here is in metres.</summary>
internal sealed class OutlineHabits(Survey survey, List<Door> doors, IReadOnlyList<Point> users, double metre)
{
    public DxfShape[] TextsOn(DxfLayer layer) => [.. survey.Texts.Where(text => ReferenceEquals(text.Layer, layer))];

    /// <summary>Whether it is a zone that people stand in or a door swings over, which no machine's outline is.</summary>
    public bool IsUsedZone(Stroke stroke, IReadOnlySet<DxfLayer> layers) => stroke.Area >= 20 * metre * metre
        && stroke.Shape.Parent is null && (LiesInSwing(stroke) || (users.Count(stroke.Holds) > 1 && IsZone(stroke, layers)));

    /// <summary>Whether it is a box of under a square metre round a text of any layer.</summary>
    public bool IsTextBox(Stroke stroke) => stroke is { IsClosed: true } && stroke.Area < metre * metre
        && survey.Texts.Exists(text => stroke.Holds(MiddleOfFirstLetter(text.Text!))) && !IsCabinet(stroke);

    /// <summary>Whether its outline cuts across that of a thing on another of some layers.</summary>
    public bool Overlaps(Stroke stroke, IReadOnlySet<DxfLayer> layers) => stroke.Edges.Take(40).Any(edge => edge.Length > 0
        && survey.Index.Along(edge.Segment).Exists(other => !other.IsOn(edge.Layer) && layers.Contains(other.Layer)
            && edge.Segment.CrossingOf(other.Segment, 0.05 * metre) is not null));

    /// <summary>Whether nothing else is drawn within half a metre of its first corner, on any layer.</summary>
    public bool StandsAlone(Stroke stroke) => survey.Index.Near(stroke.Points[0], 0.5 * metre).TrueForAll(edge => edge.IsOn(stroke.Layer));

    /// <summary>Whether it is a small outline round a text of its own layer: a tag, a bubble or a symbol.</summary>
    public bool IsTag(Stroke stroke, IEnumerable<DxfShape> textsOfLayer) => stroke.IsClosed && stroke.MeanWidth < 0.65 * metre
        && stroke.Length < 6 * metre
            && textsOfLayer.Any(text => text.Text!.Height > 0.5 * stroke.MeanWidth && stroke.Holds(MiddleOfFirstLetter(text.Text)))
        && !IsCabinet(stroke);

    /// <summary>Whether it is a broad arrow: a tip, two barbs, and a shaft that is narrower than they are.</summary>
    public bool IsArrow(Stroke stroke)
    {
        Point[] corners = stroke.Points;
        return stroke.IsClosed && corners.Length == 7 && stroke.Length < 15 * metre && Enumerable.Range(0, 7).Any(tip =>
        {
            var axis = new Segment(corners[tip], new Segment(corners[(tip + 3) % 7], corners[(tip + 4) % 7]).Middle);
            Point At(int step) => axis.ToOwnFrame(corners[(tip + step) % 7]);
            return Enumerable.Range(1, 3).All(step => (At(step) - new Point(At(7 - step).X, -At(7 - step).Y)).Length < 0.02 * metre)
                && Math.Abs(At(1).Y) > 1.3 * Math.Abs(At(2).Y) && Math.Abs(At(2).Y - At(3).Y) < 0.02 * metre;
        });
    }

    /// <summary>The outline of its own layer that a line crosses from corner to corner, or null.</summary>
    public Stroke? CrossedOutBy(Stroke line) => line.Edges.Length > 1 ? null
        : survey.Index.Near(line.Points[0], 0.02 * metre).Select(edge => edge.Stroke).FirstOrDefault(outline =>
            outline.Layer == line.Layer && outline.Holds(line.Edges[0].Segment.Middle)
            && line.Points.All(end => outline.Points.Any(corner => (corner - end).Length < 0.02 * metre)));

    /// <summary>Whether it is a closed outline as wide as a room.</summary>
    public bool IsRoomSized(Stroke stroke) => stroke.Area >= 1.5 * metre * metre && stroke.MeanWidth >= 0.55 * metre;

    /// <summary>Whether it is a large outline round things of other layers or users with room to spare, or lies in a swing.</summary>
    public bool IsZone(Stroke stroke, IReadOnlySet<DxfLayer> layers)
    {
        if (stroke.Area >= 10 * metre * metre && LiesInSwing(stroke))
        {
            return true;
        }

        if (stroke.Area >= 70 * metre * metre && users.Count(stroke.Holds) > (stroke.MeanWidth >= 3 * metre ? 0 : 1))
        {
            return true;
        }

        if (IsWalkway(stroke))
        {
            return true;
        }

        // Wider than two rows of racks, which may well stand round columns.
        return stroke.Area >= 20 * metre * metre && stroke.MeanWidth >= 2.4 * metre
            && survey.Strokes.Where(other => stroke.Box.Meets(other.Box) && layers.Contains(other.Layer) && IsSeparate(other, stroke)
                && stroke.Holds(other.Points[0]) && stroke.Holds(other.Points[other.Points.Length / 2]))
                    .Sum(other => other.Length) >= 3 * metre;
    }

    /// <summary>Whether it is a box of a cabinet's size that is named so, backs onto a line or stands in a row. Tags lie free.</summary>
    private bool IsCabinet(Stroke box) => box.Edges.Length == 4 && box.Edges.Max(side => side.Length) >= 0.75 * metre
        && box.Edges.All(side => !side.IsCurved && side.Length >= 0.3 * metre)
        && (NameHints.Of(box.Layer.Name) == Hint.Standing || StandsAgainstSomething(box));

    private bool StandsAgainstSomething(Stroke box) =>
        box.Edges.Any(side => survey.Index.Near(side.Segment.Middle, 0.12 * metre).Exists(other => other.Stroke != box
            && other.Segment.IsParallelTo(side.Segment) && !box.Holds(other.Segment.Middle) && !other.Stroke.Shape.IsDashed
            && (other.IsOn(box.Layer) ? Math.Abs(other.Length - side.Length) < 0.01 * metre && !IsStacked(side, box)
                : other.Length >= side.Length && side.Length >= 0.75 * metre)));

    /// <summary>The lines of one tag lie long side to long side.</summary>
    private bool IsStacked(Edge side, Stroke box) => side.Length > box.Length / 4 && box.MeanWidth < 0.4 * metre;

    /// <summary>Whether it is a long empty strip that turns or branches. Racks are straight, and a conveyor shows its rollers.</summary>
    private bool IsWalkway(Stroke stroke) => stroke.MeanWidth / metre is > 0.9 and < 4 && stroke.Length > 50 * metre
        && stroke.Area < 0.5 * Math.Abs(Rings.Area(Planar.Hull(stroke.Points)))
        && !survey.Strokes.Exists(other => other.Layer == stroke.Layer && other.Length < stroke.Length / 2
            && stroke.Holds(other.Box.Centre));

    private static bool IsSeparate(Stroke a, Stroke b) =>
        !ReferenceEquals(a.Layer, b.Layer) && (a.Shape.Parent is null || a.Shape.Parent != b.Shape.Parent);

    private static Point MiddleOfFirstLetter(DxfText text)
    {
        (double sin, double cos) = double.SinCosPi(text.Rotation / 180);
        return text.Start.ToPoint() + (new Point(cos - sin, sin + cos) * (text.Height / 2));
    }

    /// <summary>Whether it holds the middle of a door's swing, or the same place on the door's other side.</summary>
    private bool LiesInSwing(Stroke stroke) => stroke.MeanWidth >= 0.7 * metre && doors.SelectMany(door => door.Leaves).Any(leaf =>
        stroke.Holds(leaf.Shut.ToPlan(0.4 * leaf.Width, 0.6 * leaf.Width))
            || stroke.Holds(leaf.Shut.ToPlan(0.4 * leaf.Width, -0.6 * leaf.Width)));
}

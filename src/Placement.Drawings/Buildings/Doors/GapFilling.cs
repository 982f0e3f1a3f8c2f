using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>What is drawn in a gap of a wall.</summary>
internal enum Filling
{
    /// <summary>Nothing, or nothing that is known.</summary>
    Unknown,

    /// <summary>Glass with a sill or a frame, or a wall of another kind.</summary>
    Window,

    /// <summary>One line or one thin outline: a shutter, or bare glass.</summary>
    Pane,

    /// <summary>Two such, each of half the gap, that would slide past each other.</summary>
    Staggered,

    /// <summary>A zigzag, a panel that hangs before the wall, or the dashes of a door that goes up.</summary>
    Door,
}

/// <summary>Reads what is drawn in a gap of a wall. Every number here is in metres.</summary>
internal sealed class GapFilling
{
    /// <summary>How far a door's gear reaches past its jambs and before its wall, and how thick its panels are together.</summary>
    private const double Overlap = 0.5, Before = 0.32, Thickest = 0.13;

    /// <summary>A closed outline that is wider is a thing or a zone beside the gap.</summary>
    private const double ThickestFrame = 0.45;

    private readonly double metre;
    private readonly List<Edge> near, within;

    public GapFilling(WallGap gap, EdgeIndex index, double metre)
    {
        (Gap, this.metre) = (gap, metre);
        double depth = gap.Half + (Before * metre);
        var room = new Box(-Overlap * metre, -depth, gap.Width + (Overlap * metre), depth);
        near = index.Along(gap.Span, depth + (Overlap * metre))
            .FindAll(edge => IsDashed(edge) || NameHints.Of(edge.Layer.Name) != Hint.Drawn);
        within = near.FindAll(edge => gap.BoxOf(edge) is var box && box.MaxX > 0.1 * metre && box.MinX < gap.Width - (0.1 * metre)
            && room.Contains(new Point(box.MinX, box.MinY)) && room.Contains(new Point(box.MaxX, box.MaxY))
            && (IsDashed(edge) || edge.Stroke.MeanWidth < ThickestFrame * metre));

        // The end of a walkway or a ramp may lie there too.
        DxfLayer? own = within.MaxBy(edge => Math.Round(edge.Length / metre, 3))?.Layer;
        within.RemoveAll(edge => edge.Layer != own && !edge.Segment.IsParallelTo(gap.Span));
        within.RemoveAll(edge => edge.Layer != own && !edge.IsOn(gap.Layer)
            && Math.Abs(gap.BoxOf(edge).Centre.Y) > gap.Half - (0.01 * metre) && (edge.Length < 0.9 * gap.Width || IsEndOfStrip(edge)));
        Kind = within.Count == 0 ? Filling.Unknown : Read();
    }

    public WallGap Gap { get; }

    public Filling Kind { get; }

    /// <summary>What draws the most of it.</summary>
    public DxfShape Shape => within.MaxBy(edge => (!IsDashed(edge), Math.Round(edge.Length / metre, 3)))!.Stroke.Shape;

    /// <summary>The edges that draw it, with a door's tracks and the rest of its block.</summary>
    public HashSet<Edge> Parts()
    {
        DxfShape shape = Shape;
        bool IsOfBlock(Edge edge) => shape.Parent is not null && edge.Stroke.Shape.Parent == shape.Parent;
        bool isOwnBlock = !near.Exists(edge => IsOfBlock(edge) && edge.Length > Gap.Width + (2 * Overlap * metre))
            && !near.Exists(edge => IsOfBlock(edge) && edge.IsOn(Gap.Layer) && Gap.BoxOf(edge).MinX < -Overlap * metre);
        return [.. within.Where(edge => edge.IsOn(shape.Layer)).Concat(near.Where(edge => isOwnBlock && IsOfBlock(edge)))
            .SelectMany(edge => edge.Stroke.IsClosed || IsDashed(edge) ? edge.Stroke.Edges : [edge])];
    }

    private static bool IsDashed(Edge edge) => edge.Stroke.Shape.IsDashed;

    private bool IsEndOfStrip(Edge end) => near.Exists(side => side.IsOn(end.Layer) && side.Length > metre
        && !side.Segment.IsParallelTo(end.Segment) && side.Segment.DistanceTo(end.From) < 0.02 * metre);

    private Filling Read()
    {
        List<Edge> solid = within.FindAll(edge => !IsDashed(edge));
        (double[] first, double[] second) = (Across(solid, 0.25), Across(solid, 0.75));
        bool hasDashes = Across(within.FindAll(IsDashed), 0.25).Length > 0 && Across(within.FindAll(IsDashed), 0.75).Length > 0;
        List<Edge> walls = near.FindAll(edge => edge.IsOn(Gap.Layer) && !IsDashed(edge) && !within.Contains(edge));

        // One face of a wall may be broken, or dashed where it is hidden, while the other goes on.
        double reach = Gap.Half > 0.03 * metre ? Gap.Half + (0.02 * metre) : WallGap.ThickestWall * metre;
        if (Across(walls, 0.5).Any(offset => Math.Abs(offset) < reach))
        {
            return Filling.Unknown;
        }

        if (first.Length == 0 || second.Length == 0)
        {
            bool isDoor = first.Length + second.Length == 0 && (IsZigzag(solid) || (hasDashes && solid.Count == 0));
            return isDoor ? Filling.Door : Filling.Unknown;
        }

        (double right, double left, double close) = (Math.Min(first[0], second[0]), Math.Max(first[^1], second[^1]), 0.01 * metre);
        bool isThick = Gap.Half > 0.03 * metre, hasSill = isThick && right < close - Gap.Half && left > Gap.Half - close;
        if (hasSill || first.Length > 2 || second.Length > 2 || left - right > Thickest * metre)
        {
            return Filling.Window;
        }

        bool hangsBefore = isThick && (right > Gap.Half + close || left < -Gap.Half - close)
            && solid.Exists(edge => edge.Length > Gap.Width + (4 * close));
        return hasDashes || hangsBefore ? Filling.Door : Math.Abs(first[0] - second[0]) > 2 * close ? Filling.Staggered : Filling.Pane;
    }

    /// <summary>The distinct offsets, in order, at which some edges run alongside the gap at a share of its width.</summary>
    private double[] Across(List<Edge> edges, double share)
    {
        double[] offsets = [.. Gap.Span.Alongside(edges, share * Gap.Width, metre).Select(line => line.Offset).Order()];
        return [.. offsets.Where((offset, i) => i == 0 || offset - offsets[i - 1] > 0.002 * metre)];
    }

    /// <summary>Four or more folds side by side, that lean each way in turn.</summary>
    private bool IsZigzag(List<Edge> edges)
    {
        Edge[] folds = [.. edges.Where(edge => !edge.IsCurved && edge.Length > 0.1 * metre && !edge.Segment.IsParallelTo(Gap.Span))
            .OrderBy(edge => Gap.BoxOf(edge).Centre.X)];
        double Lean(Edge edge) => Gap.Span.Direction.Dot(edge.Segment.Direction) * Gap.Span.Direction.Cross(edge.Segment.Direction);
        return folds.Zip(folds.Skip(1)).Count(pair => Lean(pair.First) * Lean(pair.Second) < -0.01
            && Math.Abs(Gap.BoxOf(pair.First).MaxX - Gap.BoxOf(pair.Second).MinX) < 0.02 * metre) >= 3;
    }
}

using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>
/// Finds exploded dimensions: a line by a number, with a tick, a dot or an arrowhead at each end, and its extension lines.
/// Lengths here are in heights of the number, so the scale does not matter.
/// </summary>
internal static class Dimensions
{
    /// <summary>How far a line lies from its number, and how large its ticks and overshoots are at most.</summary>
    private const double Reach = 2.5, Touch = 0.08;

    public static HashSet<Stroke> In(Survey survey)
    {
        HashSet<Stroke> found = [];
        List<(Edge Line, Point End, double Height)> ends = [];
        foreach (DxfText text in survey.Texts.Select(shape => shape.Text!).Where(text => text.Height > 0 && IsMeasure(text.Value)))
        {
            Point middle = text.Middle.ToPoint();
            double height = text.Height, near = (middle - text.Start.ToPoint()).Length + (Reach * height);
            foreach (Edge line in survey.Index.Near(middle, near).Where(edge => IsLine(edge.Stroke) && edge.Length > height))
            {
                if (Math.Abs(line.Segment.ToOwnFrame(middle).Y) > Reach * height)
                {
                    continue;
                }

                // A line that is broken for its number has one end there.
                List<(Stroke Stroke, Point At)> heads = Heads(line, height, survey.Index);
                bool HasHead(Point end) => heads.Exists(head => (head.At - end).Length < Reach * height);
                bool StopsAtNumber(Point end) => (end - middle).Length < near && Math.Abs(line.Segment.ToOwnFrame(middle).Y) < height / 2;
                if ((HasHead(line.From) && (HasHead(line.To) || StopsAtNumber(line.To))) || (HasHead(line.To) && StopsAtNumber(line.From)))
                {
                    found.UnionWith(heads.Select(head => head.Stroke).Append(line.Stroke));
                    ends.AddRange(heads.Select(head => (line, head.At, height)));
                }
            }
        }

        found.UnionWith([.. ends.SelectMany(end => Extensions(end.Line, end.End, end.Height, survey.Index, found))]);
        return found;
    }

    /// <summary>Such as 3600, 3.60 m or 11'-10".</summary>
    private static bool IsMeasure(string text) =>
        text.Any(char.IsAsciiDigit) && text.All(c => char.IsAsciiDigit(c) || " .,'\"-/±~cm".Contains(c, StringComparison.Ordinal));

    private static bool IsLine(Stroke stroke) => stroke is { Edges: [{ IsCurved: false }] };

    /// <summary>The ticks, dots and arrowheads along a line, each with the point that it marks.</summary>
    private static List<(Stroke, Point)> Heads(Edge line, double height, EdgeIndex index)
    {
        List<(Stroke, Point)> heads = [];
        Segment frame = line.Segment;
        foreach (Stroke stroke in index.Along(frame, Touch * height).Where(edge => edge.IsOn(line.Layer)).Select(e => e.Stroke).Distinct())
        {
            Point[] points = stroke.Length < 3 * Reach * height ? [.. stroke.Points.Select(frame.ToOwnFrame)] : [];
            Box box = Box.Of(points);
            (double along, double across) = (box.MaxX - box.MinX, box.MaxY - box.MinY);
            if (points.Length == 0 || box.Size > Reach * height || across < Touch * height || Math.Abs(box.Centre.Y) > across / 10
                || box.MaxX < -Touch * height || box.MinX > frame.Length + (Touch * height))
            {
                continue;
            }

            // A post is as large as a number, and a dot far smaller.
            Point[] onLine = Array.FindAll(points, point => Math.Abs(point.Y) < across / 10);
            if (IsLine(stroke) ? along / across is > 0.5 and < 2 : stroke.Edges[0].IsCurved && box.Size < 0.6 * height)
            {
                heads.Add((stroke, frame.ToPlan(box.Centre.X, 0)));
            }
            else if (points.Distinct().Count() == 3 && onLine.Length > 0 && along > across)
            {
                heads.Add((stroke, frame.ToPlan(onLine[0].X, 0)));
            }
        }

        return heads;
    }

    /// <summary>An extension line ends just past the dimension line, and joins nothing. A wall that is measured goes on.</summary>
    private static IEnumerable<Stroke> Extensions(Edge line, Point at, double height, EdgeIndex index, HashSet<Stroke> found)
    {
        bool IsFree(Edge edge, Point end) => !index.Near(end, Touch * height).Exists(other =>
            other.IsOn(edge.Layer) && !found.Contains(other.Stroke) && !other.Segment.IsParallelTo(edge.Segment));
        return index.Near(at, Touch * height)
            .Where(edge => edge.IsOn(line.Layer) && IsLine(edge.Stroke) && !edge.Segment.IsParallelTo(line.Segment)
                && Math.Min((edge.From - at).Length, (edge.To - at).Length) < Reach * height
                && IsFree(edge, edge.From) && IsFree(edge, edge.To))
            .Select(edge => edge.Stroke);
    }
}

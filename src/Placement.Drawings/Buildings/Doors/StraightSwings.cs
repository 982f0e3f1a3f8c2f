using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>
/// Finds swing doors with no arc: a leaf that stands out from a jamb and would just shut the gap, or half of it. Its swing is a
/// straight line, or is not drawn.
/// </summary>
internal static class StraightSwings
{
    /// <summary>In metres: the widths of a leaf, and how far from its jamb it may be hinged.</summary>
    private const double Narrowest = 0.55, Widest = 1.6, Frame = 0.1;

    /// <summary>They are plain enough to be found before the walls are known.</summary>
    public static List<Door> Find(Survey survey, List<Door> known, double metre, CancellationToken cancellation)
    {
        List<Door> doors = [];
        foreach (WallGap gap in WallGap.In(survey, layer => NameHints.Of(layer.Name) is Hint.None or Hint.Wall, metre))
        {
            cancellation.ThrowIfCancellationRequested();
            if (In(gap, survey.Index, metre) is { } door && !gap.HoldsAny(known.Concat(doors), metre))
            {
                doors.Add(door);
            }
        }

        return doors;
    }

    private static Door? In(WallGap gap, EdgeIndex index, double metre)
    {
        Segment forwards = gap.Span, backwards = new(forwards.To, forwards.From);
        if ((At(forwards, gap.Width) ?? At(backwards, gap.Width)) is { } only)
        {
            return new Door(only.Shut, [only], only.Shape.Layer.Name);
        }

        return At(forwards, gap.Width / 2) is { } first && At(backwards, gap.Width / 2) is { } second
            ? new Door(new Segment(first.Shut.From, second.Shut.From), [first, second], first.Shape.Layer.Name)
            : null;

        Leaf? At(Segment way, double width)
        {
            List<Edge> near = width / metre is >= Narrowest and <= Widest ? index.Near(way.From, gap.Half + (Frame * metre)) : [];
            foreach (Edge edge in near.Where(edge => !edge.IsCurved && edge.Length / width is > 0.85 and < 1.05
                && NameHints.Of(edge.Layer.Name) is Hint.None or Hint.Door or Hint.Wall))
            {
                Segment open = (edge.From - way.From).Length < (edge.To - way.From).Length ? edge.Segment : new(edge.To, edge.From);
                if ((open.From - way.From).Length <= gap.Half + (Frame * metre)
                    && Swing(edge, open, open.From + (way.Direction * edge.Length), gap, index) is { } arc)
                {
                    return new Leaf(arc, index);
                }
            }

            return null;
        }
    }

    private static SwingArc? Swing(Edge leaf, Segment open, Point shut, WallGap gap, EdgeIndex index)
    {
        Point tip = new Segment(open.From, shut).ToOwnFrame(open.To);
        double sweep = Math.Abs(Math.Atan2(tip.Y, tip.X)), degrees = double.RadiansToDegrees(sweep), slack = 0.16 * leaf.Length;

        // The side of a desk turns a corner at its far end. A leaf ends there, or goes on as the swing.
        List<Edge> beyond = index.Near(open.To, slack / 2)
            .FindAll(edge => edge.IsOn(leaf.Layer) && Math.Max(open.DistanceTo(edge.From), open.DistanceTo(edge.To)) > slack / 2);
        bool isSwingDrawn = beyond is [var chord] && Math.Min((chord.From - shut).Length, (chord.To - shut).Length) < slack;

        // Among the walls, a bare line square to them is a wall too.
        bool isDoor = degrees is > 25 and < 95 && (isSwingDrawn || (beyond.Count == 0 && (degrees < 75 || !leaf.IsOn(gap.Layer))));
        List<Edge> edges = isSwingDrawn ? beyond : [leaf];
        return !isDoor ? null
            : tip.Y > 0 ? new SwingArc(open.From, shut, open.To, sweep, edges) : new SwingArc(open.From, open.To, shut, sweep, edges);
    }
}

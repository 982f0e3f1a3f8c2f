using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>A gap between two lines of one layer that are in line.</summary>
/// <param name="Span">From jamb to jamb, along the middle of the wall.</param>
/// <param name="Half">Half the wall's thickness.</param>
/// <param name="Layer">The wall's.</param>
internal sealed record WallGap(Segment Span, double Half, DxfLayer Layer)
{
    /// <summary>In metres.</summary>
    public const double ThickestWall = 0.65;

    /// <summary>In metres.</summary>
    private const double Narrowest = 0.65, Widest = 8, ShortestWall = 1;

    public double Width => Span.Length;

    /// <summary>Those of some layers. One gap is met from each end and each face of its wall.</summary>
    public static IEnumerable<WallGap> In(Survey survey, Func<DxfLayer, bool> isWall, double metre)
    {
        foreach (Edge wall in survey.Edges.Where(edge => edge.Length >= ShortestWall * metre && IsSolid(edge) && isWall(edge.Layer)))
        {
            bool GoesOn(Edge edge) => edge.IsOn(wall.Layer) && IsSolid(edge) && edge.Length > 0.08 * metre
                && edge.Segment.IsParallelTo(wall.Segment);
            foreach (Segment forwards in new[] { wall.Segment, new(wall.To, wall.From) })
            {
                if (Beyond(forwards, Widest, survey.Index, GoesOn, GoesOn, metre) is { } gap)
                {
                    // The wall's faces are the lines that end here with it.
                    double[] faces = [0, .. survey.Index.Near(gap.From, ThickestWall * metre).Where(GoesOn)
                        .Select(edge => Box.Of(gap.ToOwnFrame(edge.From), gap.ToOwnFrame(edge.To)))
                        .Where(box => Math.Abs(box.MaxX) < 0.03 * metre).Select(box => box.Centre.Y)];
                    (double middle, double half) = ((faces.Max() + faces.Min()) / 2, (faces.Max() - faces.Min()) / 2);
                    yield return new WallGap(new Segment(gap.ToPlan(0, middle), gap.ToPlan(gap.Length, middle)), half, wall.Layer);
                }
            }
        }
    }

    /// <summary>The gap of up to some metres beyond a line's end, if the first thing that stops it is a wall that goes on.</summary>
    public static Segment? Beyond(
        Segment wall, double widest, EdgeIndex index, Func<Edge, bool> isWall, Func<Edge, bool> stops, double metre)
    {
        var ahead = new Segment(wall.To, wall.ToPlan(wall.Length + (widest * metre), 0));
        var strip = new Box(0.02 * metre, -0.02 * metre, ahead.Length, 0.02 * metre);
        (double Distance, Edge? Edge) next = (double.PositiveInfinity, null);
        foreach (Edge edge in index.Along(ahead, strip.MaxY).Where(stops))
        {
            if (ahead.StretchOf(edge.Segment, strip) is var (from, to))
            {
                double distance = Math.Min(ahead.ToOwnFrame(edge.Segment.At(from)).X, ahead.ToOwnFrame(edge.Segment.At(to)).X);
                bool goesOn = isWall(edge) && ahead.IsParallelTo(edge.Segment);

                // The wall beyond and the line across its end begin at the same place.
                distance -= goesOn ? 1e-6 * metre : 0;
                next = distance < next.Distance ? (distance, goesOn ? edge : null) : next;
            }
        }

        return next.Edge is null || next.Distance < Narrowest * metre ? null : new Segment(ahead.From, ahead.ToPlan(next.Distance, 0));
    }

    /// <summary>Where an edge lies, along the gap and to its left.</summary>
    public Box BoxOf(Edge edge) => Box.Of(Span.ToOwnFrame(edge.From), Span.ToOwnFrame(edge.To));

    public bool HoldsAny(IEnumerable<Door> doors, double metre) => doors.Any(door => Span.DistanceTo(door.Opening.Middle) < 0.6 * metre);

    /// <summary>Whether both its sides are the ends of walls, and not the corners of two machines or racks in a row.</summary>
    public bool HasThinJambs(EdgeIndex index, double metre) => new[] { Span.From, Span.To }.All(jamb =>
        !index.Near(jamb, Half + (0.02 * metre)).Exists(edge => edge.IsOn(Layer) && IsSolid(edge) && edge.Length > ThickestWall * metre
            && !edge.Segment.IsParallelTo(Span)));

    private static bool IsSolid(Edge edge) => !edge.IsCurved && !edge.Stroke.Shape.IsDashed;
}

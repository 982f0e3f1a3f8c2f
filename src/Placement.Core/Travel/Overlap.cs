using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// How a facility lies among the edges of the lanes, where its ring may cross them. Travel has what is in the lanes and outside the
/// ring. The two are not merged: routes bend only at their own vertices, and a link counts if it crosses neither.
/// </summary>
internal sealed class Overlap
{
    private const int Nudges = 8;

    /// <summary>In radians. Nudges follow a spiral by the golden angle, so no two are along the same edge.</summary>
    private const double NudgeTurn = 2.39996;

    private readonly Boundary lanes;
    private readonly Point[] ring;
    private readonly List<(Point From, Point To)> near = [];

    private Overlap(Nodes nodes, PlacedFacility facility, int[] edges)
    {
        lanes = nodes.Boundary;
        Point wanted = facility.Server;
        Facility = facility;
        ring = Planar.Moved(facility.Obstacle.Ring, wanted);
        for (int i = 1; i <= Nudges && Array.Exists(edges, Grazes); i++)
        {
            (double sin, double cos) = Math.SinCos(i * NudgeTurn);
            Facility = facility with { Server = WholePoint.Near(wanted + (new Point(cos, sin) * (Resolution.Nudge * i / Nudges))) };
            ring = Planar.Moved(facility.Obstacle.Ring, Facility.Server);
        }

        Approach = Footing.Near(nodes, wanted + facility.Obstacle.Approach!.Value.Offset, Resolution.Length, IsOutside);
        List<int> ringsCrossed = [];
        foreach (int edge in edges)
        {
            foreach ((Point from, Point to) in Near(edge))
            {
                if (Planar.Cross(lanes.Points[edge], lanes.End(edge), from, to))
                {
                    SlantedCrossings = WithSlanted(WithSlanted(SlantedCrossings, lanes.Points[edge], lanes.End(edge)), from, to);
                    ringsCrossed.Add(lanes.RingOf[edge]);
                }
            }
        }

        ringsCrossed.Sort();
        MayDivide = ringsCrossed.Where((crossed, i) => i >= 2 && ringsCrossed[i - 2] == crossed).Any();
    }

    /// <summary>Moved by up to <see cref="Resolution.Nudge"/>, so that rings cross cleanly or not at all.</summary>
    public PlacedFacility Facility { get; }

    /// <summary>Where routes end, or null if that is not in the lanes.</summary>
    public Point? Approach { get; }

    /// <summary>The box of all slanted edges that are crossed, of the lanes and of the facility.</summary>
    public Box SlantedCrossings { get; } = Box.Empty;

    /// <summary>Whether it may cut the lanes in two. That takes a closed loop, and so two separate contacts with one ring.</summary>
    public bool MayDivide { get; }

    /// <summary>Null where the facility is clear of all edges and is entered on its ring, as any other is.</summary>
    public static Overlap? Of(Nodes nodes, PlacedFacility facility)
    {
        if (facility.Obstacle.Approach is not { } approach)
        {
            return null;
        }

        List<int> edges = [];
        nodes.Boundary.FindEdges(facility.Bounds.Including(approach.Offset + facility.Server).Grown(Resolution.Length), edges);
        bool isClear = edges.Count == 0 && !facility.Obstacle.IsApproachedFromAfar
            && nodes.Boundary.IsFree(facility.Obstacle.Ring[0] + facility.Server);
        return isClear ? null : new(nodes, facility, [.. edges.Distinct()]);
    }

    /// <summary>Whether the straight way between two points crosses an edge of the lanes or of the facility.</summary>
    public bool Blocks(Point a, Point b) => Facility.Crosses(a, b) || lanes.Crosses(a, b);

    private static Box WithSlanted(Box box, Point a, Point b) => a.X != b.X && a.Y != b.Y ? box.Including(a).Including(b) : box;

    private static bool IsOn(Point p, Point a, Point b) =>
        Box.Of(a, b).L1To(p) < Resolution.Rounding && (Planar.NearestOnSegment(p, a, b) - p).Length < Resolution.Rounding / 2;

    private bool IsOutside(Point p) => !Planar.Contains(ring, p) && (Planar.NearestOnRing(p, ring).At - p).Length >= Resolution.Rounding;

    private bool Grazes(int edge)
    {
        (Point a, Point b) = (lanes.Points[edge], lanes.End(edge));
        return Near(edge).Exists(own => IsOn(own.To, a, b) || IsOn(a, own.From, own.To));
    }

    /// <summary>Edges of the ring, with all that come within rounding of an edge of the lanes. Valid until the next call.</summary>
    private List<(Point From, Point To)> Near(int edge)
    {
        near.Clear();
        Box box = Box.Of(lanes.Points[edge], lanes.End(edge)).Grown(Resolution.Rounding).Moved(-(Point)Facility.Server);
        foreach ((int first, int end) in Facility.Obstacle.Index.Near(box))
        {
            for (int i = first; i < end; i++)
            {
                near.Add((ring[i], ring[(i + 1) % ring.Length]));
            }
        }

        return near;
    }
}

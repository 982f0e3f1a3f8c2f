using System.Diagnostics;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>The facility at one angle as travel sees it: a clockwise ring of whole-number offsets from the server.</summary>
internal sealed class Obstacle
{
    private HalfPlane[]? hull;

    public Obstacle(Point[] ring, FacilityEntry[] entries)
    {
        Debug.Assert(Planar.SignedArea(ring) < 0, "Free space is on the ring's left.");
        Debug.Assert(entries.Length > 0 && entries.All(entry => ring[entry.Vertex] == entry.Offset), "Every entry is a vertex.");
        Ring = ring;
        Entries = entries;
        (Bounds, Index) = (Planar.BoundsOf(ring), new(ring));
        int n = ring.Length;
        Corners = new Corner[n];
        HeadOn = new byte[n];
        var along = new double[n];
        int turnsInX = 0, turnsInY = 0;
        for (int i = 0; i < n; i++)
        {
            Point edge = ring[(i + 1) % n] - ring[i];
            Corners[i] = new(ring[(i + n - 1) % n] - ring[i], edge);
            HeadOn[i] = Corners[i].HeadOnQuadrants();
            HasSlantedEdges |= edge.X != 0 && edge.Y != 0;
            along[i] = Perimeter;
            Perimeter += Math.Abs(edge.X) + Math.Abs(edge.Y);

            // Counted at the start of a flat side only, so that each side counts once.
            turnsInX += Corners[i].IsExtremeInX && Corners[i].ToPrevious.X != 0 ? 1 : 0;
            turnsInY += Corners[i].IsExtremeInY && Corners[i].ToPrevious.Y != 0 ? 1 : 0;
        }

        Walk = new double[n];
        Array.Fill(Walk, double.PositiveInfinity);
        foreach (FacilityEntry entry in entries)
        {
            HeadOn[entry.Vertex] = 0;
            for (int i = 0; i < n; i++)
            {
                double oneWay = Math.Abs(along[i] - along[entry.Vertex]);
                Walk[i] = Math.Min(Walk[i], entry.Step + Math.Min(oneWay, Perimeter - oneWay));
            }
        }

        LongestWalk = (Perimeter / 2) + entries.Min(entry => entry.Step);
        IsOrthoConvex = Perimeter <= (2 * (Bounds.Width + Bounds.Height)) + Resolution.Fit;
        MostTurns = IsOrthoConvex ? 1 : Math.Max(2, Math.Max(turnsInX, turnsInY)) - 1;
    }

    public Point[] Ring { get; }

    /// <summary>At least one. A route to the server takes whichever is best.</summary>
    public FacilityEntry[] Entries { get; }

    /// <summary>
    /// Set where the ring may cross the edges of the lanes. Its own entry may then be buried, so routes end at this point just off it,
    /// which counts as one vertex more.
    /// </summary>
    public FacilityEntry? Approach { get; init; }

    /// <summary>Whether the approach is more than the allowances away from the ring's entry, as for a stand-in.</summary>
    public bool IsApproachedFromAfar => Approach?.Offset.L1To(Entries[0].Offset) > Resolution.Length;

    public Box Bounds { get; }

    public RingIndex Index { get; }

    public Corner[] Corners { get; }

    /// <summary>See <see cref="Corner.HeadOnQuadrants"/>. None for an entry, since routes end there.</summary>
    public byte[] HeadOn { get; }

    public bool HasSlantedEdges { get; }

    /// <summary>The rectilinear length of the ring.</summary>
    public double Perimeter { get; }

    /// <summary>The shortest way from each vertex to the server that follows the ring, with the step.</summary>
    public double[] Walk { get; }

    /// <summary>From no point of the ring is that way longer than this.</summary>
    public double LongestWalk { get; }

    /// <summary>Whether every horizontal and vertical line meets it in one piece. Then no way between vertices beats the ring.</summary>
    public bool IsOrthoConvex { get; }

    /// <summary>At least as many as its tangent points that face any one way: the most times a route can turn back on that side.</summary>
    public int MostTurns { get; }

    /// <summary>The same ring, free to cross the edges of the lanes, with routes ending at a step from the server.</summary>
    public Obstacle ApproachedAt(Point step) => new(Ring, Entries) { Approach = new(Ring.Length, step, step.L1To(default)) };

    public bool IsEntry(int vertex)
    {
        foreach (FacilityEntry entry in Entries)
        {
            if (entry.Vertex == vertex)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False if a point of the floor is outside some side of the ring's convex hull, wherever in a box the server is.</summary>
    public bool HullMayHold(Point point, Box servers)
    {
        foreach (HalfPlane side in hull ??= [.. Planar.SidesOf(Planar.Hull(Ring))])
        {
            if (side.At(point - servers.Centre) > side.SpreadOver(servers) + Resolution.Rounding)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a segment, given in offsets from the server, crosses or touches the ring.</summary>
    public bool Meets(Point a, Point b)
    {
        if ((a.X < Bounds.MinX && b.X < Bounds.MinX) || (a.X > Bounds.MaxX && b.X > Bounds.MaxX)
            || (a.Y < Bounds.MinY && b.Y < Bounds.MinY) || (a.Y > Bounds.MaxY && b.Y > Bounds.MaxY))
        {
            return false;
        }

        Point along = b - a;
        foreach ((int first, int end) in Index.Near(Box.Of(a, b)))
        {
            double startSide = along.Cross(Ring[first] - a);
            for (int edge = first; edge < end; edge++)
            {
                (Point start, Point run) = (Ring[edge], Corners[edge].ToNext);
                double endSide = along.Cross(start + run - a);
                if (endSide * startSide <= 0 && endSide != startSide && run.Cross(a - start) * run.Cross(b - start) <= 0)
                {
                    return true;
                }

                startSide = endSide;
            }
        }

        return false;
    }

    /// <summary>Whether such a segment crosses an edge of the ring, with neither ending on the other.</summary>
    public bool Crosses(Point a, Point b)
    {
        foreach ((int first, int end) in Index.Near(Box.Of(a, b)))
        {
            for (int edge = first; edge < end; edge++)
            {
                if (Planar.Cross(a, b, Ring[edge], Ring[edge] + Corners[edge].ToNext))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The first edge of the ring that a ray, given from the server, meets.</summary>
    public Hit Shoot(in Ray ray)
    {
        Hit hit = Hit.Nothing;
        foreach ((int first, int end) in Index.Near(Box.Of(ray.From, ray.At(double.MaxValue))))
        {
            for (int edge = first; edge < end; edge++)
            {
                double distance = ray.DistanceTo(Ring[edge], Ring[edge] + Corners[edge].ToNext);
                if (distance < hit.Distance || (distance == hit.Distance && hit.IsEdge
                    && ray.Recession(default, Corners[edge].ToNext) < ray.Recession(default, Corners[hit.Edge].ToNext)))
                {
                    hit = new(distance, edge);
                }
            }
        }

        return hit;
    }
}

using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>The facility at one angle as travel sees it: a clockwise ring of whole-number offsets from the server.</summary>
internal sealed class Obstacle
{
    /// <summary>
    /// Takes a ring whose first vertex is the entry, where routes end, and the length of the step from there to the server.
    /// </summary>
    public Obstacle(Point[] ring, double step)
    {
        Ring = ring;
        Step = step;
        Bounds = Rings.BoundsOf(ring);
        int n = ring.Length;
        Corners = new Corner[n];
        HeadOn = new byte[n];
        Walk = new double[n];
        int turnsInX = 0, turnsInY = 0;
        for (int i = 0; i < n; i++)
        {
            Point edge = ring[(i + 1) % n] - ring[i];
            Corners[i] = new(ring[(i + n - 1) % n] - ring[i], edge);
            HeadOn[i] = i == 0 ? (byte)0 : Corners[i].HeadOnQuadrants();
            HasSlantedEdges |= edge.X != 0 && edge.Y != 0;
            Walk[i] = Perimeter;
            Perimeter += Math.Abs(edge.X) + Math.Abs(edge.Y);

            // Counted at the start of a flat side only, so that each side counts once.
            turnsInX += Corners[i].IsExtremeInX && Corners[i].ToPrevious.X != 0 ? 1 : 0;
            turnsInY += Corners[i].IsExtremeInY && Corners[i].ToPrevious.Y != 0 ? 1 : 0;
        }

        Walk = Array.ConvertAll(Walk, way => Math.Min(way, Perimeter - way));
        IsOrthoConvex = Perimeter <= (2 * (Bounds.Width + Bounds.Height)) + Resolution.Fit;
        MostTurns = IsOrthoConvex ? 1 : Math.Max(2, Math.Max(turnsInX, turnsInY)) - 1;
    }

    public Point[] Ring { get; }

    public double Step { get; }

    public Box Bounds { get; }

    public Corner[] Corners { get; }

    /// <summary>See <see cref="Corner.HeadOnQuadrants"/>. None for the entry, since routes end there.</summary>
    public byte[] HeadOn { get; }

    public bool HasSlantedEdges { get; }

    /// <summary>The rectilinear length of the ring.</summary>
    public double Perimeter { get; }

    /// <summary>The length along the ring from the entry to each vertex, the shorter way round.</summary>
    public double[] Walk { get; }

    /// <summary>Whether every horizontal and vertical line meets it in one piece. Then no way between vertices beats the ring.</summary>
    public bool IsOrthoConvex { get; }

    /// <summary>At least as many as its tangent points that face any one way: the most times a route can turn back on that side.</summary>
    public int MostTurns { get; }

    /// <summary>Whether a segment, given in offsets from the server, crosses or touches the ring.</summary>
    public bool Meets(Point a, Point b)
    {
        if ((a.X < Bounds.MinX && b.X < Bounds.MinX) || (a.X > Bounds.MaxX && b.X > Bounds.MaxX)
            || (a.Y < Bounds.MinY && b.Y < Bounds.MinY) || (a.Y > Bounds.MaxY && b.Y > Bounds.MaxY))
        {
            return false;
        }

        Point along = b - a, previous = Ring[^1];
        double previousSide = along.Cross(previous - a);
        foreach (Point vertex in Ring)
        {
            double side = along.Cross(vertex - a);
            if (side * previousSide <= 0 && side != previousSide
                && (vertex - previous).Cross(a - previous) * (vertex - previous).Cross(b - previous) <= 0)
            {
                return true;
            }

            (previous, previousSide) = (vertex, side);
        }

        return false;
    }
}

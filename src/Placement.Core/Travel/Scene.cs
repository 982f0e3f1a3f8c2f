using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>The nodes of a floor with, optionally, the facility in place. Its vertices are numbered on from the floor's nodes.</summary>
internal readonly record struct Scene(Nodes Nodes, Obstacle? Facility = null, Point Server = default)
{
    /// <summary>The node at which routes to the server end.</summary>
    public int Entry => Nodes.Count;

    public int Count => Nodes.Count + (Facility?.Ring.Length ?? 0);

    public Point PointOf(int node) => node < Nodes.Count ? Nodes.Points[node] : Facility!.Ring[node - Nodes.Count] + Server;

    public Corner CornerAt(int node) => node < Nodes.Count ? Nodes.CornerAt(node) : Facility!.Corners[node - Nodes.Count];

    public int HeadOnQuadrants(int node) => node < Nodes.Count ? Nodes.HeadOnQuadrants(node) : Facility!.HeadOn[node - Nodes.Count];

    /// <summary>The vertex that follows on the same ring, or -1 for a user.</summary>
    public int Next(int node) => node >= Nodes.Count ? (node + 1 < Count ? node + 1 : Entry)
        : node < Nodes.Boundary.Next.Length ? Nodes.Boundary.Next[node] : -1;

    public int Previous(int node) => node >= Nodes.Count ? (node > Entry ? node - 1 : Count - 1)
        : node < Nodes.Boundary.Previous.Length ? Nodes.Boundary.Previous[node] : -1;

    /// <summary>The first edge of a barrier or the facility that the ray meets, named by the node it starts at.</summary>
    public Hit Shoot(in Ray ray, double limit = double.PositiveInfinity, bool stopAtVertices = false)
    {
        Hit own = ShootFacility(ray), barrier = Nodes.Boundary.Shoot(ray, double.MinNative(limit, own.Distance), stopAtVertices);
        return barrier.Distance < own.Distance ? barrier : own;
    }

    /// <summary>Whether the segment between two nodes crosses a slanted edge.</summary>
    public bool CrossesSlantedEdge(Point a, Point b)
    {
        if (Facility is { HasSlantedEdges: true, Ring: var ring } && Facility.Bounds.Meets(Box.Of(a - Server, b - Server)))
        {
            for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
            {
                if (Rings.Cross(a - Server, b - Server, ring[j], ring[i]))
                {
                    return true;
                }
            }
        }

        return Nodes.Boundary.HasSlantedEdges && Nodes.Boundary.Crosses(a, b);
    }

    private Hit ShootFacility(in Ray ray)
    {
        var hit = new Hit(double.PositiveInfinity, -1);
        if (Facility is null)
        {
            return hit;
        }

        Ray local = ray with { From = ray.From - Server };
        Box box = Facility.Bounds;
        if (ray.Vertical ? local.From.X < box.MinX || local.From.X > box.MaxX : local.From.Y < box.MinY || local.From.Y > box.MaxY)
        {
            return hit;
        }

        Point[] ring = Facility.Ring;
        for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
        {
            double distance = local.DistanceTo(ring[j], ring[i]);
            if (distance < hit.Distance || (distance == hit.Distance && hit.Edge >= 0
                && ray.Recession(ring[j], ring[i]) < ray.Recession(PointOf(hit.Edge), PointOf(Next(hit.Edge)))))
            {
                hit = new(distance, Nodes.Count + j);
            }
        }

        return hit;
    }
}

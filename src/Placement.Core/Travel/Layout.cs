using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// The nodes of a floor with any number of facilities in place. Their vertices are numbered on from the floor's nodes, one facility
/// after another. No facility's ring may touch a barrier or another ring, which holds wherever all of them fit. The exception is a lone
/// facility with an <see cref="Obstacle.Approach"/>, which is then the last node.
/// </summary>
internal readonly struct Layout
{
    private readonly PlacedFacility[] facilities;
    private readonly Point[] points;
    private readonly Vertex[] vertices;

    /// <summary>The floor with nothing placed.</summary>
    public Layout(Nodes nodes) => (Nodes, facilities, points, vertices) = (nodes, [], [], []);

    public Layout(Nodes nodes, ReadOnlySpan<PlacedFacility> placed)
    {
        Overlap = placed is [var only] ? Overlap.Of(nodes, only) : null;
        (Nodes, facilities) = (nodes, Overlap is null ? [.. placed] : [Overlap.Facility]);
        int count = FirstNodeOf(placed.Length) - nodes.Count + (Overlap?.Approach is null ? 0 : 1), at = 0;
        (points, vertices) = (new Point[count], new Vertex[count]);
        if (Overlap?.Approach is { } approach)
        {
            points[^1] = approach;
        }

        foreach ((Obstacle obstacle, WholePoint server) in facilities)
        {
            int first = nodes.Count + at, n = obstacle.Ring.Length;
            for (int i = 0; i < n; i++, at++)
            {
                points[at] = obstacle.Ring[i] + server;
                vertices[at] = new(obstacle.Corners[i], first + ((i + 1) % n), first + ((i + n - 1) % n), obstacle.HeadOn[i]);
            }
        }
    }

    public Nodes Nodes { get; }

    /// <summary>Null unless a ring may cross the floor's edges.</summary>
    public Overlap? Overlap { get; }

    public ReadOnlySpan<PlacedFacility> Facilities => facilities;

    /// <summary>Where the facilities' vertices are, in the order of their nodes.</summary>
    public ReadOnlySpan<Point> FacilityPoints => points;

    public int Count => Nodes.Count + points.Length;

    /// <summary>The node of the first vertex of a facility's ring.</summary>
    public int FirstNodeOf(int facility)
    {
        int node = Nodes.Count;
        for (int i = 0; i < facility; i++)
        {
            node += facilities[i].Obstacle.Ring.Length;
        }

        return node;
    }

    public Point PointOf(int node) => node < Nodes.Count ? Nodes.Points[node] : points[node - Nodes.Count];

    public Corner CornerAt(int node) => node < Nodes.Count ? Nodes.CornerAt(node) : vertices[node - Nodes.Count].Corner;

    public int HeadOnQuadrants(int node) => node < Nodes.Count ? Nodes.HeadOnQuadrants(node) : vertices[node - Nodes.Count].HeadOn;

    /// <summary>Whether a node is a vertex of a barrier or a facility, and not a user or an approach.</summary>
    public bool IsOnRing(int node) => node < Nodes.Boundary.Points.Length || (node >= Nodes.Count && !CornerAt(node).IsLonePoint);

    /// <summary>The vertex that follows on the same ring.</summary>
    public int Next(int vertex) => vertex < Nodes.Count ? Nodes.Boundary.Next[vertex] : vertices[vertex - Nodes.Count].Next;

    public int Previous(int vertex) => vertex < Nodes.Count ? Nodes.Boundary.Previous[vertex] : vertices[vertex - Nodes.Count].Previous;

    /// <summary>Whether two nodes are the ends of one edge.</summary>
    public bool IsEdge(int a, int b) => IsOnRing(a) && (Next(a) == b || Previous(a) == b);

    /// <summary>Whether a segment crosses or touches any facility.</summary>
    public bool MeetsFacility(Point a, Point b)
    {
        foreach (PlacedFacility facility in facilities)
        {
            if (facility.Meets(a, b))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first edge of a barrier or a facility that the ray meets, named by the node it starts at.</summary>
    public Hit Shoot(in Ray ray, double limit = double.PositiveInfinity, bool stopAtVertices = false)
    {
        Hit own = ShootFacilities(ray), barrier = Nodes.Boundary.Shoot(ray, double.MinNative(limit, own.Distance), stopAtVertices);
        return barrier.Distance < own.Distance ? barrier : own;
    }

    /// <summary>Whether the segment between two nodes crosses a slanted edge.</summary>
    public bool CrossesSlantedEdge(Point a, Point b)
    {
        foreach (PlacedFacility facility in facilities)
        {
            if (facility.Obstacle.HasSlantedEdges && facility.Crosses(a, b))
            {
                return true;
            }
        }

        return Nodes.Boundary.HasSlantedEdges && Nodes.Boundary.Crosses(a, b);
    }

    private Hit ShootFacilities(in Ray ray)
    {
        Hit hit = Hit.Nothing;
        int first = Nodes.Count;
        foreach ((Obstacle obstacle, WholePoint server) in facilities)
        {
            // Rings do not touch, so two of them are never hit at the same distance.
            Hit own = obstacle.Shoot(ray with { From = ray.From - server });
            hit = own.Distance < hit.Distance ? own with { Edge = first + own.Edge } : hit;
            first += obstacle.Ring.Length;
        }

        return hit;
    }

    private readonly record struct Vertex(Corner Corner, int Next, int Previous, byte HeadOn);
}

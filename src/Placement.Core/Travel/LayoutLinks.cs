using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// The floor's graph as placed facilities change it, without building it again: links that meet one are left out, and their
/// vertices are linked to their neighbours. A list that is returned is valid until the next call. One thread at a time.
/// </summary>
internal sealed class LayoutLinks(TravelGraph graph)
{
    private readonly Nodes nodes = graph.Nodes;
    private readonly Neighbours neighbours = new();
    private readonly List<int> found = [];

    // The neighbours of the facilities' vertex i are vertexLinks[vertexStarts[i]..vertexStarts[i + 1]].
    private readonly List<int> vertexLinks = [];
    private readonly List<int> vertexStarts = [];

    // For each of the floor's nodes, the last layout in which it neighboured a facility.
    private readonly int[] lastBeside = new int[graph.Nodes.Count];
    private int layoutNumber = 1;
    private Layout layout = new(graph.Nodes);
    private (Box Bounds, bool IsSlanted)[] boxes = [];
    private Box all = Box.Empty;

    public ref readonly Layout Layout => ref layout;

    public void Place(ReadOnlySpan<PlacedFacility> facilities)
    {
        layout = new(nodes, facilities);
        Array.Resize(ref boxes, facilities.Length);
        all = Box.Empty;
        for (int i = 0; i < boxes.Length; i++)
        {
            // A slanted edge can hide a node together with the barriers' edges that it crosses.
            (PlacedFacility facility, bool isSlanted) = (layout.Facilities[i], facilities[i].Obstacle.HasSlantedEdges);
            boxes[i] = (facility.Bounds.Including(isSlanted ? layout.Overlap?.SlantedCrossings ?? Box.Empty : Box.Empty), isSlanted);
            all = all.Including(facility.Bounds);
        }

        layoutNumber++;
        vertexLinks.Clear();
        vertexStarts.Clear();
        for (int vertex = nodes.Count; vertex < layout.Count; vertex++)
        {
            vertexStarts.Add(vertexLinks.Count);
            if (layout.Overlap is null || nodes.Boundary.IsFree(layout.PointOf(vertex)))
            {
                neighbours.OfNode(layout, vertex, vertexLinks);
            }
        }

        vertexStarts.Add(vertexLinks.Count);
        foreach (int node in vertexLinks)
        {
            if (node < nodes.Count)
            {
                lastBeside[node] = layoutNumber;
            }
        }
    }

    /// <summary>Whether a node's links are just those of the floor that are not <see cref="IsCut"/>.</summary>
    public bool GainsNone(int node) => node < nodes.Count && lastBeside[node] != layoutNumber && !FacesSlant(node);

    /// <summary>Whether a link of the floor meets a facility.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCut(Point a, Point b) => all.MeetsBoxOf(a, b) && layout.MeetsFacility(a, b);

    /// <summary>
    /// A node's links. Some may pass a vertex of a facility in their rectangle, unless <paramref name="neighboursOnly"/>.
    /// </summary>
    public ReadOnlySpan<int> Of(int node, bool neighboursOnly = false)
    {
        if (node >= nodes.Count)
        {
            return OfVertex(node - nodes.Count);
        }

        Point at = nodes.Points[node];
        bool isBeside = lastBeside[node] == layoutNumber, facesSlant = FacesSlant(node);
        if (!facesSlant && !isBeside && !IsInReach(node))
        {
            return graph.LinksOf(node);
        }

        found.Clear();
        if (facesSlant || neighboursOnly)
        {
            neighbours.OfNode(layout, node, found);
            return CollectionsMarshal.AsSpan(found);
        }

        foreach (int other in graph.LinksOf(node))
        {
            if (!IsCut(at, nodes.Points[other]))
            {
                found.Add(other);
            }
        }

        for (int vertex = 0; isBeside && vertex < layout.FacilityPoints.Length; vertex++)
        {
            if (OfVertex(vertex).Contains(node))
            {
                found.Add(nodes.Count + vertex);
            }
        }

        return CollectionsMarshal.AsSpan(found);
    }

    /// <summary>A link stays one between neighbours unless a facility comes into its rectangle.</summary>
    private bool IsInReach(int node)
    {
        Point at = nodes.Points[node];
        foreach ((Box bounds, _) in boxes)
        {
            foreach (int other in bounds.L1To(at) <= graph.LongestLink(node) ? graph.LinksOf(node) : [])
            {
                if (bounds.MeetsBoxOf(at, nodes.Points[other]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool FacesSlant(int node)
    {
        foreach ((Box bounds, bool isSlanted) in boxes)
        {
            if (isSlanted && Faces(node, nodes.Points[node], bounds))
            {
                return true;
            }
        }

        return false;
    }

    private ReadOnlySpan<int> OfVertex(int vertex) =>
        CollectionsMarshal.AsSpan(vertexLinks)[vertexStarts[vertex]..vertexStarts[vertex + 1]];

    /// <summary>
    /// Two nodes become neighbours when a slanted edge of a facility hides what was between them. Both then meet that edge with a
    /// ray along an axis, so the nodes that face the facility have their neighbours found afresh.
    /// </summary>
    private bool Faces(int node, Point at, Box bounds) =>
        ((at.X >= bounds.MinX && at.X <= bounds.MaxX) || (at.Y >= bounds.MinY && at.Y <= bounds.MaxY)) && nodes.SightOf(node).Meets(bounds);
}

using System.Runtime.InteropServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// The floor's graph as the facility changes it, without building it again: links that meet the facility are left out, and its
/// vertices are linked to their neighbours. A list that is returned is valid until the next call. One thread at a time.
/// </summary>
internal sealed class SceneLinks(TravelGraph graph)
{
    private readonly Nodes nodes = graph.Nodes;
    private readonly Neighbours neighbours = new();
    private readonly List<int> found = [];

    // The neighbours of facility vertex i are vertexLinks[vertexStarts[i]..vertexStarts[i + 1]].
    private readonly List<int> vertexLinks = [];
    private readonly List<int> vertexStarts = [];

    // For each of the floor's nodes, the last placement in which it neighboured the facility.
    private readonly int[] lastBeside = new int[graph.Nodes.Count];
    private int placement;
    private Box bounds;

    public Scene Scene { get; private set; } = new(graph.Nodes);

    public void Place(Obstacle? facility, Point server)
    {
        Scene scene = Scene = new(nodes, facility, server);
        bounds = facility?.Bounds.Moved(server) ?? Box.Empty;
        placement++;
        vertexLinks.Clear();
        vertexStarts.Clear();
        for (int vertex = scene.Entry; vertex < scene.Count; vertex++)
        {
            vertexStarts.Add(vertexLinks.Count);
            neighbours.OfNode(scene, vertex, vertexLinks);
        }

        vertexStarts.Add(vertexLinks.Count);
        foreach (int node in vertexLinks)
        {
            if (node < nodes.Count)
            {
                lastBeside[node] = placement;
            }
        }
    }

    /// <summary>
    /// A node's links. Some may pass a vertex of the facility in their rectangle, unless <paramref name="neighboursOnly"/>.
    /// </summary>
    public ReadOnlySpan<int> Of(int node, bool neighboursOnly = false)
    {
        if (node >= nodes.Count)
        {
            return OfVertex(node - nodes.Count);
        }

        if (Scene.Facility is not { } facility)
        {
            return graph.LinksOf(node);
        }

        Point at = nodes.Points[node];
        bool facesSlant = facility.HasSlantedEdges && Faces(node, at);
        if (!facesSlant && bounds.L1To(at) > graph.LongestLink(node) && lastBeside[node] != placement)
        {
            return graph.LinksOf(node);
        }

        found.Clear();
        if (facesSlant || neighboursOnly)
        {
            neighbours.OfNode(Scene, node, found);
            return CollectionsMarshal.AsSpan(found);
        }

        foreach (int other in graph.LinksOf(node))
        {
            if (!facility.Meets(at - Scene.Server, nodes.Points[other] - Scene.Server))
            {
                found.Add(other);
            }
        }

        for (int i = 0; lastBeside[node] == placement && i < facility.Ring.Length; i++)
        {
            if (OfVertex(i).Contains(node))
            {
                found.Add(nodes.Count + i);
            }
        }

        return CollectionsMarshal.AsSpan(found);
    }

    private ReadOnlySpan<int> OfVertex(int vertex) =>
        CollectionsMarshal.AsSpan(vertexLinks)[vertexStarts[vertex]..vertexStarts[vertex + 1]];

    /// <summary>
    /// Two nodes become neighbours when a slanted edge of the facility hides what was between them. Both then meet that edge with a
    /// ray along an axis, so the nodes that face the facility have their neighbours found afresh.
    /// </summary>
    private bool Faces(int node, Point at) =>
        ((at.X >= bounds.MinX && at.X <= bounds.MaxX) || (at.Y >= bounds.MinY && at.Y <= bounds.MaxY)) && nodes.SightOf(node).Meets(bounds);
}

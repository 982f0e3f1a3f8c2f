using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>What one layer draws, its doors apart, with points spread along it at which its habits are measured.</summary>
internal sealed class LayerLinework
{
    private const int SampleCount = 120;

    private readonly List<(Edge Item, Point At)> samples;

    public LayerLinework(DxfLayer layer, List<Edge> edges)
    {
        (Layer, Edges, Hint) = (layer, edges, NameHints.Of(layer.Name));
        Length = edges.Sum(edge => edge.Length);
        samples = Sampling.Along(edges, edge => edge.Segment, SampleCount);
    }

    public DxfLayer Layer { get; }

    public Hint Hint { get; }

    public bool IsNamedSolid => Hint is Hint.Wall or Hint.Standing or Hint.Glazing;

    public List<Edge> Edges { get; }

    public double Length { get; }

    public IReadOnlyList<Point> Hull => field ??= Planar.Hull([.. Edges.SelectMany(edge => new[] { edge.From, edge.To })]);

    /// <summary>
    /// The verdict that it is only drawn. That is doubtful if its name says otherwise, or says nothing and the sign is weak.
    /// </summary>
    public Verdict Drawn(string reason, bool isSure) =>
        new(Layer, LayerKind.Drawn, reason, IsDoubtful: IsNamedSolid || (Hint != Hint.Drawn && !isSure));

    /// <summary>The share of its length at which something holds of the edge and the point on it.</summary>
    public double Share(Func<Edge, Point, bool> holds) =>
        samples.Count == 0 ? 0 : samples.Count(sample => holds(sample.Item, sample.At)) / (double)samples.Count;

    /// <summary>The share of its length in strokes of which something holds.</summary>
    public double Share(Func<Stroke, bool> holds)
    {
        Dictionary<Stroke, bool> known = [];
        return Share((edge, _) => known.TryGetValue(edge.Stroke, out bool answer) ? answer : known[edge.Stroke] = holds(edge.Stroke));
    }
}

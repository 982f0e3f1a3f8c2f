using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;

namespace Placement.Drawings.Buildings.Doors;

/// <summary>A way through a wall.</summary>
/// <param name="Opening">From jamb to jamb, where it is when shut.</param>
/// <param name="Leaves">Those that swing; none for a sliding or roller door.</param>
/// <param name="Layer">The name of the layer that it is drawn on.</param>
internal sealed record Door(Segment Opening, IReadOnlyList<Leaf> Leaves, string Layer)
{
    /// <summary>The edges that draw a door that slides, folds or rolls.</summary>
    public HashSet<Edge> Panels { get; init; } = [];

    /// <summary>Whether it may be a window after all. Its floor is kept clear, but it blocks if its layer does.</summary>
    public bool MayBeGlass { get; init; }

    public IEnumerable<Edge> Parts => Leaves.SelectMany(leaf => leaf.Parts).Concat(Panels);

    /// <summary>The edges of some doors that never block.</summary>
    public static HashSet<Edge> PartsOf(IEnumerable<Door> doors) =>
        [.. doors.Where(door => !door.MayBeGlass).SelectMany(door => door.Parts)];

    public bool HasPart(Edge edge) => Panels.Contains(edge) || Leaves.Any(leaf => leaf.Parts.Contains(edge));

    /// <summary>The opening, drawn out from one offset to another.</summary>
    public Point[] Passage(double right, double left) =>
        [Opening.ToPlan(0, right), Opening.ToPlan(Opening.Length, right), Opening.ToPlan(Opening.Length, left), Opening.ToPlan(0, left)];
}

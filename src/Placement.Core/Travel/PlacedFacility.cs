using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>A facility as travel sees it, with its server at a feasible position.</summary>
internal readonly record struct PlacedFacility(Obstacle Obstacle, WholePoint Server)
{
    public Box Bounds => Obstacle.Bounds.Moved(Server);

    /// <summary>Whether a segment of the floor crosses or touches it.</summary>
    public bool Meets(Point a, Point b) => Obstacle.Meets(a - Server, b - Server);

    /// <inheritdoc cref="Obstacle.Crosses"/>
    public bool Crosses(Point a, Point b) => Bounds.MeetsBoxOf(a, b) && Obstacle.Crosses(a - Server, b - Server);
}

using Placement.Core.Geometry;

namespace Placement.Drawings.Reading;

/// <summary>What was found when a plan was read as a building.</summary>
/// <param name="Metre">The length, in drawing units, that was taken for a metre.</param>
/// <param name="Doors">The doors that were read.</param>
internal sealed record Building(double Metre, IReadOnlyList<DoorZone> Doors)
{
    /// <summary>What each layer was taken for, if the barriers were chosen by <c>--auto</c>.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; init; } = [];
}

/// <summary>A door, with the floor that is kept clear for it.</summary>
/// <param name="Layer">The name of the layer that it is drawn on.</param>
/// <param name="ClearFloor">These are among the plan's keep-out zones.</param>
internal sealed record DoorZone(string Layer, IReadOnlyList<Polygon> ClearFloor);

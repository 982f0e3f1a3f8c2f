namespace Placement.Core.Geometry;

/// <summary>
/// Every tolerance of the solver, in the whole-number units of a <see cref="Frame"/>, where a unit is about 1e-12 of the plan.
/// Each is larger than the one before, which is what lets travel use plain sign tests: nothing that travel sees ever touches.
/// </summary>
internal static class Resolution
{
    /// <summary>A user on an edge stands this far off it.</summary>
    public const double UserOffset = 8;

    /// <summary>Half the thickness given to thin walls and to the bridges that close gaps.</summary>
    public const double Wall = 20;

    /// <summary>An overlap this deep still counts as touching, so exact fits survive rounding and the thickness of thin walls.</summary>
    public const double Fit = 200;

    /// <summary>Travel sees the facility this much smaller, so that it can pass where the facility touches a barrier.</summary>
    public const double Shrink = 500;

    /// <summary>Lengths that differ by no more than this are the same length.</summary>
    public const double Length = 2 * Shrink;

    /// <summary>What the allowances above can add up to along one route; bounds are proven to within this distance.</summary>
    public const double Proof = 8 * Shrink;

    /// <summary>A coordinate that is nearly a multiple of this is reported as that multiple.</summary>
    public const double Round = 1e5;
}

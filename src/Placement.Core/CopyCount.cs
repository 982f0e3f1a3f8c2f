namespace Placement.Core;

/// <summary>What a number of copies achieves.</summary>
/// <param name="Count">The number.</param>
/// <param name="Objective">That of the best placement found, or null if none was.</param>
/// <param name="LowerBound">No placement of that many scores less.</param>
public sealed record CopyCount(int Count, double? Objective, double LowerBound)
{
    /// <summary>Whether the bound meets the objective, to within a relative gap.</summary>
    internal bool IsProven(double gap) => Objective is { } value && value - LowerBound <= gap * Math.Abs(value);
}

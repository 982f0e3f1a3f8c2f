namespace Placement.Core;

/// <summary>What a number of copies achieves.</summary>
/// <param name="Count">The number.</param>
/// <param name="Objective">That of the best placement found, or null if none was.</param>
/// <param name="LowerBound">No placement of that many scores less.</param>
public sealed record CopyCount(int Count, double? Objective, double LowerBound);

namespace Placement.Drawings.Reading;

/// <summary>
/// The block that draws the facility. The facility's own frame has the block's base point as its origin and is already scaled,
/// so an insert goes at an evaluation's origin with its rotation, these scales, and the x scale negated if it is mirrored.
/// </summary>
/// <param name="Name">The name that an INSERT uses: the anonymous one for a dynamic block.</param>
/// <param name="InsertHandle">The handle of the insert it was read from, if there is one.</param>
/// <param name="ScaleX">Positive.</param>
/// <param name="ScaleY">Positive.</param>
internal sealed record FacilityBlock(string Name, string? InsertHandle, double ScaleX, double ScaleY);

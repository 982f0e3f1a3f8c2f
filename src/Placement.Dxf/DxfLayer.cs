namespace Placement.Dxf;

/// <summary>A layer that the table defines or an entity names.</summary>
/// <param name="Name">Its name, decoded.</param>
/// <param name="Colour">An AutoCAD colour index, 1 to 255.</param>
/// <param name="IsOff">Whether it is switched off.</param>
/// <param name="IsFrozen">Whether it is frozen, which also hides all that its inserts hold.</param>
public sealed record DxfLayer(string Name, short Colour = 7, bool IsOff = false, bool IsFrozen = false);

namespace Placement.Dxf;

/// <summary>An attribute of an insert, or its definition in a block, where the value is the default.</summary>
/// <param name="Tag">Its name, such as WEIGHT.</param>
/// <param name="Value">Literal text.</param>
/// <param name="Position">The left end of its baseline: in world coordinates on an insert, in the block's in a definition.</param>
/// <param name="Height">The height of its capitals.</param>
/// <param name="Invisible">Whether it is kept out of sight.</param>
public sealed record DxfAttributeText(string Tag, string Value, DxfPoint Position, double Height, bool Invisible = false);

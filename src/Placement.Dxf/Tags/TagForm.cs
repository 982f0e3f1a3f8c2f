namespace Placement.Dxf.Tags;

/// <summary>How tags are laid down as bytes.</summary>
/// <param name="CodeBytes">The width of a group code in a binary file, or 0 for text.</param>
/// <param name="NewLine">What ends a line of text.</param>
internal sealed record TagForm(int CodeBytes, byte[] NewLine)
{
    public static TagForm Text { get; } = new(0, [(byte)'\r', (byte)'\n']);

    public static ReadOnlySpan<byte> BinarySignature => "AutoCAD Binary DXF\r\n\u001a\0"u8;

    public bool IsBinary => CodeBytes > 0;

    public static TagForm Binary(DxfVersion version) => new(version < DxfVersion.R13 ? 1 : 2, []);
}

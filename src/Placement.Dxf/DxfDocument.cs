namespace Placement.Dxf;

/// <summary>A DXF file: its original bytes and an index of its records. It never changes; <see cref="Edit"/> writes a changed copy.</summary>
public sealed class DxfDocument
{
    public DxfVersion Version { get; }

    public bool IsBinary { get; }

    public DxfUnits Units { get; }

    public IReadOnlyList<DxfLayer> Layers { get; } = [];

    public IReadOnlyList<DxfBlock> Blocks { get; } = [];

    public IReadOnlyList<DxfNotice> Notices { get; } = [];

    /// <summary>Throws <see cref="DxfException"/> for bad content, and the usual exceptions for a file that cannot be opened.</summary>
    public static DxfDocument Load(string path, CancellationToken cancellation = default) => throw new NotImplementedException();

    public static DxfDocument Parse(byte[] bytes, CancellationToken cancellation = default) => throw new NotImplementedException();

    /// <summary>An empty text drawing, R2000 or later.</summary>
    public static DxfDocument Create(DxfUnits units = DxfUnits.Unitless, DxfVersion version = DxfVersion.R2018) =>
        throw new NotImplementedException();

    public DxfBlock? FindBlock(string name) => throw new NotImplementedException();

    public DxfEditor Edit() => new(this);

    /// <summary>Writes every tag as text or as binary. Returns what could not be carried over (binary DXF has no comments).</summary>
    public IReadOnlyList<DxfNotice> Save(Stream stream, bool binary, CancellationToken cancellation = default) =>
        throw new NotImplementedException();
}

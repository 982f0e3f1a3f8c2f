using Placement.Dxf.Editing;
using Placement.Dxf.Shapes;
using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf;

/// <summary>
/// A DXF file: its original bytes and an index of its records. It never changes; <see cref="Edit"/> writes a changed copy.
/// </summary>
public sealed class DxfDocument
{
    private readonly Lazy<ClipBoundaries> clips;
    private bool expansionChecked;

    private DxfDocument(byte[] bytes, CancellationToken cancellation)
    {
        Index = new RecordIndex(TagSource.Of(bytes), cancellation);
        Outline = new FileOutline(Index);
        Codec = new TextCodec(Source, Version, Outline.Word("$DWGCODEPAGE"));
        Symbols = new Symbols(Index, Outline, Codec);
        clips = new(() => new ClipBoundaries(this));
        Notices = Index.Notices;
        if (Codec.ContradictsHeader)
        {
            Index.Notices.Add(new("encoding-differs", "The header names a legacy code page, but the text is UTF-8 and was read as that."));
        }
    }

    /// <summary>Another view of a file, with symbols of its own: as the reference <paramref name="name"/>, or as itself for null.</summary>
    internal DxfDocument(DxfDocument file, string? name, Func<DxfLayer, DxfLayer>? shownAs)
    {
        (Index, Outline, Codec, clips, Notices) = (file.Index, file.Outline, file.Codec, file.clips, file.Notices);
        Symbols = new Symbols(
            Index, Outline, Codec, shownAs, name is null ? null : block => block with { Name = $"{name}|{block.Name}", Owner = this });
    }

    public DxfVersion Version => Outline.Version;

    public bool IsBinary => Source.Form.IsBinary;

    /// <summary>The encoding that strings are read in, such as utf-8 or windows-1252.</summary>
    public string EncodingName => Source.Wide?.WebName ?? Codec.Name;

    public DxfUnits Units => Outline.Whole("$INSUNITS") is > 0 and <= (long)DxfUnits.SurveyMiles and long units ? (DxfUnits)units : default;

    /// <summary>The layers of the table, then those that only entities name, then those of external references.</summary>
    public IReadOnlyList<DxfLayer> Layers => Symbols.Layers;

    /// <summary>The layers that some entity names, in any block or space, and layer 0.</summary>
    public IEnumerable<DxfLayer> UsedLayers => Symbols.UsedLayers;

    public IReadOnlyList<DxfBlock> Blocks => Symbols.Blocks;

    public IReadOnlyList<DxfNotice> Notices { get; private set; }

    /// <summary>What <see cref="WithReferences"/> opened or could not, each reference before those within it.</summary>
    public IReadOnlyList<DxfReference> References { get; private set; } = [];

    /// <summary>By the records of their blocks: the references that were looked for, with null for those that show nothing.</summary>
    internal Dictionary<int, Attachment?> Attached { get; } = [];

    internal RecordIndex Index { get; }

    internal TagSource Source => Index.Source;

    internal FileOutline Outline { get; }

    internal TextCodec Codec { get; }

    internal Symbols Symbols { get; }

    internal ClipBoundaries Clips => clips.Value;

    /// <summary>Throws <see cref="DxfException"/> for bad content, and the usual exceptions for a file that cannot be opened.</summary>
    public static DxfDocument Load(string path, CancellationToken cancellation = default)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        return Load(file, cancellation);
    }

    /// <summary>Reads a stream to its end.</summary>
    public static DxfDocument Load(Stream stream, CancellationToken cancellation = default) =>
        new(stream.CanSeek && stream.Length > 0 ? ReadFile(stream) : ReadPipe(stream, cancellation), cancellation);

    /// <summary>The document keeps the array, which must not change afterwards.</summary>
    public static DxfDocument Parse(byte[] bytes, CancellationToken cancellation = default)
    {
        RefuseIfTooLarge(bytes.Length);
        return new DxfDocument(bytes, cancellation);
    }

    /// <summary>An empty text drawing, R2000 or later.</summary>
    public static DxfDocument Create(DxfUnits units = DxfUnits.Unitless, DxfVersion version = DxfVersion.R2018)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan((int)version, (int)DxfVersion.R2000, nameof(version));
        return Parse(EmptyDrawing.Bytes(version, units));
    }

    public DxfBlock? FindBlock(string name) => Symbols.FindBlock(name);

    /// <summary>
    /// Model space in world coordinates and drawing order, read as it is enumerated. Each insert comes first, then its content.
    /// Throws <see cref="DxfException"/> at once if the inserts pass a limit or a block contains itself.
    /// </summary>
    /// <param name="wanted">Skips what is neither on such a layer nor within an insert on one. Inserts always come.</param>
    /// <param name="cancellation">Stops the enumeration.</param>
    public IEnumerable<DxfShape> ModelSpace(Func<DxfLayer, bool>? wanted = null, CancellationToken cancellation = default) =>
        ModelSpace(wanted, int.MaxValue, cancellation);

    /// <summary>The same with only the first copies of each array.</summary>
    internal IEnumerable<DxfShape> ModelSpace(Func<DxfLayer, bool>? wanted, int mostCopies, CancellationToken cancellation)
    {
        if (!expansionChecked)
        {
            new ExpansionCheck(this).Run(Symbols.ModelSpaceEntities());
            expansionChecked = true;
        }

        return ShapeWalk.Of(this, null, wanted, mostCopies, cancellation);
    }

    /// <summary>A block's content at its own size, with its base point as the origin.</summary>
    public IEnumerable<DxfShape> ContentOf(DxfBlock block, CancellationToken cancellation = default)
    {
        DxfDocument owner = block.Owner ?? this;
        new ExpansionCheck(owner).Run(block);
        return ShapeWalk.Of(owner, block, null, int.MaxValue, cancellation);
    }

    /// <summary>
    /// The same file, whose model space also shows its external references, on layers named REFERENCE|LAYER. Saving writes only its own.
    /// </summary>
    /// <param name="open">Is asked once for each reference, and fills in its document or its problem.</param>
    /// <param name="cancellation">Stops the work.</param>
    public DxfDocument WithReferences(Func<DxfReference, DxfReference> open, CancellationToken cancellation = default)
    {
        var whole = new DxfDocument(this, null, null);
        var linker = new ReferenceLinker(whole, open, cancellation);
        linker.Link(whole, null);
        whole.References = linker.References;
        return whole;
    }

    /// <summary>The same document with more notices, from whoever opened it.</summary>
    public DxfDocument Noting(params IEnumerable<DxfNotice> notices)
    {
        var copy = (DxfDocument)MemberwiseClone();
        copy.Notices = [.. Notices, .. notices];
        return copy;
    }

    public DxfEditor Edit() => new(this);

    /// <summary>Writes every tag as text or as binary. Returns what could not be carried over (binary DXF has no comments).</summary>
    public IReadOnlyList<DxfNotice> Save(Stream stream, bool binary, CancellationToken cancellation = default)
    {
        if (binary == IsBinary)
        {
            new Splices(this).Write(stream, supplyEof: false);
            return [];
        }

        return FormConverter.Write(Index, binary ? TagForm.Binary(Version) : TagForm.Text, stream, cancellation);
    }

    internal Fields NewFields() => new(Index, Codec);

    private static byte[] ReadFile(Stream file)
    {
        RefuseIfTooLarge(file.Length - file.Position);
        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)(file.Length - file.Position));
        file.ReadExactly(bytes);
        return bytes;
    }

    private static byte[] ReadPipe(Stream pipe, CancellationToken cancellation)
    {
        using var all = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int length; (length = pipe.Read(buffer)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            RefuseIfTooLarge(all.Length + length);
            all.Write(buffer, 0, length);
        }

        return all.ToArray();
    }

    private static void RefuseIfTooLarge(long length)
    {
        if (length > DxfLimits.FileBytes)
        {
            throw new DxfException(
                "too-large",
                $"the file is larger than the limit of {DxfLimits.FileBytes >> 30} GB. "
                + "Export only the floor you need (WBLOCK), or PURGE it.");
        }
    }
}

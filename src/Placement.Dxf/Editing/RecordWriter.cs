using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Editing;

/// <summary>
/// Starts new records as one document needs them: with or without handles, owners and subclass markers, and with its names.
/// </summary>
internal sealed class RecordWriter
{
    private readonly DxfDocument document;
    private readonly Dictionary<string, byte[]> layerNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, byte[]> blockNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool usesHandles;

    public RecordWriter(DxfDocument document)
    {
        this.document = document;
        ulong seed = document.Outline.Variable("$HANDSEED") is { } tag ? document.Source.HandleOf(tag) : 0;
        ulong highest = document.Index.HighestHandle;
        usesHandles = Version >= DxfVersion.R13 || document.Outline.Whole("$HANDLING") switch
        {
            null => highest > 0,
            long handling => handling != 0 || highest > seed,
        };

        // Small handles are left alone where a file has none, since readers give them to the tables that they supply.
        FirstHandle = NextHandle = Math.Max(highest + 1, highest < 0x100 && seed == 0 ? 0x100 : seed);

        // Names that the file has are written with its own bytes, so that they match in any program.
        Fields fields = document.NewFields();
        foreach (int record in document.Outline.Entries("LAYER"))
        {
            layerNames.TryAdd(fields.Load(record).Name(), RawName(fields));
        }

        foreach (byte[] name in document.Index.LayerNames)
        {
            layerNames.TryAdd(document.Codec.Decode(name).Trim(), name);
        }

        foreach (DxfBlock block in document.Blocks)
        {
            blockNames.Add(block.Name, RawName(fields.Load(block.Record)));
        }
    }

    public DxfVersion Version => document.Version;

    public ulong FirstHandle { get; }

    public ulong NextHandle { get; private set; }

    public TagWriter NewTags() => new(document.Source.Form);

    /// <summary>A fresh handle, or 0 in a file that goes without.</summary>
    public ulong NewHandle() => usesHandles ? NextHandle++ : 0;

    public TagWriter Begin(TagWriter tags, string type, ulong handle, ulong owner) =>
        tags.Word(0, type).Handle(5, handle).Handle(330, Version >= DxfVersion.R2000 ? owner : 0);

    public TagWriter Subclass(TagWriter tags, string marker) => Version >= DxfVersion.R13 ? tags.Word(100, marker) : tags;

    /// <summary>Writes what all entities begin with, and returns the new handle.</summary>
    public ulong BeginEntity(TagWriter tags, string type, ulong owner, string layer, short? colour, string? subclass)
    {
        if (colour is < 0 or > 256)
        {
            throw new ArgumentOutOfRangeException(nameof(colour), colour, "A colour index runs from 0 to 256.");
        }

        byte[] layerName = LayerName(layer);
        ulong handle = NewHandle();
        Subclass(Begin(tags, type, handle, owner), "AcDbEntity").Text(8, layerName);
        if (colour is { } index)
        {
            tags.Whole(62, index);
        }

        if (subclass is not null)
        {
            Subclass(tags, subclass);
        }

        return handle;
    }

    public byte[] LayerName(string name) => layerNames.TryGetValue(name, out byte[]? known) ? known : layerNames[name] = NewName(name);

    public byte[] BlockName(string name) =>
        blockNames.GetValueOrDefault(name) ?? throw new ArgumentException($"There is no block {name}.", nameof(name));

    public byte[] NewBlockName(string name) =>
        blockNames.TryAdd(name, NewName(name)) ? blockNames[name] : throw new ArgumentException($"Block {name} exists.", nameof(name));

    /// <summary>Literal text, cut to the length that the version takes.</summary>
    public byte[] Literal(string text) => TextCodec.Encode(TextMarkup.Quote(text), Version, Version >= DxfVersion.R2000 ? 2048 : 255);

    private byte[] RawName(Fields fields) => (fields.Find(2) ?? fields.Find(3)) is { } tag ? document.Source.Raw(tag).ToArray() : [];

    private byte[] NewName(string name)
    {
        bool extended = Version >= DxfVersion.R2000 && document.Outline.Whole("$EXTNAMES") != 0;
        bool valid = extended
            ? name.Length <= 255 && name == name.Trim() && !name.Any(c => char.IsControl(c) || "<>/\\\":;?*=`|,".Contains(c))
            : name.Length <= 31 && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '$' or '_' or '-');
        return valid && name.Length > 0
            ? TextCodec.Encode(extended ? name : name.ToUpperInvariant(), Version, int.MaxValue)
            : throw new ArgumentException($"\"{name}\" is not a valid name in a DXF {Version} file.", nameof(name));
    }
}

using System.Runtime.InteropServices;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Structure;

/// <summary>
/// The tags of one record at a time, with their values decoded on request. A bad number does not throw, since a file may hold
/// millions: it reads as 0 and sets <see cref="Problem"/>.
/// </summary>
internal sealed class Fields(RecordIndex index, TextCodec codec)
{
    /// <summary>Beyond this, neighbouring coordinates are more than a tenth of a unit apart.</summary>
    public const double LargestCoordinate = 1e15;

    private readonly List<Tag> tags = [];

    /// <summary>Why the entity cannot be trusted, or null. It stays set until the caller clears it.</summary>
    public string? Problem { get; set; }

    /// <summary>The record's own tags: no comments, application groups, embedded objects or extended data.</summary>
    public ReadOnlySpan<Tag> Tags => CollectionsMarshal.AsSpan(tags);

    /// <summary>The handle of the record's extension dictionary, or 0.</summary>
    public ulong ExtensionDictionary { get; private set; }

    public Fields Load(int record)
    {
        tags.Clear();
        ExtensionDictionary = 0;
        bool inGroup = false;
        for (TagReader reader = index.Read(record); reader.Next() && reader.Current.Code is not (101 or 1001);)
        {
            Tag tag = reader.Current;
            if (tag.Code == 102)
            {
                inGroup = index.Source.Trimmed(tag) is [(byte)'{', ..];
            }
            else if (inGroup && tag.Code != 100)
            {
                ExtensionDictionary = tag.Code == 360 ? index.Source.HandleOf(tag) : ExtensionDictionary;
            }
            else if (tag.Code != GroupCodes.Comment)
            {
                inGroup = false;
                tags.Add(tag);
            }
        }

        return this;
    }

    /// <summary>The position of the first tag with a code, or -1.</summary>
    public int IndexOf(int code, int from = 0)
    {
        ReadOnlySpan<Tag> all = Tags;
        for (int i = from; i < all.Length; i++)
        {
            if (all[i].Code == code)
            {
                return i;
            }
        }

        return -1;
    }

    public Tag? Find(int code) => IndexOf(code) is >= 0 and int i ? tags[i] : null;

    public double Number(Tag tag)
    {
        if (index.Source.TryNumber(tag, out double value) && double.IsFinite(value))
        {
            return value;
        }

        Problem ??= index.Source.Form.IsBinary
            ? $"group code {tag.Code} does not hold a finite number"
            : $"group code {tag.Code} holds \"{index.Source.Excerpt(tag)}\", which is not a number";
        return 0;
    }

    public double Number(int code, double absent = 0) => Find(code) is { } tag ? Number(tag) : absent;

    public int Whole(Tag tag) => double.ConvertToInteger<int>(Number(tag));

    public int Whole(int code, int absent = 0) => Find(code) is { } tag ? Whole(tag) : absent;

    /// <summary>An integer that only affects looks, so that junk in it does not spoil the entity.</summary>
    public int Lenient(int code, int absent) =>
        Find(code) is { } tag && index.Source.TryWhole(tag, out long value) ? int.CreateSaturating(value) : absent;

    public string Text(Tag tag) => codec.Decode(index.Source.Raw(tag));

    public string Text(int code) => Find(code) is { } tag ? Text(tag) : "";

    /// <summary>A text that is cut into pieces, perhaps within a character: those with one code, then the last with another.</summary>
    public string JoinedText(int pieces, int last)
    {
        List<byte> bytes = [];
        foreach (Tag tag in tags.Where(tag => tag.Code == pieces).Concat(tags.Where(tag => tag.Code == last)))
        {
            bytes.AddRange(index.Source.Raw(tag));
        }

        return codec.Decode(CollectionsMarshal.AsSpan(bytes));
    }

    public string Name(int code = 2) => Text(code).Trim();

    public ulong Handle(int code = 5) => Find(code) is { } tag ? index.Source.HandleOf(tag) : 0;

    public DxfPoint Point(int code) => new(Number(code), Number(code + 10));
}

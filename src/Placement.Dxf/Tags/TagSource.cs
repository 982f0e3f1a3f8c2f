using System.Buffers.Binary;
using System.Buffers.Text;
using System.Text;

namespace Placement.Dxf.Tags;

/// <summary>A tag: its group code, and where its value's bytes lie.</summary>
internal readonly record struct Tag(int Code, int Start, int Length);

/// <summary>The bytes of a file, and the form that they were found to have.</summary>
internal sealed class TagSource
{
    private TagSource(byte[] bytes, int start, TagForm form, Encoding? wide)
    {
        Bytes = bytes;
        Start = start;
        Form = form;
        Wide = wide;
    }

    public byte[] Bytes { get; }

    /// <summary>Where the first tag is, after any signature or byte-order mark.</summary>
    public int Start { get; }

    public TagForm Form { get; }

    /// <summary>The UTF-16 or UTF-32 encoding of a file saved so by a text editor; <see cref="Bytes"/> then holds it as UTF-8.</summary>
    public Encoding? Wide { get; }

    public bool IsMarkedUnicode => Wide is not null || (!Form.IsBinary && Start > 0);

    public static TagSource Of(byte[] bytes)
    {
        if (bytes.AsSpan().StartsWith(TagForm.BinarySignature))
        {
            // The first tag is 0 SECTION, so the second byte is zero exactly when codes are two bytes wide.
            int first = TagForm.BinarySignature.Length;
            bool narrow = bytes.AsSpan(first) is [0, not 0, ..] or [255, ..];
            return new TagSource(bytes, first, new TagForm(narrow ? 1 : 2, []), null);
        }

        ForeignFiles.Refuse(bytes);
        Encoding? wide = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (wide is not null)
        {
            bytes = Encoding.Convert(wide, Encoding.UTF8, bytes);
        }

        int start = 0;
        while (bytes.AsSpan(start).StartsWith(Encoding.UTF8.Preamble))
        {
            start += Encoding.UTF8.Preamble.Length;
        }

        int lineEnd = bytes.AsSpan().IndexOfAny((byte)'\r', (byte)'\n');
        byte[] newLine = bytes.AsSpan(Math.Max(lineEnd, 0)) switch
        {
            [13, 13, 10, ..] => [13, 13, 10],
            [13, 10, ..] => [13, 10],
            [13, ..] => [13],
            _ => [10],
        };
        return new TagSource(bytes, start, new TagForm(0, newLine), wide);
    }

    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> value) => value[Ascii.Trim(value)];

    public ReadOnlySpan<byte> Raw(Tag tag) => Bytes.AsSpan(tag.Start, tag.Length);

    public ReadOnlySpan<byte> Trimmed(Tag tag) => Trim(Raw(tag));

    /// <summary>The value of a numeric tag. A decimal comma is read as a point.</summary>
    public bool TryNumber(Tag tag, out double value)
    {
        if (Form.IsBinary)
        {
            bool real = GroupCodes.KindOf(tag.Code) == ValueKind.Real;
            bool whole = TryWhole(tag, out long number);
            value = real ? BinaryPrimitives.ReadDoubleLittleEndian(Raw(tag)) : number;
            return real || whole;
        }

        ReadOnlySpan<byte> text = Trimmed(tag);
        if (Utf8Parser.TryParse(text, out value, out int used) && used == text.Length)
        {
            return true;
        }

        if (text.Length > 64 || !text.Contains((byte)','))
        {
            return false;
        }

        Span<byte> pointed = stackalloc byte[text.Length];
        text.Replace(pointed, (byte)',', (byte)'.');
        return Utf8Parser.TryParse(pointed, out value, out used) && used == text.Length;
    }

    /// <summary>The value of an integer tag. Some programs write those as 1.0.</summary>
    public bool TryWhole(Tag tag, out long value)
    {
        if (Form.IsBinary)
        {
            ReadOnlySpan<byte> raw = Raw(tag);
            long? read = GroupCodes.KindOf(tag.Code) switch
            {
                ValueKind.Flag => raw[0],
                ValueKind.Short => BinaryPrimitives.ReadInt16LittleEndian(raw),
                ValueKind.Integer => BinaryPrimitives.ReadInt32LittleEndian(raw),
                ValueKind.Long => BinaryPrimitives.ReadInt64LittleEndian(raw),
                _ => null,
            };
            value = read ?? 0;
            return read is not null;
        }

        ReadOnlySpan<byte> text = Trimmed(tag);
        if (Utf8Parser.TryParse(text, out value, out int used) && used == text.Length)
        {
            return true;
        }

        bool whole = TryNumber(tag, out double real) && double.IsInteger(real) && Math.Abs(real) < 1e18;
        value = whole ? (long)real : 0;
        return whole;
    }

    /// <summary>A handle's value, or 0 for junk. Values so large that counting on from them could overflow are junk too.</summary>
    public ulong HandleOf(Tag tag)
    {
        ReadOnlySpan<byte> text = Trimmed(tag);
        return Utf8Parser.TryParse(text, out ulong handle, out int used, 'X') && used == text.Length && handle < 1UL << 62 ? handle : 0;
    }

    /// <summary>Names an offset for a message. It counts lines, so it is for errors only.</summary>
    public string Place(int offset) => Form.IsBinary ? $"byte {offset}" : $"line {Bytes.AsSpan(0, offset).Count(Form.NewLine[^1]) + 1}";

    /// <summary>The start of a value, safe to show in a message.</summary>
    public string Excerpt(Tag tag)
    {
        ReadOnlySpan<byte> text = Trimmed(tag);
        string start = Encoding.Latin1.GetString(text[..Math.Min(text.Length, 40)]);
        return string.Concat(start.Select(c => c is >= ' ' and <= '~' ? c : '?'));
    }
}

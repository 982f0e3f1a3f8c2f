using System.Buffers;
using System.Text;
using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Editing;

/// <summary>Writes the tags of a text file as binary, or the reverse. Strings keep their bytes, and numbers their exact values.</summary>
internal static class FormConverter
{
    private const int FlushBytes = 1 << 16;

    /// <summary>Converts all up to the EOF mark; what follows that is not tags.</summary>
    public static List<DxfNotice> Write(RecordIndex index, TagForm form, Stream stream, CancellationToken cancellation)
    {
        TagSource source = index.Source;
        stream.Write(form.IsBinary ? TagForm.BinarySignature : []);
        var writer = new TagWriter(form);
        var reader = new TagReader(source, source.Start, index.OffsetOf(index.Last));
        int comments = 0;
        while (reader.Next())
        {
            if (form.IsBinary && reader.Current.Code == GroupCodes.Comment)
            {
                comments++;
            }
            else if (!TryCopy(source, reader.Current, writer))
            {
                throw new DxfException(
                    "bad-value",
                    $"{source.Place(reader.Current.Start)} holds \"{source.Excerpt(reader.Current)}\", which group code "
                    + $"{reader.Current.Code} cannot carry in a binary DXF. Correct it, or keep the file as text.");
            }

            if (writer.Written.Length > FlushBytes)
            {
                cancellation.ThrowIfCancellationRequested();
                stream.Write(writer.Written.Span);
                writer.Clear();
            }
        }

        stream.Write((index.HasEof ? writer.Word(0, "EOF") : writer).Written.Span);
        return comments == 0 ? [] : [new("comments-dropped", $"Binary DXF has no comments, so {comments} (group code 999) were left out.")];
    }

    private static bool TryCopy(TagSource source, Tag tag, TagWriter writer)
    {
        ReadOnlySpan<byte> raw = source.Raw(tag);
        ValueKind kind = GroupCodes.KindOf(tag.Code);
        switch (kind)
        {
            case ValueKind.Text:
                writer.Text(tag.Code, raw.ContainsAny((byte)'\r', (byte)'\n') ? WithoutBreaks(raw) : raw);
                return !raw.Contains((byte)0);
            case ValueKind.Real when source.TryNumber(tag, out double real):
                writer.Real(tag.Code, real);
                return true;
            case ValueKind.Bytes when source.Form.IsBinary:
                writer.Data(tag.Code, raw);
                return true;
            case ValueKind.Bytes:
                string digits = Encoding.Latin1.GetString(source.Trimmed(tag));
                byte[] data = new byte[digits.Length / 2];
                bool valid = Convert.FromHexString(digits, data, out _, out _) == OperationStatus.Done;
                writer.Data(tag.Code, data);
                return valid;
            case not ValueKind.Real when source.TryWhole(tag, out long whole):
                // Programs differ on whether bit fields are signed, so both ranges are taken.
                int bits = 8 * GroupCodes.SizeOf(kind);
                writer.Whole(tag.Code, whole);
                return bits == 64 || (whole >= -(1L << (bits - 1)) && whole < 1L << bits);
            default:
                return false;
        }
    }

    /// <summary>The format's own spelling of a line break within a value is a caret code.</summary>
    private static byte[] WithoutBreaks(ReadOnlySpan<byte> raw) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(raw).Replace("\r", "^M").Replace("\n", "^J"));
}

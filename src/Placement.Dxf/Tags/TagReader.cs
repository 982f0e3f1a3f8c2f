using System.Buffers.Binary;
using System.Text;

namespace Placement.Dxf.Tags;

/// <summary>Steps through the tags in a stretch of a file without decoding their values.</summary>
internal struct TagReader(TagSource source, int start, int end)
{
    private const int NoCode = int.MinValue;
    private const int MostStrayLines = 200;
    private const int PairsToTrust = 4;

    private readonly byte[] bytes = source.Bytes;
    private readonly int codeBytes = source.Form.CodeBytes;
    private readonly byte lineEnd = source.Form.IsBinary ? default : source.Form.NewLine[^1];

    /// <summary>Where the next tag begins.</summary>
    public int Position { get; private set; } = start;

    /// <summary>Where the current tag begins.</summary>
    public int TagStart { get; private set; }

    public Tag Current { get; private set; }

    /// <summary>Where the first text lies that ran over several lines and was joined, or 0.</summary>
    public int FirstJoinedText { get; private set; }

    /// <summary>False at the end, or where the data ends within a tag.</summary>
    public bool Next() => codeBytes == 0 ? NextText() : NextBinary();

    private bool NextText()
    {
        int at = Position;
        int code = ReadCode(ref at);
        if (code == NoCode)
        {
            if (at >= end)
            {
                return false;
            }

            var line = new Tag(0, at, LineEnd(at) - at);
            throw new DxfException(
                "damaged",
                $"{source.Place(at)} should hold a group code but holds \"{source.Excerpt(line)}\". The file is damaged: "
                + "repair it with your CAD program's RECOVER command, or export it again.");
        }

        if (at >= end)
        {
            return false;
        }

        int stop = LineEnd(at);
        if (code is 1 or 3 or 304 or 1000 or GroupCodes.Comment)
        {
            stop = JoinStrayLines(stop);
        }

        TagStart = Position;
        Position = Math.Min(stop + 1, end);
        while (stop > at && bytes[stop - 1] == '\r')
        {
            stop--;
        }

        Current = new Tag(code, at, stop - at);
        return true;
    }

    /// <summary>Reads a line that holds a code, after any blank ones. On failure, stays at the start of the line.</summary>
    private readonly int ReadCode(ref int at)
    {
        ReadOnlySpan<byte> text = bytes.AsSpan(0, end);
        int i = at;
        while (i < text.Length && text[i] is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n')
        {
            i++;
        }

        int first = i;
        int code = 0;
        while (i < text.Length && i - first < 6 && char.IsAsciiDigit((char)text[i]))
        {
            code = (code * 10) + text[i++] - '0';
        }

        bool found = i > first && code <= short.MaxValue;
        while (i < text.Length && text[i] != lineEnd && text[i] is (byte)' ' or (byte)'\t' or (byte)'\r')
        {
            i++;
        }

        found &= i >= text.Length || text[i] == lineEnd;
        at = found ? i + 1 : first;
        return found ? code : NoCode;
    }

    private readonly int LineEnd(int from)
    {
        int length = bytes.AsSpan(from, end - from).IndexOf(lineEnd);
        return length < 0 ? end : from + length;
    }

    /// <summary>A raw line break in a text would shift every later pair. Takes in the fewest lines after which the pairs line up.</summary>
    private int JoinStrayLines(int stop)
    {
        int joined = stop;
        for (int lines = 0; lines <= MostStrayLines && joined < end; lines++)
        {
            if (PairsLineUp(joined + 1))
            {
                FirstJoinedText = lines > 0 && FirstJoinedText == 0 ? stop : FirstJoinedText;
                return joined;
            }

            joined = LineEnd(joined + 1);
        }

        return stop;
    }

    private readonly bool PairsLineUp(int at)
    {
        for (int pair = 0; pair < PairsToTrust; pair++)
        {
            int code = ReadCode(ref at);
            if (at >= end || code == NoCode)
            {
                return at >= end;
            }

            int stop = LineEnd(at);
            if (code == 0)
            {
                ReadOnlySpan<byte> name = bytes.AsSpan(at, stop - at);
                return name[Ascii.Trim(name)].ContainsAnyExceptInRange((byte)'0', (byte)'9');
            }

            // Free text may have stray lines of its own, so nothing after it tells us more.
            if (code is 1 or 3 or 304 or 1000 or GroupCodes.Comment)
            {
                return true;
            }

            at = stop + 1;
        }

        return true;
    }

    private bool NextBinary()
    {
        int at = Position;
        bool wide = codeBytes == 2;
        if (!wide && at < end && bytes[at] == byte.MaxValue)
        {
            wide = true;
            at++;
        }

        if (at + (wide ? 2 : 1) >= end)
        {
            return false;
        }

        int code = wide ? BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at)) : bytes[at];
        at += wide ? 2 : 1;
        if (code > short.MaxValue)
        {
            throw new DxfException(
                "damaged", $"{source.Place(Position)} holds the impossible group code {code}. The file is damaged: export it again.");
        }

        ValueKind kind = GroupCodes.KindOf(code);
        int length = kind switch
        {
            ValueKind.Text => bytes.AsSpan(at, end - at).IndexOf((byte)0),
            ValueKind.Bytes => bytes[at++],
            _ => GroupCodes.SizeOf(kind),
        };
        if (length < 0 || at + length > end)
        {
            return false;
        }

        TagStart = Position;
        Current = new Tag(code, at, length);
        Position = at + length + (kind == ValueKind.Text ? 1 : 0);
        return true;
    }
}

using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Placement.Dxf.Tags;

/// <summary>Turns a file's strings into text and back.</summary>
internal sealed class TextCodec
{
    private const int Western = 1252;

    private readonly int codePage;
    private readonly bool declaredUtf8;
    private readonly Lazy<Encoding> legacy;
    private readonly Lazy<bool> isUtf8;

    public TextCodec(TagSource source, DxfVersion version, string? declaredCodePage)
    {
        codePage = CodePageNamed(declaredCodePage ?? "");
        declaredUtf8 = version >= DxfVersion.R2007 || source.IsMarkedUnicode || codePage == Encoding.UTF8.CodePage;
        legacy = new(() => Legacy(codePage) ?? Legacy(Western)!);
        isUtf8 = new(() => declaredUtf8 || LooksLikeUtf8(source));
    }

    public string Name => isUtf8.Value ? "utf-8" : legacy.Value.WebName;

    /// <summary>Whether the bytes are UTF-8 although the header says otherwise.</summary>
    public bool ContradictsHeader => isUtf8.Value && !declaredUtf8;

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        bool utf8 = Ascii.IsValid(bytes) || (isUtf8.Value && Utf8.IsValid(bytes));
        string text = (utf8 ? Encoding.UTF8 : legacy.Value).GetString(bytes);
        return text.Contains('\\') ? Unescape(text) : text;
    }

    /// <summary>Encodes as much of a text as fits. Before R2007 all but ASCII is escaped, which is right under any code page.</summary>
    public static byte[] Encode(string text, DxfVersion version, int mostBytes)
    {
        List<byte> bytes = new(text.Length);
        Span<byte> utf8 = stackalloc byte[4];
        foreach (Rune rune in text.EnumerateRunes())
        {
            int before = bytes.Count;
            if (rune.IsAscii || version >= DxfVersion.R2007)
            {
                bytes.AddRange(utf8[..rune.EncodeToUtf8(utf8)]);
            }
            else
            {
                bytes.AddRange(Encoding.ASCII.GetBytes(string.Concat(rune.ToString().Select(unit => $"\\U+{(int)unit:X4}"))));
            }

            if (bytes.Count > mostBytes)
            {
                return [.. bytes[..before]];
            }
        }

        return [.. bytes];
    }

    private static Encoding? Legacy(int codePage) => codePage == 0 ? null : CodePagesEncodingProvider.Instance.GetEncoding(codePage);

    private static int CodePageNamed(string declared)
    {
        string name = declared.Trim().ToUpperInvariant().Replace("-", "").Replace("_", "");
        string digits = name[(name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)..];
        return name switch
        {
            "UTF8" => Encoding.UTF8.CodePage,
            "MACROMAN" or "MACINTOSH" => 10000,
            "BIG5" => 950,
            "GB2312" or "GBK" => 936,
            "KSC5601" => 949,
            "JOHAB" => 1361,
            _ when digits.StartsWith("8859", StringComparison.Ordinal) && byte.TryParse(digits[4..], out byte part) => 28590 + part,
            _ => ushort.TryParse(digits, out ushort number) ? number : Western,
        };
    }

    /// <summary>
    /// Legacy text is hardly ever valid UTF-8 throughout. A short double-byte name can be, as two-byte sequences,
    /// but the same scripts in real UTF-8 take three.
    /// </summary>
    private bool LooksLikeUtf8(TagSource source)
    {
        ReadOnlySpan<byte> all = source.Bytes;
        return !source.Form.IsBinary && !Ascii.IsValid(all) && Utf8.IsValid(all)
            && (legacy.Value.IsSingleByte || all.ContainsAnyInRange((byte)0xE0, (byte)0xEF));
    }

    /// <summary>Resolves \U+XXXX, and \M+NXXXX where N picks a double-byte code page.</summary>
    private static string Unescape(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            ReadOnlySpan<char> rest = text.AsSpan(i);
            if (rest is ['\\', 'U' or 'u', '+', _, _, _, _, ..] && TryHex(rest[3..7], out ushort unit))
            {
                plain.Append((char)unit);
                i += 6;
            }
            else if (rest is ['\\', 'M' or 'm', '+', >= '1' and <= '5', _, _, _, _, ..] && TryHex(rest[4..8], out ushort pair))
            {
                ReadOnlySpan<int> pages = [932, 950, 949, 1361, 936];
                plain.Append(Legacy(pages[rest[3] - '1'])!.GetString([(byte)(pair >> 8), (byte)pair]));
                i += 7;
            }
            else
            {
                plain.Append(text[i]);
            }
        }

        return plain.ToString();
    }

    private static bool TryHex(ReadOnlySpan<char> digits, out ushort value) =>
        ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out value);
}

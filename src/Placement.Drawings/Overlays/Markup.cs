using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Placement.Drawings.Overlays;

/// <summary>
/// A piece of HTML or SVG, written as an interpolated string. Every string put into a hole is escaped, and only other markup
/// goes in as it is, so users' text cannot become markup through an oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder content = new(literalLength + (8 * formattedCount));

    public static Markup Empty => new(0, 0);

    /// <summary>Gives an interpolated string its type where nothing else does.</summary>
    public static Markup Of(Markup markup) => markup;

    public static Markup If(bool condition, Markup markup) => condition ? markup : Empty;

    /// <summary>Takes our own text as markup, unescaped.</summary>
    public static Markup Trusted(string markup)
    {
        Markup result = Empty;
        result.AppendLiteral(markup);
        return result;
    }

    public void AppendLiteral(string literal) => content.Append(literal);

    public void AppendFormatted(long number) => content.Append(CultureInfo.InvariantCulture, $"{number}");

    public void AppendFormatted(Markup markup) => content.Append(markup.content);

    /// <summary>One piece a line.</summary>
    public void AppendFormatted(IEnumerable<Markup> pieces)
    {
        foreach (Markup piece in pieces)
        {
            content.Append(piece.content).Append('\n');
        }
    }

    /// <summary>Safe in text and in quoted attributes. Characters that XML forbids become spaces.</summary>
    public void AppendFormatted(string? text)
    {
        foreach (Rune rune in (text ?? "").EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '<' => content.Append("&lt;"),
                '>' => content.Append("&gt;"),
                '&' => content.Append("&amp;"),
                '"' => content.Append("&quot;"),
                '\'' => content.Append("&#39;"),
                < 0x20 or 0xFFFE or 0xFFFF => content.Append(' '),
                < 0x10000 => content.Append((char)rune.Value),
                _ => content.Append(rune.ToString()),
            };
        }
    }

    /// <summary>Writes UTF-8 and leaves the stream open.</summary>
    public void WriteTo(Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        writer.Write(content);
    }

    public override string ToString() => content.ToString();
}

using System.Globalization;
using System.Text;

namespace Placement.Dxf.Tags;

/// <summary>The control codes of TEXT and MTEXT, against the literal text that people see.</summary>
internal static class TextMarkup
{
    /// <summary>Marks up literal text so that a TEXT entity shows it as it is, on one line.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            _ = text.AsSpan(i) switch
            {
                ['%', '%', ..] => quoted.Append("%%%"),
                ['^', ..] => quoted.Append("^ "),
                ['\\', 'U' or 'u' or 'M' or 'm', '+', ..] => quoted.Append("\\U+005C"),
                _ => quoted.Append(char.IsControl(text[i]) ? ' ' : text[i]),
            };
        }

        return quoted.ToString();
    }

    public static string PlainText(string text)
    {
        if (!text.AsSpan().ContainsAny('%', '^', '\r'))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length;)
        {
            ReadOnlySpan<char> rest = text.AsSpan(i);
            (string shown, int used) = rest switch
            {
                ['%', '%', '%', ..] => ("%", 3),
                ['%', '%', 'c' or 'C', ..] => ("Ø", 3),
                ['%', '%', 'd' or 'D', ..] => ("°", 3),
                ['%', '%', 'p' or 'P', ..] => ("±", 3),
                ['%', '%', 'u' or 'U' or 'o' or 'O' or 'k' or 'K', ..] => ("", 3),
                ['%', '%', _, _, _, ..] when byte.TryParse(rest[2..5], NumberStyles.None, null, out byte code) => ($"{(char)code}", 5),
                ['^', ' ', ..] => ("^", 2),
                ['^', 'J', ..] => ("\n", 2),
                ['^', 'I', ..] => (" ", 2),
                ['^', 'M', ..] => ("", 2),
                ['\r', ..] => ("", 1),
                _ => (rest[..1].ToString(), 1),
            };
            plain.Append(shown);
            i += used;
        }

        return plain.ToString();
    }

    /// <summary>Drops fonts, colours and grouping, and keeps paragraphs as lines.</summary>
    public static string PlainMText(string text)
    {
        var plain = new StringBuilder(text.Length);
        int lastSemicolon = text.LastIndexOf(';');
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '\\' || i + 1 == text.Length)
            {
                plain.Append(text.AsSpan(i, text[i] is '{' or '}' ? 0 : 1));
                continue;
            }

            char command = text[++i];
            if ("ACcFfHQTWpS".Contains(command) && i < lastSemicolon)
            {
                int stop = text.IndexOf(';', i);
                plain.Append(command == 'S' ? text[(i + 1)..stop].Replace('^', '/').Replace('#', '/') : "");
                i = stop;
                continue;
            }

            plain.Append(command switch
            {
                'P' or 'N' or 'X' => "\n",
                '~' => " ",
                'L' or 'l' or 'O' or 'o' or 'K' or 'k' => "",
                '\\' or '{' or '}' => $"{command}",
                _ => $"\\{command}",
            });
        }

        return PlainText(plain.ToString());
    }
}

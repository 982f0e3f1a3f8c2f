using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Placement.Drawings.Tables;

/// <summary>A column that a table may have; the first name is the documented one.</summary>
internal sealed record SheetColumn(bool Numeric, params string[] Names)
{
    public string Name => Names[0];
}

/// <summary>A row with at least one cell that is not blank, and the line it starts on.</summary>
internal sealed record SheetRow(int Line, string[] Cells);

/// <summary>How a CSV text is laid out: its delimiter, and its header below any title rows.</summary>
internal sealed record SheetLayout(string Delimiter, SheetRow Header)
{
    private const int MostRowsAboveHeader = 50;

    /// <summary>Finds the row that names the most of <paramref name="columns"/>, two at least, or returns null.</summary>
    public static SheetLayout? Find(string text, IReadOnlyList<SheetColumn> columns)
    {
        string[] delimiters = text.AsSpan().TrimStart('"').StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && text.AsSpan().TrimStart('"') is [_, _, _, _, char stated and not ('\r' or '\n' or '"' or ' '), ..]
            ? [stated.ToString(), ",", ";", "\t", "|"]
            : [",", ";", "\t", "|"];
        SheetLayout? best = null;
        int most = 1;
        foreach (string delimiter in delimiters)
        {
            foreach (SheetRow row in Split(text, delimiter, _ => { }).Take(MostRowsAboveHeader))
            {
                int named = row.Cells.Select(cell => ColumnOf(cell, columns)).OfType<SheetColumn>().Distinct().Count();
                if (named > most)
                {
                    (best, most) = (new SheetLayout(delimiter, row), named);
                }
            }
        }

        return best;
    }

    /// <summary>The column that a heading names, whatever its case and spacing, and with or without a unit in brackets.</summary>
    public static SheetColumn? ColumnOf(string heading, IReadOnlyList<SheetColumn> columns)
    {
        string key = string.Concat(heading.TakeWhile(c => c is not ('(' or '[')).Where(char.IsLetterOrDigit));
        return columns.FirstOrDefault(column => column.Names.Contains(key, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Splits the text into rows of trimmed cells, and reports the line of any cell whose quotes do not pair up.</summary>
    public static IEnumerable<SheetRow> Split(string text, string delimiter, Action<int> onOpenQuote)
    {
        int line = 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            ExceptionMessagesContainRawData = false,

            // A quote inside a cell is an inch mark. One that opens a cell and never closes would swallow the rows below.
            BadDataFound = bad =>
            {
                if (bad.Field.TrimStart(' ').StartsWith('"'))
                {
                    onOpenQuote(line);
                }
            },
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            string[] cells = [.. parser.Record!.Select(Trimmed)];
            if (parser.RawRow > line && parser.RawRecord.AsSpan().Count('"') % 2 == 1)
            {
                onOpenQuote(line);
            }

            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new SheetRow(line, cells);
            }
        }
    }

    private static string Trimmed(string cell) => cell.Trim().Trim('\u200B', '\uFEFF').Trim();
}

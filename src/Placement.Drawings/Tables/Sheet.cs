using System.Globalization;
using Placement.Core;

namespace Placement.Drawings.Tables;

/// <summary>A CSV file as a spreadsheet saves it in any locale, read by column.</summary>
internal sealed class Sheet
{
    private const int MostMegabytes = 32;

    private static readonly string[] TotalWords =
        ["total", "grand total", "sum", "summe", "gesamt", "ergebnis", "somme", "totale", "totaal", "suma", "итого", "合计", "合計"];

    private readonly string path;
    private readonly string delimiter;
    private readonly char? statedMark;
    private readonly Dictionary<SheetColumn, int> positions = [];
    private readonly HashSet<char> provenMarks = [];

    private Sheet(string path, SheetLayout layout, List<SheetRow> rows, char? statedMark)
    {
        this.path = path;
        this.statedMark = statedMark;
        delimiter = layout.Delimiter;
        Header = layout.Header;
        Rows = rows;
    }

    public SheetRow Header { get; }

    /// <summary>The rows below the header, without blank ones.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    public static Sheet Read(string path, IReadOnlyList<SheetColumn> columns, CsvOptions options, ICollection<Diagnostic> diagnostics)
    {
        byte[] bytes = InputFile.ReadAll(path, MostMegabytes);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException("csv-workbook", $"{path}: this is a workbook, not a CSV file. Use Save As and choose CSV.");
        }

        string text = TextDecoder.Decode(bytes, path, options.Encoding, "give --csv-encoding or save it as CSV UTF-8", diagnostics)
            .Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        SheetLayout layout = SheetLayout.Find(text, columns) ?? throw new InputException(
            "csv-no-header",
            $"{path}: no row names the columns. Start the table with a row such as: {string.Join(',', columns.Select(c => c.Name))}");

        void RefuseOpenQuote(int line)
        {
            if (line >= layout.Header.Line)
            {
                throw new InputException(
                    "csv-quote", $"{path}, line {line}: a cell opens with a quote (\") and does not end with one. Close it or remove it.");
            }
        }

        List<SheetRow> rows = [.. SheetLayout.Split(text, layout.Delimiter, RefuseOpenQuote).Where(row => IsData(row, layout.Header))];
        DropTotals(path, rows, diagnostics);
        var sheet = new Sheet(path, layout, rows, options.DecimalMark);
        sheet.MatchColumns(columns, diagnostics);
        sheet.Survey();
        return sheet;
    }

    public bool Has(SheetColumn column) => positions.ContainsKey(column);

    /// <summary>The cell's text; empty if the row or the table has no such cell.</summary>
    public string Text(SheetRow row, SheetColumn column) =>
        positions.TryGetValue(column, out int position) && position < row.Cells.Length ? row.Cells[position] : "";

    /// <summary>The cell's number, or null if it is blank.</summary>
    public double? Number(SheetRow row, SheetColumn column)
    {
        string cell = Text(row, column);
        if (cell.Length == 0)
        {
            return null;
        }

        var number = SheetNumber.Of(cell);
        char mark = statedMark ?? number.Proves ?? (number.WithPoint == number.WithComma ? '.' : MarkOfAmbiguous(row, column, number));
        if (number.With(mark) is not { } value)
        {
            string kind = statedMark switch { '.' => " with a decimal point", ',' => " with a decimal comma", _ => "" };
            throw Fault(
                row, "csv-number", $"{column.Name} is {InputFile.Quote(cell)}, which is not a number{kind}. Write digits, with no unit.");
        }

        return Math.Abs(value) <= InputFile.LargestNumber
            ? value
            : throw Fault(
                row, "csv-number", $"{column.Name} is {InputFile.Quote(cell)}, which is beyond the limit of 1e12. Use larger units.");
    }

    public double? NonNegative(SheetRow row, SheetColumn column)
    {
        double? value = Number(row, column);
        return value < 0
            ? throw Fault(row, "csv-negative", $"{column.Name} is {Text(row, column)}, which is negative. Give zero or more.")
            : value;
    }

    public string Where(SheetRow row) => $"{path}, line {row.Line}";

    public InputException Fault(SheetRow row, string code, string message) => new(code, $"{Where(row)}: {message}");

    /// <summary>Leaves out titles, the header's repeats in joined files, and comments.</summary>
    private static bool IsData(SheetRow row, SheetRow header) =>
        row.Line > header.Line
        && !row.Cells.SequenceEqual(header.Cells, StringComparer.OrdinalIgnoreCase)
        && !(row.Cells[0].StartsWith('#') && row.Cells.Skip(1).All(cell => cell.Length == 0));

    /// <summary>A spreadsheet's row of sums would otherwise become one more user, heavy and far away.</summary>
    private static void DropTotals(string path, List<SheetRow> rows, ICollection<Diagnostic> diagnostics)
    {
        if (rows is [_, .., SheetRow last]
            && last.Cells.FirstOrDefault(cell => TotalWords.Contains(cell.TrimEnd(':'), StringComparer.OrdinalIgnoreCase)) is { } word)
        {
            rows.RemoveAt(rows.Count - 1);
            diagnostics.Add(new Diagnostic(
                "csv-totals-ignored",
                Severity.Warning,
                $"{path}, line {last.Line}: ignored the last row, since '{word}' marks it as totals. If it is data, move it up."));
        }
    }

    private void MatchColumns(IReadOnlyList<SheetColumn> columns, ICollection<Diagnostic> diagnostics)
    {
        List<string> unknown = [];
        for (int i = 0; i < Header.Cells.Length; i++)
        {
            string heading = Header.Cells[i];
            if (SheetLayout.ColumnOf(heading, columns) is not { } column)
            {
                unknown.Add(heading);
            }
            else if (!positions.TryAdd(column, i))
            {
                throw Fault(Header, "csv-header", $"the columns {InputFile.Quote(Header.Cells[positions[column]])} and "
                    + $"{InputFile.Quote(heading)} both stand for {column.Name}. Rename or remove one.");
            }
        }

        if (unknown.Where(heading => heading.Length > 0).Select(InputFile.Quote).ToList() is [_, ..] ignored)
        {
            // With every column present, an extra one cannot be a misspelling.
            diagnostics.Add(new Diagnostic(
                "csv-column-ignored",
                positions.Count < columns.Count ? Severity.Warning : Severity.Info,
                $"{Where(Header)}: ignored {InputFile.Some(ignored)}. "
                + $"The columns read are {string.Join(", ", columns.Select(c => c.Name))}."));
        }

        if (Rows.Count == 0)
        {
            diagnostics.Add(new Diagnostic("csv-empty", Severity.Warning, $"{path}: there are no rows below the header."));
        }
    }

    /// <summary>Checks each row's width and collects the decimal marks that the numbers prove.</summary>
    private void Survey()
    {
        int width = Array.FindLastIndex(Header.Cells, cell => cell.Length > 0) + 1;
        foreach (SheetRow row in Rows)
        {
            if (row.Cells.Skip(width).Any(cell => cell.Length > 0))
            {
                throw Fault(row, "csv-row-too-long", $"there are more cells than the header's {width}. Give every column a heading, "
                    + $"and put quotes round any cell that holds {(delimiter == "\t" ? "a tab" : $"'{delimiter}'")}.");
            }

            foreach (SheetColumn column in positions.Keys.Where(column => column.Numeric))
            {
                if (SheetNumber.Of(Text(row, column)).Proves is { } mark)
                {
                    provenMarks.Add(mark);
                }
            }
        }
    }

    /// <summary>Settles a number such as 1.234 by the file's other numbers, else by the mark that goes with its delimiter.</summary>
    private char MarkOfAmbiguous(SheetRow row, SheetColumn column, SheetNumber number)
    {
        string cell = Text(row, column);
        char written = cell.Contains('.', StringComparison.Ordinal) ? '.' : ',';
        return provenMarks.Count switch
        {
            1 => provenMarks.Single(),
            0 when (delimiter, written) is (",", '.') or (";", ',') => written,
            _ => throw Fault(row, "csv-ambiguous-number", string.Create(
                CultureInfo.InvariantCulture,
                $"{column.Name} is '{cell}', which means {number.WithPoint} with a decimal point "
                + $"and {number.WithComma} with a decimal comma. "
                + $"Give --csv-decimal point or --csv-decimal comma.")),
        };
    }
}

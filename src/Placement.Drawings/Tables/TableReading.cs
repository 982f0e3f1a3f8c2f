using Placement.Core;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Tables;

/// <summary>What the tables of one plan are read with, and what they have to say.</summary>
internal sealed class TableReading(ReadOptions options, CsvOptions csv, ICollection<Diagnostic> diagnostics)
{
    private const int MostMegabytes = 32;

    private readonly HashSet<ColumnChoice> used = [];
    private readonly List<string> headings = [];

    /// <summary>The drawing in which users without a position are looked for; null for a JSON plan.</summary>
    public DxfDocument? Document { get; init; }

    /// <summary>The drawing's units, for cells that carry a unit.</summary>
    public DxfUnits Units { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether a table gave coordinates, which may be in other units or from another origin than the drawing's.</summary>
    public bool GavePositions { get; set; }

    /// <summary>Whether the users' weights are known to be meant, so that unread numbers are no cause for doubt.</summary>
    public bool GaveWeights { get; set; }

    public ReadOptions Options => options;

    public CsvOptions Csv => csv;

    public ICollection<Diagnostic> Diagnostics => diagnostics;

    public static TableReading For(
        PlanDrawing drawing, ReadOptions options, CsvOptions csv, ICollection<Diagnostic> diagnostics, CancellationToken cancellation) =>
        new(options, csv, diagnostics) { Document = drawing.Document, Units = drawing.Units, Cancellation = cancellation };

    public void Note(string code, string message) => diagnostics.Add(new Diagnostic(code, Severity.Info, message));

    public void Warn(string code, string message) => diagnostics.Add(new Diagnostic(code, Severity.Warning, message));

    /// <summary>The grids of a CSV file or a workbook, whichever its content says that it is.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sheet">The only sheet wanted, if the user named one.</param>
    public List<Grid> Open(string path, string? sheet)
    {
        byte[] bytes = InputFile.ReadAll(path, MostMegabytes);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return Workbook.Grids(bytes, path, sheet, this);
        }

        if (sheet is not null)
        {
            Warn("option-ignored", $"{path}: a CSV file has no sheets, so the name {InputFile.Quote(sheet)} does nothing.");
        }

        return CsvText.Grids(TextDecoder.Decode(bytes, path, csv.Encoding, "give --csv-encoding or save it as CSV UTF-8", diagnostics));
    }

    /// <summary>The <c>--column</c> that gives a heading this role, if there is one.</summary>
    public ColumnChoice? ChoiceOf(SheetColumn column, Heading heading) =>
        options.Columns.FirstOrDefault(choice => choice.Role == column.Name && heading.IsCalled(choice.Heading));

    /// <summary>Records a table's headings, and which of the <c>--column</c> options they answered.</summary>
    public void Saw(IEnumerable<string> header, IEnumerable<ColumnChoice> answered)
    {
        headings.AddRange(header.Where(heading => heading.Length > 0).Select(InputFile.Quote));
        used.UnionWith(answered);
    }

    /// <summary>Refuses a <c>--column</c> that names nothing. Call it last, as a weight may be in either table or an attribute.</summary>
    public void RequireChosenColumns(string plan)
    {
        foreach (ColumnChoice choice in options.Columns.Where(choice => !used.Contains(choice)))
        {
            bool isWeight = choice.Role == SheetColumn.Weight.Name;
            string[] tags = isWeight && Document is not null ? DxfPlanReader.Naming(plan, AttributeTags) : [];
            if (!tags.Any(tag => new Heading(tag).IsCalled(choice.Heading)))
            {
                throw new InputException(
                    "no-such-column",
                    $"{options.UsersCsv ?? options.FlowsCsv ?? plan}: "
                    + $"--column {choice} names no column{(isWeight ? " or attribute" : "")}. "
                    + (headings.Count > 0 ? $"The headings are {InputFile.Some(headings)}." : "No table of users or flows was read.")
                    + (tags.Length > 0 ? $" The attributes are {InputFile.Some(tags)}." : ""));
            }
        }
    }

    private string[] AttributeTags() =>
        [.. Document!.ModelSpace(_ => false, 1, Cancellation).SelectMany(shape => shape.Insert?.Attributes.Keys ?? []).Distinct()];
}

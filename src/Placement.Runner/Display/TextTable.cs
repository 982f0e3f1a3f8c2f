using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Placement.Runner.Display;

/// <summary>A titled table: ruled and wrapped on a screen, in plain columns anywhere else.</summary>
/// <param name="title">The line above it.</param>
/// <param name="headings">One that starts with &gt; has its column set to the right.</param>
internal sealed class TextTable(string title, params string[] headings)
{
    private readonly List<string[]> rows = [];

    public void Add(params string[] cells) => rows.Add([.. cells.Select(Terminal.Plain)]);

    /// <summary>Prints nothing for a table with no rows.</summary>
    public void Print(Terminal terminal)
    {
        if (rows.Count == 0)
        {
            return;
        }

        terminal.Print();
        terminal.Print(title);
        if (terminal.OutIsScreen)
        {
            PrintRuled(terminal);
        }
        else
        {
            PrintPlain(terminal);
        }
    }

    private void PrintPlain(Terminal terminal)
    {
        string[][] lines = [[.. headings.Select(heading => heading.TrimStart('>'))], .. rows];
        int[] widths = [.. headings.Select((_, column) => Math.Min(60, lines.Max(cells => cells[column].Length)))];
        foreach (string[] cells in lines)
        {
            IEnumerable<string> padded = cells.Select(
                (cell, i) => headings[i][0] == '>' ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]));
            terminal.Print(("  " + string.Join("  ", padded)).TrimEnd());
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrintRuled(Terminal terminal)
    {
        Table table = new Table().RoundedBorder();
        foreach (string heading in headings)
        {
            table.AddColumn(
                new TableColumn(new Text(heading.TrimStart('>'))) { Alignment = heading[0] == '>' ? Justify.Right : Justify.Left });
        }

        foreach (string[] cells in rows)
        {
            table.AddRow(cells.Select(cell => new Text(cell)));
        }

        Screen.On(terminal.Out).Write(table);
    }
}

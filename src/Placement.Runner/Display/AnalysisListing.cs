using System.Globalization;
using Placement.Core.Analysis;

namespace Placement.Runner.Display;

/// <summary>The paper's two tables, with the least objective starred.</summary>
internal static class AnalysisListing
{
    public static void Print(Terminal terminal, RegionTables analysis)
    {
        IEnumerable<string> classes = Enumerable.Range(1, 4).Select(n => $"{analysis.CellsByCorners.GetValueOrDefault(n)} {n}-cornered");
        terminal.Print();
        terminal.Print($"Cells: {string.Join(", ", classes)}");

        double least = analysis.Regions.Select(row => row.Objective).DefaultIfEmpty().Min();
        var cells = new TextTable(
            "Facility inside one cell (* is optimal)", ">cell", ">corners", "shape", "method", "server", ">objective");
        var regions = new TextTable(
            "Facility across gridlines: the Q regions (* is optimal)", ">cell", "lines cut", "shape", "method", "server", ">objective");
        foreach (RegionRow row in analysis.Regions)
        {
            string cell = row.Cell?.ToString(CultureInfo.InvariantCulture) ?? "outside";
            string objective = (row.Objective - least <= 1e-6 * Math.Abs(least) ? "* " : "") + Summary.Number(row.Objective);
            string detail = row.LinesCut.Count > 0 ? string.Join(' ', row.LinesCut)
                : row.Cell is null ? "" : row.Corners.ToString(CultureInfo.InvariantCulture);
            (row.LinesCut.Count > 0 ? regions : cells).Add(cell, detail, row.Shape, row.Method, Summary.Position(row.Server), objective);
        }

        if (analysis.Regions.All(row => row.LinesCut.Count > 0))
        {
            terminal.Print("No cell can hold the facility.");
        }

        cells.Print(terminal);
        regions.Print(terminal);
    }
}

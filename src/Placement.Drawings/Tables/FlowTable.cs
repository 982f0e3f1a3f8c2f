using Placement.Core;

namespace Placement.Drawings.Tables;

/// <summary>The table of <c>--flows</c>: a cap, a weight or both on the distance between two named users.</summary>
internal static class FlowTable
{
    private static readonly SheetColumn From = new(Numeric: false, "from");
    private static readonly SheetColumn To = new(Numeric: false, "to");
    private static readonly SheetColumn Max = new(Numeric: true, "max", "maximum", "maxdistance", "cap");
    private static readonly SheetColumn Weight = new(Numeric: true, "weight", "w");

    public static IReadOnlyList<Flow> Read(string path, IReadOnlyList<User> users, CsvOptions options, ICollection<Diagnostic> diagnostics)
    {
        var sheet = Sheet.Read(path, [From, To, Max, Weight], options, diagnostics);
        if (!sheet.Has(From) || !sheet.Has(To))
        {
            throw sheet.Fault(
                sheet.Header, "csv-header", "the columns from and to are both needed. Name the two users of each flow in them.");
        }

        var names = new UserNames(users);
        int UserIn(SheetRow row, SheetColumn column) => sheet.Text(row, column) switch
        {
            "" => throw sheet.Fault(row, "csv-no-name", $"'{column.Name}' is blank. Name a user there, or remove the row."),
            var name => names.Find(name) is [int user] ? user : throw sheet.Fault(row, "csv-unknown-user", names.WhyNotOne(name)),
        };

        return [.. sheet.Rows.Select(
            row => new Flow(UserIn(row, From), UserIn(row, To), sheet.NonNegative(row, Max), sheet.NonNegative(row, Weight) ?? 0))];
    }
}

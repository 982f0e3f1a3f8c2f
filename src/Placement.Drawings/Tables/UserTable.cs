using Placement.Core;
using Placement.Core.Geometry;

namespace Placement.Drawings.Tables;

/// <summary>The table of <c>--users-csv</c>: rows with a position add users, and rows without one update the users they name.</summary>
internal static class UserTable
{
    private static readonly SheetColumn Name = new(Numeric: false, "name", "user", "username");
    private static readonly SheetColumn X = new(Numeric: true, "x", "positionx", "xposition", "xcoordinate");
    private static readonly SheetColumn Y = new(Numeric: true, "y", "positiony", "yposition", "ycoordinate");
    private static readonly SheetColumn Weight = new(Numeric: true, "weight", "w");
    private static readonly SheetColumn Addend = new(Numeric: true, "addend", "g");

    /// <summary>Returns the drawing's users, updated, followed by those that the table adds.</summary>
    public static IReadOnlyList<User> Apply(string path, IReadOnlyList<User> drawn, CsvOptions options, ICollection<Diagnostic> diagnostics)
    {
        var sheet = Sheet.Read(path, [Name, X, Y, Weight, Addend], options, diagnostics);
        if (sheet.Has(X) != sheet.Has(Y))
        {
            throw sheet.Fault(
                sheet.Header, "csv-header", $"there is no column {(sheet.Has(X) ? "y" : "x")}. Give both x and y, or neither.");
        }

        List<User> users = [.. drawn];
        List<SheetRow> updates = [];
        var drawnNames = new UserNames(drawn);
        HashSet<string> taken = new(drawn.Select(user => user.Name).Concat(sheet.Rows.Select(row => sheet.Text(row, Name))));
        HashSet<int> restated = [];
        foreach (SheetRow row in sheet.Rows)
        {
            string name = sheet.Text(row, Name);
            if (Position(sheet, row) is not { } position)
            {
                updates.Add(row);
            }
            else if (drawnNames.Find(name) is [int same] && restated.Add(same))
            {
                // Adding it would count one user twice.
                ReportMove(sheet, row, users[same], position, diagnostics);
                users[same] = Updated(sheet, row, users[same] with { Position = position });
            }
            else
            {
                users.Add(Updated(sheet, row, new User(name.Length > 0 ? name : FreeName(users.Count + 1, taken), position)));
            }
        }

        Update(sheet, updates, users);
        return users;
    }

    private static void Update(Sheet sheet, List<SheetRow> rows, List<User> users)
    {
        var names = new UserNames(users);
        Dictionary<int, int> updatedOnLine = [];
        foreach (SheetRow row in rows)
        {
            string name = sheet.Text(row, Name);
            if (name.Length == 0)
            {
                throw sheet.Fault(row, "csv-no-name", "the row has neither a name nor a position. Give one, or remove the row.");
            }

            IReadOnlyList<int> named = names.Find(name);
            if (named.Count == 0)
            {
                throw sheet.Fault(row, "csv-unknown-user", $"{names.WhyNotOne(name)} Correct the name, or give x and y to add a user.");
            }

            foreach (int index in named)
            {
                User updated = Updated(sheet, row, users[index]);
                if (!updatedOnLine.TryAdd(index, row.Line) && updated != users[index])
                {
                    throw sheet.Fault(
                        row,
                        "csv-conflict",
                        $"line {updatedOnLine[index]} gives {InputFile.Quote(name)} other values. Keep one of the rows.");
                }

                users[index] = updated;
            }
        }
    }

    private static Point? Position(Sheet sheet, SheetRow row) => (sheet.Number(row, X), sheet.Number(row, Y)) switch
    {
        ({ } x, { } y) => new Point(x, y),
        (null, null) => null,
        (_, var y) => throw sheet.Fault(row, "csv-position", $"{(y is null ? "y" : "x")} is blank. Give both x and y, or neither."),
    };

    private static User Updated(Sheet sheet, SheetRow row, User user) =>
        user with { Weight = sheet.NonNegative(row, Weight) ?? user.Weight, Addend = sheet.Number(row, Addend) ?? user.Addend };

    private static void ReportMove(Sheet sheet, SheetRow row, User user, Point position, ICollection<Diagnostic> diagnostics)
    {
        if (user.Position != position)
        {
            diagnostics.Add(new Diagnostic(
                "user-repositioned",
                Severity.Warning,
                $"{sheet.Where(row)}: {InputFile.Quote(user.Name)} is drawn at {user.Position}; the table's {position} is used. "
                + "To add a second user, give it another name.",
                user.Handle));
        }
    }

    private static string FreeName(int number, HashSet<string> taken)
    {
        string name = $"U{number}";
        while (!taken.Add(name))
        {
            name += "'";
        }

        return name;
    }
}

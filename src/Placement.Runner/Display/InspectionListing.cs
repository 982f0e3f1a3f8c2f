using System.Globalization;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Json;
using Placement.Drawings.Reading;

namespace Placement.Runner.Display;

/// <summary>What a person reads after <c>inspect</c>: the tables first, so that the verdict is left on the screen.</summary>
internal static class InspectionListing
{
    private const int MostUsers = 50;
    private const int MostTypes = 4;

    public static void Print(Terminal terminal, string path, Inspection inspection, string? page)
    {
        void Line(string label, string text) => terminal.Print($"  {label,-11}{text}");

        terminal.Print(path);
        Line("Format", $"{inspection.Version}, {(inspection.IsBinary ? "binary" : "text")}, {inspection.Encoding}");
        Line("Units", UnitNames.Of(inspection.Units));
        Line("Extent", Extent(inspection.Extent));
        PrintLayers(terminal, inspection.Layers);
        PrintBlocks(terminal, inspection.Blocks);
        PrintUsers(terminal, inspection.Users);

        terminal.Print();
        terminal.Print("Read as a plan");
        Line("Barriers", $"{Summary.Count(inspection.Barriers, "solid")}, {Summary.Count(inspection.Walls, "thin wall")}");
        if (inspection.Drawing.Building is { } building)
        {
            Line("Doors", building.Doors.Count == 0 ? "none" : Whole(building.Doors.Count));
        }

        Line("Users", inspection.Users.Count == 0 ? "none" : Whole(inspection.Users.Count));
        Line("Facility", inspection.Facility is { } facility ? Describe(facility, inspection.FacilityBlock ?? facility.Name) : "none");
        foreach (Facility other in inspection.Drawing.Plan.Facilities.Skip(1))
        {
            Line("Facility", Describe(other, other.Name));
        }

        Line("Site", inspection.Sites == 0 ? "none: the plane is unbounded"
            : inspection.Drawing.Options.Indoors ? "indoors" : Summary.Count(inspection.Sites, "area"));
        Line("Keep-out", inspection.KeepOuts == 0 ? "none" : Summary.Count(inspection.KeepOuts, "area"));
        PrintList(
            terminal, "What would stop a solve", inspection.Diagnostics.Where(d => d.Severity == Severity.Error).Select(d => d.Message));
        PrintList(terminal, "A command to start from", inspection.SuggestedCommand is { } command ? [command] : []);
        PrintList(terminal, "The set-up page, to open in a browser", page is null ? [] : [page]);
    }

    private static string Whole(int count) => count.ToString(CultureInfo.InvariantCulture);

    private static string Size(Box box) => $"{Summary.Number(box.Width)} x {Summary.Number(box.Height)}";

    private static string Extent(Box box) => box.IsEmpty ? "empty" : $"{Size(box)}, from {Summary.Position(new Point(box.MinX, box.MinY))}";

    private static string Describe(Facility facility, string? block) =>
        (block is null ? "" : $"block {block}, ") + Size(Box.Of(facility.Outline))
        + (facility.PresentServer is { } server
            ? $", server at {Summary.Place(new Pose(server, facility.Rotation, facility.Mirrored))}"
            : ", not standing in the plan");

    private static void PrintLayers(Terminal terminal, IReadOnlyList<InspectedLayer> layers)
    {
        var table = new TextTable("Layers", "name", "role", ">entities", "mostly");
        foreach (InspectedLayer layer in layers.OrderBy(layer => layer.Name, StringComparer.OrdinalIgnoreCase))
        {
            string types = string.Join(", ", layer.Types.Take(MostTypes).Select(type => $"{type.Count} {type.Type}"));
            table.Add(layer.Name + (layer.IsHidden ? " (hidden)" : ""), string.Join(", ", layer.Roles), Whole(layer.Entities), types);
        }

        table.Print(terminal);
    }

    private static void PrintBlocks(Terminal terminal, IReadOnlyList<InspectedBlock> blocks)
    {
        var table = new TextTable("Blocks", "name", ">inserts");
        foreach (InspectedBlock block in blocks)
        {
            table.Add(block.Name + (block.ExternalPath is { } file ? $" (external: {file})" : ""), Whole(block.Inserts));
        }

        table.Print(terminal);
    }

    private static void PrintUsers(Terminal terminal, IReadOnlyList<User> users)
    {
        string title = users.Count > MostUsers ? $"The first {MostUsers} users; --json lists all" : "Users";
        var table = new TextTable(title, "name", "position", ">weight", ">addend");
        foreach (User user in users.Take(MostUsers))
        {
            table.Add(user.Name, Summary.Position(user.Position), Summary.Number(user.Weight), Summary.Number(user.Addend));
        }

        table.Print(terminal);
    }

    private static void PrintList(Terminal terminal, string title, IEnumerable<string> items)
    {
        foreach ((int index, string item) in items.Index())
        {
            if (index == 0)
            {
                terminal.Print();
                terminal.Print(title);
            }

            terminal.Print("  " + item);
        }
    }
}

using System.Globalization;
using Autodesk.AutoCAD.Colors;
using Autodesk.AutoCAD.Geometry;

namespace Autodesk.AutoCAD.DatabaseServices;

internal readonly record struct Tag(int Code, string Value);

/// <summary>Opens a tidy text DXF as a drawing. It shares no code with the product's reader, so neither hides the other's faults.</summary>
internal static class DxfImport
{
    public static Database Open(string text)
    {
        var tags = text.ReplaceLineEndings("\n").Split('\n').Chunk(2).Where(pair => pair.Length == 2).Select(ToTag);
        var sections = Split(Split(tags, tag => tag.Code == 0), record => Type(record) == "SECTION")
            .ToDictionary(section => Text(section[0], 2));
        List<List<Tag>> Section(string name) => [.. sections.GetValueOrDefault(name, []).Skip(1).TakeWhile(r => Type(r) != "ENDSEC")];

        var database = new Database(sections.Values.SelectMany(section => section).Max(record => HandleOf(record) ?? 0) + 1);
        var header = sections.GetValueOrDefault("HEADER")?[0] ?? [];
        database.Units = (int)Number([.. header.SkipWhile(tag => tag.Value != "$INSUNITS").Take(2)], 70);

        var tables = Section("TABLES");
        foreach (var record in tables.Where(record => Type(record) == "LAYER"))
        {
            var layer = Layer(database, Text(record, 2));
            layer.Poke(nameof(layer.IsLocked), ((int)Number(record, 70) & 4) != 0);
            layer.Poke(nameof(layer.Color), Color.FromColorIndex(ColorMethod.ByAci, (short)Math.Abs(Number(record, 62, 7))));
        }

        var blocks = Split(Section("BLOCKS"), record => Type(record) == "BLOCK")
            .Where(block => !Text(block[0], 2).Contains("_SPACE", StringComparison.OrdinalIgnoreCase))
            .Select(block => (Record: Define(database, block[0], tables), Content: block.Skip(1).Where(r => Type(r) != "ENDBLK")))
            .ToList();
        blocks.ForEach(block => Fill(block.Record, block.Content));
        Fill(database.ModelSpace, Section("ENTITIES"));
        return database;
    }

    public static LayerTableRecord Layer(Database database, string name)
    {
        if (database.Layers.Lookup(name) is not LayerTableRecord layer)
        {
            layer = database.Layers.Load(new LayerTableRecord());
            layer.Poke(nameof(layer.Name), name);
        }

        return layer;
    }

    private static BlockTableRecord Define(Database database, List<Tag> block, List<List<Tag>> tables)
    {
        var entry = tables.Find(record => Type(record) == "BLOCK_RECORD" && Text(record, 2) == Text(block, 2));
        var record = new BlockTableRecord { BlockSource = block };
        record.Poke(nameof(record.Name), Text(block, 2));
        return database.Blocks.Load(record, entry is null ? null : HandleOf(entry));
    }

    /// <summary>Vertices and attributes stay with the entity that they follow. Paper space is left out.</summary>
    private static void Fill(BlockTableRecord owner, IEnumerable<List<Tag>> records)
    {
        var database = owner.Database!;
        foreach (var parts in Split(records, record => Type(record) is not ("VERTEX" or "ATTRIB" or "SEQEND")))
        {
            var head = parts[0];
            if (Number(head, 67) == 1)
            {
                continue;
            }

            Entity entity = Type(head) switch
            {
                "INSERT" => new BlockReference(new(Number(head, 10), Number(head, 20), 0), database.Blocks.Lookup(Text(head, 2))!.Id)
                {
                    Rotation = Number(head, 50) * Math.PI / 180,
                    ScaleFactors = new Scale3d(Number(head, 41, 1), Number(head, 42, 1), Number(head, 43, 1)),
                },
                _ => new OtherEntity(),
            };
            entity.LayerId = Layer(database, Text(head, 8) is { Length: > 0 } layer ? layer : "0").Id;
            entity.Source = [.. parts.SelectMany(part => part)];
            owner.Entities.Add(entity);
            database.Register(entity, HandleOf(head));
        }
    }

    private static List<List<T>> Split<T>(IEnumerable<T> items, Func<T, bool> startsGroup)
    {
        var groups = new List<List<T>>();
        foreach (var item in items)
        {
            if (startsGroup(item))
            {
                groups.Add([]);
            }

            groups.LastOrDefault()?.Add(item);
        }

        return groups;
    }

    private static Tag ToTag(string[] pair) => new(int.Parse(pair[0], CultureInfo.InvariantCulture), pair[1]);

    private static string Type(List<Tag> record) => record[0].Value;

    private static string Text(List<Tag> record, int code) => record.Find(tag => tag.Code == code).Value ?? "";

    private static double Number(List<Tag> record, int code, double unset = 0) =>
        Text(record, code) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : unset;

    private static long? HandleOf(List<Tag> record) =>
        long.TryParse(Text(record, 5), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out long handle) ? handle : null;
}

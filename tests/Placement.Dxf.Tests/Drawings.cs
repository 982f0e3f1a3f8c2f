using System.Text;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Tests;

internal static class Drawings
{
    public static DxfDocument Parse(string script) => DxfDocument.Parse(TagScript.Bytes(script));

    public static DxfShape[] ShapesOf(string entities, string blocks = "") =>
        [.. Parse(TagScript.File(entities, blocks)).ModelSpace().Where(shape => shape.Kind != DxfShapeKind.Insert)];

    public static (double X, double Y)[] Rounded(this IEnumerable<DxfPoint> points) =>
        [.. points.Select(point => (Math.Round(point.X, 6) + 0.0, Math.Round(point.Y, 6) + 0.0))];

    public static DxfPoint[] Flat(this DxfPath path, double tolerance = 1e-4) => [.. path.Flatten(tolerance).Select(node => node.Point)];

    public static (double MinX, double MinY, double MaxX, double MaxY) Bounds(this IEnumerable<DxfPath> paths)
    {
        (double X, double Y)[] points = paths.SelectMany(path => path.Flat()).Rounded();
        return (points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y));
    }

    public static byte[] Saved(this DxfDocument document, bool binary)
    {
        using var stream = new MemoryStream();
        document.Save(stream, binary);
        return stream.ToArray();
    }

    public static byte[] Saved(this DxfEditor editor)
    {
        using var stream = new MemoryStream();
        editor.Save(stream);
        return stream.ToArray();
    }

    /// <summary>Every tag before EOF as code=value, spelled the same whichever form the file has.</summary>
    public static List<string> Tags(this DxfDocument document)
    {
        TagSource source = document.Source;
        List<string> tags = [];
        for (var reader = new TagReader(source, source.Start, document.Index.OffsetOf(document.Index.Last)); reader.Next();)
        {
            Tag tag = reader.Current;
            string text = Encoding.Latin1.GetString(source.Raw(tag));
            tags.Add($"{tag.Code}=" + GroupCodes.KindOf(tag.Code) switch
            {
                ValueKind.Text => text,
                ValueKind.Bytes => document.IsBinary ? Convert.ToHexString(source.Raw(tag)) : text.Trim().ToUpperInvariant(),
                ValueKind.Real => source.TryNumber(tag, out double real) ? $"{real:R}" : text,
                _ => source.TryWhole(tag, out long whole) ? $"{whole}" : text,
            });
        }

        return tags;
    }

    /// <summary>One of everything that the editor can add.</summary>
    public static DxfEditor WithResults(this DxfDocument document)
    {
        DxfEditor editor = document.Edit();
        editor.RemoveEntities(layer => layer.StartsWith("PF_", StringComparison.Ordinal));
        editor.AddLayer("PF_ROUTES", 3);
        editor.AddLayer("PF_FACILITY", 30);
        if (document.FindBlock("PF_MARK") is null)
        {
            DxfEntityWriter block = editor.AddBlock("PF_MARK", new DxfPoint(1, 1));
            block.AddPoint("0", new DxfPoint(1, 1));
            block.AddAttributeDefinition("0", new DxfAttributeText("NAME", "", default, 1));
        }

        editor.ModelSpace.AddPolyline("PF_ROUTES", [new(0, 0), new(4, 0, 1), new(4, 2)], width: 0.5, colour: 1);
        editor.ModelSpace.AddLine("PF_ROUTES", new(0, 0), new(1, 2));
        editor.ModelSpace.AddArc("PF_ROUTES", new(0, 0), 2, 0, 90);
        editor.ModelSpace.AddCircle("PF_FACILITY", new(5, 5), 1);
        editor.ModelSpace.AddText("PF_FACILITY", new(5, 6), 0.5, "Größe 壁");
        editor.ModelSpace.AddInsert("PF_FACILITY", "PF_MARK", new(7, 8), 90, -2, 2, [new DxfAttributeText("NAME", "Lathe", new(7, 9), 1)]);
        return editor;
    }

    /// <summary>The tags of the first list that the second lacks, when matched in order.</summary>
    public static List<string> LostFrom(List<string> before, List<string> after)
    {
        List<string> lost = [];
        int at = 0;
        for (int i = 0; i < before.Count; i++)
        {
            bool mayChange = (i > 0 && before[i - 1] == "9=$HANDSEED")
                || (before[i].StartsWith("70=", StringComparison.Ordinal) && before.FindLastIndex(i, tag => tag[0] == '0') is var start
                    && before[start] == "0=TABLE");
            int found = mayChange ? at : after.IndexOf(before[i], at);
            lost.AddRange(found < 0 ? [before[i]] : []);
            at = Math.Max(at, mayChange ? at : found + 1);
        }

        return lost;
    }
}

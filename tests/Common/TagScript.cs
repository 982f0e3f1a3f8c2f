using System.Text;

namespace Placement.Tests;

/// <summary>Tiny DXF files written as <c>code=value</c> tags, parted by bars and line breaks.</summary>
internal static class TagScript
{
    /// <summary>The lines of the file. Each character stands for one byte, so a script can spell any encoding.</summary>
    public static byte[] Bytes(string script, string newLine = "\n") => Encoding.Latin1.GetBytes(string.Concat(
        script.Split(['|', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(tag => tag.Trim(' ').Split('=', 2))
            .Where(tag => tag.Length == 2).Select(tag => tag[0] + newLine + tag[1] + newLine)));

    /// <summary>A whole file, with only the sections that are given content.</summary>
    public static string File(string entities, string blocks = "", string tables = "", string header = "", string objects = "") =>
        Section("HEADER", header) + Section("TABLES", tables) + Section("BLOCKS", blocks)
        + $"0=SECTION|2=ENTITIES|{entities}|0=ENDSEC|" + Section("OBJECTS", objects) + "0=EOF";

    public static string Block(string name, string content, string basePoint = "10=0|20=0") =>
        $"0=BLOCK|2={name}|70=0|{basePoint}|{content}|0=ENDBLK|";

    /// <summary>An LWPOLYLINE through x, y pairs; more tags may follow.</summary>
    public static string Polyline(string layer, bool closed, params double[] xy) =>
        $"0=LWPOLYLINE|8={layer}|70={(closed ? 1 : 0)}|" + string.Concat(xy.Chunk(2).Select(p => $"10={p[0]:R}|20={p[1]:R}|"));

    public static string Rectangle(string layer, double x0, double y0, double x1, double y1) =>
        Polyline(layer, closed: true, x0, y0, x1, y0, x1, y1, x0, y1);

    /// <summary>A LINE between each two neighbours among x, y pairs.</summary>
    public static string Lines(string layer, params double[] xy) => string.Concat(
        xy.Chunk(2).Zip(xy.Chunk(2).Skip(1), (a, b) => $"0=LINE|8={layer}|10={a[0]:R}|20={a[1]:R}|11={b[0]:R}|21={b[1]:R}|"));

    private static string Section(string name, string content) => content == "" ? "" : $"0=SECTION|2={name}|{content}|0=ENDSEC|";
}

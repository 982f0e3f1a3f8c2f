using System.Globalization;
using System.Text.Json;
using Placement.AutoCad.Flow;

namespace Placement.AutoCad.Running;

/// <summary>Reads the runner's overlay file in full, so that a bad one is known before the drawing is touched.</summary>
internal static class OverlayFile
{
    public static IReadOnlyList<OverlayLayer> Read(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            using var json = JsonDocument.Parse(stream);
            int version = json.RootElement.GetProperty("formatVersion").GetInt32();
            return version == 1
                ? [.. json.RootElement.GetProperty("layers").EnumerateArray().Select(ReadLayer)]
                : throw new FormatException($"It has format version {version}, not 1.");
        }
        catch (Exception failure) when (failure is IOException or JsonException or FormatException or KeyNotFoundException
            or InvalidOperationException)
        {
            throw new CommandException(
                $"The solver's result cannot be read. {failure.Message} Run PlacementAddin's setup program again.", failure);
        }
    }

    private static OverlayLayer ReadLayer(JsonElement layer)
    {
        // Anything drawn on another layer would be mixed with the user's work and never be removed.
        string name = Text(layer, "name");
        return ResultLayers.Contains(name)
            ? new(name, layer.GetProperty("colour").GetInt16(), [.. layer.GetProperty("shapes").EnumerateArray().Select(ReadShape)])
            : throw new FormatException($"{name} is not a result layer.");
    }

    private static OverlayShape ReadShape(JsonElement json)
    {
        OverlayShape shape = Text(json, "type") switch
        {
            "polyline" => new PolylineShape(
                Points(json, "points"), Optional(json, "closed")?.GetBoolean() ?? false, Optional(json, "width")?.GetDouble() ?? 0),
            "circle" => new CircleShape(Pair(json.GetProperty("centre")), Number(json, "radius")),
            "text" => new TextShape(Pair(json.GetProperty("position")), Number(json, "height"), Text(json, "text")),
            "insert" => ReadInsert(json),
            var type => throw new FormatException($"The shape \"{type}\" is unknown."),
        };
        return shape with { Colour = Optional(json, "colour")?.GetInt16() };
    }

    private static InsertShape ReadInsert(JsonElement json)
    {
        var (scaleX, scaleY) = Pair(json.GetProperty("scale"));
        bool hasHandle = long.TryParse(
            Optional(json, "handle")?.GetString(), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out long handle);
        return new InsertShape(
            Text(json, "block"),
            hasHandle ? handle : null,
            Pair(json.GetProperty("position")),
            Number(json, "rotation"),
            scaleX,
            scaleY,
            Points(json, "outline"));
    }

    private static JsonElement? Optional(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static string Text(JsonElement json, string name) => json.GetProperty(name).GetString() ?? "";

    private static double Number(JsonElement json, string name) => json.GetProperty(name).GetDouble();

    private static WorldPoint[] Points(JsonElement json, string name) => [.. json.GetProperty(name).EnumerateArray().Select(Pair)];

    private static WorldPoint Pair(JsonElement json) => json.GetArrayLength() == 2
        ? new WorldPoint(json[0].GetDouble(), json[1].GetDouble())
        : throw new FormatException($"{json.GetRawText()} is not a pair of numbers.");
}

using System.Text.Json;
using Placement.Core.Geometry;

namespace Placement.Drawings.Overlays;

/// <summary>Writes an overlay in the form of docs/overlay.md, for a host that draws it itself.</summary>
internal static class OverlayJson
{
    public static void Write(Stream stream, Overlay overlay)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("formatVersion", 1);
        json.WriteStartArray("layers");
        foreach (OverlayLayer layer in overlay.Layers)
        {
            json.WriteStartObject();
            json.WriteString("name", layer.Name);
            json.WriteNumber("colour", layer.Colour);
            json.WriteStartArray("shapes");
            foreach (OverlayShape shape in layer.Shapes)
            {
                WriteShape(json, shape);
            }

            json.WriteEndArray();
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteShape(Utf8JsonWriter json, OverlayShape shape)
    {
        json.WriteStartObject();
        switch (shape)
        {
            case OverlayPolyline line:
                json.WriteString("type", "polyline");
                WritePoints(json, "points", line.Points);
                json.WriteBoolean("closed", line.Closed);
                json.WriteNumber("width", line.Width);
                break;
            case OverlayCircle circle:
                json.WriteString("type", "circle");
                WritePoint(json, "centre", circle.Centre);
                json.WriteNumber("radius", circle.Radius);
                break;
            case OverlayText text:
                json.WriteString("type", "text");
                WritePoint(json, "position", text.Position);
                json.WriteNumber("height", text.Height);
                json.WriteString("text", text.Text);
                break;
            case OverlayInsert insert:
                json.WriteString("type", "insert");
                json.WriteString("block", insert.Block.Name);
                if (insert.Block.InsertHandle is { } handle)
                {
                    json.WriteString("handle", handle);
                }

                WritePoint(json, "position", insert.Position);
                json.WriteNumber("rotation", insert.Rotation);
                WritePoint(json, "scale", new Point(insert.Mirrored ? -insert.Block.ScaleX : insert.Block.ScaleX, insert.Block.ScaleY));
                WritePoints(json, "outline", insert.Outline);
                break;
        }

        if (shape.Colour is { } colour)
        {
            json.WriteNumber("colour", colour);
        }

        json.WriteEndObject();
    }

    private static void WritePoints(Utf8JsonWriter json, string name, IReadOnlyList<Point> points)
    {
        json.WriteStartArray(name);
        foreach (Point point in points)
        {
            WritePair(json, point);
        }

        json.WriteEndArray();
    }

    private static void WritePoint(Utf8JsonWriter json, string name, Point point)
    {
        json.WritePropertyName(name);
        WritePair(json, point);
    }

    private static void WritePair(Utf8JsonWriter json, Point point)
    {
        json.WriteStartArray();
        json.WriteNumberValue(point.X);
        json.WriteNumberValue(point.Y);
        json.WriteEndArray();
    }
}

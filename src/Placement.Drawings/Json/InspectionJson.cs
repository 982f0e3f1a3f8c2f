using System.Text.Json;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Json;

/// <summary>Writes what <c>inspect</c> found, in the form of docs/formats.md.</summary>
internal static class InspectionJson
{
    public static void Write(Stream stream, string path, Inspection inspection) => JsonOutput.Write(stream, json =>
    {
        json.WriteString("status", "inspected");
        json.WriteString("file", path);
        json.WriteString("version", inspection.Version);
        json.WriteBoolean("binary", inspection.IsBinary);
        json.WriteString("encoding", inspection.Encoding);
        json.WriteString("units", UnitNames.Of(inspection.Units));
        Box extent = inspection.Extent;
        json.WritePoints("extent", extent.IsEmpty ? [] : [new Point(extent.MinX, extent.MinY), new Point(extent.MaxX, extent.MaxY)]);
        json.WriteObjects("layers", inspection.Layers, layer => WriteLayer(json, layer));
        json.WriteObjects("blocks", inspection.Blocks, block =>
        {
            json.WriteString("name", block.Name);
            json.WriteNumber("inserts", block.Inserts);
            json.WriteString("externalPath", block.ExternalPath);
        });
        json.WriteNumber("barriers", inspection.Barriers);
        json.WriteNumber("walls", inspection.Walls);
        json.WriteNumber("sites", inspection.Sites);
        json.WriteNumber("keepOuts", inspection.KeepOuts);
        json.WriteObjects("users", inspection.Users, json.WriteUserFields);
        json.WriteOptional("facility", inspection.Facility, facility =>
        {
            json.WriteString("block", inspection.FacilityBlock);
            json.WriteFacilityFields(facility);
        });
        json.WriteString("suggestedCommand", inspection.SuggestedCommand);
        json.WriteDiagnostics(inspection.Diagnostics);
    });

    private static void WriteLayer(Utf8JsonWriter json, InspectedLayer layer)
    {
        json.WriteString("name", layer.Name);
        json.WriteStrings("roles", layer.Roles);
        json.WriteBoolean("hidden", layer.IsHidden);
        json.WriteNumber("entities", layer.Entities);
        json.WriteStartObject("types");
        foreach ((string type, int count) in layer.Types)
        {
            json.WriteNumber(type, count);
        }

        json.WriteEndObject();
    }
}

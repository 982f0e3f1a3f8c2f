using System.Text.Json;
using Placement.Core.Geometry;

namespace Placement.Runner.Tests;

/// <summary>Short ways to read a JSON result.</summary>
internal static class JsonFields
{
    public static double Number(this JsonElement owner, string field) => owner.GetProperty(field).GetDouble();

    public static string? Text(this JsonElement owner, string field) => owner.GetProperty(field).GetString();

    public static JsonElement[] List(this JsonElement owner, string field) => [.. owner.GetProperty(field).EnumerateArray()];

    public static Point Point(this JsonElement owner, string field) => PointOf(owner.GetProperty(field));

    public static Point[] Points(this JsonElement owner, string field) => [.. owner.List(field).Select(PointOf)];

    /// <summary>The result as text, without the fields that differ from run to run.</summary>
    public static string Steady(this JsonElement result) =>
        string.Join('\n', result.EnumerateObject().Where(field => field.Name is not ("seconds" or "file" or "batch")));

    private static Point PointOf(JsonElement pair) => new(pair[0].GetDouble(), pair[1].GetDouble());
}

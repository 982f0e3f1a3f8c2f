using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.Geometry;

namespace Placement.AutoCad.Tests;

/// <summary>The real runner on its own, and the comparison of its result with what a command drew.</summary>
internal static class Headless
{
    /// <summary>The one built with the tests. Like the add-in's own, it is a launcher beside its assemblies.</summary>
    public static string BuiltRunner { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "placefacility.exe" : "placefacility");

    /// <summary>That one, unless the variable names another: a published one starts several times faster.</summary>
    public static string Runner { get; } =
        Environment.GetEnvironmentVariable("PLACEMENT_TEST_RUNNER") is { Length: > 0 } named ? named : BuiltRunner;

    /// <summary>Far longer than any run here takes. It makes a runner that hangs fail one test instead of stopping all.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(2);

    public static string Run(params string[] arguments) => Start(Runner, arguments);

    /// <summary>Runs a program that must succeed, and returns its standard output.</summary>
    public static string Start(string program, params string[] arguments) => Start(new ProcessStartInfo(program, arguments));

    public static string Start(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} {string.Join(' ', start.ArgumentList)} did not end.");
        }

        Assert.That(process.ExitCode, Is.Zero, errors.Result + output.Result);
        return output.Result;
    }

    /// <summary>Each shape of the overlay for a drawing, in the words of <see cref="Describe(Entity)"/>.</summary>
    public static List<string> Shapes(string dxf, params string[] options)
    {
        using var scratch = new ScratchFolder();
        Run(["solve", Repository.PathOf(dxf), "--overlay", scratch.PathOf("overlay.json"), .. options]);
        return ShapesIn(scratch.PathOf("overlay.json"));
    }

    public static List<string> ShapesIn(string overlay)
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(overlay));
        return
        [
            .. from layer in json.RootElement.GetProperty("layers").EnumerateArray()
               from shape in layer.GetProperty("shapes").EnumerateArray()
               let colour = shape.TryGetProperty("colour", out var own) ? own.GetInt32() : 256
               select $"{layer.GetProperty("name")} {layer.GetProperty("colour")} {colour} {Describe(shape)}",
        ];
    }

    public static string Describe(Entity entity)
    {
        var scale = entity.Peek("ScaleFactors", new Scale3d(1, 1, 1));
        var at = entity.Peek("Position", default(Point3d));
        string shape = entity switch
        {
            Polyline line => $"polyline {line.Peek("Closed", false)} "
                + Join([line.Vertices[0].StartWidth, .. line.Vertices.SelectMany(vertex => new[] { vertex.At.X, vertex.At.Y })]),
            Circle circle => $"circle {Join(circle.Centre.X, circle.Centre.Y, circle.Size)}",
            DBText text => $"text {Join(at.X, at.Y, text.Peek("Height", 0.0))} {text.Peek("TextString", "")}",
            BlockReference insert => $"insert {insert.Block.Key} "
                + Join(insert.At.X, insert.At.Y, double.RadiansToDegrees(insert.Peek("Rotation", 0.0)), scale.X, scale.Y),
            _ => entity.GetType().Name,
        };
        return $"{entity.LayerName} {entity.LayerRecord!.ColourIndex} {entity.Peek("ColorIndex", 256)} {shape}";
    }

    private static string Describe(JsonElement shape)
    {
        string Numbers(params string[] names) => Join([.. names.SelectMany(name => Flatten(shape.GetProperty(name)))]);
        return shape.GetProperty("type").GetString() switch
        {
            "polyline" => $"polyline {shape.GetProperty("closed").GetBoolean()} {Numbers("width", "points")}",
            "circle" => $"circle {Numbers("centre", "radius")}",
            "text" => $"text {Numbers("position", "height")} {shape.GetProperty("text")}",
            _ => $"insert {shape.GetProperty("block")} {Numbers("position", "rotation", "scale")}",
        };
    }

    private static IEnumerable<double> Flatten(JsonElement json) =>
        json.ValueKind == JsonValueKind.Array ? json.EnumerateArray().SelectMany(Flatten) : [json.GetDouble()];

    /// <summary>Thirteen digits, which a trip from degrees to radians and back leaves alone.</summary>
    private static string Join(params double[] values) =>
        string.Join(' ', values.Select(value => value.ToString("G13", CultureInfo.InvariantCulture)));
}

using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;

namespace Placement.Dxf.Tests.Judge;

/// <summary>Asks ezdxf, an independent DXF library, what it makes of files. Skips the test where it is not installed.</summary>
internal static class Ezdxf
{
    private static readonly Lazy<string?> Python = new(() => Array.Find(["/usr/bin/python3", "python3", "python"], HasEzdxf));

    /// <summary>The answer for each file, under its path.</summary>
    public static JsonElement Ask(string question, IEnumerable<string> files)
    {
        if (Python.Value is null)
        {
            Assert.Ignore("Needs Python with ezdxf.");
        }

        (int exit, string output, string errors) =
            Run(Python.Value!, [Repository.PathOf("tests/Placement.Dxf.Tests/Judge/judge.py"), question, .. files]);
        Assert.That(exit, Is.Zero, errors);
        return JsonSerializer.Deserialize<JsonElement>(output);
    }

    public static string[] Strings(this JsonElement answer, string file, string name) =>
        [.. answer.GetProperty(file).GetProperty(name).EnumerateArray().Select(item => item.GetString()!)];

    private static bool HasEzdxf(string python)
    {
        try
        {
            return Run(python, ["-c", "import importlib.util as u, sys; sys.exit(not u.find_spec('ezdxf'))"]).Exit == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static (int Exit, string Output, string Errors) Run(string program, string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.Result);
    }
}

using System.Diagnostics;

namespace Placement.Drawings.Tests.Overlays;

/// <summary>Other programs that judge our output.</summary>
internal static class Programs
{
    /// <summary>The first of these that is on the PATH. Skips the test where none is.</summary>
    public static string FindOrSkip(params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? program = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        if (program is null)
        {
            Assert.Ignore($"Needs {names[0]} on the PATH.");
        }

        return program!;
    }

    /// <summary>Runs a program to its end in a folder that also stands in for the user's settings, with no screen.</summary>
    public static void Run(string name, ScratchFolder folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(FindOrSkip(name), arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["QT_QPA_PLATFORM"] = "offscreen", ["XDG_CONFIG_HOME"] = folder.Root, ["XDG_DATA_HOME"] = folder.Root },
        };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
            Assert.Fail($"{name} did not finish.");
        }

        Assert.That(process.ExitCode, Is.Zero, output.Result + errors.Result);
    }
}

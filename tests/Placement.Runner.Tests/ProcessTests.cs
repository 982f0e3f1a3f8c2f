using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Placement.Runner.Tests;

/// <summary>What only the real process shows: its streams, its exit code and its signals.</summary>
internal sealed class ProcessTests : RunnerFixture
{
    [Test]
    [CancelAfter(120_000)]
    public async Task Output_is_UTF8_whatever_the_locale(CancellationToken timeout)
    {
        Write("plan.json", OpenFloor.Replace("West", "Fräse 旋盤", StringComparison.Ordinal));
        using Process process = Start("solve", "~/plan.json");
        string output = await process.StandardOutput.ReadToEndAsync(timeout);
        await process.WaitForExitAsync(timeout);
        Assert.That(process.ExitCode, Is.Zero);
        Assert.That(output, Does.StartWith("Optimal placement").And.Contain("Fräse 旋盤"));
    }

    [Test]
    [CancelAfter(120_000)]
    [Platform(Exclude = "Win", Reason = "It has no kill command.")]
    public async Task A_signal_ends_a_batch_with_130_and_only_whole_files(CancellationToken timeout)
    {
        const int Plans = 300;
        for (int i = 0; i < Plans; i++)
        {
            Copy("solver/random-115", $"in/p{i}.dxf");
        }

        using Process process = Start("batch", "~/in", "-o", "~/out", "--progress", "lines");
        while (await process.StandardError.ReadLineAsync(timeout) is { } line && !line.Contains(" 2 of ", StringComparison.Ordinal)
            && !line.Contains(" 3 of ", StringComparison.Ordinal))
        {
        }

        // Ctrl-C takes the same path, but a test host that runs in the background hands its children that signal switched off.
        using Process kill = Process.Start("sh", ["-c", "kill -TERM " + process.Id.ToString(CultureInfo.InvariantCulture)]);
        string rest = await process.StandardError.ReadToEndAsync(timeout);
        await process.WaitForExitAsync(timeout);
        Assert.That(process.ExitCode, Is.EqualTo(130), rest);
        Assert.That(Files("out"), Has.Length.InRange(4, Plans).And.None.StartWith("."));
        Assert.That(
            Files("out").Where(name => name.EndsWith(".dxf", StringComparison.Ordinal)).Select(name => Read($"out/{name}").TrimEnd()),
            Is.All.EndWith("EOF"));
    }

    private Process Start(params string[] args)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(CommandLine).Assembly.Location, .. Expanded(args)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "de_DE.ISO-8859-1" },
        };
        return Process.Start(start)!;
    }
}

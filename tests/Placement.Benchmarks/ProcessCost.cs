using System.Diagnostics;

namespace Placement.Benchmarks;

/// <summary>The median time of some runs of a program from start to exit, and the most memory that any of them was seen to hold.</summary>
internal sealed record ProcessCost(double Seconds, long Bytes)
{
    public string[] Cells => [Table.Time(Seconds), $"{Bytes / 1e6:F0} MB"];

    public static ProcessCost Of(int runs, string program, params string[] arguments) => EndingWith(0, runs, program, arguments);

    public static ProcessCost EndingWith(int exitCode, int runs, string program, string[] arguments)
    {
        long peak = 0;
        double seconds = Table.Median(runs, () =>
        {
            long start = Stopwatch.GetTimestamp();
            using Process process =
                Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            (_, Task<string> errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());

            // Memory cannot be read after the exit, so a short run is looked at often.
            while (!process.WaitForExit(TimeSpan.FromMilliseconds(1) + (Stopwatch.GetElapsedTime(start) / 50)))
            {
                peak = Math.Max(peak, PeakOf(process));
            }

            if (process.ExitCode != exitCode)
            {
                throw new InvalidOperationException($"{program} ended with {process.ExitCode}: {errors.Result}");
            }
        });
        return new(seconds, peak);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended just now.
            return 0;
        }
    }
}

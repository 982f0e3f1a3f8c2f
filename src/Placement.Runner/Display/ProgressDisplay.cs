using System.Diagnostics;
using System.Globalization;
using Placement.Core;

namespace Placement.Runner.Display;

internal enum ProgressStyle
{
    /// <summary>A bar on a screen, and nothing elsewhere.</summary>
    Auto,
    Lines,
    None,
}

/// <summary>Shows progress on standard error; this base shows none. Any thread may report.</summary>
internal class ProgressDisplay(Terminal terminal) : IProgress<SolverProgress>, IDisposable
{
    protected Terminal Terminal { get; } = terminal;

    public static ProgressDisplay Start(ProgressStyle style, Terminal terminal) => style switch
    {
        ProgressStyle.Lines => new ProgressLines(terminal),
        ProgressStyle.Auto when terminal.ErrorIsScreen => new ProgressBar(terminal),
        _ => new ProgressDisplay(terminal),
    };

    public virtual void Report(SolverProgress value)
    {
    }

    /// <summary>Writes a line to standard error without spoiling the display.</summary>
    public virtual void Say(string line) => Terminal.Say(line);

    public virtual void Dispose()
    {
    }

    protected static double FractionOf(SolverProgress value) => value.Fraction > 0 ? Math.Min(value.Fraction, 1) : 0;
}

/// <summary>
/// Lines such as <c>progress 0.42 Searching</c>: one for each phase, at most ten a second within it, and at least one a second.
/// </summary>
internal sealed class ProgressLines : ProgressDisplay
{
    private static readonly TimeSpan Shortest = TimeSpan.FromSeconds(0.1), Longest = TimeSpan.FromSeconds(0.5);

    private readonly Lock gate = new();
    private readonly ManualResetEventSlim finished = new(initialState: false, spinCount: 0);
    private readonly Thread repeater;
    private SolverProgress? latest;
    private long shown;

    public ProgressLines(Terminal terminal)
        : base(terminal)
    {
        repeater = new Thread(Repeat) { IsBackground = true };
        repeater.Start();
    }

    public override void Report(SolverProgress value)
    {
        lock (gate)
        {
            bool isNew = value.Phase != latest?.Phase;
            latest = value;
            ShowAfter(isNew ? TimeSpan.Zero : Shortest);
        }
    }

    public override void Dispose()
    {
        finished.Set();
        repeater.Join();
        finished.Dispose();
        base.Dispose();
    }

    private void Repeat()
    {
        while (!finished.Wait(Longest))
        {
            lock (gate)
            {
                ShowAfter(Longest);
            }
        }
    }

    private void ShowAfter(TimeSpan silence)
    {
        if (latest is { } value && Stopwatch.GetElapsedTime(shown) >= silence)
        {
            shown = Stopwatch.GetTimestamp();
            Say($"progress {FractionOf(value).ToString("0.00", CultureInfo.InvariantCulture)} {Terminal.Plain(value.Phase)}");
        }
    }
}

/// <summary>One stretch of a longer piece of work: maps its own 0 to 1 into the whole, which never runs backwards.</summary>
internal sealed class ProgressStretch(IProgress<SolverProgress>? whole, double from, double to) : IProgress<SolverProgress>
{
    private readonly Lock gate = new();
    private double reached;

    public void Report(SolverProgress value)
    {
        lock (gate)
        {
            reached = value.Fraction > reached ? Math.Min(value.Fraction, 1) : reached;
            whole?.Report(value with { Fraction = from + ((to - from) * reached) });
        }
    }
}

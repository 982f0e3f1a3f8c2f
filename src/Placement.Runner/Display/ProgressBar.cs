using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Placement.Core;
using Placement.Drawings.Overlays;
using Spectre.Console;

namespace Placement.Runner.Display;

/// <summary>A bar drawn by a thread of its own. Quick work ends before it appears, and never loads the library for it.</summary>
internal sealed class ProgressBar : ProgressDisplay
{
    private const int DelayMilliseconds = 500;
    private const int FrameMilliseconds = 100;

    private readonly ManualResetEventSlim finished = new(initialState: false, spinCount: 0);
    private readonly ConcurrentQueue<string> lines = new();
    private readonly Lock gate = new();
    private readonly Thread painter;
    private SolverProgress latest = new("Starting", 0);

    public ProgressBar(Terminal terminal)
        : base(terminal)
    {
        painter = new Thread(() =>
        {
            if (!finished.Wait(DelayMilliseconds))
            {
                Paint();
            }
        });
        painter.IsBackground = true;
        painter.Start();
    }

    public override void Report(SolverProgress value)
    {
        lock (gate)
        {
            latest = value;
        }
    }

    public override void Say(string line) => lines.Enqueue(line);

    public override void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
        while (lines.TryDequeue(out string? line))
        {
            Terminal.Say(line);
        }

        base.Dispose();
    }

    private static string Caption(SolverProgress value) => value switch
    {
        { Objective: double best, LowerBound: double bound } when double.IsFinite(best + bound) =>
            $"{value.Phase}: best {Figures.Of(best)}, bound {Figures.Of(bound)}",
        _ => value.Phase,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Paint()
    {
        IAnsiConsole screen = Screen.On(Terminal.Error);
        screen.Progress().AutoClear(true).AutoRefresh(false)
            .Columns(new ProgressBarColumn { Width = 24 }, new PercentageColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask("Starting", maxValue: 1);
                do
                {
                    while (lines.TryDequeue(out string? line))
                    {
                        screen.WriteLine(line);
                    }

                    lock (gate)
                    {
                        task.Value = FractionOf(latest);
                        task.Description = Terminal.Plain(Caption(latest)).EscapeMarkup();
                    }

                    context.Refresh();
                }
                while (!finished.Wait(FrameMilliseconds));
            });
    }
}

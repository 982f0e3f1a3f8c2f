using System.Runtime.InteropServices;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner;

/// <summary>Turns Ctrl-C and a polite kill into cancellation. Slow cancelling, or a second signal, ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly Terminal terminal;
    private readonly PartialFiles partials;

    public Interruption(Terminal terminal, PartialFiles partials)
    {
        this.terminal = terminal;
        this.partials = partials;
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal),
        ];
    }

    public CancellationToken Token => source.Token;

    // The source is left alive: a signal that is already on its way may still cancel it.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = true;
        TimeSpan wait = source.IsCancellationRequested ? TimeSpan.Zero : Grace;
        new Thread(() => EndAfter(wait)) { IsBackground = true }.Start();
        source.Cancel();
    }

    private void EndAfter(TimeSpan wait)
    {
        Thread.Sleep(wait);
        partials.Abandon();
        terminal.SayCancelled();
        Environment.Exit((int)ExitCode.Cancelled);
    }
}

using Placement.Core;

namespace Placement.Drawings;

/// <summary>
/// The work beside a solve, such as result layers and tables: it shows progress, and is given up when its time has run out.
/// The time runs from the start of the first piece, and is shared by all. One thread at a time.
/// </summary>
/// <param name="allowed">Null for no limit.</param>
/// <param name="cancellation">Unlike the time limit, this throws.</param>
internal sealed class TimedWork(TimeSpan? allowed, CancellationToken cancellation) : IDisposable
{
    /// <summary>Work that is this quick is done whatever the limit, so a small plan never loses a layer.</summary>
    public static readonly TimeSpan Least = TimeSpan.FromSeconds(1);

    /// <summary>The longest wait that a timer takes.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(24);

    private readonly CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    private readonly List<string> givenUp = [];
    private bool isStarted;

    /// <summary>Hears each phase. Its fraction is of the work in hand, and starts again with the next.</summary>
    public IProgress<SolverProgress>? Progress { get; set; }

    /// <summary>What the pieces obey: it is set by the time limit too.</summary>
    public CancellationToken Token => source.Token;

    /// <summary>A warning that names what was given up, if anything was.</summary>
    public IEnumerable<Diagnostic> Diagnostics => givenUp.Count == 0 ? [] :
    [
        new Diagnostic("left-out-for-time", Severity.Warning, $"Time ran out, so these were left out: {string.Join(", ", givenUp)}.")
            .Advising($"Raise {OptionSet.TimeLimit}."),
    ];

    /// <summary>What is left of a time limit, and never less than <see cref="Least"/>.</summary>
    public static TimeSpan? LeftOf(TimeSpan? limit, TimeSpan used) => limit - used < Least ? Least : limit - used;

    /// <summary>The result of a piece of work that obeys <see cref="Token"/>, or null if time ran out.</summary>
    public T? Try<T>(string name, Func<T?> work)
        where T : class
    {
        if (!isStarted && allowed < Longest)
        {
            source.CancelAfter(allowed.Value);
        }

        isStarted = true;
        try
        {
            Token.ThrowIfCancellationRequested();
            return work();
        }
        catch (OperationCanceledException) when (Token.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            givenUp.AddRange(givenUp.Contains(name) ? [] : [name]);
            return null;
        }
    }

    public void Dispose() => source.Dispose();
}

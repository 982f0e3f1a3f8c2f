using Placement.Core;
using Placement.Runner.Jobs;

namespace Placement.Runner.Batch;

/// <summary>A plan in a batch, with the stem that its outputs share and no other plan has.</summary>
internal sealed record BatchItem(string Name, RunFiles Files);

/// <summary>What a batch is to do.</summary>
/// <param name="Folder">Where results go.</param>
/// <param name="Items">The plans of all shards, in one order that every shard agrees on.</param>
/// <param name="Settings">The same for each plan.</param>
internal sealed record BatchRequest(BatchFolder Folder, IReadOnlyList<BatchItem> Items, RunSettings Settings)
{
    /// <summary>This shard's plans.</summary>
    public required IReadOnlyList<BatchItem> Mine { get; init; }

    public required int Jobs { get; init; }

    public required bool Resume { get; init; }

    /// <summary>From the search for plans.</summary>
    public required IReadOnlyList<Diagnostic> Diagnostics { get; init; }
}

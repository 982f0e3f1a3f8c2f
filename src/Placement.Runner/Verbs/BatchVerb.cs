using System.CommandLine;
using Placement.Runner.Arguments;
using Placement.Runner.Batch;

namespace Placement.Runner.Verbs;

internal sealed class BatchVerb : IVerb
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Files, folders (searched with their subfolders) or patterns with *, ? and **",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Setting folder = new("--output", "DIR", "The folder for the results; it is created", "-o") { Required = true };
    private readonly Setting jobs = new("--jobs", "N", "How many plans to solve at once. Default: one for each core");
    private readonly Option<bool> resume = new("--resume") { Description = "Skip plans already finished with the same input and options" };
    private readonly Setting shard = new("--shard", "K/N", "Do only the Kth of N equal shares, counted from 1");
    private readonly Option<bool> report =
        new("--report") { Description = "Also write NAME.html for each plan", Arity = ArgumentArity.Zero };
    private readonly RunArguments run = new(searches: true);
    private readonly BatchRunner runner;

    public BatchVerb(BatchRunner runner)
    {
        this.runner = runner;
        Command = IVerb.Describe(
            "batch", "Solve many plans and write a summary of them", [paths], [folder, jobs, resume, shard, report, .. run.Options]);
    }

    public Command Command { get; }

    public ExitCode Run(ParseResult parsed, CancellationToken cancellation)
    {
        (int share, int shares) = ReadShard(shard.Text(parsed) ?? "1/1");
        int? asked = jobs.Count(parsed, SolverArguments.MostThreads);
        var output = new BatchFolder(folder.Text(parsed)!, parsed.GetValue(report));
        PlanSearch found = PlanSearch.Find(parsed.GetRequiredValue(paths), output.Path, cancellation);
        IReadOnlyList<BatchItem> items = output.Name(found.Plans, run.Tables(parsed));

        // Cores that the jobs leave idle go to each plan's search.
        int atOnce = Math.Min(asked ?? Environment.ProcessorCount, ((items.Count - 1) / shares) + 1);
        var request = new BatchRequest(output, items, run.Read(parsed, Math.Max(1, Environment.ProcessorCount / atOnce)))
        {
            Mine = [.. items.Where((_, index) => index % shares == share - 1)],
            Jobs = atOnce,
            Resume = parsed.GetValue(resume),
            Diagnostics = found.Diagnostics,
        };
        return runner.Run(request, cancellation);
    }

    private (int Share, int Shares) ReadShard(string text) =>
        text.Split('/') is [string k, string n] && int.TryParse(k, out int share) && int.TryParse(n, out int shares)
        && share >= 1 && share <= shares
            ? (share, shares)
            : throw shard.Bad(text, "K/N with K from 1 to N, such as 2/8");
}

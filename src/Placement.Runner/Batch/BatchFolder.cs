using Placement.Drawings;
using Placement.Runner.Jobs;
using Placement.Runner.Output;
using static System.IO.Path;

namespace Placement.Runner.Batch;

/// <summary>The folder that a batch writes to, and the names of the files in it.</summary>
/// <param name="Path">As it was given.</param>
/// <param name="Reports">Whether each plan gets a report.</param>
internal sealed record BatchFolder(string Path, bool Reports)
{
    public string Summary => Combine(Path, "summary.csv");

    /// <summary>
    /// Names each plan after its file, with as many of its folders in front as it takes to tell it from the others, in any letter case.
    /// A number follows where that is not enough, or where an output would take the place of an input.
    /// </summary>
    public IReadOnlyList<BatchItem> Name(IReadOnlyList<string> plans, NamedFile[] tables)
    {
        HashSet<string> inputs = new(plans.Concat(tables.Select(table => table.Path!)).Select(RealPath.Of), RealPath.Comparer);
        if (inputs.Contains(RealPath.Of(Summary)))
        {
            throw new InputException("output-clash", $"{Summary}: the summary would overwrite an input. Give another folder with -o.");
        }

        string[] wanted = new string[plans.Count];
        foreach (IGrouping<string, int> namesakes in Enumerable.Range(0, plans.Count)
            .GroupBy(i => GetFileNameWithoutExtension(plans[i]), StringComparer.OrdinalIgnoreCase))
        {
            foreach ((int index, string name) in namesakes.Zip(TellApart([.. namesakes.Select(i => plans[i])])))
            {
                wanted[index] = name;
            }
        }

        HashSet<string> reserved = new(wanted, StringComparer.OrdinalIgnoreCase), taken = new(StringComparer.OrdinalIgnoreCase);
        List<BatchItem> items = [];
        foreach ((string plan, string stem) in plans.Zip(wanted))
        {
            string name = stem;
            bool Unusable() => (name != stem && reserved.Contains(name)) || Clashes(Item(plan, name), inputs);
            for (int number = 2; Unusable() || !taken.Add(name); number++)
            {
                name = $"{stem}-{number}";
            }

            items.Add(Item(plan, name));
        }

        return items;
    }

    public void Create()
    {
        try
        {
            Directory.CreateDirectory(Path);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                "cannot-write", $"{Path}: the folder cannot be created. Give another with -o. {cause.Message}", cause: cause);
        }
    }

    private static bool Clashes(BatchItem item, HashSet<string> inputs) =>
        item.Files.Outputs.Any(path => File.Exists(path) && inputs.Contains(RealPath.Of(path)));

    private static IEnumerable<string> TellApart(string[] namesakes)
    {
        string[][] folders = [.. namesakes.Select(plan => (GetDirectoryName(GetFullPath(plan)) ?? "")
            .Split([DirectorySeparatorChar, VolumeSeparatorChar], StringSplitOptions.RemoveEmptyEntries))];
        int Told(int depth) =>
            folders.Select(path => string.Join('-', path.TakeLast(depth))).Distinct(StringComparer.OrdinalIgnoreCase).Count();

        int most = Told(int.MaxValue), needed = 0;
        while (Told(needed) < most)
        {
            needed++;
        }

        return namesakes.Select((plan, i) => string.Join('-', folders[i].TakeLast(needed).Append(GetFileNameWithoutExtension(plan))));
    }

    private BatchItem Item(string plan, string name) => new(name, new RunFiles(plan)
    {
        Drawing = Combine(Path, name + RunFiles.PlacedExtension),
        Report = Reports ? Combine(Path, name + ".html") : null,
        Json = Combine(Path, name + ".json"),
    });
}

namespace Placement.Runner.Output;

/// <summary>The hidden files that this process is still writing, each beside the file it will become.</summary>
internal sealed class PartialFiles
{
    private const string Extension = ".partial";
    private const int RandomLength = 8;
    private const int MostOfName = 60;

    private readonly Lock gate = new();
    private readonly HashSet<string> open = [];
    private bool abandoned;

    /// <summary>Removes what a killed process left in <paramref name="folder"/> of the files with these names.</summary>
    public static void Sweep(string folder, IEnumerable<string> names)
    {
        // A shortened name may be the start of one that another shard is writing now.
        HashSet<string> prefixes = [.. names.Where(name => name.Length < MostOfName).Select(Prefix)];
        foreach (string path in Directory.GetFiles(folder, ".*" + Extension))
        {
            string name = Path.GetFileName(path);
            if (prefixes.Contains(name[..Math.Max(0, name.Length - Extension.Length - RandomLength)]))
            {
                Delete(path);
            }
        }
    }

    public FileStream Create(string target)
    {
        string name = Prefix(Path.GetFileName(target)) + Path.GetRandomFileName()[..RandomLength] + Extension;
        lock (gate)
        {
            ThrowIfAbandoned();
            var file = new FileStream(
                Path.Combine(Path.GetDirectoryName(target)!, name),
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.Read | FileShare.Delete,
                1 << 16);
            open.Add(file.Name);
            return file;
        }
    }

    /// <summary>Gives a finished file its real name in one step.</summary>
    public void Finish(string partial, string target)
    {
        lock (gate)
        {
            ThrowIfAbandoned();
            File.Move(partial, target, overwrite: true);
            open.Remove(partial);
        }
    }

    /// <summary>Removes a file unless it was finished.</summary>
    public void Discard(string partial)
    {
        lock (gate)
        {
            if (open.Remove(partial))
            {
                Delete(partial);
            }
        }
    }

    /// <summary>Removes them all and allows no more, for a process that is about to end.</summary>
    public void Abandon()
    {
        lock (gate)
        {
            abandoned = true;
            foreach (string partial in open)
            {
                Delete(partial);
            }
        }
    }

    private static string Prefix(string name) => $".{name[..Math.Min(name.Length, MostOfName)]}.";

    private static void Delete(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            // A hidden file that stays behind does less harm than an error that hides why the run failed.
        }
    }

    private void ThrowIfAbandoned()
    {
        if (abandoned)
        {
            throw new OperationCanceledException();
        }
    }
}

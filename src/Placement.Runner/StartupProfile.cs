using System.Runtime;
using Placement.Runner.Output;

namespace Placement.Runner;

/// <summary>
/// Remembers which methods a verb needed compiled, so that the next run compiles them ahead on another core.
/// The runtime writes its profile in place, and a torn one can crash a later start. So it is given a name that only this
/// process uses, and the finished file is renamed over the shared one. Where that cannot be done, the run is merely slower.
/// </summary>
internal sealed class StartupProfile(string shared, string own) : IDisposable
{
    public static StartupProfile? Start(string verb)
    {
        if (Environment.ProcessorCount < 2 || Environment.GetEnvironmentVariable("PLACEFACILITY_NO_CACHE") is { Length: > 0 }
            || CacheFolder() is not { } folder)
        {
            return null;
        }

        try
        {
            Directory.CreateDirectory(folder);
            string shared = Path.Combine(folder, verb + ".jit");
            string name = verb + "-" + Path.GetRandomFileName(), own = Path.Combine(folder, name);
            if (File.Exists(shared))
            {
                File.WriteAllBytes(own, File.ReadAllBytes(shared));
            }

            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(name);

            // It has been read by now, and a run that is killed should leave nothing.
            PartialFiles.Delete(own);
            return new StartupProfile(shared, own);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        try
        {
            ProfileOptimization.StartProfile(null);
            if (File.Exists(own))
            {
                File.Move(own, shared, overwrite: true);
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            // Another run has the shared file open, and will leave its own profile there.
            PartialFiles.Delete(own);
        }
    }

    private static string? CacheFolder()
    {
        string? root = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (root is not { Length: > 0 } && Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home)
        {
            root = Path.Combine(home, ".cache");
        }

        return Path.IsPathRooted(root) ? Path.Combine(root, "placefacility") : null;
    }
}

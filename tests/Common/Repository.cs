namespace Placement.Tests;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>A path inside the checkout.</summary>
    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A path among other people's drawings, which are kept beside the checkout. Skips the test where it is absent.</summary>
    public static string SharedOrSkip(string relative)
    {
        string path = PathOf(Path.Combine("..", "shared", relative));
        if (!Path.Exists(path))
        {
            Assert.Ignore($"Needs {relative}, from a folder of outside drawings named shared beside the checkout.");
        }

        return path;
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "PlacementAddin.sln")))
            {
                return folder.FullName;
            }
        }

        throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}

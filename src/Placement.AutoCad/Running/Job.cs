using Placement.AutoCad.Flow;
using Placement.AutoCad.Options;

namespace Placement.AutoCad.Running;

/// <summary>
/// One run's command line and temporary folder. The runner writes only there, so ending it at any moment leaves nothing elsewhere.
/// </summary>
internal sealed class Job : IDisposable
{
    internal const string FolderPrefix = "PlacementAddin-run-";

    private readonly string _drawingPath;
    private readonly Action<string> _warn;
    private readonly List<string> _arguments;
    private readonly List<(string Temporary, string Target)> _files = [];

    public Job(string drawingPath, Settings settings, Action<string> warn)
    {
        _drawingPath = drawingPath;
        _warn = warn;
        foreach (var (setting, value) in settings.Entries.Where(entry => entry.Setting.Kind == SettingKind.OutputFile))
        {
            if (Path.GetDirectoryName(Resolve(value)) is var folder && !Directory.Exists(folder))
            {
                throw new CommandException($"The folder {folder} does not exist. Create it, or change {setting.KeywordPath}.");
            }
        }

        RemoveAbandonedFolders();
        Folder = Directory.CreateTempSubdirectory(FolderPrefix).FullName;

        // The runner gets the drawing's name and no folder, since it repeats what it gets in the report and the JSON result.
        string export = Path.GetFileNameWithoutExtension(drawingPath).TrimStart('-') + ".dxf";
        ExportPath = Path.Combine(Folder, export);
        OverlayPath = Path.Combine(Folder, "overlay.json");
        _arguments = ["solve", export, "--overlay", OverlayPath, "--progress", "lines"];
        foreach (var (setting, value) in settings.Entries)
        {
            _arguments.Add(ArgumentFor(setting, value));
        }
    }

    /// <summary>The runner's working folder.</summary>
    public string Folder { get; }

    public string ExportPath { get; }

    public string OverlayPath { get; }

    public IReadOnlyList<string> Arguments => _arguments;

    /// <summary>A line of the runner's, with the files that the user knows in place of the temporary ones.</summary>
    public string InUsersTerms(string line)
    {
        string drawing = Path.GetFileName(_drawingPath);
        return _files
            .Aggregate(line, (text, file) => text.Replace(file.Temporary, file.Target, StringComparison.Ordinal))
            .Replace(ExportPath, drawing, StringComparison.Ordinal)
            .Replace(Path.GetFileName(ExportPath), drawing, StringComparison.Ordinal);
    }

    public bool NamesTemporaryFile(string line) => line.Contains(Folder, StringComparison.Ordinal);

    /// <summary>Moves the report and the JSON result, if the runner wrote them, to where the user asked.</summary>
    public void DeliverFiles()
    {
        foreach (var (temporary, target) in _files.Where(file => File.Exists(file.Temporary)).ToList())
        {
            // A move between drives is a copy, so it goes to a neighbour first and the target appears whole or not at all.
            string neighbour = $"{target}.{Guid.NewGuid():N}.tmp";
            try
            {
                File.Copy(temporary, neighbour);
                File.Move(neighbour, target, overwrite: true);
            }
            catch (Exception failure) when (IsFileFailure(failure))
            {
                Try(() => File.Delete(neighbour));
                _files.Remove((temporary, target));
                _warn($"warning: {target} was not written: {failure.Message} Close it, or choose another with {Catalogue.OutputMenu}.");
            }
        }
    }

    public void Dispose()
    {
        // On Windows a virus scanner or a process that was just ended can hold a file for a moment.
        for (int attempt = 0; attempt < 20; attempt++)
        {
            if (Try(() => Directory.Delete(Folder, recursive: true)) || !Directory.Exists(Folder))
            {
                return;
            }

            Thread.Sleep(100);
        }

        _warn($"warning: The temporary folder {Folder} is in use. A later run will remove it.");
    }

    /// <summary>Removes what a run left when the CAD program itself was ended. A day is far longer than any run.</summary>
    private static void RemoveAbandonedFolders() => Try(() =>
    {
        foreach (var folder in new DirectoryInfo(Path.GetTempPath()).GetDirectories(FolderPrefix + "*"))
        {
            if (folder.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-1))
            {
                Try(() => folder.Delete(recursive: true));
            }
        }
    });

    private static bool IsFileFailure(Exception failure) => failure is IOException or UnauthorizedAccessException;

    private static bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure) when (IsFileFailure(failure))
        {
            return false;
        }
    }

    /// <summary>Option and value are one argument, so a name that starts with - or @ is never taken for an option or a file.</summary>
    private string ArgumentFor(Setting setting, string value)
    {
        switch (setting.Kind)
        {
            case SettingKind.Switch:
                return $"--{setting.Option}";
            case SettingKind.InputFile:
                return $"--{setting.Option}={Resolve(value)}";
            case SettingKind.OutputFile:
                string temporary = Path.Combine(Folder, setting.Option + Path.GetExtension(value));
                _files.Add((temporary, Resolve(value)));
                return $"--{setting.Option}={temporary}";
            default:
                return $"--{setting.Option}={value}";
        }
    }

    /// <summary>Relative paths start at the drawing, so that a project folder can be moved.</summary>
    private string Resolve(string path) => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(_drawingPath) ?? "", path));
}

using System.Diagnostics;
using System.Reflection;
using Autodesk.AutoCAD.ApplicationServices;
using Autodesk.AutoCAD.ApplicationServices.Core;
using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.EditorInput;
using Autodesk.AutoCAD.Runtime;
using Placement.AutoCad.Running;

namespace Placement.AutoCad.Tests;

/// <summary>
/// A drawing open in the double. Its folder, its name and the temporary folder all have spaces and accents, so every test covers them.
/// </summary>
internal sealed class Session : IDisposable
{
    public const string DrawingName = "Halle Süd; 100% 工場.dwg";

    /// <summary>Two users and one barrier; the optimum is 7.5.</summary>
    public const string SmallPlan = "tests/cases/solver/one-ettl.dxf";

    private static readonly string TempVariable = OperatingSystem.IsWindows() ? "TMP" : "TMPDIR";

    private readonly ScratchFolder _scratch = new();
    private readonly string? _tempBefore = Environment.GetEnvironmentVariable(TempVariable);
    private readonly Document _document;

    /// <param name="dxf">A path in the checkout, or a full one.</param>
    public Session(string dxf = SmallPlan)
    {
        Folder = Directory.CreateDirectory(_scratch.PathOf("Büro plans")).FullName;
        Temp = Directory.CreateDirectory(_scratch.PathOf("Zoë's temp")).FullName;
        _document = new Document(DxfImport.Open(File.ReadAllText(Repository.PathOf(dxf))), PathOf(DrawingName));
        Application.DocumentManager.MdiActiveDocument = _document;
        Environment.SetEnvironmentVariable(TempVariable, Temp);
        UseRunner(Headless.Runner);
        ProgressMeter.Last = null;
        var clock = Stopwatch.StartNew();
        HostApplicationServices.Escape = () => clock.Elapsed > Headless.Patience;
    }

    public string Folder { get; }

    public string Temp { get; }

    public Assembly Adapter { get; set; } = typeof(Commands).Assembly;

    public Database Database => _document.Database;

    public Editor Editor => _document.Editor;

    public int UndoSteps => Database.TransactionManager.History.Count;

    public IEnumerable<Entity> Results =>
        Database.ModelSpace.Live.Where(entity => entity.LayerName.StartsWith("PF_", StringComparison.Ordinal));

    public IReadOnlyList<string> StoredSettings =>
        [.. Database.NamedObjects.Lookup("PLACEFACILITY")?.Peek<TypedValue[]>("Data", []).Select(item => (string)item.Value) ?? []];

    public static void UseRunner(string? path) => Environment.SetEnvironmentVariable(RunnerProcess.PathVariable, path);

    /// <summary>The commands as AutoCAD finds them: by the assembly's attribute, then the methods'.</summary>
    public static IEnumerable<(CommandMethodAttribute Command, MethodInfo Method)> CommandsOf(Assembly adapter) =>
        from type in adapter.GetCustomAttributes<CommandClassAttribute>()
        where type.Type.IsPublic
        from method in type.Type.GetMethods()
        from command in method.GetCustomAttributes<CommandMethodAttribute>()
        select (command, method);

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Place(params object[] answers) => Run("PLACEFACILITY", [.. answers, ""]);

    /// <summary>Runs a command and returns what the command line showed. Checks what must hold after every command.</summary>
    public string Run(string command, params object[] answers)
    {
        Array.ForEach(answers, Editor.Input.Enqueue);
        string shown = Invoke(command);
        Assert.That(Editor.Input, Is.Empty, $"Answers are left over after:{shown}");
        return shown;
    }

    /// <summary>Runs a command on the answers that are already queued.</summary>
    public string Invoke(string command)
    {
        int undoSteps = UndoSteps;
        Editor.Transcript.Clear();
        CommandsOf(Adapter).Single(entry => entry.Command.GlobalName == command).Method.Invoke(null, null);

        string shown = Editor.Transcript.ToString();
        Assert.That(Editor.Mishaps, Is.Empty, shown);
        Assert.That(UndoSteps - undoSteps, Is.AtMost(1), "A command is one transaction.");
        Assert.That(Database.TransactionManager.Active, Is.Null);
        Assert.That(ProgressMeter.Last?.IsShown, Is.Not.True, "The meter was left running.");
        Assert.That(Directory.GetDirectories(Temp, Job.FolderPrefix + "*"), Is.Empty, "Temporary files were left.");
        return shown;
    }

    /// <summary>Everything in the drawing, as text to compare.</summary>
    public string Snapshot() => DxfExport.ToText(Database) + string.Join('\n', StoredSettings);

    public Entity On(string layer) => Database.ModelSpace.Live.First(entity => entity.LayerName == layer);

    public LayerTableRecord Layer(string name) => DxfImport.Layer(Database, name);

    public void Lock(string layer) => Layer(layer).Poke(nameof(LayerTableRecord.IsLocked), true);

    /// <summary>Puts an entity into model space, as if it had been there when the drawing was opened.</summary>
    public T Add<T>(T entity, string layer)
        where T : Entity
    {
        entity.LayerId = Layer(layer).Id;
        Database.ModelSpace.Entities.Add(entity);
        Database.Register(entity);
        return entity;
    }

    public void Store(params string[] settings) => Host.Edit.Run(Database, edit => Host.SettingsRecord.Write(edit, settings));

    public void Undo() => Database.TransactionManager.History.Pop().Undo();

    public void Dispose()
    {
        Application.DocumentManager.MdiActiveDocument = null;
        UseRunner(null);
        Environment.SetEnvironmentVariable(TempVariable, _tempBefore);
        _document.Dispose();
        _scratch.Dispose();
    }
}

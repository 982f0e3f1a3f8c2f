using System.Globalization;
using Autodesk.AutoCAD.ApplicationServices;
using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.EditorInput;
using Placement.AutoCad.Flow;
using Placement.AutoCad.Running;
using AcadException = Autodesk.AutoCAD.Runtime.Exception;
using Application = Autodesk.AutoCAD.ApplicationServices.Core.Application;

namespace Placement.AutoCad.Host;

/// <summary>AutoCAD as a host. Every member of its API that this folder uses is listed in docs/autocad-api.md.</summary>
internal sealed class AutoCadHost(Document document) : ICadHost
{
    private const int FullPrecision = 16;

    /// <summary>A user's marker is this share of the view's height, so it is legible whatever the drawing's units.</summary>
    private const double MarkerShare = 1.0 / 60;

    public string DrawingPath =>
        Path.Combine((string)Application.GetSystemVariable("DWGPREFIX"), (string)Application.GetSystemVariable("DWGNAME"));

    private Editor Editor => document.Editor;

    public void WriteLine(string text) => Editor.WriteMessage("\n" + text);

    public string AskKeyword(string message, IReadOnlyList<string> keywords, string onEnter)
    {
        var options = new PromptKeywordOptions("\n" + message) { AllowNone = true };
        AddKeywords(options, keywords);
        options.Keywords.Default = onEnter;
        var answer = Answered(Editor.GetKeywords(options));
        return answer.Status == PromptStatus.None ? onEnter : answer.StringResult;
    }

    public string AskText(string message) =>
        Answered(Editor.GetString(new PromptStringOptions($"\n{message}: ") { AllowSpaces = true })).StringResult ?? "";

    public Pick AskObject(string message, IReadOnlyList<string> keywords)
    {
        var options = new PromptEntityOptions("\n" + message) { AllowNone = true, AllowObjectOnLockedLayer = true };
        AddKeywords(options, keywords);
        var answer = Answered(Editor.GetEntity(options));
        if (answer.Status != PromptStatus.OK)
        {
            return new Pick(answer.Status == PromptStatus.Keyword ? answer.StringResult : null);
        }

        return Edit.Run(document.Database, edit =>
        {
            // A changed dynamic block is an insert of a nameless copy; the user knows it by the name of the original.
            var entity = edit.Read<Entity>(answer.ObjectId);
            string? block = entity is BlockReference insert ? edit.Read<BlockTableRecord>(insert.DynamicBlockTableRecord).Name : null;
            return new Pick(null, entity.Layer, block);
        });
    }

    public WorldPoint AskPosition(string message)
    {
        var answer = Answered(Editor.GetPoint(new PromptPointOptions($"\n{message}: ")));
        var world = answer.Value.TransformBy(Editor.CurrentUserCoordinateSystem);
        return new WorldPoint(world.X, world.Y);
    }

    public IReadOnlyList<string> ReadSettings() => Edit.Run(document.Database, SettingsRecord.Read);

    public void ExportDxf(string path)
    {
        try
        {
            document.Database.DxfOut(path, FullPrecision, DwgVersion.AC1032);
        }
        catch (AcadException failure)
        {
            throw new CommandException(
                $"AutoCAD could not export the drawing to {path} ({failure.Message}). Check the free space there, and run AUDIT.", failure);
        }
    }

    public IProgressDisplay StartProgress() => new StatusBarMeter();

    public void Apply(IReadOnlyList<string>? settings, IReadOnlyList<OverlayLayer>? results) => Edit.Run(document.Database, edit =>
    {
        if (settings is not null)
        {
            SettingsRecord.Write(edit, settings);
        }

        if (results is not null)
        {
            Results.Erase(edit);
            Results.Draw(edit, results);
        }
    });

    public int ClearResults() => Edit.Run(document.Database, Results.Erase);

    public void AddUser(NewUser user)
    {
        double size = Convert.ToDouble(Application.GetSystemVariable("VIEWSIZE"), CultureInfo.InvariantCulture) * MarkerShare;
        Edit.Run(document.Database, edit => UserBlock.Insert(edit, user, size > 0 ? size : 1));
    }

    private static void AddKeywords(PromptOptions options, IReadOnlyList<string> keywords)
    {
        foreach (string keyword in keywords)
        {
            options.Keywords.Add(keyword);
        }
    }

    private static T Answered<T>(T answer)
        where T : PromptResult =>
        answer.Status is PromptStatus.OK or PromptStatus.None or PromptStatus.Keyword ? answer : throw new OperationCanceledException();
}

using Placement.AutoCad.Running;

namespace Placement.AutoCad.Flow;

/// <summary>
/// All that the commands need from a CAD program. Prompts throw <see cref="OperationCanceledException"/> on Esc.
/// Coordinates are world coordinates, and each method that changes the drawing does so wholly or not at all.
/// </summary>
internal interface ICadHost
{
    /// <summary>The full path of the drawing, or where it would be saved.</summary>
    string DrawingPath { get; }

    void WriteLine(string text);

    /// <summary>The keyword chosen, or <paramref name="onEnter"/>, which is one of them.</summary>
    string AskKeyword(string message, IReadOnlyList<string> keywords, string onEnter);

    /// <summary>The text typed; empty for Enter.</summary>
    string AskText(string message);

    Pick AskObject(string message, IReadOnlyList<string> keywords);

    WorldPoint AskPosition(string message);

    /// <summary>The lines that <see cref="Apply"/> last stored in this drawing.</summary>
    IReadOnlyList<string> ReadSettings();

    void ExportDxf(string path);

    IProgressDisplay StartProgress();

    /// <summary>Stores the settings and replaces the results. Null leaves either as it is.</summary>
    void Apply(IReadOnlyList<string>? settings, IReadOnlyList<OverlayLayer>? results);

    /// <summary>Erases the results and returns how many objects they were.</summary>
    int ClearResults();

    void AddUser(NewUser user);
}

/// <summary>A progress meter, shown until it is disposed.</summary>
internal interface IProgressDisplay : IDisposable
{
    void Show(double fraction);

    bool EscapePressed();
}

/// <summary>A keyword, or an object's layer and (for an insert) block. All are null for Enter.</summary>
internal sealed record Pick(string? Keyword = null, string? Layer = null, string? Block = null);

internal sealed record NewUser(string Layer, WorldPoint Position, string Name, double Weight, double Addend);

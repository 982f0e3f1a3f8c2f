using System.Globalization;
using System.Text;
using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.Geometry;
using Autodesk.AutoCAD.Runtime;

namespace Autodesk.AutoCAD.EditorInput;

/// <summary>A command line that takes its answers from a queue, as a script gives them, and keeps all that is shown.</summary>
public sealed class Editor
{
    internal Editor()
    {
    }

    public Matrix3d CurrentUserCoordinateSystem { get; set; } = Matrix3d.Placing(default, 0, new Scale3d(1, 1, 1));

    /// <summary>The answer that stands for the Esc key.</summary>
    internal static object Esc { get; } = new();

    /// <summary>Typed lines, entities to click on, and <see cref="Esc"/>.</summary>
    internal Queue<object> Input { get; } = [];

    internal StringBuilder Transcript { get; } = new();

    /// <summary>Answers that a prompt refused, and prompts that found no answer.</summary>
    internal List<string> Mishaps { get; } = [];

    public void WriteMessage(string message)
    {
        MainThread.Check();
        Transcript.Append(message);
    }

    public PromptResult GetKeywords(PromptKeywordOptions options) => Ask(options, answer => answer switch
    {
        "" when options.Keywords.Default is { } keyword => new PromptResult { StringResult = keyword },
        "" when options.AllowNone => new PromptResult { Status = PromptStatus.None },
        string typed when options.Keywords.Match(typed) is { } keyword => new PromptResult { StringResult = keyword },
        _ => null,
    });

    public PromptResult GetString(PromptStringOptions options) => Ask(options, answer =>
        answer is string typed && (options.AllowSpaces || !typed.Contains(' ')) ? new PromptResult { StringResult = typed } : null);

    public PromptEntityResult GetEntity(PromptEntityOptions options) => Ask(options, answer => answer switch
    {
        "" when options.AllowNone => new PromptEntityResult { Status = PromptStatus.None },
        string typed when options.Keywords.Match(typed) is { } keyword => new() { Status = PromptStatus.Keyword, StringResult = keyword },
        Entity entity when options.AllowObjectOnLockedLayer || entity.LayerRecord is not { Locked: true } => new() { ObjectId = entity.Id },
        _ => null,
    });

    public PromptPointResult GetPoint(PromptPointOptions options) => Ask(options, answer =>
        (answer as string)?.Split(',') is [var x, var y] ? new PromptPointResult { Value = new(Number(x), Number(y), 0) } : null);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private T Ask<T>(PromptOptions options, Func<object, T?> accept)
        where T : PromptResult, new()
    {
        WriteMessage(options.Message);
        if (options.Keywords.Names.Count > 0)
        {
            WriteMessage($" [{string.Join('/', options.Keywords.Names)}]{(options.Keywords.Default is { } name ? $" <{name}>" : "")}: ");
        }

        if (!Input.TryDequeue(out object? answer))
        {
            Mishaps.Add($"No answer was left for \"{options.Message.Trim()}\".");
        }
        else if (answer != Esc)
        {
            WriteMessage(answer as string ?? "(click)");
            if (accept(answer) is { } result)
            {
                return result;
            }

            Mishaps.Add($"\"{options.Message.Trim()}\" refused the answer \"{answer}\".");
        }

        return new T { Status = PromptStatus.Cancel };
    }
}

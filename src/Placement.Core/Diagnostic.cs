namespace Placement.Core;

public enum Severity
{
    Info,
    Warning,
    Error,
}

/// <summary>Something the user should know: a repair, an assumption, or why there is no result.</summary>
/// <param name="Code">A stable name for scripts, such as <c>user-moved</c>.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">The cause and, where there is one, the fix.</param>
/// <param name="Handle">The drawing entity concerned, if any.</param>
public sealed record Diagnostic(string Code, Severity Severity, string Message, string? Handle = null);

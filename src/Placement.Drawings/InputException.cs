using Placement.Core;

namespace Placement.Drawings;

/// <summary>Input that cannot be used. The message names the file, the entity or line, the cause and the fix.</summary>
internal sealed class InputException(string code, string message, string? handle = null, Exception? cause = null)
    : Exception(message, cause)
{
    public Diagnostic Diagnostic { get; } = new(code, Severity.Error, message, handle);
}

using Placement.Core;
using Placement.Drawings;
using Placement.Drawings.Files;
using Placement.Dxf;
using Placement.Runner.Output;

namespace Placement.Runner;

/// <summary>What an exception means to the user: a diagnostic and an exit code.</summary>
internal sealed record Failure(Diagnostic Diagnostic, ExitCode Exit)
{
    /// <summary>Whether a JSON result may report it. The clash of an output with a referenced file may be that result's own.</summary>
    public bool MayBeWrittenTo(string path) => Diagnostic.Code != DrawingFiles.ClashCode || OutputFiles.IsStandard(path);

    public static bool IsCancellation(Exception exception) => exception is OperationCanceledException
        || (exception is AggregateException many && many.Flatten().InnerExceptions.All(inner => inner is OperationCanceledException));

    /// <summary>Explains an exception that arose while working on the file <paramref name="path"/>.</summary>
    public static Failure Of(Exception exception, string path) => exception switch
    {
        _ when Within<OutOfMemoryException>(exception) is not null => Error(
            "out-of-memory", path, "there is not enough memory. Choose fewer layers, or fewer --jobs in a batch.", ExitCode.Failed),
        _ when Within<DllNotFoundException>(exception) is { } missing => Error(
            "missing-library",
            path,
            $"one of the program's libraries could not be loaded. Keep the program in its folder, or install it again. {missing.Message}",
            ExitCode.Failed),
        AggregateException { InnerException: { } inner } => Of(inner, path),
        InputException input => new Failure(input.Diagnostic, ExitCode.BadInput),
        MethodRefusedException refused => new Failure(refused.Diagnostic.WithFlags(), ExitCode.BadInput),
        DxfException dxf => Error(dxf.Code, path, dxf.Message, ExitCode.BadInput),
        IOException or UnauthorizedAccessException => Error("file-error", path, exception.Message, ExitCode.BadInput),
        _ => Error(
            "internal",
            path,
            $"internal fault. Please report it with the file and the command line. {exception}",
            ExitCode.Failed),
    };

    public static Failure ReadTooLong(string path)
    {
        Failure late = Error("time-limit", path, "time ran out in reading the building. Raise --time-limit.", ExitCode.TimeLimit);
        return late with { Diagnostic = late.Diagnostic with { Options = OptionSet.TimeLimit } };
    }

    /// <summary>A sort, a type's initialiser or a parallel loop wraps a cause in an exception of its own.</summary>
    private static T? Within<T>(Exception? exception)
        where T : Exception => exception switch
        {
            null => null,
            T cause => cause,
            AggregateException many => many.InnerExceptions.Select(Within<T>).FirstOrDefault(cause => cause is not null),
            _ => Within<T>(exception.InnerException),
        };

    private static Failure Error(string code, string path, string message, ExitCode exit) =>
        new(new Diagnostic(code, Severity.Error, $"{path}: {message}") { File = path }, exit);
}

using System.CommandLine;

namespace Placement.Runner.Verbs;

/// <summary>One of the commands of placefacility.</summary>
internal interface IVerb
{
    /// <summary>Its name, arguments and options.</summary>
    Command Command { get; }

    ExitCode Run(ParseResult parsed, CancellationToken cancellation);

    static Command Describe(string name, string description, Argument[] arguments, Option[] options)
    {
        var command = new Command(name, description);
        Array.ForEach(arguments, command.Add);
        Array.ForEach(options, command.Add);
        return command;
    }
}

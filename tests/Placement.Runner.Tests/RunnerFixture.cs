using System.Text;
using System.Text.Json;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner.Tests;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record Reply(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);

    public double Objective => Json.GetProperty("objective").GetDouble();

    public override string ToString() => $"exit {Exit}: {Error}";
}

/// <summary>Runs the command in this process, on files in a scratch folder. In an argument, <c>~/</c> stands for that folder.</summary>
internal abstract class RunnerFixture
{
    /// <summary>Two users 30 apart on an open floor, so the optimum is 15. The facility stands at a cost of 40.</summary>
    protected const string OpenFloor = """
        { "facility": { "outline": [[-1, 0], [1, 0], [1, 2], [-1, 2]], "server": [0, 0], "position": [20, 20] },
          "users": [ { "name": "West", "position": [0, 0] }, { "name": "East", "position": [30, 0] } ] }
        """;

    private ScratchFolder folder;

    [SetUp]
    public void CreateFolder() => folder = new ScratchFolder();

    [TearDown]
    public void RemoveFolder() => folder.Dispose();

    protected static string Case(string name) => Repository.PathOf($"tests/cases/{name}.dxf");

    protected string PathOf(string name) => Path.GetFullPath(folder.PathOf(name));

    /// <summary>Every file in the scratch folder, hidden ones included, with / between folders.</summary>
    protected string[] Files(string below = "") =>
    [
        .. Directory.GetFiles(PathOf(below), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(PathOf(below), path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    protected void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
    }

    protected void Copy(string caseName, string name)
    {
        Write(name, "");
        File.WriteAllBytes(PathOf(name), File.ReadAllBytes(Case(caseName)));
    }

    protected string Read(string name) => File.ReadAllText(PathOf(name));

    protected JsonElement ReadJson(string name) => JsonElement.Parse(Read(name));

    protected string[] Expanded(string[] args) =>
        [.. args.Select(arg => arg.StartsWith("~/", StringComparison.Ordinal) ? PathOf(arg[2..]) : arg)];

    protected Reply Run(params string[] args) => Run(new MemoryStream(), args, CancellationToken.None);

    /// <summary>Runs a command that must succeed.</summary>
    protected Reply Do(params string[] args)
    {
        Reply reply = Run(args);
        Assert.That(reply.Exit, Is.Zero, reply.Error);
        return reply;
    }

    /// <summary>Runs a command and cancels it at the moment it writes <paramref name="cue"/> to standard error.</summary>
    protected Reply RunUntil(string cue, params string[] args)
    {
        using var source = new CancellationTokenSource();
        using var error = new CueStream(cue, source);
        return Run(error, args, source.Token);
    }

    private Reply Run(MemoryStream error, string[] args, CancellationToken cancellation)
    {
        using var output = new MemoryStream();
        ExitCode exit = CommandLine.Run(Expanded(args), new Terminal(output, error), new PartialFiles(), cancellation);
        return new Reply((int)exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    private sealed class CueStream(string cue, CancellationTokenSource source) : MemoryStream
    {
        public override void Flush()
        {
            if (Encoding.UTF8.GetString(ToArray()).Contains(cue, StringComparison.Ordinal))
            {
                source.Cancel();
            }
        }
    }
}

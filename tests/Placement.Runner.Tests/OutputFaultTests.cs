using System.Diagnostics;
using System.Text;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner.Tests;

/// <summary>Outputs that are no ordinary files, streams that are full, and names that cannot be opened.</summary>
internal sealed class OutputFaultTests : RunnerFixture
{
    [Test]
    [Platform(Exclude = "Win", Reason = "Its pipes are not in folders.")]
    public void A_pipe_is_written_through_and_stays_a_pipe()
    {
        Write("plan.json", OpenFloor);
        Shell("mkfifo pipe");
        Task<string> read = Task.Run(() => Read("pipe"));
        Do("solve", "~/plan.json", "--json", "~/pipe");
        Assert.That(read.WaitAsync(TimeSpan.FromSeconds(30)).Result, Does.Contain("\"optimal\""));
        Shell("test -p pipe");
    }

    [Test]
    public void An_empty_file_is_replaced_like_any_other()
    {
        Write("plan.json", OpenFloor);
        Write("out.json", "");
        Do("evaluate", "~/plan.json", "--json", "~/out.json");
        Assert.That(ReadJson("out.json").Text("status"), Is.EqualTo("evaluated"));
        Assert.That(Files(), Is.EqualTo(new[] { "out.json", "plan.json" }));
    }

    [Test]
    public void A_full_standard_output_is_exit_2_with_the_cause([Values("", "--json=-", "--help")] string option)
    {
        Write("plan.json", OpenFloor);
        using var error = new MemoryStream();
        Assert.That(RunOn(new FullStream(), error, option), Is.EqualTo(ExitCode.BadInput));
        Assert.That(
            Encoding.UTF8.GetString(error.ToArray()), Does.Contain("cannot be written").And.Contain("No space").And.Not.Contain(" at "));
    }

    [Test]
    public void A_full_standard_error_does_not_stop_the_run()
    {
        Write("plan.json", OpenFloor);
        Assert.That(RunOn(Stream.Null, new FullStream(), "--progress=lines"), Is.EqualTo(ExitCode.Done));
        Assert.That(Files(), Does.Contain("plan.placed.dxf"));
    }

    [Test]
    public void A_lack_of_memory_is_called_that_however_it_is_wrapped()
    {
        var wrapped = new AggregateException(
            new OperationCanceledException(), new InvalidOperationException("Failed to compare.", new InsufficientMemoryException()));
        Assert.That(Failure.Of(wrapped, "plan.dxf").Diagnostic.Code, Is.EqualTo("out-of-memory"));
    }

    [Test]
    public void A_native_library_that_is_missing_is_named()
    {
        var wrapped = new TypeInitializationException("Solver", new DllNotFoundException("Unable to load 'ortools'."));
        Assert.That(Failure.Of(wrapped, "plan.dxf").Diagnostic.Message, Does.Contain("install it again").And.Contain("'ortools'"));
    }

    [Test]
    [Platform(Include = "Linux", Reason = "Other systems allow no such names.")]
    public void A_batch_tells_of_names_that_are_not_UTF8()
    {
        Write("in/good.json", OpenFloor);
        Shell(@"cp in/good.json in/$(printf 's\344ge').dxf && mkdir in/$(printf 'b\374ro')");
        Reply reply = Run("batch", "~/in", "-o", "~/out");
        Shell("rm -r in");
        Assert.That((reply.Exit, reply.Out[..27]), Is.EqualTo((1, "2 plans: 1 placed, 1 failed")));
        Assert.That(reply.Error, Does.Contain("ge.dxf: the name is not valid UTF-8").And.Contain("ro: the folder was left out"));
    }

    private ExitCode RunOn(Stream output, Stream error, string option) => CommandLine.Run(
        Expanded(option.Length > 0 ? ["solve", "~/plan.json", option] : ["solve", "~/plan.json"]),
        new Terminal(output, error),
        new PartialFiles(),
        CancellationToken.None);

    private void Shell(string command)
    {
        using Process shell = Process.Start(new ProcessStartInfo("sh", ["-c", command]) { WorkingDirectory = PathOf("") })!;
        shell.WaitForExit();
        Assert.That(shell.ExitCode, Is.Zero, command);
    }

    private sealed class FullStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("No space left on device.");
    }
}

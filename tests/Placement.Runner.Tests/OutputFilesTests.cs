using Placement.Drawings;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner.Tests;

internal sealed class OutputFilesTests : RunnerFixture
{
    private static OutputFiles Outputs(PartialFiles? partials = null) =>
        new(partials ?? new PartialFiles(), new Terminal(Stream.Null, Stream.Null));

    [Test]
    public void A_failure_in_the_second_file_leaves_both_as_they_were()
    {
        Write("a", "earlier");
        using (OutputSet set = Outputs().Begin())
        {
            set.Add(PathOf("a"), stream => stream.Write("new"u8));
            Assert.That(
                () => set.Add(PathOf("b"), stream =>
                {
                    stream.Write("half"u8);
                    throw new IOException("No space left on device.");
                }),
                Throws.TypeOf<InputException>().With.Message.StartsWith(PathOf("b")).And.Message.Contains("No space left"));
        }

        Assert.That(Files(), Is.EqualTo(new[] { "a" }));
        Assert.That(Read("a"), Is.EqualTo("earlier"));
    }

    [Test]
    public void A_process_that_must_end_at_once_leaves_nothing()
    {
        var partials = new PartialFiles();
        using OutputSet set = Outputs(partials).Begin();
        set.Add(PathOf("a"), stream => stream.Write("new"u8));
        partials.Abandon();
        Assert.That(set.Commit, Throws.TypeOf<OperationCanceledException>());
        Assert.That(Files(), Is.Empty);
    }

    [Test]
    public void A_name_of_the_greatest_length_can_be_written()
    {
        string name = new('n', 255);
        Outputs().Write(PathOf(name), stream => stream.Write("new"u8));
        Assert.That(Files(), Is.EqualTo(new[] { name }));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "It has other permissions.")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_replaced_file_keeps_its_links_and_permissions()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Write("real", "earlier");
        File.SetUnixFileMode(PathOf("real"), Private);
        File.CreateSymbolicLink(PathOf("link"), "real");
        Outputs().Write(PathOf("link"), stream => stream.Write("new"u8));
        Assert.That((Read("real"), File.GetUnixFileMode(PathOf("real"))), Is.EqualTo(("new", Private)));
    }

    [TestCase("/dev/null", true)]
    [TestCase("/dev/fd/63", true)]
    [TestCase("/dev/shm/out.dxf", false)]
    [TestCase("/devices/out.dxf", false)]
    [Platform(Exclude = "Win", Reason = "It names devices otherwise.")]
    public void A_device_is_told_from_a_file_that_may_be_replaced(string path, bool device) =>
        Assert.That(PlanLoader.OutsideFileSystem(path), Is.EqualTo(device));
}

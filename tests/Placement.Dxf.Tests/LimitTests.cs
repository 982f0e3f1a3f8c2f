using static Placement.Tests.TagScript;

namespace Placement.Dxf.Tests;

public class LimitTests
{
    [Test]
    public void A_block_that_contains_itself_is_refused_by_name()
    {
        string blocks = Block("A", "0=INSERT|2=B") + Block("B", "0=INSERT|2=a");
        Assert.That(Refusal("0=INSERT|2=A", blocks), Has.Property("Code").EqualTo("block-cycle").And.Message.Contains("A > B > A"));
        Assert.That(Drawings.ShapesOf("0=POINT", blocks), Has.Length.EqualTo(1), "Unused, it does no harm.");
    }

    [Test]
    public void Nesting_is_taken_up_to_the_limit_and_no_further()
    {
        string blocks = Chain(5000, copies: 1);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Drawings.ShapesOf($"0=INSERT|2=B{DxfLimits.Nesting}", blocks), Has.Length.EqualTo(1));
            Assert.That(Refusal($"0=INSERT|2=B{DxfLimits.Nesting + 1}", blocks).Code, Is.EqualTo("too-deep"));
            Assert.That(Refusal("0=INSERT|2=B60|0=INSERT|2=B120", blocks).Code, Is.EqualTo("too-deep"));
            Assert.That(Refusal("0=INSERT|2=B5000", blocks).Code, Is.EqualTo("too-deep"));
        }
    }

    [TestCase("0=INSERT|2=B90")]
    [TestCase("0=INSERT|2=B1|70=32767|71=32767|44=1|45=1")]
    [TestCase("0=INSERT|2=Undefined|70=2000000000|71=2000000000|44=1|45=1")]
    [TestCase("0=INSERT|2=Long|70=1000|71=1000|44=1|45=1")]
    public void Inserts_that_expand_too_far_are_refused_before_they_are_expanded(string entities)
    {
        string blocks = Chain(90, copies: 10) + Block("Long", Polyline("0", false, new double[2000]));
        Assert.That(Refusal(entities, blocks).Code, Is.EqualTo("too-many-entities"));
    }

    [Test]
    public void A_file_that_is_too_large_is_refused_before_it_is_read()
    {
        using var stream = new HugeStream();
        Assert.That(Assert.Throws<DxfException>(() => DxfDocument.Load(stream))!.Code, Is.EqualTo("too-large"));
    }

    [Test]
    public void Reading_and_writing_back_allocate_less_than_the_file_holds()
    {
        DxfEditor editor = DxfDocument.Create().Edit();
        for (int i = 0; i < 20_000; i++)
        {
            editor.ModelSpace.AddLine("Walls", new DxfPoint(i, 0.1 * i), new DxfPoint(i, 1));
        }

        byte[] bytes = editor.Saved();
        long before = GC.GetAllocatedBytesForCurrentThread();
        DxfDocument.Parse(bytes).WithResults().Save(Stream.Null);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(bytes.Length / 2));
    }

    [Test]
    public void Cancellation_stops_the_walk()
    {
        using var source = new CancellationTokenSource();
        DxfDocument document = Drawings.Parse(File("0=INSERT|2=B6", Chain(6, copies: 10)));
        Assert.Throws<OperationCanceledException>(() => _ = document.ModelSpace(cancellation: source.Token).Count(_ =>
        {
            source.Cancel();
            return true;
        }));
    }

    /// <summary>B1 holds a point, and each further block holds copies of the one before.</summary>
    private static string Chain(int depth, int copies) => Block("B1", "0=POINT") + string.Concat(
        Enumerable.Range(2, depth - 1).Select(i => Block($"B{i}", string.Concat(Enumerable.Repeat($"0=INSERT|2=B{i - 1}|", copies)))));

    private static DxfException Refusal(string entities, string blocks) =>
        Assert.Throws<DxfException>(() => Drawings.Parse(File(entities, blocks)).ModelSpace())!;

    private sealed class HugeStream : MemoryStream
    {
        public override long Length => DxfLimits.FileBytes + 1L;
    }
}

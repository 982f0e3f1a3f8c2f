using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.EditorInput;
using Autodesk.AutoCAD.Runtime;
using AcadException = Autodesk.AutoCAD.Runtime.Exception;

namespace Placement.AutoCad.Tests;

/// <summary>The other tests mean something only if the double refuses what AutoCAD refuses.</summary>
internal sealed class AutoCadDoubleTests
{
    [Test]
    public void Objects_must_be_open_in_the_right_mode_unlocked_and_not_erased()
    {
        using var session = new Session();
        var entity = session.Add(new Polyline(), "Walls");
        session.Lock("Walls");
        using var transaction = session.Database.TransactionManager.StartTransaction();

        Assert.That(StatusOf(() => _ = entity.Layer), Is.EqualTo(ErrorStatus.NotOpenForRead));
        Assert.That(StatusOf(() => transaction.GetObject(entity.Id, OpenMode.ForRead).Erase()), Is.EqualTo(ErrorStatus.NotOpenForWrite));
        Assert.That(StatusOf(() => transaction.GetObject(entity.Id, OpenMode.ForWrite)), Is.EqualTo(ErrorStatus.OnLockedLayer));
        transaction.GetObject(entity.Id, OpenMode.ForWrite, false, true).Erase();
        Assert.That(StatusOf(() => transaction.GetObject(entity.Id, OpenMode.ForRead)), Is.EqualTo(ErrorStatus.WasErased));
    }

    [Test]
    public void A_transaction_without_a_commit_leaves_no_trace_and_new_objects_must_be_handed_to_it()
    {
        using var session = new Session();
        string before = session.Snapshot();

        using (var transaction = session.Database.TransactionManager.StartTransaction())
        {
            transaction.GetObject(session.On("FACILITY").Id, OpenMode.ForWrite).Erase();
            ((LayerTableRecord)transaction.GetObject(session.Layer("USERS").Id, OpenMode.ForWrite)).IsLocked = true;
            ((BlockTableRecord)transaction.GetObject(session.Database.ModelSpace.Id, OpenMode.ForWrite)).AppendEntity(new Polyline());
            Assert.That(session.Snapshot(), Is.Not.EqualTo(before));
            Assert.That(transaction.Commit, Throws.InvalidOperationException);
        }

        Assert.That(session.Snapshot(), Is.EqualTo(before));
    }

    [Test]
    public void Other_threads_are_refused()
    {
        using var session = new Session();
        System.Exception? refusal = null;
        var thread = new Thread(() => refusal = Assert.Catch(() => session.Editor.WriteMessage("from a worker")));

        thread.Start();
        thread.Join();

        Assert.That(refusal?.Message, Does.Contain("main thread"));
    }

    [TestCase("Options", "Output")]
    [TestCase("Timelimit", "TImer")]
    [TestCase("Site", "Keep-out zone")]
    public void Keywords_that_AutoCAD_would_confuse_are_refused(string first, string second)
    {
        var keywords = new KeywordCollection();
        keywords.Add(first);

        Assert.That(() => keywords.Add(second), Throws.ArgumentException);
    }

    private static ErrorStatus StatusOf(Action action) => Assert.Throws<AcadException>(action)!.ErrorStatus;
}

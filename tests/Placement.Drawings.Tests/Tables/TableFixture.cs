using System.Text;
using Placement.Core;
using Placement.Drawings.Tables;

namespace Placement.Drawings.Tests.Tables;

/// <summary>Writes a table to a scratch file and reads it back.</summary>
internal abstract class TableFixture
{
    private ScratchFolder folder;

    protected List<Diagnostic> Diagnostics { get; } = [];

    [SetUp]
    public void CreateFolder()
    {
        folder = new ScratchFolder();
        Diagnostics.Clear();
    }

    [TearDown]
    public void RemoveFolder() => folder.Dispose();

    protected string Save(byte[] content)
    {
        File.WriteAllBytes(folder.PathOf("table.csv"), content);
        return folder.PathOf("table.csv");
    }

    protected string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    protected IReadOnlyList<User> Users(string text, params User[] drawn) =>
        UserTable.Apply(Save(text), drawn, new CsvOptions(), Diagnostics);

    protected static Diagnostic Refusal(Action read) => Assert.Throws<InputException>(() => read())!.Diagnostic;
}

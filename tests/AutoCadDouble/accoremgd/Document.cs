using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.EditorInput;
using Autodesk.AutoCAD.Runtime;

namespace Autodesk.AutoCAD.ApplicationServices;

public sealed class Document : DisposableWrapper
{
    internal Document(Database database, string path) => (Database, FilePath) = (database, path);

    public Database Database { get; }

    public Editor Editor { get; } = new();

    internal string FilePath { get; }
}

public sealed class DocumentCollection : DisposableWrapper
{
    internal DocumentCollection()
    {
    }

    public Document? MdiActiveDocument { get; set; }
}

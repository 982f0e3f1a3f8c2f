using Autodesk.AutoCAD.Runtime;

namespace Autodesk.AutoCAD.ApplicationServices.Core;

public static class Application
{
    public static DocumentCollection DocumentManager { get; } = new();

    public static object GetSystemVariable(string name)
    {
        MainThread.Check();
        string path = DocumentManager.MdiActiveDocument!.FilePath;
        return name switch
        {
            "DWGPREFIX" => Path.GetDirectoryName(path) + Path.DirectorySeparatorChar,
            "DWGNAME" => Path.GetFileName(path),
            "VIEWSIZE" => 120.0,
            _ => throw new Runtime.Exception(ErrorStatus.InvalidInput),
        };
    }
}

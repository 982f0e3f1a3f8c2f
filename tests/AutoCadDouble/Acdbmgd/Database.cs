using Autodesk.AutoCAD.Runtime;
using Exception = Autodesk.AutoCAD.Runtime.Exception;

namespace Autodesk.AutoCAD.DatabaseServices;

public enum DwgVersion
{
    AC1032 = 0x21,
}

public readonly record struct Handle(long Value);

public readonly record struct ObjectId
{
    internal ObjectId(DBObject target) => Target = target;

    public bool IsErased => Target is { Erased: true };

    internal DBObject? Target { get; }
}

public sealed class Database : RXObject
{
    private readonly Dictionary<long, DBObject> _objects = [];

    /// <summary>An empty drawing. Handles below <paramref name="firstHandle"/> are left for objects that are loaded into it.</summary>
    internal Database(long firstHandle = 1)
    {
        MainThread.Claim();
        NextHandle = firstHandle;
        TransactionManager = new TransactionManager();
        Register(Blocks);
        Register(Layers);
        Register(NamedObjects);
        ModelSpace.Name = "*Model_Space";
        Blocks.Load(ModelSpace);
        Layers.Load(new LayerTableRecord { Name = "0" });
    }

    public TransactionManager TransactionManager { get; }

    public ObjectId BlockTableId => Blocks.Id;

    public ObjectId LayerTableId => Layers.Id;

    public ObjectId NamedObjectsDictionaryId => NamedObjects.Id;

    internal BlockTable Blocks { get; } = new();

    internal LayerTable Layers { get; } = new();

    internal DBDictionary NamedObjects { get; } = new();

    internal BlockTableRecord ModelSpace { get; } = new();

    internal long NextHandle { get; private set; }

    internal int Units { get; set; }

    /// <summary>What a new entity gets unless it is told otherwise.</summary>
    internal (int Colour, string Linetype) Current { get; set; } = (256, "ByLayer");

    /// <summary>Each path that was exported to.</summary>
    internal List<string> Exports { get; } = [];

    /// <summary>Called with each entity that is about to be added, so that a test can make AutoCAD fail half-way.</summary>
    internal Action<Entity>? Appending { get; set; }

    internal bool ExportFails { get; set; }

    public bool TryGetObjectId(Handle objHandle, out ObjectId id)
    {
        MainThread.Check();
        id = _objects.GetValueOrDefault(objHandle.Value)?.Id ?? default;
        return id.Target is not null;
    }

    public void DxfOut(string fileName, int precision, DwgVersion version)
    {
        MainThread.Check();
        if (precision != 16 || version != DwgVersion.AC1032)
        {
            throw new NotSupportedException("The double writes only the 2018 text form, at full precision.");
        }

        Exports.Add(fileName);
        File.WriteAllText(fileName, ExportFails ? throw new Exception(ErrorStatus.FileAccessErr) : DxfExport.ToText(this));
    }

    internal void Register(DBObject item, long? handle = null)
    {
        item.Database = item.Database is null ? this : throw new Exception(ErrorStatus.AlreadyInDb);
        item.HandleValue = handle ?? NextHandle++;
        _objects[item.HandleValue] = item;
    }
}

public static class SymbolUtilityServices
{
    public static ObjectId GetBlockModelSpaceId(Database databasePointer) => databasePointer.ModelSpace.Id;
}

public abstract class HostApplicationServices : RXObject
{
    public static HostApplicationServices Current { get; } = new Host();

    /// <summary>Says whether the user is pressing Esc.</summary>
    internal static Func<bool> Escape { get; set; } = () => false;

    public bool UserBreak()
    {
        MainThread.Check();
        return Escape();
    }

    private sealed class Host : HostApplicationServices;
}

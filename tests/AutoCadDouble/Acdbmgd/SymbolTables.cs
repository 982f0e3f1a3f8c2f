using System.Collections;
using Autodesk.AutoCAD.Colors;
using Autodesk.AutoCAD.Runtime;
using Exception = Autodesk.AutoCAD.Runtime.Exception;

namespace Autodesk.AutoCAD.DatabaseServices;

public abstract class SymbolTable : DBObject
{
    internal List<SymbolTableRecord> Records { get; } = [];

    /// <summary>Answers with an erased record where there is no other.</summary>
    public ObjectId this[string key] => Readable(Lookup(key))?.Id ?? throw new Exception(ErrorStatus.KeyNotFound);

    public bool Has(string key) => Readable(Lookup(key)) is not null;

    public ObjectId Add(SymbolTableRecord value) =>
        Lookup(value.Name) is { Erased: false } ? throw new Exception(ErrorStatus.DuplicateRecordName) : Own(value, Records);

    internal SymbolTableRecord? Lookup(string name) =>
        Records.Where(record => name.Equals(record.Key, StringComparison.OrdinalIgnoreCase)).MinBy(record => record.Erased);

    internal T Load<T>(T record, long? handle = null)
        where T : SymbolTableRecord
    {
        Records.Add(record);
        Database!.Register(record, handle);
        return record;
    }
}

public class LayerTable : SymbolTable;

public class BlockTable : SymbolTable;

public abstract class SymbolTableRecord : DBObject
{
    public string Name
    {
        get => Get("");
        set => Set(value, value.Length > 0 && value.TrimStart('*').AsSpan().IndexOfAny("<>/\\\":;?*|,=`") < 0);
    }

    internal string Key => Peek(nameof(Name), "");
}

public class LayerTableRecord : SymbolTableRecord
{
    public Color? Color { get => Get<Color?>(null); set => Set(value); }

    public bool IsLocked { get => Get(false); set => Set(value); }

    internal bool Locked => Peek(nameof(IsLocked), false);

    internal short ColourIndex => Peek<Color?>(nameof(Color), null)?.Index ?? 7;
}

public class BlockTableRecord : SymbolTableRecord, IEnumerable
{
    internal List<Entity> Entities { get; } = [];

    internal IEnumerable<Entity> Live => Entities.Where(entity => !entity.Erased);

    /// <summary>The tags of the BLOCK that it was loaded from.</summary>
    internal IReadOnlyList<Tag>? BlockSource { get; set; }

    /// <summary>For the nameless copy of a dynamic block, the original.</summary>
    internal BlockTableRecord? Original { get; set; }

    public ObjectId AppendEntity(Entity entity) => entity.Join(this, Entities);

    IEnumerator IEnumerable.GetEnumerator() => Readable(Live.Select(entity => entity.Id).ToList()).GetEnumerator();
}

using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Editing;

/// <summary>New entries for one symbol table, which is itself made if the file lacks it.</summary>
internal sealed class TableAdditions
{
    private readonly DxfDocument document;
    private readonly RecordWriter records;
    private readonly string name;
    private readonly string subclass;
    private readonly Part? existing;
    private readonly TagWriter entries;
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private ulong handle;

    public TableAdditions(DxfDocument document, RecordWriter records, string name, string subclass)
    {
        (this.document, this.records, this.name, this.subclass) = (document, records, name, subclass);
        entries = records.NewTags();
        existing = document.Outline.Table(name);
        Fields fields = document.NewFields();
        handle = existing is null ? 0 : fields.Load(existing.Record).Handle();
        names.UnionWith(document.Outline.Entries(name).Select(record => fields.Load(record).Name()));
    }

    public bool Has(string entry) => names.Contains(entry);

    /// <summary>Starts an entry, up to its name; the caller writes the rest.</summary>
    public TagWriter Add(string entry, byte[] encoded, out ulong entryHandle)
    {
        bool hasHandles = records.Version >= DxfVersion.R13;
        handle = existing is null && handle == 0 && hasHandles ? records.NewHandle() : handle;
        entryHandle = hasHandles ? records.NewHandle() : 0;
        names.Add(entry);
        records.Subclass(records.Begin(entries, name, entryHandle, handle), "AcDbSymbolTableRecord");
        return records.Subclass(entries, subclass).Text(2, encoded);
    }

    /// <summary>Splices the entries into the file's table. Where there is none, returns a whole table for the caller to place.</summary>
    public TagWriter? SpliceInto(Splices splices)
    {
        if (entries.Written.IsEmpty)
        {
            return null;
        }

        int count = Math.Min(names.Count, short.MaxValue);
        if (existing is null)
        {
            TagWriter table = records.NewTags().Word(0, "TABLE").Word(2, name).Handle(5, handle);
            records.Subclass(records.Version >= DxfVersion.R2000 ? table.Word(330, "0") : table, "AcDbSymbolTable");
            return table.Whole(70, count).Append(entries).Word(0, "ENDTAB");
        }

        Fields fields = document.NewFields().Load(existing.Record);
        if (fields.Find(70) is { } stated && fields.Lenient(70, 0) < count)
        {
            splices.Replace(existing.Record, stated, records.NewTags().Whole(70, count));
        }

        splices.InsertBefore(existing.End, entries);
        return null;
    }
}

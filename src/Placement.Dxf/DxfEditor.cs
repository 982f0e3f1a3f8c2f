using Placement.Dxf.Editing;
using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf;

/// <summary>
/// Additions to a document and removals from it. Saving splices them into the original bytes, so every other tag survives as it was,
/// but for $HANDSEED and the counts of tables that grew.
/// </summary>
public sealed class DxfEditor
{
    private const string Continuous = "Continuous";
    private const int DefaultLineweight = -3;
    private const int HasAttributes = 2;

    private static readonly string[] SectionOrder = ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES"];

    private readonly RecordWriter records;
    private readonly TableAdditions linetypes;
    private readonly TableAdditions layers;
    private readonly TableAdditions blockRecords;
    private readonly List<(TagWriter Head, DxfEntityWriter Writer, TagWriter Body, TagWriter End)> blocks = [];
    private readonly TagWriter entities;
    private readonly HashSet<(int Record, int Next)> removed = [];
    private readonly List<(int Before, TagWriter Tags)> sequenceEnds = [];
    private (DxfPoint Min, DxfPoint Max)? view;
    private ulong? plotStyle;
    private bool switchesLayersOn;

    internal DxfEditor(DxfDocument document)
    {
        Document = document;
        records = new RecordWriter(document);
        linetypes = new TableAdditions(document, records, "LTYPE", "AcDbLinetypeTableRecord");
        layers = new TableAdditions(document, records, "LAYER", "AcDbLayerTableRecord");
        blockRecords = new TableAdditions(document, records, "BLOCK_RECORD", "AcDbBlockTableRecord");
        entities = records.NewTags();
        ModelSpace = new DxfEntityWriter(records, entities, document.Symbols.ModelSpaceHandle);
    }

    public DxfDocument Document { get; }

    public DxfEntityWriter ModelSpace { get; }

    /// <summary>Adds a layer, unless the table has one of that name.</summary>
    public void AddLayer(string name, short colour = 7)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(colour);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(colour, 255);
        if (layers.Has(name))
        {
            return;
        }

        byte[] encoded = records.LayerName(name);
        byte[] linetype = (Document.Version >= DxfVersion.R2000 ? "Continuous"u8 : "CONTINUOUS"u8).ToArray();
        if (!linetypes.Has(Continuous))
        {
            linetypes.Add(Continuous, linetype, out _).Whole(70, 0).Word(3, "Solid line").Whole(72, 'A').Whole(73, 0).Real(40, 0);
        }

        TagWriter layer = layers.Add(name, encoded, out _).Whole(70, 0).Whole(62, colour).Text(6, linetype);
        if (Document.Version >= DxfVersion.R2000)
        {
            // AutoCAD refuses a layer without this tag, but takes one that points at nothing.
            layer.Whole(370, DefaultLineweight).Word(390, $"{plotStyle ??= FindPlotStyle():X}");
        }
    }

    /// <summary>Adds a block, whose name must be new, and returns the writer of its content.</summary>
    public DxfEntityWriter AddBlock(string name, DxfPoint basePoint = default)
    {
        byte[] encoded = records.NewBlockName(name);
        ulong owner = 0;
        if (Document.Version >= DxfVersion.R13)
        {
            blockRecords.Add(name, encoded, out owner);
        }

        // The block's flags go between the head and the body, once its content is known.
        (TagWriter head, TagWriter body, TagWriter end) = (records.NewTags(), records.NewTags(), records.NewTags());
        records.BeginEntity(head, "BLOCK", owner, "0", null, "AcDbBlockBegin");
        head.Text(2, encoded);
        body.Point3(10, basePoint).Text(3, encoded).Word(1, "");
        records.BeginEntity(end, "ENDBLK", owner, "0", null, "AcDbBlockEnd");
        blocks.Add((head, new DxfEntityWriter(records, body, owner), body, end));
        return blocks[^1].Writer;
    }

    /// <summary>Removes the document's own model-space entities on the layers that pass the test, and returns how many.</summary>
    public int RemoveEntities(Func<string, bool> onLayer)
    {
        HashSet<DxfLayer> chosen = new(Document.Layers.Where(layer => onLayer(layer.Name)), ReferenceEqualityComparer.Instance);
        int before = removed.Count;
        if (chosen.Count > 0)
        {
            removed.UnionWith(Document.Symbols.ModelSpaceEntities().Where(run => chosen.Contains(Document.Symbols.LayerOf(run.Record))));
        }

        return removed.Count - before;
    }

    /// <summary>Switches on every layer that is off.</summary>
    public void SwitchLayersOn() => switchesLayersOn = true;

    /// <summary>Sets the view that a document from <see cref="DxfDocument.Create"/> opens with.</summary>
    public void SetView(DxfPoint min, DxfPoint max) => view = (min, max);

    /// <summary>Writes the edited drawing in the document's version, encoding and form.</summary>
    public void Save(Stream stream)
    {
        var splices = new Splices(Document);
        foreach ((int record, int next) in removed)
        {
            splices.Remove(record, next);
        }

        sequenceEnds.ForEach(end => splices.InsertBefore(end.Before, end.Tags));
        SpliceSeed(splices);
        SpliceView(splices);
        SpliceLayerStates(splices);
        SpliceTables(splices);
        TagWriter newBlocks = records.NewTags();
        foreach ((TagWriter head, DxfEntityWriter writer, TagWriter body, TagWriter end) in blocks)
        {
            // Without the flag, AutoCAD's INSERT gives the block no attributes.
            newBlocks.Append(head).Whole(70, writer.HasAttributeDefinitions ? HasAttributes : 0).Append(body).Append(end);
        }

        AddToSection(splices, "BLOCKS", newBlocks);
        AddToSection(splices, "ENTITIES", entities);
        splices.Write(stream, supplyEof: true);
    }

    /// <summary>The edited drawing as a document of its own.</summary>
    public DxfDocument ToDocument()
    {
        using var stream = new MemoryStream();
        Save(stream);
        return DxfDocument.Parse(stream.ToArray());
    }

    /// <summary>Supplies the SEQEND of each run of attributes or vertices that lacks it, and tells whether any did.</summary>
    internal bool EndSequences()
    {
        (RecordIndex index, Fields fields) = (Document.Index, Document.NewFields());
        for (int record = 0, next; record < index.Last; record = next)
        {
            next = index.AfterEntity(record, index.Last);
            if (index.TypeOf(next - 1) is "VERTEX" or "ATTRIB")
            {
                TagWriter end = records.NewTags();
                records.BeginEntity(end, "SEQEND", fields.Load(record).Handle(), Document.Symbols.LayerOf(record).Name, null, null);
                sequenceEnds.Add((next, end));
            }
        }

        return sequenceEnds.Count > 0;
    }

    /// <summary>The plot style of the first layer that has one, which is layer 0; else the drawing's placeholder for "Normal".</summary>
    private ulong FindPlotStyle()
    {
        Fields fields = Document.NewFields();
        IEnumerable<int> objects = Document.Outline.Section("OBJECTS")?.Content ?? [];
        return Document.Outline.Entries("LAYER").Select(record => fields.Load(record).Handle(390))
            .Concat(
                objects.Where(record => Document.Index.TypeOf(record) == "ACDBPLACEHOLDER").Select(record => fields.Load(record).Handle()))
            .FirstOrDefault(handle => handle != 0);
    }

    private void SpliceSeed(Splices splices)
    {
        if (records.NextHandle == records.FirstHandle || Document.Outline.Section("HEADER") is not { } header)
        {
            return;
        }

        if (Document.Outline.Variable("$HANDSEED") is { } seed)
        {
            splices.Replace(header.Record, seed, records.NewTags().Handle(5, records.NextHandle));
        }
        else
        {
            splices.InsertBefore(header.Record + 1, records.NewTags().Word(9, "$HANDSEED").Handle(5, records.NextHandle));
        }
    }

    private void SpliceView(Splices splices)
    {
        if (view is not var (min, max) || Document.Outline.Entries("VPORT").FirstOrDefault() is not (> 0 and int viewport))
        {
            return;
        }

        Fields fields = Document.NewFields().Load(viewport);
        DxfPoint centre = (min + max) * 0.5;
        double height = 1.1 * Math.Max(max.Y - min.Y, (max.X - min.X) / EmptyDrawing.ViewAspect);
        foreach ((int code, double value) in new[] { (12, centre.X), (22, centre.Y), (40, height > 0 ? height : 1) })
        {
            if (fields.Find(code) is { } old)
            {
                splices.Replace(viewport, old, records.NewTags().Finite(code, value));
            }
        }
    }

    /// <summary>A layer is off when its colour is negative.</summary>
    private void SpliceLayerStates(Splices splices)
    {
        Fields fields = Document.NewFields();
        foreach (int record in switchesLayersOn ? Document.Outline.Entries("LAYER") : [])
        {
            if (fields.Load(record).Lenient(62, 0) is < 0 and >= -255 and int colour)
            {
                splices.Replace(record, fields.Find(62)!.Value, records.NewTags().Whole(62, -colour));
            }
        }
    }

    private void SpliceTables(Splices splices)
    {
        // Linetypes must be defined before the layers that name them.
        TagWriter missing = records.NewTags();
        if (linetypes.SpliceInto(splices) is { } table)
        {
            if (Document.Outline.Table("LAYER") is { } layerTable)
            {
                splices.InsertBefore(layerTable.Record, table);
            }
            else
            {
                missing.Append(table);
            }
        }

        missing.Append(layers.SpliceInto(splices) ?? records.NewTags()).Append(blockRecords.SpliceInto(splices) ?? records.NewTags());
        AddToSection(splices, "TABLES", missing);
    }

    private void AddToSection(Splices splices, string name, TagWriter content)
    {
        if (content.Written.IsEmpty)
        {
            return;
        }

        if (Document.Outline.Section(name) is { } section)
        {
            splices.InsertBefore(section.End, content);
            return;
        }

        string[] earlier = SectionOrder[..Array.IndexOf(SectionOrder, name)];
        int next = Document.Outline.Sections.FirstOrDefault(other => !earlier.Contains(other.Name))?.Record ?? Document.Index.Last;
        splices.InsertBefore(next, records.NewTags().Word(0, "SECTION").Word(2, name).Append(content).Word(0, "ENDSEC"));
    }
}

#pragma warning disable CA1822
namespace Placement.Dxf;

/// <summary>Additions to a document and removals from it.</summary>
public sealed class DxfEditor
{
    internal DxfEditor(DxfDocument document) => Document = document;

    public DxfDocument Document { get; }

    public DxfEntityWriter ModelSpace { get; } = new();

    /// <summary>Adds a layer, unless the table has one of that name.</summary>
    public void AddLayer(string name, short colour = 7) => throw new NotImplementedException();

    /// <summary>Adds a block, whose name must be new, and returns the writer of its content.</summary>
    public DxfEntityWriter AddBlock(string name, DxfPoint basePoint = default) => throw new NotImplementedException();

    /// <summary>Removes the document's own model-space entities on the layers that pass the test, and returns how many.</summary>
    public int RemoveEntities(Func<string, bool> onLayer) => throw new NotImplementedException();

    /// <summary>Sets the view that a document from <see cref="DxfDocument.Create"/> opens with.</summary>
    public void SetView(DxfPoint min, DxfPoint max) => throw new NotImplementedException();

    /// <summary>Writes the edited drawing in the document's version, encoding and form.</summary>
    public void Save(Stream stream) => throw new NotImplementedException();

    /// <summary>The edited drawing as a document of its own.</summary>
    public DxfDocument ToDocument() => throw new NotImplementedException();
}

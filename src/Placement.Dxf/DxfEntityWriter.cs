#pragma warning disable CA1822
namespace Placement.Dxf;

/// <summary>Adds entities to model space or to a new block. A colour is an AutoCAD colour index, or null for the layer's.</summary>
public sealed class DxfEntityWriter
{
    public void AddLine(string layer, DxfPoint from, DxfPoint to, short? colour = null) => throw new NotImplementedException();

    public void AddPolyline(string layer, IReadOnlyList<DxfVertex> vertices, bool closed = false, double width = 0, short? colour = null) =>
        throw new NotImplementedException();

    public void AddCircle(string layer, DxfPoint centre, double radius, short? colour = null) => throw new NotImplementedException();

    /// <summary>An arc that runs anticlockwise between two angles in degrees.</summary>
    public void AddArc(string layer, DxfPoint centre, double radius, double startAngle, double endAngle, short? colour = null) =>
        throw new NotImplementedException();

    public void AddPoint(string layer, DxfPoint position, short? colour = null) => throw new NotImplementedException();

    /// <summary>A solid hatch: the first ring is its outline and the rest are islands. R12 has no hatches.</summary>
    public void AddHatch(string layer, IReadOnlyList<IReadOnlyList<DxfVertex>> rings, short? colour = null) =>
        throw new NotImplementedException();

    /// <summary>One line of literal text, from the left end of its baseline.</summary>
    public void AddText(string layer, DxfPoint position, double height, string text, double rotation = 0, short? colour = null) =>
        throw new NotImplementedException();

    public void AddAttributeDefinition(string layer, DxfAttributeText definition) => throw new NotImplementedException();

    /// <summary>An insert of a block that the document has or the editor added. The rotation is in degrees.</summary>
    public void AddInsert(
        string layer,
        string block,
        DxfPoint position,
        double rotation = 0,
        double scaleX = 1,
        double scaleY = 1,
        IReadOnlyList<DxfAttributeText>? attributes = null,
        short? colour = null) => throw new NotImplementedException();
}

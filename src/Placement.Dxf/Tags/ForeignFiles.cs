using System.Text;

namespace Placement.Dxf.Tags;

/// <summary>Recognises the files that people mistake for a DXF.</summary>
internal static class ForeignFiles
{
    public static void Refuse(ReadOnlySpan<byte> start)
    {
        if (start is [(byte)'A', (byte)'C', (byte)'1' or (byte)'2', (byte)'0' or (byte)'.', >= (byte)'0' and <= (byte)'9', ..])
        {
            throw new DxfException(
                "dwg-file",
                "this is a DWG file, not a DXF. Save it as DXF from your CAD program (SAVEAS or DXFOUT), convert it with the ODA File "
                + "Converter or LibreDWG's dwg2dxf, or open it in AutoCAD and type PLACEFACILITY.");
        }

        if (start.StartsWith("PK\u0003\u0004"u8) || start is [0x1F, 0x8B, ..])
        {
            throw new DxfException("not-dxf", "this is a compressed archive, not a DXF. Unpack it and give the DXF inside.");
        }

        if (start.StartsWith("%PDF"u8))
        {
            throw NotDxf("this is a PDF file, not a DXF");
        }

        if (start[Ascii.Trim(start)].IsEmpty)
        {
            throw NotDxf("the file is empty, so it is not a DXF");
        }
    }

    public static DxfException NotDxf(string cause) => new("not-dxf", $"{cause}. Save the drawing as DXF from your CAD program.");
}

namespace Placement.Dxf;

/// <summary>The file formats, numbered as in $ACADVER. Older and unnamed ones count as R12.</summary>
public enum DxfVersion
{
    R12 = 1009,
    R13 = 1012,
    R14 = 1014,
    R2000 = 1015,
    R2004 = 1018,
    R2007 = 1021,
    R2010 = 1024,
    R2013 = 1027,
    R2018 = 1032,
}

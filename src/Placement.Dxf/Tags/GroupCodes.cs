namespace Placement.Dxf.Tags;

internal enum ValueKind : byte
{
    Text,
    Real,
    Flag,
    Short,
    Integer,
    Long,
    Bytes,
}

/// <summary>The kind of value that each group code carries.</summary>
internal static class GroupCodes
{
    public const int Comment = 999;

    public static ValueKind KindOf(int code) => code switch
    {
        (>= 10 and < 60) or (>= 110 and < 150) or (>= 210 and < 240) or (>= 460 and < 470) or (>= 1010 and < 1060) => ValueKind.Real,
        (>= 60 and < 80) or (>= 170 and < 180) or (>= 270 and < 290) or (>= 370 and < 390) => ValueKind.Short,
        (>= 400 and < 410) or (>= 1060 and <= 1070) => ValueKind.Short,
        (>= 90 and < 100) or (>= 420 and < 430) or (>= 440 and < 460) or 1071 => ValueKind.Integer,
        >= 160 and < 170 => ValueKind.Long,
        >= 290 and < 300 => ValueKind.Flag,
        (>= 310 and < 320) or 1004 => ValueKind.Bytes,
        _ => ValueKind.Text,
    };

    /// <summary>The bytes that a number of this kind takes in a binary file.</summary>
    public static int SizeOf(ValueKind kind) => kind switch
    {
        ValueKind.Flag => 1,
        ValueKind.Short => 2,
        ValueKind.Integer => 4,
        _ => 8,
    };
}

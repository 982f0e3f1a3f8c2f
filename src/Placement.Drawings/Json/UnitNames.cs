using Placement.Dxf;

namespace Placement.Drawings.Json;

/// <summary>Drawing units as they are spelt in JSON.</summary>
internal static class UnitNames
{
    public static string Of(DxfUnits units)
    {
        string name = units.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }

    /// <summary>Also takes the usual symbols and the American spelling.</summary>
    public static DxfUnits? Find(string name) => name.Trim().ToLowerInvariant().Replace("meter", "metre", StringComparison.Ordinal) switch
    {
        "mm" => DxfUnits.Millimetres,
        "cm" => DxfUnits.Centimetres,
        "m" => DxfUnits.Metres,
        "in" => DxfUnits.Inches,
        "ft" => DxfUnits.Feet,
        string word => word.All(char.IsAsciiLetter) && Enum.TryParse(word, ignoreCase: true, out DxfUnits units) ? units : null,
    };
}

using System.Text;
using Placement.Dxf;

namespace Placement.Samples;

/// <summary>Every sample file by name, with what makes its content.</summary>
internal static class Catalogue
{
    public static IReadOnlyDictionary<string, Func<byte[]>> Files { get; } = new Dictionary<string, Func<byte[]>>
    {
        ["teaching.dxf"] = () => Bytes(Teaching.Draw()),
        ["machine-shop.dxf"] = () => Bytes(MachineShop.Draw()),
        ["warehouse.dxf"] = () => Bytes(Warehouse.Draw()),
        ["fabrication.dxf"] = () => Bytes(Fabrication.Draw()),
        ["fabrication-flows.csv"] = () => Encoding.UTF8.GetBytes(Fabrication.Flows),
        ["joinery.dxf"] = () => Bytes(Joinery.Draw()),
        ["joinery-users.csv"] = () => Encoding.UTF8.GetBytes(Joinery.Users),
        ["joinery-names.csv"] = () => Encoding.UTF8.GetBytes(Joinery.Names),
        ["joinery-flows.csv"] = () => Encoding.UTF8.GetBytes(Joinery.Flows),
    };

    private static byte[] Bytes(DxfEditor drawing)
    {
        using var stream = new MemoryStream();
        drawing.Save(stream);
        return stream.ToArray();
    }
}

using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>Reads a DXF drawing as a plan. Every failure is an <see cref="InputException"/>.</summary>
internal static class DxfPlanReader
{
    /// <summary>Opens any DXF file, whether or not it holds a plan.</summary>
    public static DxfDocument Open(string path, CancellationToken cancellation = default) => throw new NotImplementedException();

    /// <summary>
    /// With <see cref="ReadOptions.UsersCsv"/> set, the plan may have no users, and the caller applies <see cref="BuildingWalls"/>
    /// once it has added the table's. Otherwise that is done here.
    /// </summary>
    public static PlanDrawing Read(string path, ReadOptions options, CancellationToken cancellation = default) =>
        Read(Open(path, cancellation), path, options, cancellation);

    /// <summary>The same for an open document; <paramref name="path"/> names it in messages.</summary>
    public static PlanDrawing Read(DxfDocument document, string path, ReadOptions options, CancellationToken cancellation = default) =>
        throw new NotImplementedException();
}

namespace Placement.AutoCad.Flow;

/// <summary>The layers that hold results. Any other layer is the user's, even if its name starts with PF_.</summary>
internal static class ResultLayers
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "PF_FACILITY", "PF_ROUTES", "PF_GRIDLINES", "PF_ETTL", "PF_GRIDLINES_AFTER", "PF_ETTL_AFTER",
        "PF_CELLS", "PF_FEASIBLE", "PF_OPTIMAL", "PF_CONTOURS", "PF_ALTERNATIVES",
    ];

    public static bool Contains(string layer) => Names.Contains(layer, StringComparer.OrdinalIgnoreCase);
}

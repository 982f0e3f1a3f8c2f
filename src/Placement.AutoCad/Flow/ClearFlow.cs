namespace Placement.AutoCad.Flow;

/// <summary>PLACEFACILITYCLEAR.</summary>
internal static class ClearFlow
{
    public static void Run(ICadHost host) => host.WriteLine(host.ClearResults() switch
    {
        0 => "There are no results to remove.",
        1 => "Removed 1 result object.",
        int count => $"Removed {count} result objects.",
    });
}

namespace Placement.Runner.Jobs;

/// <summary>The plan of a run and the files it writes; one that is null is not wanted.</summary>
internal sealed record RunFiles(string Plan)
{
    public const string PlacedExtension = ".placed.dxf";

    public string? Drawing { get; init; }

    public string? Report { get; init; }

    public string? Overlay { get; init; }

    public string? Json { get; init; }

    /// <summary>The files that exist only for a placement, in the order they are written.</summary>
    public IEnumerable<string> Pictures => new[] { Drawing, Report, Overlay }.OfType<string>();

    public IEnumerable<string> Outputs => Json is null ? Pictures : Pictures.Append(Json);
}

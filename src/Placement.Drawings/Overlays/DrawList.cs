namespace Placement.Drawings.Overlays;

/// <summary>The value of <c>--draw</c>: result layers by name, separated by commas.</summary>
internal static class DrawList
{
    /// <summary>Every word that the list takes, for help texts.</summary>
    public static IReadOnlyList<string> Words { get; } =
        [.. LayerStyle.All.OrderBy(style => style.Layer).Select(style => style.Word), "default", "all", "none"];

    /// <summary>Null means the default layers. Letter case, a PF_ prefix, a plural s and - for _ make no difference.</summary>
    /// <exception cref="InputException">The list is empty or has an unknown word.</exception>
    public static ResultLayers Parse(string? list)
    {
        if (list is null)
        {
            return ResultLayers.Default;
        }

        string[] words = list.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return words.Length > 0 ? words.Aggregate(ResultLayers.None, (layers, word) => layers | ParseWord(word)) : throw Bad("is empty");
    }

    private static ResultLayers ParseWord(string word) => Stem(word) switch
    {
        "ALL" => ResultLayers.All,
        "DEFAULT" => ResultLayers.Default,
        "NONE" => ResultLayers.None,
        string stem => LayerStyle.All.FirstOrDefault(style => Stem(style.Name) == stem)?.Layer ?? throw Bad($"has no layer '{word}'"),
    };

    private static string Stem(string word)
    {
        string name = word.ToUpperInvariant().Replace('-', '_');
        name = name.StartsWith(LayerStyle.Prefix, StringComparison.Ordinal) ? name[LayerStyle.Prefix.Length..] : name;
        return string.Join('_', name.Split('_').Select(part => part.EndsWith('S') ? part[..^1] : part));
    }

    private static InputException Bad(string problem) =>
        new("bad-draw-list", $"--draw {problem}. Give one or more of these, separated by commas: {string.Join(", ", Words)}.");
}

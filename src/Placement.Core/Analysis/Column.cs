using Placement.Core.Geometry;

namespace Placement.Core.Analysis;

/// <summary>Rectangular tiles one above another, kept as their levels alone. Most tiles of a large plan are in such columns.</summary>
/// <param name="Left">The left side of all of them.</param>
/// <param name="Right">The right side.</param>
/// <param name="Levels">Two or more, rising. Some may be only a sliver apart.</param>
internal sealed record Column(double Left, double Right, double[] Levels)
{
    public IEnumerable<Tile> Tiles => Enumerable.Range(0, Levels.Length - 1).Select(TileAt).OfType<Tile>();

    /// <summary>The tile above a level, or null if it is a sliver.</summary>
    public Tile? TileAt(int level) =>
        Levels[level + 1] - Levels[level] > Limits.Sliver ? new(new Box(Left, Levels[level], Right, Levels[level + 1]).Corners()) : null;
}

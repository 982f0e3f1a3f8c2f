using Placement.Core.Geometry;

namespace Placement.Drawings.Overlays;

/// <summary>The unit squares that some box meets, kept as one bit each in words of 64 along a row.</summary>
internal sealed class TakenSquares
{
    /// <summary>Squares farther out count as the outermost, which lets a row and a word share one key.</summary>
    private const double Farthest = 1e9;

    private readonly Dictionary<long, long> words = [];

    public void Add(Box box) => Visit(box, take: true);

    public bool IsFree(Box box) => Visit(box, take: false);

    private static long IndexOf(double at) => (long)Math.Clamp(Math.Floor(at), -Farthest, Farthest);

    private bool Visit(Box box, bool take)
    {
        (long first, long last, long lastRow) = (IndexOf(box.MinX), IndexOf(box.MaxX), IndexOf(box.MaxY));
        for (long row = IndexOf(box.MinY); row <= lastRow; row++)
        {
            for (long word = first >> 6; word <= last >> 6; word++)
            {
                // The factor is more than the words in a row, and far from a power of two so that keys hash well.
                long key = (row * 100_000_007) + word;
                ulong fromFirst = ulong.MaxValue << (int)Math.Max(0, first - (word << 6));
                long bits = (long)(fromFirst & (ulong.MaxValue >> (int)Math.Max(0, (word << 6) + 63 - last)));
                words.TryGetValue(key, out long taken);
                if (take)
                {
                    words[key] = taken | bits;
                }
                else if ((taken & bits) != 0)
                {
                    return false;
                }
            }
        }

        return true;
    }
}

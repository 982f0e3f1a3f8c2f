namespace Placement.Drawings.Overlays;

/// <summary>AutoCAD's colour indices as they look on white paper.</summary>
internal static class ColourIndex
{
    /// <summary>White on a dark screen and black on paper.</summary>
    public const short Foreground = 7;

    private static readonly int[] Named = [0, 0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0, 0x808080, 0xC0C0C0];
    private static readonly int[] Greys = [0x33, 0x5B, 0x84, 0xAD, 0xD6, 0xFF];
    private static readonly int[] Brightnesses = [255, 204, 153, 127, 76];

    public static (int Red, int Green, int Blue) Rgb(int index)
    {
        if (index is < 10 or > 249)
        {
            int rgb = index is >= 0 and < 10 ? Named[index] : index is >= 250 and < 256 ? Greys[index - 250] * 0x010101 : 0;
            return (rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
        }

        // The tens step round the hue circle by 15 degrees; the units hold five brightnesses, each pure and then half white.
        double hue = ((index / 10) - 1) / 4.0;
        int Channel(double peak)
        {
            double pure = Math.Clamp(2 - Math.Abs(Math.IEEERemainder(hue - peak, 6)), 0, 1);
            return (int)(Brightnesses[index % 10 / 2] * (index % 2 == 0 ? pure : (1 + pure) / 2));
        }

        return (Channel(0), Channel(2), Channel(4));
    }

    /// <summary>As CSS. Colours chosen for a black screen, such as yellow, are darkened until they show on white.</summary>
    public static string OnPaper(int index)
    {
        (int red, int green, int blue) = Rgb(index);
        double dim = Math.Min(1, 130 / ((0.299 * red) + (0.587 * green) + (0.114 * blue)));
        return FormattableString.Invariant($"#{(int)(red * dim):x2}{(int)(green * dim):x2}{(int)(blue * dim):x2}");
    }
}

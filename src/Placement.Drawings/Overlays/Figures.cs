using System.Globalization;

namespace Placement.Drawings.Overlays;

/// <summary>Numbers as people read them in labels and tables: never with an exponent, a negative zero or trailing zeros.</summary>
internal static class Figures
{
    /// <summary>Five significant digits, or all the whole ones.</summary>
    public static string Of(double value)
    {
        // Tied costs differ by rounding errors, which are dropped first so that a tie at a half does not round both ways.
        int decimals = DecimalsFor(value, 5);
        return Fixed(Math.Round(value, decimals + 2), decimals);
    }

    /// <summary>Three significant digits and a per cent sign; 0.25 is 25%.</summary>
    public static string Percent(double fraction) => Fixed(100 * fraction, Math.Min(4, DecimalsFor(100 * fraction, 3))) + "%";

    /// <summary>How much worse <paramref name="value"/> is than <paramref name="best"/>, such as "+3.5, +8.2%".</summary>
    public static string Excess(double value, double best)
    {
        double excess = value - best;
        string amount = Fixed(excess, DecimalsFor(Math.Max(Math.Abs(value), Math.Abs(best)), 5));
        string sign = excess > 0 ? "+" : "";
        return amount == "0" ? "a tie" : best > 0 ? $"{sign}{amount}, {sign}{Percent(excess / best)}" : sign + amount;
    }

    /// <summary>The decimals that show <paramref name="digits"/> significant digits of a number of this size.</summary>
    public static int DecimalsFor(double size, int digits) =>
        size == 0 || !double.IsFinite(size) ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(size))), 0, 12);

    public static string Fixed(double value, int decimals)
    {
        string text = value.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        text = decimals > 0 ? text.TrimEnd('0').TrimEnd('.') : text;
        return text == "-0" ? "0" : text;
    }
}

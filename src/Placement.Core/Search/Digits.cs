using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>Rounds what is reported, so that it shows no digits which come only of the solver's allowances or of binary sums.</summary>
internal static class Digits
{
    /// <summary>Of the sixteen digits of a double, a sum of thousands of costs can spoil the last three.</summary>
    private const int Significant = 13;

    /// <summary>
    /// Multiples to round to, in the solver's units, and from how far. A value that is within all the allowances of a very round one is
    /// so by chance once in six hundred. Any other is the length of a route as drawn, and loses only the digits below one allowance.
    /// </summary>
    private static readonly (double Step, double Reach)[] Steps =
        [(100 * Resolution.Round, Resolution.Tie), (Resolution.Length, Resolution.Length)];

    /// <summary>A distance in drawing units.</summary>
    public static double OfDistance(double distance, Frame frame) => Shortest(distance, frame.ToPlan(1));

    /// <summary>The same for a user's cost at a distance that is not rounded yet.</summary>
    public static double OfCost(User user, double distance, Frame frame) =>
        user.Weight == 0 ? user.Addend : Shortest(user.CostAt(distance), frame.ToPlan(user.Weight));

    public static double OfSum(double sum) => sum == 0 ? 0 : ToPlace(sum, PlaceOf(Math.Abs(sum)) + 1 - Significant, Math.Round);

    /// <summary>
    /// A bound that meets a round objective to within the resolution of the proof is reported as equal to it. Any other is lowered by
    /// what that resolution can hide and rounded down to the place of the noise, as far as the gap that was asked for has room.
    /// </summary>
    public static double OfBound(double bound, double objective, bool meets, double noise, double gap)
    {
        double withinGap = objective - (gap * Math.Abs(objective));
        bound = meets ? Math.Min(bound, objective) - noise : bound;
        if (meets && (IsRound(objective, noise) || bound < withinGap))
        {
            return objective;
        }

        double down = ToPlace(bound, PlaceOf(noise), Math.Floor);
        return Math.Min(objective, down >= withinGap || bound < withinGap ? down : bound);
    }

    /// <summary>Whether a value has no digits within two places of the noise, as when it comes of round data.</summary>
    private static bool IsRound(double value, double noise) => ToPlace(value, PlaceOf(noise) + 2, Math.Round) == value;

    /// <summary>Takes what one of the solver's units adds to the value.</summary>
    private static double Shortest(double value, double unit)
    {
        foreach ((double step, double reach) in Steps)
        {
            // Doubled, so that a unit which is a power of ten is not put in the place below by its rounding.
            if (ToPlace(value, PlaceOf(2 * step * unit), Math.Round) is var round && Math.Abs(round - value) <= reach * unit)
            {
                return round;
            }
        }

        return value;
    }

    private static int PlaceOf(double size) => (int)Math.Floor(Math.Log10(size));

    // Powers of ten are exact only up to 1e22, and only as multipliers: so a place after the point is reached by dividing last.
    private static double ToPlace(double value, int place, Func<double, double> round) => place switch
    {
        < -22 or > 22 => value,
        < 0 => round(value * Math.Pow(10, -place)) / Math.Pow(10, -place),
        _ => round(value / Math.Pow(10, place)) * Math.Pow(10, place),
    };
}

using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>
/// A cost in drawing units: weight times a distance in the solver's units, plus addend. See <see cref="Sample"/> for quantities.
/// </summary>
internal readonly record struct Term(int Quantity, double Weight, double Addend)
{
    public double At(double distance) => (Weight * distance) + Addend;
}

/// <summary>The longest that a distance may be, in the solver's units.</summary>
internal readonly record struct Cap(int Quantity, double Limit)
{
    /// <summary>What bounds allow. A limit that is met exactly must not be lost to rounding.</summary>
    public double ForBounds => Limit + Resolution.Length;

    /// <summary>What a placement may have: a little more than bounds allow, so that a point found on that limit passes.</summary>
    public double ForPlacements => Limit + (2 * Resolution.Length);
}

/// <summary>What a search minimises: the largest or the sum of some terms, under caps.</summary>
internal sealed record Goal(bool IsSum, Term[] Terms, Cap[] Caps)
{
    /// <summary>Values closer together than this cannot be told apart.</summary>
    public double Noise { get; } = (Resolution.Proof * (IsSum ? Terms.Sum(term => term.Weight) : Terms.Max(term => term.Weight)))
        + (1e-14 * Terms.Sum(term => Math.Abs(term.Addend))) + 1e-300;

    /// <summary>What a stance's <see cref="Stance.Drift"/> can change a value by, where that is more than the noise allows for.</summary>
    public double Blur(Stance stance) => stance.Drift > 2 * Resolution.Proof ? Noise * stance.Drift / Resolution.Proof : 0;

    /// <summary>The value with no terms.</summary>
    public double Nothing => IsSum ? 0 : double.NegativeInfinity;

    public double Combine(double value, double cost) => IsSum ? value + cost : cost > value ? cost : value;

    public double ValueOf(ReadOnlySpan<Term> terms, double[] distances)
    {
        double value = Nothing;
        foreach (Term term in terms)
        {
            value = Combine(value, term.At(distances[term.Quantity]));
        }

        return value;
    }

    /// <summary>Whether no measured distance breaks its cap.</summary>
    public bool Allows(double[] distances) => !Array.Exists(Caps, cap => distances[cap.Quantity] > cap.ForPlacements);
}

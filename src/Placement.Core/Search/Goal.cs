using Placement.Core.Geometry;
using Placement.Core.Preparation;

namespace Placement.Core.Search;

/// <summary>A cost in drawing units: weight times a trip's distance in the solver's units, plus addend.</summary>
internal readonly record struct Term(Trip Trip, double Weight, double Addend)
{
    /// <summary>The most that it costs, as for a user that can go elsewhere; null for no limit.</summary>
    public double? Ceiling { get; init; }

    public double At(double distance) => (Weight * distance) + Addend is var cost && cost > Ceiling ? Ceiling.Value : cost;

    /// <summary>
    /// The cost as a linear function on a <see cref="BoundedTriangle"/>, where the distance is one. Under a ceiling the cost is
    /// concave, and so at least this interpolation.
    /// </summary>
    public HalfPlane At(HalfPlane distance) => Ceiling is null
        ? new(distance.Normal * Weight, (distance.Offset * Weight) - Addend)
        : BoundedTriangle.Interpolation(At(distance.At(new(0, 0))), At(distance.At(new(1, 0))), At(distance.At(new(0, 1))));
}

/// <summary>The longest that a trip may be, in the solver's units.</summary>
internal readonly record struct Cap(Trip Trip, double Limit)
{
    /// <summary>What bounds allow. A limit that is met exactly must not be lost to rounding.</summary>
    public double ForBounds => Limit + Resolution.Length;

    /// <summary>What a placement may have: a little more than bounds allow, so that a point found on that limit passes.</summary>
    public double ForPlacements => Limit + (2 * Resolution.Length);
}

/// <summary>What a search minimises: the largest or the sum of some terms, under caps.</summary>
internal sealed class Goal(bool isSum, Term[] terms, Cap[] caps)
{
    /// <summary>Keeps the noise above zero where no user has a weight or an addend.</summary>
    private const double LeastNoise = 1e-300;

    public bool IsSum => isSum;

    public Term[] Terms => terms;

    public Cap[] Caps => caps;

    /// <summary>Values closer together than this cannot be told apart: each distance is uncertain, and addends are rounded.</summary>
    public double Noise { get; } = (Resolution.Proof * (isSum ? terms.Sum(term => term.Weight) : terms.Max(term => term.Weight)))
        + (Resolution.FloatingPoint * terms.Sum(term => Math.Abs(term.Addend))) + LeastNoise;

    /// <summary>The users whose trips to the server it weighs or caps.</summary>
    public int[] Users() =>
    [
        .. terms.Select(term => term.Trip).Concat(caps.Select(cap => cap.Trip))
            .Where(trip => !trip.IsFlow).Select(trip => trip.Index).Distinct(),
    ];

    /// <summary>The value with no terms.</summary>
    public double Nothing => IsSum ? 0 : double.NegativeInfinity;

    /// <summary>An objective of the floor's users, whose terms come first and in order, and of its flows.</summary>
    public static Goal Of(PreparedFloor floor, Objective objective)
    {
        Frame frame = floor.Frame;
        List<Term> terms = [.. floor.Users.Select((user, i) => new Term(Trip.OfUser(i), user.Weight / frame.Scale, user.Addend))];
        List<Cap> caps = [];
        for (int i = 0; i < floor.Plan.Flows.Count; i++)
        {
            Flow flow = floor.Plan.Flows[i];
            if (flow.Max is { } max)
            {
                caps.Add(new(Trip.OfFlow(i), frame.ToUnits(max)));
            }

            if (objective == Objective.Median && flow.Weight > 0)
            {
                terms.Add(new(Trip.OfFlow(i), flow.Weight / frame.Scale, 0));
            }
        }

        return new(objective == Objective.Median, [.. terms], [.. caps]);
    }

    public Goal Under(params Cap[] otherCaps) => new(IsSum, Terms, otherCaps);

    /// <summary>What <see cref="OrientedFacility.Drift"/> can change a value by, where that is more than the noise allows for.</summary>
    public double DriftAllowance(OrientedFacility facility) =>
        facility.Drift > Resolution.Tie ? Noise * facility.Drift / Resolution.Proof : 0;

    public double Combine(double value, double cost) => IsSum ? value + cost : cost > value ? cost : value;

    /// <summary>Whether a distance that is measured already breaks its cap.</summary>
    public bool IsKnownToForbid(Sample sample) => Array.Exists(Caps, cap => sample.Has(cap.Trip) && sample[cap.Trip] > cap.ForPlacements);
}

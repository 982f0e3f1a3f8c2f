namespace Placement.Core.Several;

/// <summary>Travel between two ends, each a user or a facility as in a <see cref="Flow"/>.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other.</param>
/// <param name="Weight">Null where its length is no part of the objective.</param>
/// <param name="Addend">What it costs at no length.</param>
/// <param name="Max">Its cap in drawing units, if any.</param>
internal readonly record struct Link(int From, int To, double? Weight, double Addend = 0, double? Max = null)
{
    /// <summary>The facility at an end, or at one of them; null for a link between users.</summary>
    public int? Facility => Flow.FacilityAt(Math.Min(From, To));

    public bool Joins(int facility) => From == Flow.EndAt(facility) || To == Flow.EndAt(facility);

    /// <summary>The end that is not at this facility.</summary>
    public int Beyond(int facility) => From == Flow.EndAt(facility) ? To : From;
}

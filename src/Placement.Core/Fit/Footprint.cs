using Placement.Core.Geometry;

namespace Placement.Core.Fit;

/// <summary>All the floor that the facility needs at one angle, as offsets from its server.</summary>
/// <param name="Shape">Its body.</param>
/// <param name="Entry">Where its step ends.</param>
/// <param name="Envelope">Simple rings that cover its service space; none if it has none.</param>
internal sealed record Footprint(FacilityShape Shape, Point Entry, IReadOnlyList<Point[]> Envelope)
{
    /// <summary>For a stand-in whose server may be anywhere up to this far ahead of the true one. Null for the facility itself.</summary>
    public Point? Lead { get; init; }

    /// <summary>The square of the aisle in front of the server.</summary>
    public Point[] Front(double aisle) => Box.Of(Entry, Entry).Grown(Math.Round(aisle / 2)).Corners();

    /// <summary>Where the step starts for the rules: just inside the body, so that a thin wall across the server is in its way.</summary>
    public Point StepStart
    {
        get
        {
            if (Lead is not null || new FacilityShape(Shape.Outline, 0).ForTravel(default(Point)) is not { } solid)
            {
                return default;
            }

            // From a reflex corner both sides of the shrunk notch are equally near, and its own corner favours neither.
            return solid.Ring.Where(p => p.Length <= 2 * Resolution.Length).Append(solid.Entries[0].Offset).MaxBy(p => p.Length);
        }
    }
}

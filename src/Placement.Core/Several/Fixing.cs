using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;

namespace Placement.Core.Several;

/// <summary>Goes between a facility that is being placed and one that stands still.</summary>
internal static class Fixing
{
    public static FixedFacility Fixed(this PreparedFacility facility, Sample sample) =>
        new(sample.Facility.Rotation, sample.Facility.Mirrored, sample.Server, facility.PrintOf(sample.Facility), sample.Facility.Obstacle);

    public static Footprint PrintOf(this PreparedFacility facility, OrientedFacility turned)
    {
        FacilityShape shape = facility.ShapeOf(turned.Outline);
        return new(shape, shape.Entries().MinBy(turned.Entry.Offset.L1To), facility.EnvelopeAt(turned.Rotation, turned.Mirrored));
    }

    /// <summary>The facility on its own floor, turned and entered as one that was fixed on another.</summary>
    public static OrientedFacility Like(this PreparedFacility facility, FixedFacility placed) =>
        facility.At(placed.Rotation, placed.Mirrored).MinBy(each => each.Entry.Offset.L1To(placed.Print.Entry))!;
}

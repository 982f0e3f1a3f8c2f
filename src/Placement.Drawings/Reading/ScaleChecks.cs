using Placement.Core;
using Placement.Core.Geometry;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>Nothing is ever scaled by a drawing's units, which are often wrong. These point out sizes that suggest a mix-up.</summary>
internal static class ScaleChecks
{
    private const double SmallestFloor = 2, LargestFloor = 20_000;
    private const double SmallestFacilityShare = 1.0 / 2000;

    public static void Report(Box extent, int strays, DxfUnits units, Facility? facility, Findings findings)
    {
        if (extent.IsEmpty || extent.Size == 0)
        {
            return;
        }

        string size = $"{Findings.Number(extent.Width)} by {Findings.Number(extent.Height)}";
        if (strays > 0)
        {
            findings.Note("stray-items", $"{strays} item(s) lie far from the rest. They are read, but the plan's size is taken as {size}.");
        }

        double? metres = extent.Size * units switch
        {
            DxfUnits.Inches => 0.0254,
            DxfUnits.Feet or DxfUnits.SurveyFeet => 0.3048,
            DxfUnits.Millimetres => 0.001,
            DxfUnits.Centimetres => 0.01,
            DxfUnits.Metres => 1,
            _ => null,
        };
        if (metres is < SmallestFloor or > LargestFloor)
        {
            findings.Note(
                "units-doubtful",
                $"The drawing claims {units.ToString().ToLowerInvariant()}, "
                + $"which would make the plan {Findings.Number(metres.Value)} m across. "
                + $"All lengths, in options too, are in drawing units, in which it is {size}.");
        }

        if (facility is not null && Box.Of(facility.Outline).Size is var across && across < SmallestFacilityShare * extent.Size)
        {
            findings.Warn(
                "facility-tiny",
                $"The facility is {Findings.Number(across)} across in a plan of {size}. Check that its size is in drawing units.");
        }
    }
}

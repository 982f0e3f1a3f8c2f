namespace Placement.Dxf;

/// <summary>What a drawing claims that one unit is, numbered as in $INSUNITS. The claim is often wrong.</summary>
public enum DxfUnits
{
    Unitless,
    Inches,
    Feet,
    Miles,
    Millimetres,
    Centimetres,
    Metres,
    Kilometres,
    Microinches,
    Mils,
    Yards,
    Angstroms,
    Nanometres,
    Microns,
    Decimetres,
    Decametres,
    Hectometres,
    Gigametres,
    AstronomicalUnits,
    LightYears,
    Parsecs,
    SurveyFeet,
    SurveyInches,
    SurveyYards,
    SurveyMiles,
}

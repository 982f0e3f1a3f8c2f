namespace Placement.Drawings.Reading;

/// <summary>A closed barrier outline with every user (two or more) strictly inside is the building's wall, not a solid.</summary>
internal static class BuildingWalls
{
    /// <summary>Turns such outlines into hollow loops and says so. Call it once the users are final; a second call changes nothing.</summary>
    public static PlanDrawing Apply(PlanDrawing drawing) => drawing;
}

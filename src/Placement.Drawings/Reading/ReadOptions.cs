using Placement.Drawings.Tables;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>
/// Which parts of a drawing play which role. Layer patterns ignore case and take * and ?; an empty list means the default.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>Among <see cref="Doors"/>, this stands for every layer.</summary>
    internal const string AnyLayer = "auto";

    /// <summary>Whether to work out the barriers, doors, indoors, axes and units that are not given.</summary>
    public bool Auto { get; init; }

    /// <summary>The layers on which doors are looked for. With none, no door is read; "auto" stands for all.</summary>
    public IReadOnlyList<string> Doors { get; init; } = [];

    /// <summary>Whether the site is the inside of the building that holds the users.</summary>
    public bool Indoors { get; init; }

    /// <summary>Whether to leave out the shapes on barrier layers that look only drawn, such as dashed lines and tags.</summary>
    public bool SkipMarks { get; init; }

    /// <summary>The angle of the axes of travel, in degrees anticlockwise; null for the drawing's own.</summary>
    public double? Axes { get; init; }

    /// <summary>Whether <see cref="Axes"/> is still to be taken from the walls.</summary>
    public bool FindsAxes { get; init; }

    internal bool FindsDoorsAnywhere => Doors.Contains(AnyLayer, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the plan is taken to have rooms, which users stand in and travel enters.</summary>
    internal bool ReadsRooms => Doors.Count > 0 || Indoors;

    internal bool ReadsBuilding => Auto || ReadsRooms || SkipMarks || Axes is not null || FindsAxes;

    /// <summary>The layers of what is in the way. The default is BARRIER*.</summary>
    public IReadOnlyList<string> Barriers { get; init; } = [];

    /// <summary>The layers of the users. The default is USER*.</summary>
    public IReadOnlyList<string> Users { get; init; } = [];

    /// <summary>The layers of the area that the facility and travel stay in. The default is SITE.</summary>
    public IReadOnlyList<string> Site { get; init; } = [];

    /// <summary>The layers of areas that are open to travel but not to the facility. The default is KEEPOUT*.</summary>
    public IReadOnlyList<string> KeepOut { get; init; } = [];

    /// <summary>The block to place. The default is the insert on layer FACILITY, else that of block FACILITY.</summary>
    public string? FacilityBlock { get; init; }

    /// <summary>The blocks of further facilities, to place together with that of <see cref="FacilityBlock"/>.</summary>
    public IReadOnlyList<string> OtherFacilityBlocks { get; init; } = [];

    /// <summary>The handle of the insert to place, which tells it from others of its block.</summary>
    public string? FacilityHandle { get; init; }

    /// <summary>A rectangle that stands in for a block, with the server in the middle of its bottom edge.</summary>
    public (double Width, double Height)? FacilitySize { get; init; }

    /// <summary>The path of a table of users, as CSV or a workbook.</summary>
    public string? UsersCsv { get; init; }

    /// <summary>The path of a table of flows between users, likewise.</summary>
    public string? FlowsCsv { get; init; }

    /// <summary>Further folders in which the files of external references are looked for.</summary>
    public IReadOnlyList<string> XrefPaths { get; init; } = [];

    /// <summary>The files to read for external references, by their blocks' names, whatever paths the drawing has for them.</summary>
    internal IReadOnlyList<(string Name, string File)> XrefFiles { get; init; } = [];

    /// <summary>The files that the run is to write, none of which may be that of an external reference.</summary>
    internal IReadOnlyList<string> Outputs { get; init; } = [];

    /// <summary>The sheet of a workbook; null for the one that fits best.</summary>
    public string? UsersSheet { get; init; }

    /// <summary>Likewise for the flows.</summary>
    public string? FlowsSheet { get; init; }

    /// <summary>Roles for the tables' columns, where their headings do not tell.</summary>
    public IReadOnlyList<ColumnChoice> Columns { get; init; } = [];

    /// <summary>Barriers this close merge. The default is a millionth of the plan's size.</summary>
    public double? Tolerance { get; init; }

    /// <summary>What one drawing unit is, in place of what the plan claims.</summary>
    public DxfUnits? Units { get; init; }

    /// <summary>Lengths that <see cref="For"/> is still to turn into <see cref="FacilitySize"/> and <see cref="Tolerance"/>.</summary>
    internal TypedLengths Typed { get; init; } = new();

    /// <summary>The options with every length in the drawing units of a plan that claims to be in <paramref name="claimed"/>.</summary>
    internal ReadOptions For(DxfUnits claimed) => this with
    {
        FacilitySize = Typed.FacilitySize is var (width, height)
            ? (width.In(Units ?? claimed, "--facility-size"), height.In(Units ?? claimed, "--facility-size"))
            : FacilitySize,
        Tolerance = Typed.Tolerance?.In(Units ?? claimed, "--tolerance") ?? Tolerance,
    };
}

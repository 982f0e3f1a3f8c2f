using static Placement.AutoCad.Options.SettingKind;

namespace Placement.AutoCad.Options;

/// <summary>Every setting. A row here gives an option its keyword, its prompt, its place in the drawing and its argument.</summary>
internal static class Catalogue
{
    public const string OptionsMenu = "OPtions";
    public const string OutputMenu = "OUtput";

    public static Setting Barriers { get; } = new("barriers", null, "Barriers", "Barrier layers", "BARRIER*", Rule.LayerName, List);

    public static Setting Users { get; } = new("users", null, "Users", "User layers", "USER*", Rule.LayerName, List);

    public static Setting Site { get; } = new("site", null, "Site", "Site layers", "SITE", Rule.LayerName, List);

    public static Setting KeepOut { get; } = new("keep-out", null, "Keepout", "Keep-out layers", "KEEPOUT*", Rule.LayerName, List);

    public static Setting Facility { get; } = new("facility", null, "Facility", "Block name", "FACILITY", Rule.Text);

    public static Setting FacilitySize { get; } = new("facility-size", Facility.Keyword, "Size", "Width x height", "none", Rule.Size);

    public static Setting TimeLimit { get; } = new("time-limit", OptionsMenu, "TImelimit", "Time limit in seconds", "none", Rule.Positive);

    public static IReadOnlyList<Setting> All { get; } =
    [
        Barriers,
        Users,
        new("users-csv", Users.Keyword, "Csv", "CSV file of users", "none", Rule.Text, InputFile),
        Facility,
        FacilitySize,
        Site,
        KeepOut,
        new("objective", OptionsMenu, "Objective", "Minimise the largest cost or the total", "center", Rule.OneOf("Center", "Median")),
        new("angles", OptionsMenu, "ANgles", "Angles in degrees, such as 0,90, or any", "as inserted", Rule.Angles),
        new("mirror", OptionsMenu, "Mirror", "Also try the mirror image", "no", Rule.YesOrNo, Switch),
        new("clearance", OptionsMenu, "Clearance", "Clearance in drawing units", "0", Rule.NotNegative),
        new("aisle", OptionsMenu, "AIsle", "Aisle width in drawing units", "0", Rule.NotNegative),
        new("flows", OptionsMenu, "Flows", "CSV file of flows", "none", Rule.Text, InputFile),
        new("alternatives", OptionsMenu, "ALternatives", "Number of placements to find", "1", Rule.Count),
        new("gap", OptionsMenu, "Gap", "Relative gap to prove", "automatic", Rule.Fraction),
        TimeLimit,
        new("tolerance", OptionsMenu, "TOlerance", "Distance within which barriers merge", "automatic", Rule.Positive),
        new("threads", OptionsMenu, "THreads", "Number of threads", "all cores", Rule.Count),
        new("csv-decimal", OptionsMenu, "Decimal", "Decimal mark of the CSV files", "detect", Rule.OneOf("Detect", "Point", "Comma")),
        new("csv-encoding", OptionsMenu, "Encoding", "Encoding of the CSV files, such as windows-1250", "detect", Rule.Text),
        new("draw", OutputMenu, "Draw", "Layers to draw, such as facility,routes, or all", "automatic", Rule.Text),
        new("report", OutputMenu, "Report", "HTML file for the report", "none", Rule.OutputFile(".html"), OutputFile),
        new("json", OutputMenu, "Json", "JSON file for the result", "none", Rule.OutputFile(".json"), OutputFile),
        new("analysis", OutputMenu, "Analysis", "Print the tables of cells and regions", "no", Rule.YesOrNo, Switch),
    ];
}

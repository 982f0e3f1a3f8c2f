using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;
using Placement.Drawings.Tables;

namespace Placement.Drawings.Reading;

/// <summary>A user that was found by a label on a machine is inside a barrier by design.</summary>
internal static class FoundUsers
{
    /// <summary>The indices of such users.</summary>
    public static HashSet<int?> In(PlanDrawing drawing) =>
        [.. drawing.Diagnostics.Where(note => note.Code == NamedRows.FoundCode).Select(note => note.User)];

    /// <summary>The solution, with such a user's move to the edge as a note. A label outside the site keeps its warning.</summary>
    public static Solution WithExpectedMoves(this Solution solution, PlanDrawing drawing)
    {
        Plan plan = drawing.Plan;
        HashSet<int?> found = In(drawing);
        bool IsExpected(Diagnostic move) => move is { Code: "user-moved", User: { } user } && found.Contains(user)
            && (plan.Site.Count == 0 || plan.Site.Any(area => Holds(area, plan.Users[user].Position)));
        return solution with
        {
            Diagnostics = [.. solution.Diagnostics.Select(each => IsExpected(each) ? each with { Severity = Severity.Info } : each)],
        };
    }

    private static bool Holds(Polygon area, Point point) => Rings.Locate(point, area.Outer, 0) >= 0;
}

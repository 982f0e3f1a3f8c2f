using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Reports;

/// <summary>
/// Draws the plan as the solver saw it, and the result on it. Whatever can be pointed at has a <c>data-item</c>, which its rows in the
/// chart and tables share: u0 is the first user and p1 the best position. A pin keeps its size on the screen at any zoom.
/// </summary>
internal sealed class PlanMarks(Solution solution, SvgCanvas canvas)
{
    private readonly Box[] barriers = [.. solution.Plan.Barriers.Select(barrier => Box.Of(barrier.Outer))];

    public static IEnumerable<Markup> Areas(SvgCanvas canvas, IEnumerable<Polygon> areas, string kind = "solid") =>
        areas.Select(area => Markup.Of($"""<path class="{kind}" d="{canvas.PathData([area.Outer, .. area.Holes], closed: true)}"/>"""));

    public static IEnumerable<Markup> Barriers(SvgCanvas canvas, Plan plan) =>
    [
        .. Areas(canvas, plan.Site, "site"),
        .. Areas(canvas, plan.Barriers),
        .. plan.Walls.Chunk(500)
            .Select(walls => Markup.Of($"""<path class="wall" d="{canvas.PathData(walls, closed: false)}"/>""")),
    ];

    public IEnumerable<Markup> Present() => solution.Present is { } present
        ? [Placement("p0", present, "Present", $"Present position: {Figures.Of(present.Objective)}")]
        : [];

    public IEnumerable<Markup> Best() => solution.Placements.Select(at =>
        Placement("p1", at, at.Name ?? Wording.PlacementName(solution), $"{Wording.ObjectiveName(solution)}: {Figures.Of(at.Objective)}"));

    /// <summary>The routes of the flows that end at a facility.</summary>
    public IEnumerable<Markup> FlowRoutes() => (solution.Best?.Flows ?? []).Index().Where(row => row.Item.Route.Count > 1).Select(row =>
        Markup.Of($"""<path data-item="f{row.Index}" class="route" d="{canvas.PathData([row.Item.Route], closed: false)}"/>"""));

    /// <summary>Whether the facility is too small to hold its label when the whole plan is in view.</summary>
    public bool IsSmall(Evaluation at) => Box.Of(at.Outline).Size < 0.04 * canvas.Frame.Size;

    public IEnumerable<Markup> Alternatives() => solution.Alternatives.Select((other, index) =>
        Placement($"p{index + 2}", other, $"#{index + 2}", $"Alternative #{index + 2}: {Figures.Of(other.Objective)}"));

    /// <summary>Points, segments and areas alike are closed paths, which round line caps and joins make visible.</summary>
    public IEnumerable<Markup> Ties(IEnumerable<IReadOnlyList<Point>> pieces) =>
        pieces.Select(piece => Markup.Of($"""<path d="{canvas.PathData([piece], closed: true)}"/>"""));

    /// <summary>Binding routes come last, to lie on top where routes run together.</summary>
    public IEnumerable<Markup> Routes() => (solution.Best?.Users ?? []).Index().OrderBy(row => row.Item.Binding).Select(row => Markup.Of(
        $"""<path data-item="u{row.Index}" class="route{Binding(row.Item)}" d="{canvas.PathData([row.Item.Route], closed: false)}"/>"""));

    /// <summary>In rising order of cost, so that the users who matter most lie on top.</summary>
    public IEnumerable<Markup> Users() => solution.Best is { } best
        ? best.Users.Index().OrderBy(row => row.Item.Cost)
            .Select(row => UserPin(row.Index, row.Item.User, Binding(row.Item), Sum(row.Item)))
        : solution.Plan.Users.Select((user, index) => UserPin(index, user, "", user.Name));

    /// <summary>Where a plan with no placement lets its users go: green for the area that most of them share.</summary>
    public IEnumerable<Markup> Reach() => solution.Reach.SelectMany(
        (area, index) => Areas(canvas, [area.Area], area.IsShared ? "shared" : $"apart{index % 3}"));

    /// <summary>A ring at each place that a warning or an error points to, with the width of the passage there.</summary>
    public IEnumerable<Markup> Places(IEnumerable<Diagnostic> diagnostics) => diagnostics
        .Where(each => each is { Severity: not Severity.Info, Location: not null }).DistinctBy(each => each.Location)
        .Select((each, index) => Markup.Of($"""
            <g data-item="d{index}" class="place{(each.Severity == Severity.Error ? " error" : "")}" data-about="{each.Message}"
             transform="translate({canvas.At(each.Location!.Value)})">
            <g class="pin"><circle class="reach" r="11"/><circle class="ring" r="11"/>
            <text x="15" y="19">{(each.Width is { } width ? Figures.Of(width) : "")}</text></g></g>
            """));

    private static string Binding(UserCost user) => user.Binding ? " binding" : "";

    private static string Sum(UserCost cost) =>
        $"{cost.User.Name}: weight {Figures.Of(cost.User.Weight)} × distance {Figures.Of(cost.Distance)}"
        + $"{(cost.User.Addend == 0 ? "" : $" + {Figures.Of(cost.User.Addend)}")} = {Figures.Of(cost.Cost)}";

    private static Point Centroid(IReadOnlyList<Point> ring)
    {
        (Point moment, double area) = (default, 0);
        for (int i = 2; i < ring.Count; i++)
        {
            (Point a, Point b) = (ring[i - 1] - ring[0], ring[i] - ring[0]);
            (moment, area) = (moment + ((a + b) * a.Cross(b)), area + a.Cross(b));
        }

        return area == 0 ? ring[0] : ring[0] + (moment * (1 / (3 * area)));
    }

    private Markup UserPin(int index, User user, string kind, string description)
    {
        // The name runs towards the middle of the plan, so that the picture's edge does not cut it, and keeps off barriers if it can.
        bool leftwards = user.Position.X > canvas.Frame.MinX + (0.8 * canvas.Frame.Width);
        Point Towards(double up) => user.Position + (new Point(leftwards ? -15 : 15, up) * (1 / canvas.Scale));
        int Covered(double up) => barriers.Count(Box.Of([Towards(up)]).Grown(6 / canvas.Scale).Meets);
        int y = Covered(-14) < Covered(14) ? 16 : -7;
        Markup side = leftwards ? Markup.Of($"x=\"-8\" text-anchor=\"end\"") : Markup.Of($"x=\"8\"");
        return $"""
            <g data-item="u{index}" class="user{kind}" data-about="{description}" transform="translate({canvas.At(user.Position)})"><g
            class="pin"><circle class="reach" r="11"/><circle r="4.5"/><text {side} y="{y}">{user.Name}</text></g></g>
            """;
    }

    private Markup Placement(string item, Evaluation at, string label, string description)
    {
        Markup tag = IsSmall(at)
            ? Markup.Of($"""<circle class="ring" r="15"/><text y="-21">{label}</text>""")
            : Markup.Of($"""<text y="4">{label}</text>""");
        return $"""
            <g data-item="{item}" class="placement" data-about="{description}"><path d="{canvas.PathData([at.Outline], closed: true)}"/>
            {Markup.If(at.Envelope.Count > 0, $"<g>{Areas(canvas, at.Envelope, "envelope")}</g>")}
            <g transform="translate({canvas.At(at.Pose.Server)})"><g class="pin"><circle r="4.5"/></g></g>
            <g transform="translate({canvas.At(Centroid(at.Outline))})"><g class="pin">{tag}</g></g></g>
            """;
    }
}

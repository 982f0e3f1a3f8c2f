using Placement.Core;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Reports;

/// <summary>What the placement costs each user, as a bar chart beside the plan and as a table.</summary>
internal static class UserSections
{
    public static Markup Chart(Solution solution, Evaluation best)
    {
        List<ChartRow> all = [];
        foreach ((int index, UserCost user) in best.Users.Index().Where(_ => UsersTravel(solution.Plan)))
        {
            all.Add(new($"u{index}", user.User.Name, user.Cost, user.Binding, solution.Present?.Users[index].Cost));
        }

        int users = all.Count;
        foreach ((int index, (Flow flow, _, double length)) in best.Flows.Index().Where(each => IsCharted(each.Item.Flow)))
        {
            all.Add(new($"f{index}", SeveralSections.NameOf(flow, solution.Plan), flow.Weight * length, false, null));
        }

        double longest = all.Select(row => Math.Max(row.Cost, row.Before ?? 0)).DefaultIfEmpty().Max();
        Markup Bar(string kind, double cost) =>
            $"""<i class="{kind}" style="width:{Figures.Fixed(longest > 0 ? 100 * Math.Max(0, cost) / longest : 0, 2)}%"></i>""";

        IEnumerable<Markup> rows = all.OrderByDescending(row => row.Cost).Select(row => Markup.Of($"""
            <li data-item="{row.Item}" tabindex="0"{Binding(row.IsBinding)}><span class="name">{row.Name}</span>{Tag(row.IsBinding)}
            <span class="cost">{Figures.Of(row.Cost)}</span>
            <span class="bars">{Bar("after", row.Cost)}{(row.Before is { } before ? Bar("before", before) : Markup.Empty)}</span></li>
            """));
        Markup present = Markup.If(solution.Present is not null, $"""<span><i class="before"></i>present position</span>""");
        return $"""
            <section id="chart">
            <h2>Cost for each {(users == all.Count ? "user" : users == 0 ? "flow" : "user and flow")}</h2>
            <p class="key"><span><i class="after"></i>{Wording.PlacementName(solution).ToLowerInvariant()} position</span>{present}</p>
            <ol>
            {rows}</ol>
            </section>
            """;

        bool IsCharted(Flow flow) => solution.Plan.Facilities.Count > 0 && flow.CountsIn(solution.Options.Objective);
    }

    public static Markup Table(Solution solution, Evaluation best)
    {
        Markup Before(int index) => solution.Present?.Users[index].Cost is { } cost
            ? Markup.Of($"<td>{Figures.Of(cost)}</td><td>{Wording.Change(cost, best.Users[index].Cost)}</td>")
            : Markup.Empty;

        IEnumerable<Markup> rows = DearestFirst(best).Select(row => Markup.Of($"""
            <tr data-item="u{row.Index}"{Binding(row.Item.Binding)}>
            <th scope="row"><span class="name">{row.Item.User.Name}</span>{Tag(row.Item.Binding)}</th>
            <td>{Figures.Of(row.Item.User.Weight)}</td><td>{Figures.Of(row.Item.Distance)}</td><td>{Figures.Of(row.Item.User.Addend)}</td>
            <td><b>{Figures.Of(row.Item.Cost)}</b></td>{Before(row.Index)}</tr>
            """));
        Markup before = Markup.If(solution.Present is not null, $"<th>Cost at present</th><th>Change</th>");
        return Markup.If(UsersTravel(solution.Plan), $"""
            <section id="users">
            <h2>Users</h2>
            <p class="note">A binding user is one with the largest cost.</p>
            <div class="scroll"><table>
            <thead><tr><th>User</th><th>Weight</th><th>Distance</th><th>Addend</th><th>Cost</th>{before}</tr></thead>
            <tbody>
            {rows}</tbody>
            </table></div>
            </section>
            """);
    }

    /// <summary>They do not where flows name each of several different facilities.</summary>
    public static bool UsersTravel(Plan plan) => plan.Facilities.Count == 0 || plan.UnnamedFacilities.Any();

    private static IEnumerable<(int Index, UserCost Item)> DearestFirst(Evaluation best) =>
        best.Users.Index().OrderByDescending(row => row.Item.Cost);

    private static Markup Binding(bool isBinding) => Markup.If(isBinding, $" class=\"binding\"");

    private static Markup Tag(bool isBinding) => Markup.If(isBinding, $""" <span class="tag">binding</span>""");

    /// <summary>A bar of the chart: a user, or among different facilities a flow. Its item is that of its route on the plan.</summary>
    private sealed record ChartRow(string Item, string Name, double Cost, bool IsBinding, double? Before);
}

using Placement.Core;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Reports;

/// <summary>What the placement costs each user, as a bar chart beside the plan and as a table.</summary>
internal static class UserSections
{
    public static Markup Chart(Solution solution, Evaluation best)
    {
        double longest = best.Users.Concat(solution.Present?.Users ?? []).Select(user => user.Cost).DefaultIfEmpty().Max();
        Markup Bar(string kind, double cost) =>
            $"""<i class="{kind}" style="width:{Figures.Fixed(longest > 0 ? 100 * Math.Max(0, cost) / longest : 0, 2)}%"></i>""";
        Markup Before(int index) => solution.Present is { } now ? Bar("before", now.Users[index].Cost) : Markup.Empty;

        IEnumerable<Markup> rows = DearestFirst(best).Select(row => Markup.Of($"""
            <li data-item="u{row.Index}" tabindex="0"{Binding(row.Item)}><span class="name">{row.Item.User.Name}</span>{Tag(row.Item)}
            <span class="cost">{Figures.Of(row.Item.Cost)}</span>
            <span class="bars">{Bar("after", row.Item.Cost)}{Before(row.Index)}</span></li>
            """));
        Markup present = Markup.If(solution.Present is not null, $"""<span><i class="before"></i>present position</span>""");
        return $"""
            <section id="chart">
            <h2>Cost for each user</h2>
            <p class="key"><span><i class="after"></i>{Wording.PlacementName(solution).ToLowerInvariant()} position</span>{present}</p>
            <ol>
            {rows}</ol>
            </section>
            """;
    }

    public static Markup Table(Solution solution, Evaluation best)
    {
        Markup Before(int index) => solution.Present?.Users[index].Cost is { } cost
            ? Markup.Of($"<td>{Figures.Of(cost)}</td><td>{Wording.Change(cost, best.Users[index].Cost)}</td>")
            : Markup.Empty;

        IEnumerable<Markup> rows = DearestFirst(best).Select(row => Markup.Of($"""
            <tr data-item="u{row.Index}"{Binding(row.Item)}>
            <th scope="row"><span class="name">{row.Item.User.Name}</span>{Tag(row.Item)}</th>
            <td>{Figures.Of(row.Item.User.Weight)}</td><td>{Figures.Of(row.Item.Distance)}</td><td>{Figures.Of(row.Item.User.Addend)}</td>
            <td><b>{Figures.Of(row.Item.Cost)}</b></td>{Before(row.Index)}</tr>
            """));
        Markup before = Markup.If(solution.Present is not null, $"<th>Cost at present</th><th>Change</th>");
        return $"""
            <section id="users">
            <h2>Users</h2>
            <p class="note">A binding user is one with the largest cost.</p>
            <div class="scroll"><table>
            <thead><tr><th>User</th><th>Weight</th><th>Distance</th><th>Addend</th><th>Cost</th>{before}</tr></thead>
            <tbody>
            {rows}</tbody>
            </table></div>
            </section>
            """;
    }

    private static IEnumerable<(int Index, UserCost Item)> DearestFirst(Evaluation best) =>
        best.Users.Index().OrderByDescending(row => row.Item.Cost);

    private static Markup Binding(UserCost user) => Markup.If(user.Binding, $" class=\"binding\"");

    private static Markup Tag(UserCost user) => Markup.If(user.Binding, $""" <span class="tag">binding</span>""");
}

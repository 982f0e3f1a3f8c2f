using Placement.Core;
using Placement.Core.Search;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Reports;

/// <summary>What the report says of copies and of different facilities.</summary>
internal static class SeveralSections
{
    public static Markup Lead(Solution solution)
    {
        int count = solution.Placements.Count;
        string what = solution.Plan.Facilities.Count > 0 ? $"{count} facilities" : count == 1 ? "1 copy" : $"{count} copies";
        string opening = solution.Status switch
        {
            SolutionStatus.Optimal => "The plan shows the best places for",
            SolutionStatus.Evaluated => "The plan shows the given places of",
            _ => "The plan shows the best places found, which are not proven best, for",
        };
        string cover = solution is not { LeastCount: { } least, Options.Cover: { } cost } ? ""
            : least == count ? $", the fewest that keep every user within {Figures.Of(cost)}"
            : $". They keep every user within {Figures.Of(cost)}, which takes at least {least}";
        return $"{opening} <b>{what}</b>{cover}.";
    }

    public static Markup Of(Solution solution, Evaluation best) => $"{Places(solution, best)}{ByCount(solution)}{Flows(solution, best)}";

    public static string NameOf(Flow flow, Plan plan) => $"{plan.NameOf(flow.From)} – {plan.NameOf(flow.To)}";

    private static Markup Places(Solution solution, Evaluation best)
    {
        string Served(int index) => string.Join(", ", best.Users.Where(user => user.Facility == index).Select(user => user.User.Name));
        bool serves = best.Users.Any(user => user.Facility is not null);
        IEnumerable<Markup> rows = solution.Placements.Select((at, index) => Markup.Of($"""
            <tr><th scope="row">{at.Name}</th><td>{Wording.Server(at)}</td><td>{Wording.Rotation(at.Pose)}</td>
            {Markup.If(serves, $"<td style=\"white-space:normal;text-align:left\">{Served(index)}</td>")}</tr>
            """));
        return $"""
            <section id="facilities">
            <h2>Facilities</h2>
            <div class="scroll"><table>
            <thead><tr><th>Name</th><th>Server</th><th>Rotation</th>
            {Markup.If(serves, $"<th style=\"text-align:left\">Serves</th>")}</tr></thead>
            <tbody>
            {rows}</tbody>
            </table></div>
            </section>
            """;
    }

    private static Markup ByCount(Solution solution)
    {
        IReadOnlyList<CopyCount> counts = solution.ByCount;
        bool IsProven(CopyCount row) => row.Objective is { } value && Optimiser.Proves(row.LowerBound, value, solution.Options);
        string Gain(int index) => index > 0 && (counts[index - 1].Objective, counts[index].Objective) is ({ } before, { } after)
            ? Wording.Change(before, after)
            : "";
        IEnumerable<Markup> rows = counts.Select((row, index) => Markup.Of($"""
            <tr><th scope="row">{row.Count}</th><td><b>{(row.Objective is { } value ? Figures.Of(value) : "no place found")}</b></td>
            <td>{Gain(index)}</td>
            <td>{(IsProven(row) ? "proven" : $"no less than {Figures.Of(row.LowerBound)}")}</td></tr>
            """));
        return Markup.If(counts.Count > 1, $"""
            <section id="by-count">
            <h2>What each copy gains</h2>
            <p class="note">Each number of copies is placed afresh, so fewer would not stand where these do.</p>
            <div class="scroll"><table>
            <thead><tr><th>Copies</th><th>{Wording.ObjectiveName(solution)}</th><th>Change by the last</th><th>Proof</th></tr></thead>
            <tbody>
            {rows}</tbody>
            </table></div>
            </section>
            """);
    }

    private static Markup Flows(Solution solution, Evaluation best)
    {
        IEnumerable<Markup> rows = best.Flows.Where(each => each.Flow.EndsAtFacility)
            .OrderByDescending(each => each.Flow.Weight * each.After)
            .Select(each => Markup.Of($"""
                <tr><th scope="row">{NameOf(each.Flow, solution.Plan)}</th>
                <td>{Figures.Of(each.Flow.Weight)}</td><td>{Figures.Of(each.After)}</td>
                <td><b>{Figures.Of(each.Flow.Weight * each.After)}</b></td>
                <td>{(each.Flow.Max is { } cap ? Figures.Of(cap) : "none")}</td></tr>
                """));
        return Markup.If(rows.Any(), $"""
            <section id="facility-flows">
            <h2>Flows to the facilities</h2>
            <div class="scroll"><table>
            <thead><tr><th>Pair</th><th>Weight</th><th>Distance</th><th>Cost</th><th>Cap</th></tr></thead>
            <tbody>
            {rows}</tbody>
            </table></div>
            </section>
            """);
    }
}

using Placement.Core;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Reports;

/// <summary>The top of the report: the recommendation in a sentence or two, and the figures that support it.</summary>
internal static class SummarySection
{
    public static Markup Of(string title, Solution solution, IReadOnlyList<Diagnostic> diagnostics)
    {
        (string tone, string status) = solution.Status switch
        {
            SolutionStatus.Optimal when solution is { Best.Objective: var value, LowerBound: { } bound }
                && value - bound > 1e-5 * Math.Abs(value) => ("good", $"Proven to within {Wording.Gap(value, bound)}"),
            SolutionStatus.Optimal => ("good", "Proven optimal"),
            SolutionStatus.Feasible => ("caution", "Best found, not proven"),
            SolutionStatus.TimeLimit => ("caution", "Stopped at the time limit"),
            SolutionStatus.Evaluated => ("plain", "Evaluated, not optimised"),
            _ => ("bad", "No feasible placement"),
        };
        string[] doubts = solution.Best is null ? [] : Doubts.In(diagnostics);
        (tone, status) = doubts.Length > 0 ? ("caution", $"{status}, on a doubtful floor") : (tone, status);
        bool unweighted = diagnostics.Any(diagnostic => diagnostic.Code == DefaultWeights.Code);
        int warnings = diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Warning);
        Markup link = Markup.If(warnings > 0, $"""<a class="badge caution" href="#warnings">{Wording.Count(warnings, "warning")}</a>""");
        return $"""
            <header>
            <div><p class="kicker">Facility placement</p><h1>{title}</h1></div>
            <p class="badges">{link} <span class="badge {tone}" id="status">{status}</span></p>
            </header>
            {Markup.If(doubts.Length > 0, $"""<p id="doubt">The floor may not be the real one: {string.Join("; ", doubts)}.</p>""")}
            {Markup.If(unweighted, $"""<p id="unweighted">All weights are 1, though some numbers were not read: see the warnings.</p>""")}
            {(solution.Best is { } best ? Result(solution, best) : Failure(diagnostics))}
            """;
    }

    private static Markup Failure(IReadOnlyList<Diagnostic> diagnostics) =>
        $"""<p class="lead">No placement was found. {diagnostics.FirstOrDefault(each => each.Severity == Severity.Error)?.Message}</p>""";

    private static Markup Result(Solution solution, Evaluation best)
    {
        string opening = solution.Status switch
        {
            SolutionStatus.Optimal => "The best place for the facility has its server at",
            SolutionStatus.TimeLimit => "The best place found in the time allowed has the server at",
            _ => "The facility was scored with its server at",
        };
        string subject = solution.Options.Objective == Objective.Median ? "The total cost" : "The worst-served user's cost";
        string value = Figures.Of(best.Objective);
        Markup outcome = solution.Present switch
        {
            null => Markup.Of($"{subject} is then <b>{value}</b>."),
            { } present when Figures.Of(present.Objective) == value => Markup.Of($"{subject} is <b>{value}</b>, as it is now."),
            { } present => Markup.Of($"""
                {subject} {(best.Objective < present.Objective ? "falls" : "rises")} from {Figures.Of(present.Objective)} to <b>{value}</b>.
                """),
        };
        Markup where = solution.IsOfSeveral
            ? SeveralSections.Lead(solution)
            : Markup.Of($"{opening} <b>{Wording.Server(best)}</b>, at a rotation of <b>{Wording.Rotation(best.Pose)}</b>.");
        return $"""
            <p class="lead">{where} {outcome}</p>
            <p class="note">The server is the point of the facility that its users travel to. A user's cost is its weight times the
            length of its route, plus its addend.</p>
            <dl class="cards">
            {Cards(solution, best)}</dl>
            """;
    }

    private static IEnumerable<Markup> Cards(Solution solution, Evaluation best)
    {
        string objective = Wording.ObjectiveName(solution);
        string counted = UserSections.UsersTravel(solution.Plan)
            ? Wording.Count(best.Users.Count, "user")
            : Wording.Count(best.Flows.Count(each => each.Flow.Weight > 0), "flow");
        string setBy = solution.Options.Objective == Objective.Median
            ? $"over {counted}"
            : $"set by {(best.Users.Any(user => user.Binding) ? Wording.BindingUsers(best) : "a flow")}";
        string which = Wording.PlacementName(solution).ToLowerInvariant();
        yield return Card("objective", $"{objective}, {which} position", Figures.Of(best.Objective), setBy);
        if (solution.Present is { } present)
        {
            (string value, string change) = (Figures.Of(present.Objective), Wording.Change(present.Objective, best.Objective));
            yield return Card("present", $"{objective}, present position", value, $"server at {Wording.Server(present)}");
            yield return Card("change", "Change by moving", change, $"in the {objective.ToLowerInvariant()}");
        }

        if (solution.LowerBound is { } bound)
        {
            string meaning = double.IsFinite(bound) ? $"no position scores under {Figures.Of(bound)}" : "no bound was reached";
            yield return Card("gap", "Proof gap", Wording.Gap(best.Objective, bound), meaning);
        }
    }

    private static Markup Card(string id, string name, string value, string note) =>
        $"""<div id="card-{id}"><dt>{name}</dt><dd class="value">{value}</dd><dd>{note}</dd></div>""";
}

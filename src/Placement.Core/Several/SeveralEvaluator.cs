using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using static System.FormattableString;

namespace Placement.Core.Several;

/// <summary>Turns facilities in place into a result. Each is evaluated as the one facility on a floor that has the others.</summary>
internal sealed class SeveralEvaluator(Demand demand, Problem problem, WorkBudget budget)
{
    private readonly Plan plan = demand.Plan;
    private readonly Effort effort = new(1, budget);

    /// <summary>Scores the facilities with their servers at given points.</summary>
    public Solution At(Point[] servers, bool areAsDrawn)
    {
        List<Diagnostic> diagnostics = [.. problem.Floor.Diagnostics];
        var given = new GivenLayout(demand, problem.Floor, servers, areAsDrawn, effort);
        if (given.Standing() is not { } layout)
        {
            diagnostics.Add(given.Refusal is var (k, reason)
                ? reason with { Message = $"{NameOf(k)}: {reason.Message}" }
                : new("placement-infeasible", Severity.Error, "Together they cut a user off. Move one, or let solve place them."));
            return new(SolutionStatus.Infeasible, plan, problem.Options) { Diagnostics = diagnostics };
        }

        Solution solution = Of(layout, diagnostics, renumber: false);
        double slack = problem.Frame.ToPlan(Resolution.Tie);
        foreach ((Flow flow, _, _) in solution.Best!.Flows.Where(each => each.After > each.Flow.Max + slack))
        {
            string cap = Invariant($"{flow.Max:G7} between '{plan.NameOf(flow.From)}' and '{plan.NameOf(flow.To)}'");
            diagnostics.Add(new("cap-exceeded", Severity.Warning, $"This placement breaks the cap of {cap}."));
        }

        return solution with { Diagnostics = diagnostics };
    }

    /// <summary>Copies are numbered from left to right, unless they are to keep their order.</summary>
    public Solution Of(FixedFacility[] layout, List<Diagnostic> diagnostics, bool renumber = true)
    {
        layout = demand.AreCopies && renumber ? [.. layout.OrderBy(copy => (copy.Server.X, copy.Server.Y))] : layout;
        Arrangement? withoutAisle = problem.Floor.Spacing.HasAisle ? null : demand.Score(layout, effort);
        Evaluation[] each = [.. layout.Select((_, k) => Alone(layout, k, withoutAisle?.Links, diagnostics))];
        if (demand.IsLoose)
        {
            diagnostics.Add(LooseFit.Note(problem, "The facilities fit"));
        }

        UserCost[] users = [.. Enumerable.Range(0, problem.UserCount).Select(user => CostOf(user, each))];
        FlowDistance[] flows = [.. plan.Flows.Select((flow, i) => flow.EndsAtFacility ? ToFacility(flow, each) : BetweenUsers(i, each[0]))];
        IEnumerable<double> costs = flows.Where(flow => demand.Counts(flow.Flow)).Select(flow => flow.Flow.Weight * flow.After);
        bool usersCount = demand.AreCopies || demand.Unnamed.Length > 0;
        double objective = demand.Combine(usersCount ? costs.Concat(users.Select(user => user.Cost)) : costs);
        objective = demand.AreCopies && !demand.IsSum ? objective : Digits.OfSum(objective);
        double worst = demand.IsSum ? users.Max(user => user.Cost) : objective;
        double binding = worst - Math.Max(Evaluator.BindingShare * Math.Abs(worst), 2 * demand.Noise);
        users = Array.ConvertAll(users, user => user with { Binding = usersCount && user.Cost >= binding });
        Evaluation[] placements =
            [.. each.Select((one, k) => one with { Name = NameOf(k), Objective = objective, Users = users, Flows = flows })];
        OrientedFacility first = demand.Prepared(0, problem.Floor).Like(layout[0]);
        return new(SolutionStatus.Evaluated, plan, problem.Options)
        {
            Best = placements[0],
            Placements = placements,
            Solved = new(problem, new(first, layout[0].Server, 0)),
        };
    }

    private string NameOf(int k) => demand.AreCopies ? Invariant($"Copy {k + 1}") : plan.NameOf(Flow.EndAt(k));

    /// <summary>Its users are the plan's and then the other facilities, and its flows are those between users.</summary>
    /// <remarks>Given the layout's links, it warns if one of them squeezes past this facility.</remarks>
    private Evaluation Alone(FixedFacility[] layout, int k, Link[]? links, List<Diagnostic> diagnostics)
    {
        Link[] between = [.. problem.Plan.Flows.Select(flow => new Link(flow.From, flow.To, null))];
        Vacancy vacancy = Vacancy.Of(demand, problem.Floor, layout, k, between, effort)!;
        diagnostics.AddRange(vacancy.Problem.Facility.Diagnostics.Except(diagnostics).ToArray());
        if (links is not null && !diagnostics.Exists(diagnostic => diagnostic.Code == Squeezes.Code)
            && Vacancy.Of(demand, problem.Floor, layout, k, links, effort) is { } whole)
        {
            diagnostics.AddRange(Squeezes.At(whole.Problem, whole.Meter, whole.At(layout[k])));
        }

        return new Evaluator(vacancy.Problem, vacancy.Meter, budget).Of(vacancy.At(layout[k]));
    }

    /// <summary>A user that goes to several facilities has the route to the farthest, and the cost of all.</summary>
    private UserCost CostOf(int user, Evaluation[] each)
    {
        int[] visited = demand.AreCopies ? [Enumerable.Range(0, each.Length).MinBy(k => each[k].Users[user].Distance)] : demand.Unnamed;
        User who = problem.Floor.Users[user];
        return visited.Select(k => each[k].Users[user]).MaxBy(cost => cost.Distance) is { } farthest
            ? farthest with
            {
                Cost = demand.Combine(visited.Select(k => each[k].Users[user].Cost)),
                Facility = visited is [var only] ? only : null,
            }
            : new(who, 0, 0, false, [who.Position, who.Position]);
    }

    private FlowDistance BetweenUsers(int index, Evaluation any)
    {
        Flow flow = plan.Flows[index];
        double after = any.Flows[plan.Flows.Take(index).Count(earlier => !earlier.EndsAtFacility)].After;
        return new(flow, problem.Frame.ToTidyPlan(problem.DistanceBefore(flow), Resolution.Proof), after);
    }

    private FlowDistance ToFacility(Flow flow, Evaluation[] each)
    {
        bool isBackwards = Flow.FacilityAt(flow.To) is null;
        (int k, int start) = (Flow.FacilityAt(isBackwards ? flow.From : flow.To)!.Value, isBackwards ? flow.To : flow.From);
        if (flow.From == flow.To)
        {
            return new(flow, double.NaN, 0);
        }

        UserCost way = each[k].Users[Flow.FacilityAt(start) is { } other ? problem.UserCount + other - (other > k ? 1 : 0) : start];
        return new(flow, double.NaN, way.Distance) { Route = isBackwards ? [.. way.Route.Reverse()] : way.Route };
    }
}

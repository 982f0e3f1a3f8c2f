using Placement.Core.Fit;
using Placement.Core.Geometry;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>Says which rule leaves no placement, by lifting the rules one at a time.</summary>
internal static class NoPlacement
{
    /// <summary>The caps that are shorter than their distance even without the facility.</summary>
    public static List<Diagnostic> HopelessCaps(Problem problem) =>
    [
        .. from cap in problem.Goal.Caps
           let before = problem.DistanceBefore(FlowOf(problem, cap))
           where before > cap.ForBounds
           select Unmet(problem, cap, Invariant($"they are {before / problem.Frame.Scale:G7} apart even without the facility")),
    ];

    public static List<Diagnostic> Explain(Problem problem, Gauge gauge, Clock clock)
    {
        try
        {
            Goal goal = problem.Goal;
            if (goal.Caps.Length == 0 || !new Optimiser(problem, gauge, goal with { Caps = [] }, null, clock).FindsAny())
            {
                return [NoRoom(problem, clock)];
            }

            List<Diagnostic> unmet =
            [
                .. goal.Caps.Where(cap => !new Optimiser(problem, gauge, goal with { Caps = [cap] }, null, clock).FindsAny())
                    .Select(cap => Unmet(problem, cap, "the facility lengthens their route wherever it fits")),
            ];
            string all = string.Join("; ", goal.Caps.Select(cap => Describe(problem, cap)));
            return unmet.Count > 0
                ? unmet
                : [Error("caps-conflict", $"Each cap can be met, but not all at once: {all}. Raise one of them.")];
        }
        catch (TimeoutException)
        {
            return [Error("no-room", "No placement meets all the rules. Time ran out before finding which rule is to blame.")];
        }
    }

    /// <summary>Why the facility cannot stand at a position.</summary>
    public static Diagnostic At(Stance? stance, Point server, Point serverInPlan)
    {
        string breach = stance is null
            ? "has its server in a pocket narrower than the aisle"
            : string.Join(", and ", stance.Carver.Rules.Where(rule => !new Carver([rule]).Fits(server)).Select(rule => rule.Breach)
                .Distinct());
        return Error("placement-infeasible",
            $"With its server at {serverInPlan} the facility {breach}. Move it, or let solve find a place.");
    }

    public static string Describe(Problem problem, Cap cap)
    {
        Flow flow = FlowOf(problem, cap);
        return Invariant($"{flow.Max:G7} between '{problem.Floor.Users[flow.From].Name}' and '{problem.Floor.Users[flow.To].Name}'");
    }

    private static Diagnostic NoRoom(Problem problem, Clock clock)
    {
        (Plan plan, SolverOptions options) = (problem.Plan with { Flows = [] }, problem.Options);
        bool clearance = options.Clearance > 0, aisle = options.Aisle > 0;
        string ofClearance = Invariant($"the clearance of {options.Clearance:G6}"), ofAisle = Invariant($"the aisle of {options.Aisle:G6}");
        return clearance && Fits(plan, options with { Clearance = 0 })
            ? Error("clearance-no-room",
                $"There is no room for the facility with {ofClearance}, though there is without. Lower --clearance.")
            : aisle && Fits(plan, options with { Aisle = 0 })
            ? Error("aisle-no-room", $"There is no room for the facility with {ofAisle}, though there is without. Lower --aisle.")
            : clearance && aisle && Fits(plan, options with { Aisle = 0, Clearance = 0 })
            ? Error("aisle-no-room", $"Both {ofClearance} and {ofAisle} leave no room for the facility. Lower --clearance and --aisle.")
            : plan.KeepOuts.Count > 0 && Fits(plan with { KeepOuts = [] }, options)
            ? Error("no-room", "There is no room for the facility outside the keep-out zones. Shrink a zone, or try --angles any.")
            : Error("no-room", "There is no room for the facility: it fits nowhere that the users can reach. "
                + (options.AnyAngle ? "Check its size and the site." : "Check its size and the site, or try --angles any."));

        bool Fits(Plan eased, SolverOptions lifted)
        {
            var other = new Problem(eased, lifted, null, [], clock);
            return new Optimiser(other, new Gauge(other), other.Goal, null, clock).FindsAny();
        }
    }

    private static Flow FlowOf(Problem problem, Cap cap) => problem.Plan.Flows[cap.Quantity - problem.UserCount];

    private static Diagnostic Unmet(Problem problem, Cap cap, string why) =>
        Error("cap-unmet", $"The cap of {Describe(problem, cap)} cannot be met: {why}. Raise it.");

    private static Diagnostic Error(string code, string message) => new(code, Severity.Error, message);
}

using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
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
           let apart = Digits.OfDistance(problem.Frame.ToPlan(before), problem.Frame)
           select Unmet(problem, cap, Invariant($"they are {apart} apart even without the facility")),
    ];

    public static List<Diagnostic> Explain(Problem problem, DistanceMeter meter, WorkBudget budget)
    {
        try
        {
            Goal goal = problem.Goal;
            if (goal.Caps.Length == 0 || !CanMeet())
            {
                return [NoRoom(problem, budget)];
            }

            List<Diagnostic> unmet =
            [
                .. goal.Caps.Where(cap => !CanMeet(cap))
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

        bool CanMeet(params Cap[] caps) => new Optimiser(problem with { Goal = problem.Goal.Under(caps) }, meter, budget).FindsAny();
    }

    /// <summary>Why the facility cannot stand with its server at a point of the plan.</summary>
    public static Diagnostic At(PoseScorer scorer, Pose pose)
    {
        Problem problem = scorer.Problem;
        Point server = problem.Frame.ToUnits(pose.Server);
        string breach = "has its server in a pocket narrower than the aisle";
        if (scorer.Fitting(pose) is [var sample, ..] && scorer.Meter.FirstCutOff(sample) is var (user, at))
        {
            breach = user is { } index
                ? $"leaves {problem.Floor.Mention(index)} no way to the server that is as wide as the aisle"
                : $"cuts off the door at {problem.Frame.ToTidyPlan(at)}";
        }
        else if (problem.Facility.At(pose.Rotation, pose.Mirrored) is [var facility, ..])
        {
            IEnumerable<FitRule> broken = facility.Carver.Rules.Where(rule => !new Carver([rule]).Fits(server));
            breach = string.Join(", and ", broken.Select(rule => rule.Breach).Distinct());
        }

        string message = $"With its server at {pose.Server} the facility {breach}. Move it, or let solve find a place.";
        return Error("placement-infeasible", message) with { Location = pose.Server };
    }

    public static string Describe(Problem problem, Cap cap)
    {
        Flow flow = FlowOf(problem, cap);
        return Invariant($"{flow.Max:G7} between {problem.Floor.Mention(flow.From)} and {problem.Floor.Mention(flow.To)}");
    }

    private static Diagnostic NoRoom(Problem problem, WorkBudget budget)
    {
        (Plan plan, SolverOptions options) = (problem.Plan with { Flows = [] }, problem.Options);
        Spacing spacing = problem.Floor.Spacing;
        string clearance = Invariant($"the clearance of {options.Clearance:G6}"), aisle = Invariant($"the aisle of {options.Aisle:G6}");
        if (spacing.HasClearance && Fits(plan, options with { Clearance = 0 }))
        {
            return Error("clearance-no-room", $"There is no room for the facility with {clearance}, though there is without.")
                .Advising($"Lower {OptionSet.Clearance}.");
        }

        if (spacing is { HasAisle: true, IsAgainstWalls: false } && Fits(plan, options with { AgainstWalls = true }))
        {
            return Error("aisle-no-room", $"There is no room for the facility with {aisle} on every side, though there is at a wall.")
                .Advising($"Add {OptionSet.AgainstWalls}, or lower {OptionSet.Aisle}.");
        }

        if (problem.Floor.Doors.Length > 0 && Fits(plan with { Doors = [] }, options))
        {
            return Error("aisle-no-room", $"Wherever the facility fits, it leaves a door without {aisle}.")
                .Advising($"Lower {OptionSet.Aisle}.");
        }

        if (plan.Facility.Envelope.Count > 0 && Fits(plan with { Facility = plan.Facility with { Envelope = [] } }, options))
        {
            return Error("envelope-no-room", "There is no room for the facility with its envelope, though there is without.")
                .Advising($"Make the envelope smaller, or try {OptionSet.AnyAngle}.");
        }

        if (spacing.HasAisle && Fits(plan, options with { Aisle = 0 }))
        {
            string even = spacing.IsAgainstWalls ? "" : " even against a wall";
            return Error("aisle-no-room", $"There is no room for the facility with {aisle}{even}, though there is without.")
                .Advising($"Lower {OptionSet.Aisle}.");
        }

        if (spacing.HasClearance && spacing.HasAisle && Fits(plan, options with { Aisle = 0, Clearance = 0 }))
        {
            return Error("aisle-no-room", $"Both {clearance} and {aisle} leave no room for the facility.")
                .Advising($"Lower {OptionSet.Clearance} and {OptionSet.Aisle}.");
        }

        if (plan.KeepOuts.Count > 0 && Fits(plan with { KeepOuts = [] }, options))
        {
            return Error("no-room", "There is no room for the facility outside the keep-out zones.")
                .Advising($"Shrink a zone, or try {OptionSet.AnyAngle}.");
        }

        Diagnostic nowhere = Error("no-room", "There is no room for the facility: it fits nowhere that the users can reach.");
        return options.AnyAngle
            ? nowhere.Advising($"Check its size and the site.")
            : nowhere.Advising($"Check its size and the site, or try {OptionSet.AnyAngle}.");

        bool Fits(Plan eased, SolverOptions lifted)
        {
            var other = Problem.Of(eased, lifted, budget);
            return new Optimiser(other, new DistanceMeter(other), budget).FindsAny();
        }
    }

    private static Flow FlowOf(Problem problem, Cap cap) => problem.Plan.Flows[cap.Trip.Index];

    private static Diagnostic Unmet(Problem problem, Cap cap, string why) =>
        Error("cap-unmet", $"The cap of {Describe(problem, cap)} cannot be met: {why}. Raise it.");

    private static Diagnostic Error(string code, string message) => new(code, Severity.Error, message);
}

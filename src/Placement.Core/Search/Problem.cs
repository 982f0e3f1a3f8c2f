using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>A plan and its options, prepared for any number of searches and evaluations. All geometry is in the solver's units.</summary>
internal sealed class Problem
{
    private readonly Point[] outline;
    private readonly Blockers room;
    private readonly Blockers lanes;
    private readonly Blockers users;
    private readonly Blockers? keepOuts;

    /// <exception cref="InfeasiblePlanException">The users cannot all reach one another.</exception>
    public Problem(Plan plan, SolverOptions options, Point? mustHold, List<Diagnostic> diagnostics, Clock clock)
    {
        Plan = plan;
        Options = options;
        Floor = new Floor(plan, options, mustHold, diagnostics, clock);
        Graph = new TravelGraph(Floor.Lanes, Floor.Starts, clock);
        Fields = new Fields(Graph);
        Gridlines = new CriticalLines(Graph.Nodes);

        Facility facility = plan.Facility;
        Server = Rings.NearestOnRing(facility.Server, facility.Outline).At;
        double moved = (Server - facility.Server).Length;
        Server = moved * Frame.Scale > 1 ? Server : facility.Server;
        if (moved * Frame.Scale > Floor.Tolerance)
        {
            diagnostics.Add(new("server-moved", Severity.Warning,
                Invariant($"The server is not on the facility's outline. It was moved {moved:G6} to the nearest point of it.")));
        }

        outline = Body.Simple([.. facility.Outline.Select(p => Frame.Whole((p - Server) * Frame.Scale))])
            ?? throw new InfeasiblePlanException("facility-too-small",
                "The facility has no area at the scale of this plan. Check its outline and that both use the same units.");
        room = new Blockers(Floor.Room);
        lanes = options.Aisle > 0 ? new Blockers(Floor.Lanes) : room;
        users = new Blockers(Floor.Starts);
        keepOuts = plan.KeepOuts.Count == 0 ? null : Blockers.Areas(Window, plan.KeepOuts.SelectMany(Floor.Shapes.Area));
        Goal = GoalFor(options.Objective);
    }

    public Plan Plan { get; }

    public SolverOptions Options { get; }

    public Floor Floor { get; }

    public Frame Frame => Floor.Frame;

    public TravelGraph Graph { get; }

    public Fields Fields { get; }

    public CriticalLines Gridlines { get; }

    public Goal Goal { get; }

    /// <summary>The server, on the outline, in the facility's own frame and in drawing units.</summary>
    public Point Server { get; }

    public int UserCount => Floor.Users.Length;

    /// <summary>Holds every server position worth trying.</summary>
    public Point[] Window => Floor.Shapes.Window;

    public Goal GoalFor(Objective objective)
    {
        List<Term> terms = [.. Floor.Users.Select((user, i) => new Term(i, user.Weight / Frame.Scale, user.Addend))];
        List<Cap> caps = [];
        for (int i = 0; i < Plan.Flows.Count; i++)
        {
            if (Plan.Flows[i].Max is { } max)
            {
                caps.Add(new(UserCount + i, max * Frame.Scale));
            }

            if (objective == Objective.Median && Plan.Flows[i].Weight > 0)
            {
                terms.Add(new(UserCount + i, Plan.Flows[i].Weight / Frame.Scale, 0));
            }
        }

        return new(objective == Objective.Median, [.. terms], [.. caps]);
    }

    /// <summary>A flow's distance without the facility, which no placement can shorten.</summary>
    public double DistanceBefore(Flow flow) =>
        Fields.Of(flow.From).Distances[Graph.Nodes.OfUser[flow.To]] + StepsOf(flow);

    /// <summary>The steps to and from the lanes at a flow's ends.</summary>
    public double StepsOf(Flow flow) => flow.From == flow.To ? 0 : Floor.StepOf(flow.From) + Floor.StepOf(flow.To);

    /// <summary>The facility's outline when turned, as offsets from the server.</summary>
    public Point[] OutlineAt(double rotation, bool mirrored)
    {
        var pose = new Pose(default, rotation, mirrored);
        return Rings.Anticlockwise(Array.ConvertAll(outline, p => Frame.Whole(pose.Apply(p))));
    }

    public Body BodyOf(Point[] turnedOutline) => new(turnedOutline, Options.Aisle * Frame.Scale);

    /// <summary>
    /// The facility at an angle, kept off <paramref name="taken"/> too. There is one stance without an aisle; with one, there is
    /// one for each shortest step from the server to the lanes, and none if it has no step.
    /// </summary>
    public List<Stance> StancesAt(double rotation, bool mirrored, Blockers? taken = null)
    {
        Body body = BodyOf(OutlineAt(rotation, mirrored));
        return [.. body.Entries().Select(entry => StanceOf(body, entry, rotation, mirrored, taken)).OfType<Stance>()];
    }

    /// <summary>The stances of the facility as it is drawn.</summary>
    public List<Stance> OwnStances() => StancesAt(Plan.Facility.Rotation, Plan.Facility.Mirrored);

    /// <summary>Any shape in the facility's stead. Null if it is too thin to work with.</summary>
    public Stance? StanceOf(Body body, Point entry, double rotation, bool mirrored, Blockers? taken)
    {
        if (body.ForTravel(entry) is not { } obstacle)
        {
            return null;
        }

        ConvexPartition own = new(body.Outline), grown = Options.Aisle > 0 ? new(body.Grown) : own;
        List<FitRule> rules = [];
        if (Options.Aisle > 0)
        {
            rules.Add(new("leaves less than the aisle's width to a barrier or the site's edge", lanes, grown));
        }

        if (Options.Aisle == 0 || Options.Clearance > 0)
        {
            string breach = Options.Clearance > 0
                ? "is within the clearance of a barrier or the site's edge, or out of the users' reach"
                : "overlaps a barrier, or is outside the site or out of the users' reach";
            rules.Add(new(breach, room, own, Options.Clearance * Frame.Scale));
            rules.AddRange(Options.Clearance > 0 ? [new(breach, room, own, Options.Clearance * Frame.Scale) { IsFine = true }] : []);
        }

        rules.Add(new("covers a user", users, grown));
        if (keepOuts is not null)
        {
            rules.Add(new("overlaps a keep-out zone", keepOuts, own));
        }

        if (taken is not null)
        {
            rules.Add(new("overlaps a better placement", taken, own));
        }

        return new(rotation, mirrored, body.Outline, obstacle, new Carver([.. rules]));
    }
}

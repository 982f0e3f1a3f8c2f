using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// One question for a search: where on this floor does this facility serve this goal best? A copy made by <c>with</c> asks another
/// at no cost, and shares the fields.
/// </summary>
/// <param name="Floor">What never changes.</param>
/// <param name="Facility">What is to be placed.</param>
/// <param name="Fields">The cache of distances on that floor.</param>
/// <param name="Goal">What to minimise.</param>
internal sealed record Problem(PreparedFloor Floor, PreparedFacility Facility, DistanceFields Fields, Goal Goal)
{
    /// <summary>A facility this many times as long as the site fits at no angle, as even the site's diagonal is shorter.</summary>
    private const double FarLarger = 2;

    /// <summary>The convex set of server positions to search.</summary>
    public Point[] Window { get; init; } = Floor.Window;

    /// <summary>What other placements occupy, which the facility stays off. Travel does not see it.</summary>
    public Blockers? Taken { get; init; }

    public Plan Plan => Floor.Plan;

    public SolverOptions Options => Floor.Options;

    public Frame Frame => Floor.Frame;

    public TravelGraph Graph => Floor.Graph;

    public int UserCount => Floor.Users.Length;

    /// <summary>Whether the floor's outer ring is only the solver's window, and not a site or a wall.</summary>
    public bool IsUnbounded => Floor.Room.Rings[0] is { Length: 4 } outer && Planar.BoundsOf(outer) == Planar.BoundsOf(Window);

    /// <summary>What preparing the floor and the facility changed.</summary>
    public IEnumerable<Diagnostic> Diagnostics => Floor.Diagnostics.Concat(Facility.Diagnostics);

    /// <summary>Prepares a plan, for its own facility and the options' objective.</summary>
    /// <exception cref="InfeasiblePlanException">The users cannot all reach one another, or the facility has no area.</exception>
    public static Problem Of(Plan plan, SolverOptions options, WorkBudget budget, PlanExtent? extent = null)
    {
        // Preparing the floor at the scale of such a facility would lose the floor.
        Box site = Box.Of(plan.Site.SelectMany(area => area.Outer));
        if (!site.IsEmpty && Box.Of(plan.Facility.Outline).Size > FarLarger * site.Size)
        {
            throw new InfeasiblePlanException(
                "no-room", "There is no room for the facility: it is far larger than the site. Check its size and the units.");
        }

        var floor = new PreparedFloor(plan, options, extent ?? PlanExtent.Of(plan, options), budget);
        return new(floor, new PreparedFacility(plan.Facility, floor), new DistanceFields(floor.Graph), Goal.Of(floor, options.Objective));
    }

    /// <summary>A flow's distance without the facility, which no placement can shorten.</summary>
    public double DistanceBefore(Flow flow) => Fields.Of(flow.From).Distances[Graph.Nodes.OfUser[flow.To]] + Floor.StepsOf(flow);
}

/// <summary>What a solution keeps for the constructions that are drawn from it afterwards.</summary>
internal sealed record SolvedProblem(Problem Problem, Sample Sample)
{
    /// <summary>A box that holds every position which ties with the sample at its angle, if the search proved one.</summary>
    public Box? Ties { get; init; }
}

using Placement.Core.Geometry;

namespace Placement.Core;

/// <summary>A floor plan in drawing units. Shapes may overlap, touch and cross themselves; the solver merges them.</summary>
public sealed record Plan(IReadOnlyList<User> Users, Facility Facility)
{
    /// <summary>
    /// Different facilities to place together, of which <see cref="Facility"/> is the first. Empty where there is only that one.
    /// Every user goes to each of them that no flow ends at.
    /// </summary>
    public IReadOnlyList<Facility> Facilities { get; init; } = [];

    /// <summary>Solid areas: nothing stands in them and nothing travels through them.</summary>
    public IReadOnlyList<Polygon> Barriers { get; init; } = [];

    /// <summary>Thin walls, as open chains of points. A chain that ends where it starts is a hollow loop.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Walls { get; init; } = [];

    /// <summary>The facility and all travel stay inside the union of these. With none, the plane is unbounded.</summary>
    public IReadOnlyList<Polygon> Site { get; init; } = [];

    /// <summary>Areas that travel may cross and the facility may not overlap.</summary>
    public IReadOnlyList<Polygon> KeepOuts { get; init; } = [];

    /// <summary>With <see cref="SolverOptions.AgainstWalls"/>, each of these that the users can reach stays within their reach.</summary>
    public IReadOnlyList<DoorOpening> Doors { get; init; } = [];

    /// <summary>Caps and weights on the distance between pairs of users.</summary>
    public IReadOnlyList<Flow> Flows { get; init; } = [];

    /// <summary>Barriers this close together merge. Null means a millionth of the plan's size, stray far-away items left out.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The different facilities, or the only one.</summary>
    internal IReadOnlyList<Facility> AllFacilities => Facilities.Count > 0 ? Facilities : [Facility];

    /// <summary>The different facilities that no flow names, and to each of which every user therefore goes.</summary>
    internal IEnumerable<int> UnnamedFacilities =>
        Enumerable.Range(0, Facilities.Count).Where(k => !Flows.Any(flow => flow.From == Flow.EndAt(k) || flow.To == Flow.EndAt(k)));

    /// <summary>The name of the user or the facility at an end of a flow.</summary>
    public string NameOf(int end) =>
        Flow.FacilityAt(end) is { } index ? Facilities[index].Name ?? FormattableString.Invariant($"F{index + 1}") : Users[end].Name;
}

/// <summary>A door, from one jamb to the other. It blocks nothing; any floor that it needs is among the keep-outs.</summary>
public sealed record DoorOpening(Point From, Point To);

/// <summary>A point that the facility serves, at a cost of weight times distance plus addend.</summary>
public sealed record User(string Name, Point Position, double Weight = 1, double Addend = 0)
{
    /// <summary>The handle of the drawing entity it came from, for messages.</summary>
    public string? Handle { get; init; }

    /// <summary>The paper's w d + g, for a distance in drawing units.</summary>
    internal double CostAt(double distance) => (Weight * distance) + Addend;
}

/// <summary>Travel between two users, given by their indices in <see cref="Plan.Users"/>; or see <see cref="EndAt"/>.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
/// <param name="Max">The longest distance allowed after placement, or null for no cap.</param>
/// <param name="Weight">What a unit of this distance adds to the median objective, or with an end at a facility to either.</param>
public sealed record Flow(int From, int To, double? Max = null, double Weight = 0)
{
    /// <summary>Whether either end is at a facility.</summary>
    public bool EndsAtFacility => From < 0 || To < 0;

    /// <summary>The end of a flow that is at the server of one of <see cref="Plan.Facilities"/>.</summary>
    public static int EndAt(int facility) => ~facility;

    /// <summary>The index of the facility that an end is at, or null if it is at a user.</summary>
    public static int? FacilityAt(int end) => end < 0 ? ~end : null;

    /// <summary>Whether its weighted length is in an objective.</summary>
    internal bool CountsIn(Objective objective) => Weight > 0 && (objective == Objective.Median || EndsAtFacility);
}

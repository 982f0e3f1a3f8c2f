using System.Diagnostics;
using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Preparation;

/// <summary>
/// A plan made ready for any number of placements, of any facility that its extent allows for: the one room that all users share,
/// where each stands in it, and the graph of routes. It never changes, so threads may share it. Geometry is in the solver's units.
/// </summary>
internal sealed partial class PreparedFloor
{
    /// <exception cref="InfeasiblePlanException">The users cannot all reach one another.</exception>
    public PreparedFloor(Plan plan, SolverOptions options, PlanExtent extent, WorkBudget budget)
    {
        (Plan, Options, Extent) = (plan, options, extent);
        Frame = Frame.Around(extent.Window, extent.Axes);
        Spacing = Spacing.Of(options, extent, Frame);
        var shapes = new WindowedShapes(extent.Window, Frame);
        Window = shapes.Window;

        var settlement = new UserSettlement(plan, extent.Aligned, Frame, Spacing, budget);
        Room = settlement.Settle(FreeSpace.Of(extent.Aligned, shapes, settlement.Stands, Spacing.Tolerance, budget));
        Lanes = Spacing.HasAisle ? settlement.StepOut(Room, FreeSpace.ForAisle(Room, Spacing.Aisle, budget)) : Room;
        (Users, Stands, Starts, Diagnostics) = (settlement.Users, settlement.Stands, settlement.Starts, settlement.Diagnostics);
        AlignedUsers = settlement.Aligned;
        Debug.Assert(Array.TrueForAll(Starts, Lanes.IsFree), "Every user starts in the lanes.");

        Graph = new TravelGraph(Lanes, Starts, budget);
        CriticalLines = new CriticalLines(Graph.Nodes);
        RoomBlockers = new Blockers(Room);
        LaneBlockers = Spacing.HasAisle ? new Blockers(Lanes) : RoomBlockers;
        UserBlockers = new Blockers(Starts);
        Doors = Spacing.IsAgainstWalls ? DoorFronts.Of(this) : [];
        DoorBlockers = new Blockers(Doors);
        StepBlockers = LongSteps();
        KeepOutBlockers = plan.KeepOuts.Count == 0 ? null : Blockers.Areas(Window, extent.Aligned.KeepOuts.SelectMany(shapes.Area));
    }

    /// <summary>In its own coordinates, which only <see cref="Frame"/> relates to the floor's.</summary>
    public Plan Plan { get; }

    public SolverOptions Options { get; }

    /// <summary>What preparing it changed, such as users that were moved.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public PlanExtent Extent { get; }

    public Frame Frame { get; }

    public Spacing Spacing { get; }

    /// <summary>A rectangle that holds every server position worth trying.</summary>
    public Point[] Window { get; }

    /// <summary>The plan's users, with those that stood in a barrier moved out. In drawing units.</summary>
    public User[] Users { get; }

    /// <summary>Their positions along the axes of travel, in drawing units.</summary>
    public Point[] AlignedUsers { get; }

    /// <summary>The free space that the users share. Its first ring is the outline: the site's, a wall's, or the window.</summary>
    public Boundary Room { get; }

    /// <summary>Where travel can go: <see cref="Room"/>, less half the aisle's width along every edge.</summary>
    public Boundary Lanes { get; }

    /// <summary>Each user's point, strictly inside <see cref="Room"/>.</summary>
    public Point[] Stands { get; }

    /// <summary>Each user's point strictly inside <see cref="Lanes"/>; it differs from the stand only with an aisle.</summary>
    public Point[] Starts { get; }

    /// <summary>Routes through the lanes, from the starts.</summary>
    public TravelGraph Graph { get; }

    /// <summary>Points of the lanes at the doors, which must stay within reach. None unless the facility could cut them off.</summary>
    public Point[] Doors { get; }

    public CriticalLines CriticalLines { get; }

    public Blockers RoomBlockers { get; }

    public Blockers LaneBlockers { get; }

    public Blockers UserBlockers { get; }

    public Blockers DoorBlockers { get; }

    /// <summary>The steps of users in narrow places. Any other lies in the aisle's square at its start.</summary>
    public Blockers StepBlockers { get; }

    public Blockers? KeepOutBlockers { get; }

    /// <summary>The length of a user's step out to the lanes.</summary>
    public double StepOf(int user) => Stands[user].L1To(Starts[user]);

    /// <summary>The steps to and from the lanes at a flow's ends.</summary>
    public double StepsOf(Flow flow) => flow.From == flow.To ? 0 : StepOf(flow.From) + StepOf(flow.To);

    private Blockers LongSteps() => new([.. Stands.Zip(Starts, (stand, start) => new[] { stand, start })
        .Where(step => Planar.BoundsOf(step).Size > (Spacing.Aisle / 2) + Resolution.Length)]);
}

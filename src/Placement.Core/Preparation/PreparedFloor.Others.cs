using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Preparation;

internal sealed partial class PreparedFloor
{
    /// <summary>How many of the last users are the servers of other facilities.</summary>
    private readonly int otherServers;

    private PreparedFloor(
        PreparedFloor empty, FixedFacility[] others, IReadOnlyList<Flow> flows, Boundary lanes, Point[] entries, WorkBudget budget)
    {
        (Options, Diagnostics, Extent, Frame, Window) = (empty.Options, empty.Diagnostics, empty.Extent, empty.Frame, empty.Window);
        (Room, RoomBlockers, LaneBlockers, KeepOutBlockers) = (empty.Room, empty.RoomBlockers, empty.LaneBlockers, empty.KeepOutBlockers);
        (Doors, DoorBlockers) = (empty.Doors, empty.DoorBlockers);
        Spacing = empty.Spacing with { IsAgainstWalls = empty.Spacing.IsAgainstWalls || (empty.Spacing.HasAisle && others.Length > 0) };

        Point[] servers = Array.ConvertAll(others, other => (Point)other.Server);
        otherServers = others.Length;
        Users = [.. empty.Users, .. servers.Select(server => new User("", Frame.ToPlan(server), Weight: 0))];
        AlignedUsers = [.. empty.AlignedUsers, .. servers.Select(Frame.ToAligned)];
        (Stands, Starts) = ([.. empty.Stands, .. Spacing.HasAisle ? servers : entries], [.. empty.Starts, .. entries]);
        Plan = empty.Plan with { Users = Users, Flows = flows };

        Lanes = lanes;
        Graph = others.Length == 0 ? empty.Graph : new TravelGraph(Lanes, Starts, budget);
        CriticalLines = others.Length == 0 ? empty.CriticalLines : new CriticalLines(Graph.Nodes);
        (UserBlockers, StepBlockers) = (new Blockers(Starts), LongSteps());
        if (others.Length > 0)
        {
            OtherBodies = Blockers.Areas(Window, others.Select(other => other.Body));
            OtherEnvelopes = Array.Exists(others, other => other.Print.Envelope.Count > 0)
                ? Blockers.Areas(Window, others.SelectMany(other => other.Needed))
                : null;
        }
    }

    /// <summary>The facilities that stand on the floor already, if any.</summary>
    public Blockers? OtherBodies { get; }

    /// <summary>Their service space, if any has one.</summary>
    public Blockers? OtherEnvelopes { get; }

    /// <summary>A user as a message names it.</summary>
    public string Mention(int user) => user < Users.Length - otherServers ? $"'{Users[user].Name}'" : "another facility";

    /// <summary>
    /// This floor with facilities standing on it, and other flows. Each is cut out of the lanes as travel sees it, and its server is
    /// one more user after the plan's. Null if they leave some user or server no way to the others.
    /// </summary>
    public PreparedFloor? With(FixedFacility[] others, IReadOnlyList<Flow> flows, WorkBudget budget)
    {
        // Without an aisle no two rings touch, so nothing needs merging.
        Boundary? lanes = others.Length == 0 ? Lanes
            : Spacing.HasAisle ? FreeSpace.Without(Lanes, others.Select(other => other.Ring), Starts[0], budget)
            : new([.. Lanes.Rings, .. others.Select(other => other.Ring)]);
        if (lanes is null || (Spacing.HasAisle && !Array.TrueForAll(Starts, lanes.IsFree)))
        {
            return null;
        }

        Point[] entries = [.. others.Select(other => Footing.Near(lanes, other.Entry, Resolution.Length)).OfType<Point>()];
        return entries.Length < others.Length ? null : new(this, others, flows, lanes, entries, budget);
    }
}

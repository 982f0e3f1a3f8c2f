using Placement.Core.Geometry;
using static System.FormattableString;

namespace Placement.Core.Travel;

/// <summary>A plan made ready for travel, in the solver's units: the one room that all users share, and where each stands in it.</summary>
internal sealed class Floor
{
    private readonly Clock clock;
    private readonly List<Diagnostic> diagnostics;

    /// <summary>Merges the barriers and settles the users. Adds what it changed to <paramref name="diagnostics"/>.</summary>
    /// <exception cref="InfeasiblePlanException">The users cannot all reach one another.</exception>
    public Floor(Plan plan, SolverOptions options, Point? mustHold, List<Diagnostic> diagnostics, Clock clock)
    {
        this.clock = clock;
        this.diagnostics = diagnostics;
        Extent = PlanExtent.Of(plan, options, mustHold);
        Frame = Frame.Around(Extent.Window);
        Shapes = new WindowedShapes(Extent.Window, Frame);
        Tolerance = Math.Max((plan.Tolerance ?? (1e-6 * Extent.Size)) * Frame.Scale, Resolution.Fit);
        Users = [.. plan.Users];
        Stands = Array.ConvertAll(Users, user => Frame.ToUnits(user.Position));
        Room = Settle(plan, FreeSpace.Of(plan, Shapes, Tolerance, clock));
        Starts = [.. Stands];
        Lanes = options.Aisle > 0 ? StepOut(FreeSpace.ForAisle(Room, options.Aisle * Frame.Scale, clock), options.Aisle) : Room;
    }

    public PlanExtent Extent { get; }

    public Frame Frame { get; }

    public WindowedShapes Shapes { get; }

    public double Tolerance { get; }

    /// <summary>The plan's users, with those that stood in a barrier moved out. In drawing units.</summary>
    public User[] Users { get; }

    /// <summary>The free space that the users share. Its first ring is the outline: the site's, a wall's, or the window.</summary>
    public Boundary Room { get; }

    /// <summary>Where travel can go: <see cref="Room"/>, less half the aisle's width along every edge.</summary>
    public Boundary Lanes { get; }

    /// <summary>Each user's point, strictly inside <see cref="Room"/>.</summary>
    public Point[] Stands { get; }

    /// <summary>Each user's point strictly inside <see cref="Lanes"/>; it differs from the stand only with an aisle.</summary>
    public Point[] Starts { get; }

    /// <summary>The length of a user's step out to the lanes.</summary>
    public double StepOf(int user) => Stands[user].L1To(Starts[user]);

    private Boundary Settle(Plan plan, FreeSpace space)
    {
        if (space.IsEmpty)
        {
            throw new InfeasiblePlanException("no-room", "There is no free floor near the users. Check the barrier and site layers.");
        }

        var stands = new UserStands(space, Rings.Middle(Stands), clock);
        List<int>[] rooms = Array.ConvertAll(Stands, p => stands.RoomsNear(p, Tolerance));
        int shared = stands.SharedRoom(Stands, rooms, Math.Abs(Rings.SignedArea([.. plan.Facility.Outline])) * Frame.Scale * Frame.Scale);
        Refuse(i => rooms[i].Count > 0 && !rooms[i].Contains(shared), "user-walled-in",
            "is walled in: no route joins it to the other users. Leave a gap in the barriers round it, or move it.");

        for (int i = 0; i < Users.Length; i++)
        {
            if (stands.IsClear(Stands[i], shared))
            {
                continue;
            }

            (Point at, int edge) = stands.Nearest(Stands[i], shared)!.Value;
            double moved = (at - Stands[i]).Length;
            if (moved > Tolerance + Resolution.Fit)
            {
                diagnostics.Add(About(i, "user-moved", Severity.Warning, "is inside a barrier or outside the site. "
                    + Invariant($"It was moved {moved / Frame.Scale:G6} to the nearest reachable edge, at {Frame.ToTidyPlan(at)}.")));
            }

            Users[i] = moved > Resolution.Fit ? Users[i] with { Position = Frame.ToTidyPlan(at) } : Users[i];
            Stands[i] = stands.StepOff(at, edge);
        }

        return space.Only(shared);
    }

    private Boundary StepOut(FreeSpace lanes, double aisle)
    {
        string width = Invariant($"{aisle:G6}");
        if (lanes.IsEmpty)
        {
            throw new InfeasiblePlanException("aisle-no-room", $"No part of the floor is as wide as the aisle of {width}. Lower --aisle.");
        }

        var stands = new UserStands(lanes, Rings.Middle(Stands), clock);
        double reach = aisle * Frame.Scale;
        var rooms = new List<int>[Users.Length];
        for (int i = 0; i < rooms.Length; i++)
        {
            rooms[i] = stands.RoomsNear(Stands[i], reach, InSightOf(i));
            if (rooms[i].Count == 0 && stands.Nearest(Stands[i], -1, InSightOf(i)) is { } nearest)
            {
                rooms[i].Add(lanes.RoomOf(nearest.Edge));
            }
        }

        int shared = stands.SharedRoom(rooms);
        Refuse(i => !rooms[i].Contains(shared) || !TryStepOut(i), "aisle-cuts-user-off",
            $"is cut off: every way to the other users is narrower than the aisle of {width}. Lower --aisle or widen a passage.");
        return lanes.Only(shared);

        Func<Point, bool> InSightOf(int user) => q => !Room.Crosses(Stands[user], q) && Room.IsFree((Stands[user] + q) * 0.5);

        bool TryStepOut(int user)
        {
            if (stands.IsClear(Stands[user], shared))
            {
                return true;
            }

            if (stands.Nearest(Stands[user], shared, InSightOf(user)) is not var (at, edge))
            {
                return false;
            }

            Starts[user] = stands.StepOff(at, edge);
            if (StepOf(user) > reach + Resolution.Length)
            {
                diagnostics.Add(About(user, "user-in-narrow-place", Severity.Warning,
                    Invariant(
                        $"stands where the aisle of {width} does not fit. Its step out, {StepOf(user) / Frame.Scale:G6}, is counted.")));
            }

            return lanes.RoomAt(Stands[user]) is var own && (own < 0 || own == shared);
        }
    }

    private Diagnostic About(int user, string code, Severity severity, string text) =>
        new(code, severity, $"User '{Users[user].Name}' at {Users[user].Position} {text}", Users[user].Handle);

    private void Refuse(Func<int, bool> isCutOff, string code, string reason)
    {
        List<Diagnostic> reasons =
            [.. Enumerable.Range(0, Users.Length).Where(isCutOff).Select(i => About(i, code, Severity.Error, reason))];
        if (reasons.Count > 0)
        {
            throw new InfeasiblePlanException(reasons);
        }
    }
}

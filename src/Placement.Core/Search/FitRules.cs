using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;

namespace Placement.Core.Search;

/// <summary>Where a facility may stand on a floor. The rule about its body and the barriers comes first.</summary>
internal static class FitRules
{
    public static FitRule[] For(PreparedFloor floor, Footprint print, Blockers? taken)
    {
        ConvexPartition own = new(print.Shape.Outline), grown = floor.Spacing.HasAisle ? new(print.Shape.Grown) : own;
        string covered = floor.OtherBodies is null ? "a user" : "a user or the way to another facility's server";
        List<FitRule> rules = [.. AmongBarriers(floor, own, grown), new($"covers {covered}", floor.UserBlockers, grown)];
        List<(Blockers Blockers, string What)> solids = [(floor.RoomBlockers, "a barrier or the site's edge")];
        if (floor.OtherBodies is { } others)
        {
            solids.Add((others, "another facility"));
            rules.Add(new("overlaps another facility or its envelope", floor.OtherEnvelopes ?? others, own));
        }

        if (floor.Spacing.IsAgainstWalls)
        {
            Point[][] front = [print.Front(floor.Spacing.Aisle), [print.StepStart, print.Entry]];
            rules.AddRange(solids.Select(solid => new FitRule("has no aisle in front of its server", solid.Blockers, front)));
            rules.Add(new("stands in a user's way out of a narrow place", floor.StepBlockers, own));
            rules.Add(new("leaves less than the aisle's width at a door", floor.DoorBlockers, grown));
        }

        foreach (ConvexPartition space in print.Envelope.Select(ring => new ConvexPartition(ring)))
        {
            rules.AddRange(solids.Select(solid => new FitRule($"has {solid.What} in its envelope", solid.Blockers, space)));
        }

        if (floor.KeepOutBlockers is { } keepOuts)
        {
            rules.Add(new("overlaps a keep-out zone", keepOuts, own));
        }

        if (taken is not null)
        {
            rules.Add(new("overlaps a better placement", taken, own));
        }

        return [.. rules];
    }

    /// <summary>Where a facility may stand beside one whose server is at the origin: each keeps off what the other needs.</summary>
    public static FitRule[] Between(Footprint standing, Footprint print, Spacing spacing)
    {
        (Point[][] standingBody, Point[][] standingNeeds) = PiecesOf(standing, spacing);
        (Point[][] body, Point[][] needs) = PiecesOf(print, spacing);
        FitRule keepsOff = new("overlaps another facility or its envelope", new(standingNeeds), body);
        return needs == body ? [keepsOff] : [keepsOff, new("has another facility in its way", new(standingBody), needs)];
    }

    /// <summary>The body, and with it the envelope and the aisle in front of the server, as convex pieces.</summary>
    private static (Point[][] Body, Point[][] Needs) PiecesOf(Footprint print, Spacing spacing)
    {
        Point[][] body = [.. new ConvexPartition(print.Shape.Outline).Pieces];
        Point[][] needs = print.Envelope.Count == 0 ? body : [.. print.Envelope.SelectMany(ring => new ConvexPartition(ring).Pieces)];
        return (body, spacing.HasAisle ? [.. needs, print.Front(spacing.Aisle)] : needs);
    }

    private static IEnumerable<FitRule> AmongBarriers(PreparedFloor floor, ConvexPartition own, ConvexPartition grown)
    {
        Spacing spacing = floor.Spacing;
        bool keepsAisle = spacing.HasAisle && !floor.Options.AgainstWalls;
        if (keepsAisle)
        {
            yield return new("leaves less than the aisle's width to a barrier or the site's edge", floor.LaneBlockers, grown);
        }

        if (spacing.HasClearance)
        {
            const string Breach = "is within the clearance of a barrier or the site's edge, or out of the users' reach";
            yield return new(Breach, floor.RoomBlockers, own, spacing.Clearance);
            yield return new(Breach, floor.RoomBlockers, own, spacing.Clearance) { IsFine = true };
        }
        else if (!keepsAisle)
        {
            yield return new("overlaps a barrier, or is outside the site or out of the users' reach", floor.RoomBlockers, own);
        }
    }
}

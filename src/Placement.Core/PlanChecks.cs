using Placement.Core.Analysis.Procedure;
using Placement.Core.Geometry;

namespace Placement.Core;

/// <summary>What the solver requires of its arguments. Readers of files check first, so that they can name the file and line.</summary>
internal static class PlanChecks
{
    /// <exception cref="ArgumentException">The plan or the options make no sense.</exception>
    public static void Require(Plan plan, SolverOptions options)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(options);
        Facility[] facilities = [plan.Facility, .. plan.Facilities];
        Require(plan.Users.Count > 0, "The plan has no users.");
        Require(
            plan.Users.All(user => IsFinite(user.Position) && IsAmount(user.Weight) && double.IsFinite(user.Addend)),
            "Every user needs a finite position and addend, and a weight of zero or more.");
        Require(
            facilities.All(facility => facility.Outline.Count >= 3 && facility.Outline.All(IsFinite) && IsFinite(facility.Server)
                && double.IsFinite(facility.Rotation) && Box.Of(facility.Outline).Size > 0),
            "The facility needs an outline of three or more finite points.");
        Require(
            plan.Barriers.Concat(plan.Site).Concat(plan.KeepOuts).Concat(facilities.SelectMany(facility => facility.Envelope))
                .SelectMany(area => area.Rings).Concat(plan.Walls)
                .Concat(plan.Doors.Select(door => new[] { door.From, door.To }))
                .All(points => points.All(IsFinite)),
            "Every coordinate must be finite.");
        Require(
            plan.Flows.All(flow => IsEnd(flow.From) && IsEnd(flow.To) && IsAmount(flow.Weight) && IsAmount(flow.Max ?? 0)),
            "Every flow must join two users or facilities of the plan, with a cap and a weight of zero or more.");
        Require(
            IsAmount(plan.Tolerance ?? 0) && IsAmount(options.Gap ?? 0) && IsAmount(options.Clearance) && IsAmount(options.Aisle),
            "The tolerance, gap, clearance and aisle must be zero or more.");
        Require(
            options.Threads >= 1 && options.Alternatives >= 1 && options.Angles.All(double.IsFinite) && double.IsFinite(options.Axes),
            "Threads and alternatives must be one or more, and angles finite.");
        Require(
            options.Count is >= 1 and <= SolverOptions.MostCopies && plan.Facilities.Count <= SolverOptions.MostCopies
                && IsAmount(options.Effort) && double.IsFinite(options.Cover ?? 0),
            $"There can be 1 to {SolverOptions.MostCopies} facilities, the effort must be zero or more, and a cover finite.");
        PaperScope.Require(options);
        if (Several.SeveralPlan.Refusal(plan, options) is { } refusal)
        {
            throw new ArgumentException(refusal.Message);
        }

        bool IsEnd(int end) => end < plan.Users.Count && end >= -plan.Facilities.Count;
    }

    /// <exception cref="ArgumentException">The pose is not finite.</exception>
    public static void Require(Pose pose) =>
        Require(IsFinite(pose.Server) && double.IsFinite(pose.Rotation), "A position and its angle must be finite.");

    /// <exception cref="ArgumentException">The pose is not finite, or there are several facilities that it could be for.</exception>
    public static void Require(Pose pose, Plan plan, SolverOptions options)
    {
        Require(pose);
        Require(!Several.SeveralPlan.HasSeveral(plan, options), "One pose cannot place several facilities.");
    }

    private static bool IsFinite(Point p) => Math.Abs(p.X) < 1e100 && Math.Abs(p.Y) < 1e100;

    private static bool IsAmount(double value) => value is >= 0 and < 1e100;

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new ArgumentException(message);
        }
    }
}

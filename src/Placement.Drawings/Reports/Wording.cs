using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Reports;

/// <summary>Phrases that several sections of the report share.</summary>
internal static class Wording
{
    public static string ObjectiveName(Solution solution) => solution.Options.Objective == Objective.Median ? "Total cost" : "Largest cost";

    /// <summary>An evaluated position is not known to be the best.</summary>
    public static string PlacementName(Solution solution) => solution.Status == SolutionStatus.Evaluated ? "Evaluated" : "Best";

    /// <summary>To a ten-thousandth of the facility's size, however far the origin is.</summary>
    public static string Server(Evaluation placement)
    {
        int decimals = Figures.DecimalsFor(Box.Of(placement.Outline).Size, 5);
        return $"({Figures.Fixed(placement.Pose.Server.X, decimals)}, {Figures.Fixed(placement.Pose.Server.Y, decimals)})";
    }

    public static string Rotation(Pose pose) => $"{Figures.Fixed(pose.Rotation, 3)}°{(pose.Mirrored ? ", mirrored" : "")}";

    public static string BindingUsers(Evaluation placement)
    {
        const int Named = 4;
        string[] names = [.. placement.Users.Where(user => user.Binding).Select(user => user.User.Name)];
        return string.Join(", ", names.Take(Named)) + (names.Length > Named ? $" and {names.Length - Named} more" : "");
    }

    /// <summary>The distance from the objective down to the proven bound, as a share of the objective.</summary>
    public static string Gap(double objective, double bound)
    {
        double gap = Math.Max(0, objective - bound);
        return !double.IsFinite(gap) ? "unknown"
            : gap == 0 ? "0%"
            : objective == 0 ? Figures.Of(gap)
            : gap < 1e-6 * Math.Abs(objective) ? "< 0.0001%"
            : Figures.Percent(gap / Math.Abs(objective));
    }

    /// <summary>From one value to another, such as "−12%".</summary>
    public static string Change(double from, double to) =>
        Figures.Of(from) == Figures.Of(to) ? "none"
        : (to < from ? "−" : "+") + (from > 0 ? Figures.Percent(Math.Abs(to - from) / from) : Figures.Of(Math.Abs(to - from)));

    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}

using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Reading;

/// <summary>
/// Architects draw a wall as two lines and often leave its end open at a door. Travel has no width by default, so it can then run
/// between the lines. Nothing in the drawing says that this is not a passage, so the lines stay as they are and the user is told.
/// </summary>
internal static class OpenWallEnds
{
    /// <summary>Lines further apart than this share of the plan's size are a corridor.</summary>
    private const double ThickestWall = 0.015;

    /// <summary>Enough to judge a drawing by, at a cost that does not grow with it.</summary>
    private const int MostWalls = 20_000;

    /// <summary>Warns of such ends, and returns an aisle width that keeps travel out of them, or null if there are none.</summary>
    public static double? Report(List<IReadOnlyList<Point>> walls, double planSize, double? tolerance, Findings findings)
    {
        (Point At, Point Along)[] ends =
        [
            .. walls.Take(MostWalls).SelectMany(wall => new[] { (wall[0], wall[1] - wall[0]), (wall[^1], wall[^2] - wall[^1]) }),
        ];
        double touching = tolerance ?? (1e-6 * planSize);
        var index = new BoxIndex(ends.Select(end => Box.Of(end.At, end.At)));
        bool IsFree(int end) => !index.Any(Box.Of(ends[end].At, ends[end].At).Grown(touching), other => other != end && !IsTwin(end, other));
        bool IsTwin(int a, int b) => IsParallel(ends[a].Along, ends[b].Along);

        (Point At, Point Along)[] free = [.. ends.Where((_, end) => IsFree(end)).Distinct()];
        var freeIndex = new BoxIndex(free.Select(end => Box.Of(end.At, end.At)));
        List<(double Width, Point Middle)> mouths = [];
        foreach ((Point at, Point along) in free)
        {
            // The two lines of a wall stop side by side. Each pair is taken once, from the line that has the other on its left.
            freeIndex.Any(Box.Of(at, at).Grown(ThickestWall * planSize), other =>
            {
                Point across = free[other].At - at;
                bool isMouth = along.Cross(across) > touching * along.Length && IsParallel(along, free[other].Along)
                    && Math.Abs(across.Dot(along)) < 0.1 * across.Length * along.Length && along.Length > across.Length;
                mouths.AddRange(isMouth ? [(across.Length, at + (across * 0.5))] : []);
                return isMouth;
            });
        }

        if (mouths.Count == 0)
        {
            return null;
        }

        (double width, Point middle) = mouths.OrderBy(mouth => mouth.Width).ElementAt(mouths.Count * 3 / 4);
        double aisle = RoundedUp(1.4 * width);
        findings.Warn(
            "open-wall-ends",
            $"{mouths.Count} wall end(s) drawn as two lines are open, such as one {Findings.Number(width)} wide at {middle}. Unless "
            + $"--aisle is wider than that (try --aisle {Findings.Number(aisle)}), routes can run inside those walls.");
        return aisle;
    }

    /// <summary>To one significant digit.</summary>
    public static double RoundedUp(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Math.Ceiling((value / unit) - 1e-9) * unit;
    }

    private static bool IsParallel(Point a, Point b) => a.Dot(b) > 0.9999 * a.Length * b.Length;
}

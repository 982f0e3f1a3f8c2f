using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Landscape;

/// <summary>
/// Every position that ties with a placement at its angle, as few points, segments and convex areas as can readily be found.
/// </summary>
internal static class TiedSet
{
    /// <summary>Pieces come in spatial order, so a piece is tried against only this many of the latest.</summary>
    private const int Lookback = 400;

    public static IReadOnlyList<IReadOnlyList<Point>> Of(Problem problem, Sample best, Clock clock)
    {
        Goal goal = problem.Goal;
        problem.Fields.MakeAllIfAffordable(clock);
        double level = new Gauge(problem).Measure(best, goal, goal.Terms) + goal.Noise;
        List<Point[]> pieces = [];
        foreach ((Point[] piece, bool proven) in new LevelSet(problem, best.Stance, level, 4 * goal.Noise, clock).Pieces())
        {
            if (proven)
            {
                Merge(pieces, piece);
            }
        }

        Merge(pieces, [best.Server]);
        return pieces.ConvertAll(piece =>
            Array.ConvertAll(Essence(piece), p => problem.Frame.ToPlan(Frame.Tidy(Frame.Whole(p), 4 * Resolution.Proof))));
    }

    /// <summary>Adds a piece, joined with any that it touches and makes a convex whole with.</summary>
    private static void Merge(List<Point[]> pieces, Point[] piece)
    {
        for (int i = pieces.Count - 1; i >= Math.Max(0, pieces.Count - Lookback); i--)
        {
            if (Rings.BoundsOf(piece).Grown(LevelSet.Finest).Meets(Rings.BoundsOf(pieces[i]))
                && Rings.Hull([.. piece, .. pieces[i]]) is var whole
                && Rings.SignedArea(whole) - Rings.SignedArea(piece) - Rings.SignedArea(pieces[i]) <= Resolution.Proof * 4 * Rings.BoundsOf(
                    whole).Size)
            {
                pieces.RemoveAt(i);
                (piece, i) = (whole, pieces.Count);
            }
        }

        pieces.Add(piece);
    }

    /// <summary>A piece without the thickness and the near-straight corners that the level's allowance gives it.</summary>
    private static Point[] Essence(Point[] piece)
    {
        if (Rings.BoundsOf(piece).Size < LevelSet.Finest)
        {
            return [Rings.Middle(piece)];
        }

        List<Point> kept = [.. piece];
        for (int i = kept.Count - 1; i >= 0 && kept.Count > 2; i--)
        {
            Point before = kept[(i + kept.Count - 1) % kept.Count], after = kept[(i + 1) % kept.Count];
            if ((Rings.NearestOnSegment(kept[i], before, after) - kept[i]).Length < LevelSet.Finest)
            {
                kept.RemoveAt(i);
                i = kept.Count;
            }
        }

        return [.. kept];
    }
}

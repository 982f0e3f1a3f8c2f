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

    public static IReadOnlyList<IReadOnlyList<Point>> Of(SolvedProblem solved, WorkBudget budget)
    {
        (Problem problem, Sample best) = solved;
        if (solved.Ties is { IsEmpty: false } ties)
        {
            // The margin keeps a lone point or a segment from being the whole window, which carving takes to have an area.
            problem = problem with { Window = ties.Grown(Resolution.Finest).Within(Planar.BoundsOf(problem.Window)).Corners() };
        }

        Goal goal = problem.Goal;
        problem.Fields.MakeAllIfQuickerThanSweeps(budget);
        double level = new DistanceMeter(problem).Measure(best, goal) + goal.Noise;
        List<Point[]> pieces = [];
        foreach ((Point[] piece, bool proven) in new LevelSet(problem, best.Facility, level, 4 * goal.Noise, budget).Pieces())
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
            if (!Planar.BoundsOf(piece).Grown(Resolution.Finest).Meets(Planar.BoundsOf(pieces[i])))
            {
                continue;
            }

            Point[] whole = Planar.Hull([.. piece, .. pieces[i]]);
            double added = Planar.SignedArea(whole) - Planar.SignedArea(piece) - Planar.SignedArea(pieces[i]);
            if (added <= 4 * Resolution.Proof * Planar.BoundsOf(whole).Size)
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
        if (Planar.BoundsOf(piece).Size < Resolution.Finest)
        {
            return [Planar.Middle(piece)];
        }

        List<Point> kept = [.. piece];
        for (int i = kept.Count - 1; i >= 0 && kept.Count > 2; i--)
        {
            Point before = kept[(i + kept.Count - 1) % kept.Count], after = kept[(i + 1) % kept.Count];
            if ((Planar.NearestOnSegment(kept[i], before, after) - kept[i]).Length < Resolution.Finest)
            {
                kept.RemoveAt(i);
                i = kept.Count;
            }
        }

        return [.. kept];
    }
}

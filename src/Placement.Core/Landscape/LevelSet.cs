using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Landscape;

/// <summary>
/// The server positions that score at most a level, at one angle, as convex pieces. The search's lower bounds give a piece that
/// misses nothing; it is accepted once upper bounds show that nothing in it is over the level by more than the tolerance.
/// </summary>
internal sealed class LevelSet(Problem problem, Stance stance, double level, double tolerance, Clock clock)
{
    /// <summary>Regions smaller than this, about a millionth of the plan, are not split again.</summary>
    public const double Finest = 1e6;

    /// <summary>After this many placements have been measured no region is split again.</summary>
    private const int MostEvaluations = 100_000;

    private readonly Gauge gauge = new(problem);
    private readonly Goal goal = problem.Goal;

    /// <summary>
    /// Each piece, and whether it is proven to be within the tolerance. Unproven pieces are tiny, or past the effort allowed.
    /// </summary>
    public IEnumerable<(Point[] Piece, bool Proven)> Pieces()
    {
        List<Patch> open = [stance.Carver.Start(problem.Window)];
        while (open is [.., var patch])
        {
            clock.Check();
            open.RemoveAt(open.Count - 1);
            if (patch.Vertices.Length == 0 || gauge.Straight(stance.Obstacle, Rings.BoundsOf(patch.Vertices), goal) > level)
            {
                continue;
            }

            if (!patch.IsFeasible)
            {
                stance.Carver.Step(patch, open);
                continue;
            }

            if (gauge.TermsNear(stance.Obstacle, patch.Vertices, goal, level) is not { } terms)
            {
                continue;
            }

            var model = new RegionModel(problem, gauge, stance, patch.Vertices);
            Point[] below = [.. model.Facets(goal, terms, goal.Caps).SelectMany(facet => facet.Below(level).Select(facet.ToServer))];
            if (below.Length == 0)
            {
                continue;
            }

            Point[] piece = Rings.Hull(below);
            bool proven = IsWithinTolerance(piece, model, terms);
            if (proven || model.Box.Size < Finest || gauge.Evaluations > MostEvaluations || gauge.Sweeps * problem.Graph.Nodes.Count > 1e8)
            {
                yield return (piece, proven);
                continue;
            }

            (Patch low, Patch high) = patch.Split(model.Splitter);
            open.Add(low);
            open.Add(high);
        }
    }

    // Each upper bound is convex, so it is enough to check the piece's vertices.
    private bool IsWithinTolerance(Point[] piece, RegionModel model, Term[] terms)
    {
        Sample[] anchors = [.. model.Samples, gauge.At(stance, Rings.Middle(piece))];
        var highest = new double[piece.Length];
        Array.Fill(highest, goal.Nothing);
        foreach (Term term in terms)
        {
            double[] most = AtMost(term.Quantity, piece, model, anchors);
            for (int i = 0; i < piece.Length; i++)
            {
                highest[i] = goal.Combine(highest[i], term.At(most[i]));
            }
        }

        return highest.Max() <= level + tolerance
            && Array.TrueForAll(goal.Caps, cap => AtMost(cap.Quantity, piece, model, anchors)
                .Max() <= cap.ForPlacements + Resolution.Proof);
    }

    /// <summary>The values at the piece's vertices of a convex function that is nowhere less than a distance.</summary>
    private double[] AtMost(int quantity, Point[] piece, RegionModel model, Sample[] anchors)
    {
        // A concave function that meets its chords at an inner point is linear.
        if (model.CriticalLine is null)
        {
            Sample middle = gauge.At(stance, Rings.Middle(Array.ConvertAll(model.Samples, sample => sample.Server)));
            if (gauge.Measure(middle, quantity) <= model.Samples.Average(sample => sample.Distances[quantity]) + Resolution.Shrink)
            {
                return Array.ConvertAll(piece, vertex => gauge.Measure(gauge.At(stance, vertex), quantity));
            }
        }

        double slope = model.SlopeOf(quantity);
        return anchors.Select(anchor =>
            Array.ConvertAll(piece, vertex => gauge.Measure(anchor, quantity) + (slope * vertex.L1To(anchor.Server))))
            .MinBy(values => values.Sum())!;
    }
}

using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Travel;

namespace Placement.Core.Landscape;

/// <summary>
/// The server positions that score at most a level, at one angle, as convex pieces. The search's lower bounds give a piece that
/// misses nothing; it is accepted once upper bounds show that nothing in it is over the level by more than the tolerance.
/// </summary>
internal sealed class LevelSet(Problem problem, OrientedFacility facility, double level, double tolerance, WorkBudget budget)
{
    /// <summary>After this many placements have been measured, or nodes swept, no region is split again.</summary>
    private const int MostEvaluations = 100_000;
    private const int MostNodesSwept = 100_000_000;

    private readonly DistanceMeter meter = new(problem);
    private readonly Goal goal = problem.Goal;

    /// <summary>The list of pieces breaks off once more placements than this have been measured, or nodes swept.</summary>
    public (long Evaluations, long NodesSwept)? GiveUpAfter { get; init; }

    public bool HasGivenUp => meter.Evaluations > GiveUpAfter?.Evaluations || NodesSwept > GiveUpAfter?.NodesSwept;

    private long NodesSwept => meter.Sweeps * problem.Graph.Nodes.Count;

    /// <summary>
    /// Each piece, and whether it is proven to be within the tolerance. Unproven pieces are tiny, or past the effort allowed.
    /// </summary>
    public IEnumerable<(Point[] Piece, bool Proven)> Pieces()
    {
        List<ConvexPiece> open = [facility.Carver.Start(problem.Window)];
        while (open is [.., var positions] && !HasGivenUp)
        {
            budget.Check();
            open.RemoveAt(open.Count - 1);
            if (positions.Vertices.Length == 0
                || new StraightBound(problem, facility, Planar.BoundsOf(positions.Vertices)).Of(goal) > level)
            {
                continue;
            }

            if (!positions.IsFeasible)
            {
                facility.Carver.Step(positions, open);
                continue;
            }

            if (new PointFacilityBound(problem, facility, positions.Vertices).TermsNear(goal, level) is not { } terms)
            {
                continue;
            }

            if (Passages.Split(problem.Floor.Lanes, facility.Obstacle, positions.Vertices) is var (passable, shut))
            {
                open.AddRange([new(passable), new(shut)]);
                continue;
            }

            if (facility.MayBlock && !meter.Connects(meter.At(facility, Planar.Middle(positions.Vertices))))
            {
                continue;
            }

            var model = new RegionModel(problem, meter, facility, positions.Vertices);
            List<BoundedTriangle> triangles = model.Triangles(goal, terms, goal.Caps);
            Point[] below = [.. triangles.SelectMany(triangle => triangle.PartAtMost(level).Select(triangle.ToServer))];
            if (below.Length == 0)
            {
                continue;
            }

            Point[] piece = Planar.Hull(below);
            bool proven = IsWithinTolerance(piece, model, terms);
            bool isSpent = meter.Evaluations > MostEvaluations || NodesSwept > MostNodesSwept;
            if (proven || model.Box.Size < Resolution.Finest || isSpent)
            {
                yield return (piece, proven);
                continue;
            }

            (ConvexPiece low, ConvexPiece high) = positions.Split(model.Splitter);
            open.Add(low);
            open.Add(high);
        }
    }

    // Each upper bound is convex, so it is enough to check the piece's vertices.
    private bool IsWithinTolerance(Point[] piece, RegionModel model, Term[] terms)
    {
        var upper = new UpperBounds(meter, model, piece, terms, goal.Caps);
        var highest = new double[piece.Length];
        Array.Fill(highest, goal.Nothing);
        foreach (Term term in terms)
        {
            double[] most = upper.Of(term.Trip);
            for (int i = 0; i < piece.Length; i++)
            {
                highest[i] = goal.Combine(highest[i], term.At(most[i]));
            }
        }

        return highest.Max() <= level + tolerance
            && Array.TrueForAll(goal.Caps, cap => upper.Of(cap.Trip).Max() <= cap.ForPlacements + Resolution.Proof);
    }
}

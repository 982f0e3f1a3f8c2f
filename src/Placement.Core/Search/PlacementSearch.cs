using System.Diagnostics;
using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// Branch and bound over convex regions of server positions, least bound first, for any number of fixed angles at once.
/// <para>
/// A region is carved until all of it is feasible, given its <see cref="PointFacilityBound"/>, then bounded by a
/// <see cref="RegionModel"/> and split until that bound meets the best placement. Regions always cover every feasible position, so
/// <see cref="LowerBound"/> holds whenever the search stops, also by an exception from the budget.
/// </para>
/// </summary>
/// <param name="problem">What to search.</param>
/// <param name="meter">Measures its placements.</param>
/// <param name="gap">The relative gap to prove.</param>
/// <param name="budget">Checked before each step.</param>
/// <param name="ceiling">A value reached elsewhere: placements that do not beat it are of no interest.</param>
internal sealed class PlacementSearch(
    Problem problem, DistanceMeter meter, double gap, WorkBudget budget, double ceiling = double.PositiveInfinity)
{
    /// <summary>The share of the gap that a search uses; the rest is left for the rounding of the result.</summary>
    public const double GapShare = 0.99;

    private readonly Goal goal = problem.Goal;
    private readonly Incumbent incumbent = new(problem, meter, ceiling, budget);
    private readonly RegionQueue open = new();
    private readonly List<Region> closed = [];
    private readonly Exclusions exclusions = new(problem.Floor.Window, budget);
    private readonly List<ConvexPiece> parts = [];
    private double closedBound = double.PositiveInfinity;
    private double boundInHand = double.PositiveInfinity;

    /// <summary>Whether regions that lose to the best are kept, which <see cref="Exclude"/> needs.</summary>
    public bool KeepsAllRegions { get; init; }

    public Candidate? Best => incumbent.Best;

    /// <summary>No allowed placement in the regions added scores less. Infinite once they are known to hold none.</summary>
    public double LowerBound => Math.Min(Math.Min(closedBound, boundInHand), Math.Min(open.LeastBound, incumbent.Value));

    /// <summary>Whether the gap is closed.</summary>
    public bool IsFinished => Math.Min(open.LeastBound, boundInHand) >= Cutoff;

    /// <summary>After a finished search, regions that hold every placement that ties with the best.</summary>
    public IEnumerable<Region> Contenders => closed.Where(region => region.Bound < incumbent.Value + goal.Noise);

    /// <summary>A region with a bound this high holds nothing better by more than the gap.</summary>
    private double Cutoff => incumbent.Value - Math.Max(Best is null ? 0 : GapShare * gap * Math.Abs(incumbent.Value), goal.Noise);

    /// <summary>Adds every position of the facility at an angle.</summary>
    public void Add(OrientedFacility facility) => Add(facility, facility.Carver.Start(
        facility.Lead == default ? problem.Window : Planar.Hull([.. problem.Window, .. Planar.Moved(problem.Window, facility.Lead)])));

    public void Add(OrientedFacility facility, ConvexPiece piece, double bound = double.NegativeInfinity)
    {
        if (piece.Vertices.Length > 0)
        {
            double straight = new StraightBound(problem, facility, Planar.BoundsOf(piece.Vertices)).Of(goal);
            Keep(new(facility, piece, Math.Max(bound, straight)) { Exclusions = exclusions.Count });
        }
    }

    /// <summary>
    /// Makes ready to find the best placement that overlaps neither this one nor any excluded before. Taking positions away makes no
    /// bound wrong, so all regions are kept, and each is cut when it is next reached.
    /// </summary>
    public void Exclude(Sample placement)
    {
        Debug.Assert(KeepsAllRegions, "None was dropped for being worse than the best.");
        exclusions.Add(placement);
        incumbent.Forget();
        closed.ForEach(open.Add);
        closed.Clear();
        closedBound = double.PositiveInfinity;
    }

    /// <summary>The box of the <see cref="Contenders"/> at one angle, or null if some region that may hold a tie is still open.</summary>
    public Box? BoxOfTies(OrientedFacility facility) => Math.Min(open.LeastBound, boundInHand) < incumbent.Value + goal.Noise
        ? null
        : Box.Of(Contenders.Where(region => region.Facility == facility).SelectMany(region => region.Piece.Vertices));

    /// <summary>Offers a feasible placement to beat.</summary>
    public void Consider(Sample sample) => incumbent.Consider(sample);

    /// <summary>Searches until the gap is closed, or until <paramref name="carryOn"/>, asked before each step, says no.</summary>
    public void Run(Func<bool>? carryOn = null)
    {
        // What is left in the queue past the best and its ties needs no more than its bound.
        while (!open.IsEmpty && open.LeastBound < incumbent.Value + goal.Noise && carryOn?.Invoke() != false)
        {
            budget.Check();
            Region region = open.Take();
            boundInHand = region.Bound;
            Advance(region);
            boundInHand = double.PositiveInfinity;
        }
    }

    /// <summary>Runs a search that only improves on a proven placement, so that running out of time does not undo the proof.</summary>
    public void Improve(Func<bool> carryOn)
    {
        try
        {
            Run(carryOn);
        }
        catch (TimeoutException)
        {
            // The region in hand is lost, so the search is not finished; its best placement stands.
        }
    }

    private void Advance(Region region)
    {
        if (region.Exclusions < exclusions.Count)
        {
            foreach (Point[] part in exclusions.ClearParts(region))
            {
                Keep(region with { Piece = region.Piece with { Vertices = part }, Exclusions = exclusions.Count });
            }
        }
        else if (region.Bound >= Cutoff)
        {
            // The best placement has improved since the region was queued.
            Close(region);
        }
        else if (region.Piece is { IsFeasible: false, IsNearlyFeasible: false })
        {
            Carve(region);
        }
        else if (!region.HasPointBound)
        {
            BoundByPointFacility(region);
        }
        else if (!region.Facility.MayBlock || IsOpenThroughout(region))
        {
            Refine(region);
        }
    }

    /// <summary>Splits a region in which a passage shuts. In any other, one point tells whether anything is cut off.</summary>
    private bool IsOpenThroughout(Region region)
    {
        if (Passages.Split(problem.Floor.Lanes, region.Facility.Obstacle, region.Piece.Vertices) is var (open, shut))
        {
            Add(region.Facility, region.Piece with { Vertices = shut }, region.Bound);
            Add(region.Facility, region.Piece with { Vertices = open }, region.Bound);
            return false;
        }

        return meter.Connects(meter.At(region.Facility, Planar.Middle(region.Piece.Vertices)));
    }

    // The parts hold all of the region's feasible positions and no others matter, so they take its place and inherit its bound.
    private void Carve(Region region)
    {
        parts.Clear();
        region.Facility.Carver.Step(region.Piece, parts);
        foreach (ConvexPiece part in parts)
        {
            Add(region.Facility, part, region.Bound);
        }
    }

    private void BoundByPointFacility(Region region)
    {
        // Nothing can be pruned until there is a placement to beat and a working set to bound.
        if (region.Piece.IsFeasible && (incumbent.Working.IsEmpty || double.IsInfinity(incumbent.Value)))
        {
            incumbent.Consider(meter.At(region.Facility, Planar.Middle(region.Piece.Vertices)));
        }

        var least = new PointFacilityBound(problem, region.Facility, region.Piece.Vertices);
        double bound = goal.Nothing;
        foreach (Term term in incumbent.Working)
        {
            bound = goal.Combine(bound, term.At(least.Of(term.Trip)));
        }

        // A region in which some trip is everywhere over its cap holds no allowed placement.
        if (least.IsInReach && !Array.Exists(goal.Caps, cap => least.Of(cap.Trip) > cap.ForBounds))
        {
            Keep(region with { Bound = Math.Max(region.Bound, bound), HasPointBound = true });
        }
    }

    private void Refine(Region region)
    {
        var model = new RegionModel(problem, meter, region.Facility, region.Piece.Vertices);
        if (goal.Caps.Length > 0 && region.Piece.IsFeasible && IsSettledByCaps(region, model))
        {
            return;
        }

        // With no term to bound, the only progress is towards a feasible placement, which will bring the first terms.
        if (!region.Piece.IsFeasible && incumbent.Working.IsEmpty)
        {
            Carve(region);
            return;
        }

        // With no triangle left, some cap is broken everywhere in the region.
        int termsModelled = incumbent.Working.Length;
        List<BoundedTriangle> triangles = model.Triangles(goal, incumbent.Working, goal.Caps);
        if (triangles.Count == 0 || TryClose(region, triangles))
        {
            return;
        }

        // The triangles cover the region, so the least of their bounds is one on all of it.
        (BoundedTriangle lowest, (double bound, Point at)) =
            triangles.Select(triangle => (triangle, Estimate: triangle.Estimate())).MinBy(each => each.Estimate.Bound);
        region = region.AtLeast(bound);
        if (region.Bound > Math.Max(boundInHand, open.LeastBound) + goal.Noise)
        {
            // The better bound puts other regions first, and what is found there may close this one.
            Keep(region);
        }
        else if (!region.Piece.IsFeasible)
        {
            // Its bound did not close it, so it is worth the fine rounding of the clearance.
            Carve(region);
        }
        else
        {
            incumbent.Consider(PlacementToTry(region.Facility, lowest, at));
            if (!TryClose(region, triangles))
            {
                Divide(region, model, hasNewTerms: incumbent.Working.Length > termsModelled);
            }
        }
    }

    /// <summary>The linear program is worth solving only if its rows are the true costs, and can go lower than the estimate.</summary>
    private Sample PlacementToTry(OrientedFacility facility, BoundedTriangle triangle, Point estimate)
    {
        Sample sample = meter.At(facility, triangle.ToServer(estimate));
        double modelled = triangle.ValueAt(estimate);
        bool worthSolving = triangle.Rows.Count > 1
            && meter.Measure(sample, goal, incumbent.Working) <= modelled + goal.Noise
            && triangle.PartAtMost(modelled - (goal.Noise / 4)).Length > 0;
        return worthSolving && LinearProgram.Lowest(triangle) is { } lowest ? meter.At(facility, triangle.ToServer(lowest)) : sample;
    }

    private void Divide(Region region, RegionModel model, bool hasNewTerms)
    {
        if (hasNewTerms)
        {
            // The model lacked a user that matters here, and with it may be tight enough as it is.
            Keep(region);
        }
        else if (model.Box.Size <= Resolution.Fit)
        {
            // Its points cannot be told apart, and one has just been considered.
            Close(region.AtLeast(incumbent.Value - goal.Noise));
        }
        else
        {
            (ConvexPiece low, ConvexPiece high) = region.Piece.Split(model.Splitter);
            Keep(region with { Piece = low });
            Keep(region with { Piece = high });
        }
    }

    /// <summary>Spares the cost of measuring the objective where the caps leave nothing of the region, or a single point.</summary>
    private bool IsSettledByCaps(Region region, RegionModel model)
    {
        List<BoundedTriangle> triangles = model.Triangles(goal, [], Array.FindAll(goal.Caps, cap => meter.IsCheap(cap.Trip)));
        Point[] left = [.. triangles.SelectMany(triangle => triangle.Domain.Select(triangle.ToServer))];
        if (left.Length == 0)
        {
            return true;
        }

        Sample? only = Planar.BoundsOf(left).Size <= Resolution.Tie ? meter.At(region.Facility, Planar.Middle(left)) : null;
        if (only is null || !meter.Allows(only, goal))
        {
            return false;
        }

        incumbent.Consider(only);
        Close(region.AtLeast(meter.Measure(only, goal, incumbent.Working)));
        return true;
    }

    /// <summary>
    /// Closes a region under the highest of three levels that no triangle goes below: within the gap of the best, tied with it, or
    /// worse. Any of them ends the region; a higher one gives a better bound, and spares the search among ties.
    /// </summary>
    private bool TryClose(Region region, List<BoundedTriangle> triangles)
    {
        if (double.IsInfinity(incumbent.Value))
        {
            return false;
        }

        double? proven = null;
        ReadOnlySpan<double> levels = [Cutoff, Math.Max(Cutoff, incumbent.Value - goal.Noise), incumbent.Value + goal.Noise];
        foreach (double level in levels)
        {
            if (triangles.Exists(triangle => triangle.PartAtMost(level).Length > 0))
            {
                break;
            }

            proven = level;
        }

        if (proven is { } bound)
        {
            Close(region.AtLeast(bound));
        }

        return proven is not null;
    }

    private void Keep(Region region)
    {
        if (region.Bound >= Cutoff)
        {
            Close(region);
        }
        else
        {
            open.Add(region);
        }
    }

    private void Close(Region region)
    {
        closedBound = Math.Min(closedBound, region.Bound);
        if (region.Bound < (KeepsAllRegions ? double.PositiveInfinity : incumbent.Value + goal.Noise))
        {
            closed.Add(region);
        }
    }
}

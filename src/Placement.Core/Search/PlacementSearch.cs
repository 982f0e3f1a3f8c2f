using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// Branch and bound over convex regions of server positions, least bound first, for any number of fixed angles at once.
/// <para>
/// A region is carved until all of it is feasible, bounded by the slope from its middle, then bounded by a <see cref="RegionModel"/>
/// and split until that bound meets the best placement. Regions always cover every feasible position, so
/// <see cref="LowerBound"/> holds whenever the search stops, also by an exception from the clock.
/// </para>
/// </summary>
internal sealed class PlacementSearch(Problem problem, Gauge gauge, Goal goal, double gap, Clock clock,
    double ceiling = double.PositiveInfinity)
{
    private readonly Incumbent incumbent = new(problem, gauge, goal, ceiling, clock);
    private readonly NodeQueue queue = new();
    private readonly List<Region?> open = [];
    private readonly Stack<int> vacant = [];
    private readonly List<Region> contenders = [];
    private readonly List<Patch> parts = [];
    private double closedBound = double.PositiveInfinity;
    private double boundInHand = double.PositiveInfinity;

    public Candidate? Best => incumbent.Best;

    /// <summary>No allowed placement in the regions added scores less. Infinite once they are known to hold none.</summary>
    public double LowerBound =>
        Math.Min(Math.Min(closedBound, boundInHand), Math.Min(queue.Count > 0 ? queue.LeastKey : double.PositiveInfinity, incumbent.Value));

    /// <summary>After a finished search, regions that hold every placement that ties with the best.</summary>
    public IEnumerable<Region> Contenders => contenders.Where(region => region.Bound < incumbent.Value + goal.Noise);

    /// <summary>A region with a bound this high holds nothing better by more than the gap.</summary>
    private double Cutoff => incumbent.Value - Math.Max(Best is null ? 0 : 0.99 * gap * Math.Abs(incumbent.Value), goal.Noise);

    /// <summary>Adds every position of the facility at an angle.</summary>
    public void Add(Stance stance) => Add(stance, stance.Carver.Start(problem.Window));

    public void Add(Stance stance, Patch patch, double bound = double.NegativeInfinity)
    {
        if (patch.Vertices.Length > 0)
        {
            Keep(new(stance, patch, Math.Max(bound, gauge.Straight(stance.Obstacle, Rings.BoundsOf(patch.Vertices), goal))));
        }
    }

    /// <summary>Offers a feasible placement to beat.</summary>
    public void Consider(Sample sample) => incumbent.Consider(sample);

    /// <summary>Searches until the gap is closed, or until <paramref name="carryOn"/>, asked before each step, says no.</summary>
    public void Run(Func<bool>? carryOn = null)
    {
        while (queue.Count > 0 && carryOn?.Invoke() != false)
        {
            clock.Check();
            queue.TryTake(out int slot, out boundInHand);
            Region region = open[slot]!;
            open[slot] = null;
            vacant.Push(slot);
            Advance(region);
            boundInHand = double.PositiveInfinity;
        }
    }

    private void Advance(Region region)
    {
        if (region.Bound >= Cutoff)
        {
            Close(region);
        }
        else if (region.Patch is { IsFeasible: false, IsNearlyFeasible: false })
        {
            Carve(region);
        }
        else if (!region.Probed)
        {
            Probe(region);
        }
        else
        {
            Refine(region);
        }
    }

    private void Carve(Region region)
    {
        parts.Clear();
        region.Stance.Carver.Step(region.Patch, parts);
        foreach (Patch part in parts)
        {
            Add(region.Stance, part, region.Bound);
        }
    }

    private void Probe(Region region)
    {
        Point[] vertices = region.Patch.Vertices;
        if (region.Patch.IsFeasible && (incumbent.Working.IsEmpty || double.IsInfinity(incumbent.Value)))
        {
            incumbent.Consider(gauge.At(region.Stance, Rings.Middle(vertices)));
        }

        Gauge.Probe probe = gauge.ProbeOf(region.Stance.Obstacle, vertices);
        double bound = goal.Nothing;
        foreach (Term term in incumbent.Working)
        {
            bound = goal.Combine(bound, term.At(gauge.Least(probe, term.Quantity)));
        }

        if (!Array.Exists(goal.Caps, cap => gauge.Least(probe, cap.Quantity) > cap.ForBounds))
        {
            Keep(region with { Bound = Math.Max(region.Bound, bound), Probed = true });
        }
    }

    private void Refine(Region region)
    {
        var model = new RegionModel(problem, gauge, region.Stance, region.Patch.Vertices);
        if (goal.Caps.Length > 0 && region.Patch.IsFeasible && IsSettledByCaps(region, model))
        {
            return;
        }

        if (!region.Patch.IsFeasible && incumbent.Working.IsEmpty)
        {
            Carve(region);
            return;
        }

        int measured = incumbent.Working.Length;
        List<Facet> facets = model.Facets(goal, incumbent.Working, goal.Caps);
        if (facets.Count == 0 || TryClose(region, facets))
        {
            return;
        }

        (Facet facet, (double bound, Point at)) = facets.Select(facet => (facet, facet.Estimate())).MinBy(pair => pair.Item2.Bound);
        region = region with { Bound = Math.Max(region.Bound, bound) };

        // A better bound may put other regions first, and what is found there may close this one.
        if (queue.Count > 0 && region.Bound > boundInHand + goal.Noise && region.Bound > queue.LeastKey + goal.Noise)
        {
            Keep(region);
            return;
        }

        if (!region.Patch.IsFeasible)
        {
            Carve(region);
            return;
        }

        incumbent.Consider(Lowest(region.Stance, facet, at));
        if (TryClose(region, facets))
        {
            return;
        }

        if (incumbent.Working.Length > measured)
        {
            Keep(region);
        }
        else if (model.Box.Size <= Resolution.Fit)
        {
            // Its points cannot be told apart, and one has just been considered.
            Close(region with { Bound = Math.Max(region.Bound, incumbent.Value - goal.Noise) });
        }
        else
        {
            (Patch low, Patch high) = region.Patch.Split(model.Splitter);
            Keep(region with { Patch = low });
            Keep(region with { Patch = high });
        }
    }

    /// <summary>Spares the cost of measuring the objective where the caps leave nothing of the region, or a single point.</summary>
    private bool IsSettledByCaps(Region region, RegionModel model)
    {
        List<Facet> facets = model.Facets(goal, [], Array.FindAll(goal.Caps, cap => gauge.IsCheap(cap.Quantity)));
        Point[] left = [.. facets.SelectMany(facet => facet.Domain.Select(facet.ToServer))];
        if (left.Length == 0)
        {
            return true;
        }

        Sample? only = Rings.BoundsOf(left).Size <= 2 * Resolution.Proof ? gauge.At(region.Stance, Rings.Middle(left)) : null;
        if (only is null || !gauge.Allows(only, goal))
        {
            return false;
        }

        incumbent.Consider(only);
        Close(region with { Bound = Math.Max(region.Bound, gauge.Measure(only, goal, incumbent.Working)) });
        return true;
    }

    /// <summary>The placement to try in a facet. The linear program is worth solving only if its rows are the true costs.</summary>
    private Sample Lowest(Stance stance, Facet facet, Point estimate)
    {
        Sample sample = gauge.At(stance, facet.ToServer(estimate));
        double modelled = facet.ValueAt(estimate);
        return facet.Rows.Count > 1 && gauge.Measure(sample, goal, incumbent.Working) <= modelled + goal.Noise
            && facet.Below(modelled - (goal.Noise / 4)).Length > 0 && LinearProgram.Lowest(facet) is { } lowest
            ? gauge.At(stance, facet.ToServer(lowest))
            : sample;
    }

    private bool TryClose(Region region, List<Facet> facets)
    {
        // The highest of the three levels that can be proven: worse than the best, tied with it, or within the gap.
        ReadOnlySpan<double> levels = [Cutoff, Math.Max(Cutoff, incumbent.Value - goal.Noise), incumbent.Value + goal.Noise];
        int proven = 0;
        for (; proven < levels.Length && double.IsFinite(incumbent.Value); proven++)
        {
            double level = levels[proven];
            if (double.IsFinite(level) && facets.Exists(facet => facet.Below(level).Length > 0))
            {
                break;
            }
        }

        if (proven > 0)
        {
            Close(region with { Bound = Math.Max(region.Bound, levels[proven - 1]) });
        }

        return proven > 0;
    }

    private void Keep(Region region)
    {
        if (region.Bound >= Cutoff)
        {
            Close(region);
            return;
        }

        if (!vacant.TryPop(out int slot))
        {
            slot = open.Count;
            open.Add(null);
        }

        open[slot] = region;
        queue.Add(slot, region.Bound);
    }

    private void Close(Region region)
    {
        closedBound = Math.Min(closedBound, region.Bound);
        if (region.Bound < incumbent.Value + goal.Noise)
        {
            contenders.Add(region);
        }
    }
}

using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// Linear lower bounds on the distances over a convex feasible region, from exact distances at its vertices.
/// <list type="bullet">
/// <item>Where no critical line crosses the region, a distance is concave, so on a triangle it is at least its interpolation.</item>
/// <item>
/// Anywhere, a distance is at least its value at a vertex less its greatest slope times the way from there. That bound is concave
/// too, so it is at least its own interpolation. In a box it is exact unless the route changes, however many gridlines cross.
/// </item>
/// </list>
/// </summary>
internal sealed class RegionModel
{
    private readonly Problem problem;
    private readonly Gauge gauge;
    private readonly Point[] vertices;
    private readonly double userSlope;
    private readonly double flowSlope;

    public RegionModel(Problem problem, Gauge gauge, Stance stance, Point[] vertices)
    {
        this.problem = problem;
        this.gauge = gauge;
        this.vertices = vertices;
        Box = Rings.BoundsOf(vertices);
        Samples = Array.ConvertAll(vertices, vertex => gauge.At(stance, vertex));
        CriticalLine = problem.Gridlines.Across(Box, stance.Obstacle);

        // Each time a route turns back round the facility it adds 2 to the slope in x or y, and its end adds 1. But once a route has
        // reached the facility it need only go round it, unless something pokes into a pocket; then the turns cancel to a slope of 1.
        Obstacle facility = stance.Obstacle;
        Box own = facility.Bounds, swept = new(Box.MinX + own.MinX, Box.MinY + own.MinY, Box.MaxX + own.MaxX, Box.MaxY + own.MaxY);
        flowSlope = 2 * facility.MostTurns;
        userSlope = facility.IsOrthoConvex || !problem.Graph.Nodes.HasTangentPointIn(swept) ? 1 : flowSlope + 1;
    }

    public Box Box { get; }

    public Sample[] Samples { get; }

    /// <summary>A critical line that crosses the region, or null if every distance is concave on it.</summary>
    public HalfPlane? CriticalLine { get; }

    /// <summary>Where to cut the region to tighten the bounds.</summary>
    public HalfPlane Splitter => CriticalLine ?? Fit.Patch.Bisector(Box);

    /// <summary>The most that a distance changes for each unit that the server moves in x or y.</summary>
    public double SlopeOf(int quantity) => quantity < problem.UserCount ? userSlope : flowSlope;

    /// <summary>A fan of triangles with bounds on the given terms, leaving out those where a cap is surely broken.</summary>
    public List<Facet> Facets(Goal goal, ReadOnlySpan<Term> terms, Cap[] caps)
    {
        // All that one sample needs is measured together, while the facility is placed there.
        foreach (Sample sample in Samples)
        {
            gauge.Measure(sample, goal, terms);
            Array.ForEach(caps, cap => gauge.Measure(sample, cap.Quantity));
        }

        List<Facet> facets = [];
        List<HalfPlane> bounds = [];
        for (int i = 1; i < Math.Max(2, vertices.Length - 1); i++)
        {
            (int b, int c) = (Math.Min(i, vertices.Length - 1), Math.Min(i + 1, vertices.Length - 1));
            Point[] domain = Facet.Triangle;
            foreach (Cap cap in caps)
            {
                foreach (HalfPlane bound in Bounds(cap.Quantity, b, c, bounds))
                {
                    domain = (bound with { Offset = bound.Offset + cap.ForBounds }).Clip(domain);
                }
            }

            if (domain.Length > 0)
            {
                List<HalfPlane> rows = goal.IsSum ? [SumRow(terms, b, c, Rings.Middle(domain), bounds)] : MaxRows(terms, b, c, bounds);
                facets.Add(new(vertices[0], vertices[b] - vertices[0], vertices[c] - vertices[0], domain, rows));
            }
        }

        return facets;
    }

    private static HalfPlane Cost(Term term, HalfPlane distance) =>
        new(distance.Normal * term.Weight, (distance.Offset * term.Weight) - term.Addend);

    // Any one bound for each term will do, so each takes the one that is highest in the middle.
    private HalfPlane SumRow(ReadOnlySpan<Term> terms, int b, int c, Point middle, List<HalfPlane> bounds)
    {
        HalfPlane sum = default;
        foreach (Term term in terms)
        {
            HalfPlane best = Bounds(term.Quantity, b, c, bounds)[0];
            foreach (HalfPlane bound in bounds)
            {
                best = bound.At(middle) > best.At(middle) ? bound : best;
            }

            HalfPlane cost = Cost(term, best);
            sum = new(sum.Normal + cost.Normal, sum.Offset + cost.Offset);
        }

        return sum;
    }

    private List<HalfPlane> MaxRows(ReadOnlySpan<Term> terms, int b, int c, List<HalfPlane> bounds)
    {
        List<HalfPlane> rows = [];
        double floor = double.NegativeInfinity;
        foreach (Term term in terms)
        {
            foreach (HalfPlane bound in Bounds(term.Quantity, b, c, bounds))
            {
                HalfPlane row = Cost(term, bound);
                rows.Add(row);
                floor = Math.Max(floor, Math.Min(0, Math.Min(row.Normal.X, row.Normal.Y)) - row.Offset);
            }
        }

        // A row that is everywhere below another adds nothing.
        rows.RemoveAll(row => Math.Max(0, Math.Max(row.Normal.X, row.Normal.Y)) - row.Offset < floor);
        return rows;
    }

    /// <summary>Fills the list with lower bounds on a distance over the triangle of vertices 0, b and c.</summary>
    private List<HalfPlane> Bounds(int quantity, int b, int c, List<HalfPlane> bounds)
    {
        bounds.Clear();
        if (CriticalLine is null)
        {
            bounds.Add(Facet.Row(Samples[0].Distances[quantity], Samples[b].Distances[quantity], Samples[c].Distances[quantity]));
            return bounds;
        }

        double slope = SlopeOf(quantity);
        for (int anchor = 0; anchor < vertices.Length; anchor++)
        {
            (double there, Point at) = (Samples[anchor].Distances[quantity], vertices[anchor]);
            double LeastAt(int vertex) => there - (slope * at.L1To(vertices[vertex]));
            bounds.Add(Facet.Row(LeastAt(0), LeastAt(b), LeastAt(c)));
        }

        if (quantity >= problem.UserCount)
        {
            bounds.Add(new(default, -problem.DistanceBefore(problem.Plan.Flows[quantity - problem.UserCount])));
        }

        return bounds;
    }
}

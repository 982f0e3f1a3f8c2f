using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Travel;

namespace Placement.Core.Search;

/// <summary>
/// Linear lower bounds on the distances over a convex feasible region in which no passage shuts, from exact ones at its vertices.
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
    private readonly DistanceMeter meter;
    private readonly Point[] vertices;
    private readonly double userSlope;
    private readonly double flowSlope;

    public RegionModel(Problem problem, DistanceMeter meter, OrientedFacility facility, Point[] vertices)
    {
        this.problem = problem;
        this.meter = meter;
        this.vertices = vertices;
        Box = Planar.BoundsOf(vertices);
        Samples = Array.ConvertAll(vertices, vertex => meter.At(facility, vertex));
        CriticalLine = problem.Floor.CriticalLines.Across(Box, facility.Obstacle);

        // Each time a route turns back round the facility it adds 2 to the slope in x or y, and its end adds 1. But once a route has
        // reached the facility it need only go round it, unless something pokes into a pocket or it stands against a barrier;
        // then the turns cancel to a slope of 1.
        Obstacle obstacle = facility.Obstacle;
        flowSlope = 2 * obstacle.MostTurns;
        bool goesRound = (obstacle.IsOrthoConvex || !problem.Graph.Nodes.MayPokeInto(obstacle, Box))
            && (!facility.MayBlock || Passages.IsClear(problem.Floor.Lanes, obstacle, Box));
        userSlope = goesRound ? 1 : flowSlope + 1;
    }

    public Box Box { get; }

    public Sample[] Samples { get; }

    /// <summary>A critical line that crosses the region, or null if every distance is concave on it.</summary>
    public HalfPlane? CriticalLine { get; }

    /// <summary>Where to cut the region to tighten the bounds.</summary>
    public HalfPlane Splitter => CriticalLine ?? ConvexPiece.Bisector(Box);

    /// <summary>The most that a distance changes for each unit that the server moves in x or y.</summary>
    public double SlopeOf(Trip trip) => trip.IsFlow ? flowSlope : userSlope;

    /// <summary>A fan of triangles with bounds on the given terms, leaving out those where a cap is surely broken.</summary>
    public List<BoundedTriangle> Triangles(Goal goal, ReadOnlySpan<Term> terms, Cap[] caps)
    {
        foreach (Sample sample in Samples)
        {
            meter.MeasureAll(sample, terms, caps);
        }

        List<BoundedTriangle> triangles = [];
        List<HalfPlane> bounds = [];
        for (int i = 1; i < Math.Max(2, vertices.Length - 1); i++)
        {
            (int b, int c) = (Math.Min(i, vertices.Length - 1), Math.Min(i + 1, vertices.Length - 1));
            Point[] domain = BoundedTriangle.Whole;
            foreach (Cap cap in caps)
            {
                foreach (HalfPlane bound in Bounds(cap.Trip, b, c, bounds))
                {
                    domain = (bound with { Offset = bound.Offset + cap.ForBounds }).Clip(domain);
                }
            }

            if (domain.Length > 0)
            {
                List<HalfPlane> rows = goal.IsSum ? [SumRow(terms, b, c, Planar.Middle(domain), bounds)] : MaxRows(terms, b, c, bounds);
                triangles.Add(new(vertices[0], vertices[b] - vertices[0], vertices[c] - vertices[0], domain, rows));
            }
        }

        return triangles;
    }

    /// <summary>The values at the vertices of a concave function that is nowhere above a distance that has been measured there.</summary>
    public double[] ConcaveBound(Trip trip)
    {
        double[] best = [.. vertices.Select((_, vertex) => DistanceAt(vertex, trip))];
        for (int anchor = 0; anchor < vertices.Length && CriticalLine is not null; anchor++)
        {
            double[] sloped = Array.ConvertAll(vertices, at => DistanceAt(anchor, trip) - (SlopeOf(trip) * at.L1To(vertices[anchor])));
            best = anchor == 0 || sloped.Sum() > best.Sum() ? sloped : best;
        }

        return best;
    }

    // Any one bound for each term will do, so each takes the one that is highest in the middle.
    private HalfPlane SumRow(ReadOnlySpan<Term> terms, int b, int c, Point middle, List<HalfPlane> bounds)
    {
        double[] ways = Array.ConvertAll(vertices, anchor => WayFrom(anchor, b, c).At(middle));
        HalfPlane sum = default;
        foreach (Term term in terms)
        {
            HalfPlane cost = term.At(HighestBound(term.Trip));
            sum = new(sum.Normal + cost.Normal, sum.Offset + cost.Offset);
        }

        return sum;

        HalfPlane HighestBound(Trip trip)
        {
            if (CriticalLine is null)
            {
                return Bounds(trip, b, c, bounds)[0];
            }

            (int best, double highest, double slope) = (0, double.NegativeInfinity, SlopeOf(trip));
            for (int anchor = 0; anchor < ways.Length; anchor++)
            {
                double least = DistanceAt(anchor, trip) - (slope * ways[anchor]);
                (best, highest) = least > highest ? (anchor, least) : (best, highest);
            }

            return trip.IsFlow && Unhindered(trip) is var before && before.At(middle) > highest ? before : SlopeBound(trip, best, b, c);
        }
    }

    private List<HalfPlane> MaxRows(ReadOnlySpan<Term> terms, int b, int c, List<HalfPlane> bounds)
    {
        List<HalfPlane> rows = [];
        double floor = double.NegativeInfinity;
        foreach (Term term in terms)
        {
            foreach (HalfPlane bound in Bounds(term.Trip, b, c, bounds))
            {
                HalfPlane row = term.At(bound);
                rows.Add(row);
                floor = Math.Max(floor, BoundedTriangle.RangeOf(row).Least);
            }
        }

        // A row that is everywhere below another adds nothing.
        rows.RemoveAll(row => BoundedTriangle.RangeOf(row).Most < floor);
        return rows;
    }

    // A vertex alone is cut off only where a way is narrower than the aisle by less than the allowances. Zero is a bound even there.
    private double DistanceAt(int vertex, Trip trip) => Samples[vertex][trip] is var distance && double.IsFinite(distance) ? distance : 0;

    /// <summary>Fills the list with lower bounds on a distance over the triangle of vertices 0, b and c.</summary>
    private List<HalfPlane> Bounds(Trip trip, int b, int c, List<HalfPlane> bounds)
    {
        bounds.Clear();
        if (CriticalLine is null)
        {
            bounds.Add(BoundedTriangle.Interpolation(DistanceAt(0, trip), DistanceAt(b, trip), DistanceAt(c, trip)));
            return bounds;
        }

        for (int anchor = 0; anchor < vertices.Length; anchor++)
        {
            bounds.Add(SlopeBound(trip, anchor, b, c));
        }

        if (trip.IsFlow)
        {
            bounds.Add(Unhindered(trip));
        }

        return bounds;
    }

    /// <summary>The interpolation of the way from a point, over the triangle of vertices 0, b and c.</summary>
    private HalfPlane WayFrom(Point at, int b, int c) =>
        BoundedTriangle.Interpolation(at.L1To(vertices[0]), at.L1To(vertices[b]), at.L1To(vertices[c]));

    private HalfPlane SlopeBound(Trip trip, int anchor, int b, int c)
    {
        (HalfPlane way, double slope) = (WayFrom(vertices[anchor], b, c), SlopeOf(trip));
        return new(way.Normal * -slope, (way.Offset * -slope) - DistanceAt(anchor, trip));
    }

    /// <summary>No placement shortens a flow.</summary>
    private HalfPlane Unhindered(Trip flow) => new(default, -problem.DistanceBefore(problem.Plan.Flows[flow.Index]));
}

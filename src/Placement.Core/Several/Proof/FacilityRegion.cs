using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Travel;

namespace Placement.Core.Several.Proof;

/// <summary>
/// A convex set of server positions of one facility at one angle, with bounds on what its users cost there while it is alone. Other
/// facilities only lengthen routes, so those bounds hold in any layout. A region keeps its parts, since many layouts share them.
/// </summary>
internal sealed class FacilityRegion
{
    /// <summary>A bound within this share of a value in the region is not worth more carving.</summary>
    private const double SettledGap = 0.01;

    private readonly LoneFacility lone;
    private readonly ConvexPiece piece;
    private readonly Lazy<Obstacle?> core;
    private HalfPlane splitter;
    private FacilityRegion[]? parts;
    private double[]? straightCosts;
    private double[]? measuredCosts;
    private HalfPlane[]? planes;
    private bool isSettled;

    public FacilityRegion(LoneFacility lone, OrientedFacility facility, ConvexPiece piece, double least)
    {
        (this.lone, Facility, this.piece) = (lone, facility, piece);
        (Box, Middle) = (Planar.BoundsOf(Vertices), Planar.Middle(Vertices));
        Least = Math.Max(least, new StraightBound(lone.Problem, facility, Box).Of(lone.Problem.Goal));
        core = new(() => Cores.Of(facility, Box, lone.Effort));
        lone.Effort.Spend(2 + (lone.Links.Length / 50.0) + ((piece.Conflicts?.Length ?? 0) / 50.0));
    }

    public OrientedFacility Facility { get; }

    public Point[] Vertices => piece.Vertices;

    public Box Box { get; }

    public Point Middle { get; }

    /// <summary>A bound on the lone facility's goal, which rises as the parts become known. Infinite if it cannot stand here.</summary>
    public double Least { get; private set; }

    /// <summary>
    /// For each term of that goal, the values at the vertices of a concave function that is nowhere above its distance. Null unless
    /// the whole region is feasible and no passage shuts in it.
    /// </summary>
    public double[][]? Distances { get; private set; }

    /// <summary>For each of those, a linear function that is nowhere above it.</summary>
    public HalfPlane[] Planes => planes ??= Array.ConvertAll(Distances!, values => Planar.PlaneUnder(Vertices, values));

    /// <summary>Likewise for a goal that is a sum, in any region: the values of a concave function that is nowhere above it.</summary>
    public double[] Costs => Distances is null ? straightCosts ??= SumOf([.. lone.Problem.Goal.Terms.Select(Straight)]) : measuredCosts!;

    /// <summary>What the facility blocks wherever in the region it stands, if that is known to be anything.</summary>
    public Obstacle? Core => core.Value;

    /// <summary>Smaller regions that hold all of its allowed positions.</summary>
    public FacilityRegion[] Parts => parts ??= Divided();

    /// <summary>Carves until <see cref="Least"/> comes from a part in which distances were measured, or is at a limit.</summary>
    public void Settle(double limit)
    {
        while (!isSettled && Least < limit && !lone.Effort.IsSpent)
        {
            Deepen();
        }
    }

    /// <summary>At the vertices, the straight distance's tangent plane in the middle. It is convex, so nowhere below that.</summary>
    private double[] Straight(Term term)
    {
        (PreparedFloor floor, FacilityEntry entry) = (lone.Problem.Floor, Facility.Entry);
        Point level = floor.Starts[term.Trip.Index] - entry.Offset, slope = (Middle - level).Signs;
        return Array.ConvertAll(Vertices, server => slope.Dot(server - level) + floor.StepOf(term.Trip.Index) + entry.Step);
    }

    private double[] SumOf(double[][] distances) =>
        [.. Vertices.Select((_, vertex) => lone.Problem.Goal.Terms.Select((term, i) => term.At(distances[i][vertex])).Sum())];

    private void Deepen()
    {
        if (parts is null && Distances is null)
        {
            Examine();
        }
        else if (parts is null)
        {
            parts = Halved();
        }
        else if (parts.MinBy(part => part.Least) is { isSettled: false } lowest)
        {
            lowest.Deepen();
        }

        if (parts is not null)
        {
            FacilityRegion? lowest = parts.MinBy(part => part.Least);
            (Least, isSettled) = (Math.Max(Least, lowest?.Least ?? double.PositiveInfinity), lowest?.isSettled ?? true);
        }
    }

    /// <summary>Gives the region either parts or distances.</summary>
    private void Examine()
    {
        Problem problem = lone.Problem;
        if (piece is { IsFeasible: false, IsNearlyFeasible: false })
        {
            parts = Carved();
        }
        else if (Passages.Split(problem.Floor.Lanes, Facility.Obstacle, Vertices) is var (open, shut))
        {
            parts = Of([piece with { Vertices = open }, piece with { Vertices = shut }]);
        }
        else if (Facility.MayBlock && !lone.Effort.Counted(problem, lone.Meter, () => lone.Meter.Connects(lone.Meter.At(Facility, Middle))))
        {
            parts = [];
        }
        else
        {
            isSettled = lone.Effort.Counted(problem, lone.Meter, Measure);
        }
    }

    /// <summary>Whether the bound is then near enough to the value at a vertex.</summary>
    private bool Measure()
    {
        Goal goal = lone.Problem.Goal;
        var model = new RegionModel(lone.Problem, lone.Meter, Facility, Vertices);
        double least = double.PositiveInfinity;
        foreach (BoundedTriangle triangle in model.Triangles(goal, goal.Terms, goal.Caps))
        {
            least = Math.Min(least, triangle.Estimate().Bound);
        }

        Distances = Array.ConvertAll(goal.Terms, term => new[] { model.ConcaveBound(term.Trip), Straight(term) }.MaxBy(at => at.Sum())!);
        (Least, splitter, measuredCosts) = (Math.Max(Least, least), model.Splitter, SumOf(Distances));
        lone.Effort.Spend(5 + goal.Terms.Length);
        double reached = model.Samples.Min(sample => lone.Meter.Measure(sample, goal));
        return model.CriticalLine is null || Least >= reached - (SettledGap * Math.Abs(reached));
    }

    private FacilityRegion[] Divided()
    {
        if (Distances is null)
        {
            Deepen();
        }

        return parts ?? Halved();
    }

    /// <summary>The fine rounding of a clearance takes many cuts, and matters only to a region smaller than the clearance.</summary>
    private FacilityRegion[] Halved()
    {
        (ConvexPiece low, ConvexPiece high) = piece.Split(splitter);
        return piece.IsFeasible || Box.Size > lone.Problem.Floor.Spacing.Clearance ? Of([low, high]) : Carved();
    }

    private FacilityRegion[] Carved()
    {
        List<ConvexPiece> pieces = [];
        Facility.Carver.Step(piece, pieces);
        return Of(pieces);
    }

    private FacilityRegion[] Of(List<ConvexPiece> pieces) =>
        [.. pieces.Where(part => part.Vertices.Length > 0).Select(part => new FacilityRegion(lone, Facility, part, Least))];
}

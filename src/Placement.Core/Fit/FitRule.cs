using Placement.Core.Geometry;

namespace Placement.Core.Fit;

/// <summary>One thing that a placement must respect: a shape, given as offsets from the server, stays clear of some blockers.</summary>
internal sealed class FitRule
{
    /// <summary>A clearance rounds corners by a polygon of this many sides drawn outside the circle: under 0.002% too much.</summary>
    private const int RoundSides = 512;

    /// <summary>The rough rule uses a polygon of this many sides drawn inside the circle, so it rules out less than the fine one.</summary>
    private const int RoughSides = 8;

    private readonly double clearance;

    /// <summary>A point inside each connected part of the shape.</summary>
    private readonly Point[] innerPoints;

    /// <summary>Takes the words that finish "The facility ..." when the rule is broken. A clearance needs its fine rule as well.</summary>
    /// <remarks>A user or a thin wall can lie along a seam without being inside either piece, so the seams are covered.</remarks>
    public FitRule(string breach, Blockers blockers, ConvexPartition partition, double clearance = 0)
        : this(breach, blockers, [.. partition.Pieces, .. partition.SeamCovers], clearance)
    {
        FirstSeamCover = partition.Pieces.Count;
        innerPoints = [Planar.Middle(partition.Pieces.MaxBy(piece => Planar.SignedArea(piece))!)];
    }

    /// <summary>Takes anticlockwise convex pieces, or segments.</summary>
    public FitRule(string breach, Blockers blockers, Point[][] pieces, double clearance = 0)
    {
        Breach = breach;
        Blockers = blockers;
        this.clearance = clearance;
        (Pieces, FirstSeamCover) = (pieces, pieces.Length);
        innerPoints = Array.ConvertAll(pieces, piece => Planar.Middle(piece));
        PieceBounds = Array.ConvertAll(Pieces, piece => Planar.BoundsOf(piece).Grown(clearance));
        Bounds = PieceBounds.Aggregate(Box.Empty, (all, box) => all.Including(box));
    }

    public string Breach { get; }

    /// <summary>Whether this rule rounds a clearance's corners finely. It is costly, and applied after all others.</summary>
    public bool IsFine { get; init; }

    public Blockers Blockers { get; }

    public Point[][] Pieces { get; }

    public int FirstSeamCover { get; }

    /// <summary>The box of each piece, with the clearance.</summary>
    public Box[] PieceBounds { get; }

    public Box Bounds { get; }

    /// <summary>
    /// The sides of the Minkowski sum of a blocker and a negated piece, grown by the clearance.
    /// The two overlap exactly when the server is strictly inside all of them.
    /// </summary>
    public HalfPlane[] NoFit(int blocker, int piece)
    {
        Point[] fixedShape = Blockers.Shapes[blocker], moving = Pieces[piece];
        int round = clearance == 0 ? 0 : IsFine ? RoundSides : RoughSides;
        (int farthestFixed, int farthestMoving) = (0, 0);
        List<HalfPlane> sides = new(fixedShape.Length + moving.Length + round);
        for (int i = 0; i < fixedShape.Length && fixedShape.Length > 1; i++)
        {
            Add(HalfPlane.LeftOf(fixedShape[i], fixedShape[(i + 1) % fixedShape.Length]).Normal, clearance);
        }

        for (int i = 0; i < moving.Length; i++)
        {
            Add(-HalfPlane.LeftOf(moving[i], moving[(i + 1) % moving.Length]).Normal, clearance);
        }

        for (int i = 0; i < round; i++)
        {
            (double sin, double cos) = double.SinCosPi(((2.0 * i) + 1) / round);
            Add(new(cos, sin), IsFine ? clearance : clearance * double.CosPi(1.0 / round));
        }

        return [.. sides];

        // Each side gives back the thickness of a thin wall. Where sides meet at a shallow angle, that thickness would otherwise move
        // their crossing by more than the fit allowance, and lose an exact fit.
        void Add(Point normal, double by)
        {
            double reach = Support(fixedShape, normal, ref farthestFixed) + Support(moving, -normal, ref farthestMoving);
            sides.Add(new(normal, reach + by - (2 * Resolution.Wall)));
        }
    }

    /// <summary>
    /// For each no-fit shape that a server could enter by moving up to <paramref name="reach"/> along each axis, the side that it is
    /// farthest outside, or least inside. Outside all of those sides it keeps the rule.
    /// </summary>
    public IEnumerable<HalfPlane> SidesToKeep(Point server, double reach)
    {
        Box servers = Box.Of(server, server).Grown(reach);
        for (int piece = 0; piece < FirstSeamCover; piece++)
        {
            Box swept = servers.SweptBy(PieceBounds[piece]);
            for (int blocker = 0; blocker < Blockers.Bounds.Length; blocker++)
            {
                if (swept.Meets(Blockers.Bounds[blocker]))
                {
                    yield return NoFit(blocker, piece).MaxBy(side => side.At(server));
                }
            }
        }
    }

    /// <summary>For a position where no piece meets a blocker's outline: whether some part lies wholly inside a barrier.</summary>
    public bool IsBuriedAt(Point server) => Array.Exists(innerPoints, inner => Blockers.Covers(Frame.Whole(server + inner)));

    /// <summary>
    /// How far a convex shape reaches in a direction. Round such a shape the reach rises to one peak, so it is enough to climb from
    /// the vertex that was farthest in the last direction, which is seldom more than a step away.
    /// </summary>
    private static double Support(Point[] shape, Point direction, ref int farthest)
    {
        double most = shape[farthest].Dot(direction);
        foreach (int step in (ReadOnlySpan<int>)[1, shape.Length - 1])
        {
            // A climb goes on over what is level to within rounding, as the start may be on the flat side opposite the peak.
            for (int i = 1, vertex = farthest; i < shape.Length; i++)
            {
                vertex = (vertex + step) % shape.Length;
                double reach = shape[vertex].Dot(direction);
                if (reach < most - 1)
                {
                    break;
                }

                (most, farthest) = reach > most ? (reach, vertex) : (most, farthest);
            }
        }

        return most;
    }
}

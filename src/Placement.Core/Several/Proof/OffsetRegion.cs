using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Several.Proof;

/// <summary>
/// A convex set of offsets from one facility's server to another's, each at one angle. The offsets at which they collide are carved
/// out of it, just as barriers are out of a region. It keeps its parts, since many layouts share them.
/// </summary>
internal sealed class OffsetRegion
{
    private readonly Carver carver;
    private readonly ConvexPiece piece;
    private OffsetRegion[]? parts;

    private OffsetRegion(Carver carver, ConvexPiece piece, Box colliding, (Point Offset, double Steps) meeting)
    {
        (this.carver, this.piece, Colliding, Meeting) = (carver, piece, colliding, meeting);
        Box = Planar.BoundsOf(Vertices);
        HalfPlane left = HalfPlane.XAtMost(meeting.Offset.X), below = HalfPlane.YAtMost(meeting.Offset.Y);
        Point[][] halves = [left.Clip(Vertices), left.Opposite.Clip(Vertices)];
        Corners = [.. halves.SelectMany(half => below.Clip(half).Concat(below.Opposite.Clip(half))).Distinct()];
        Distances = Array.ConvertAll(Corners, StraightDistance);
        LeastDistance = Distances.Min();
        SlantedNormals = [.. Planar.SidesOf(Vertices).Select(side => side.Normal).Where(normal => normal.X != 0 && normal.Y != 0)];
    }

    public Point[] Vertices => piece.Vertices;

    public Box Box { get; }

    /// <summary>Whether the two collide nowhere in it.</summary>
    public bool IsFeasible => piece.IsFeasible;

    /// <summary>A box that holds every offset at which they collide.</summary>
    public Box Colliding { get; }

    /// <summary>The offset at which the two entries are in one place, and the length of their steps.</summary>
    public (Point Offset, double Steps) Meeting { get; }

    /// <summary>The vertices of the parts on which <see cref="StraightDistance(Point)"/> is linear.</summary>
    public Point[] Corners { get; }

    /// <summary>That distance at each corner.</summary>
    public double[] Distances { get; }

    public double LeastDistance { get; }

    public Point[] SlantedNormals { get; }

    /// <summary>Smaller regions that hold all of its feasible offsets. Only for one that is not feasible.</summary>
    public OffsetRegion[] Parts => parts ??= Carved();

    /// <summary>Every offset that the window allows.</summary>
    public static OffsetRegion Between(Problem first, OrientedFacility standing, Problem second, OrientedFacility moving)
    {
        FitRule[] rules = FitRules.Between(first.Facility.PrintOf(standing), second.Facility.PrintOf(moving), first.Floor.Spacing);
        var carver = new Carver(rules);
        Box colliding = Box.Of(
            from rule in rules
            from blocker in rule.Blockers.Bounds
            from corner in blocker.Corners()
            from own in rule.Bounds.Corners()
            select corner - own);
        Point[] all = default(Box).Grown(Planar.BoundsOf(first.Window).Size).Corners();
        (Point, double) meeting = (standing.Entry.Offset - moving.Entry.Offset, standing.Entry.Step + moving.Entry.Step);
        return new(carver, carver.Start(all), colliding, meeting);
    }

    /// <summary>No route between the two servers is shorter.</summary>
    public double StraightDistance(Point offset) => offset.L1To(Meeting.Offset) + Meeting.Steps;

    /// <summary>The least of that in a box of offsets.</summary>
    public double StraightDistance(Box offsets) => offsets.L1To(Meeting.Offset) + Meeting.Steps;

    private OffsetRegion[] Carved()
    {
        List<ConvexPiece> pieces = [];
        carver.Step(piece, pieces);
        OffsetRegion[] carved =
            [.. pieces.Where(part => part.Vertices.Length > 0).Select(part => new OffsetRegion(carver, part, Colliding, Meeting))];
        return carved is [{ IsFeasible: false } only] ? only.Parts : carved;
    }
}

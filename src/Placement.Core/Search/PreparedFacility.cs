using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>A facility in a floor's units, ready to be turned to any angle and given the rules of where it fits. Never changes.</summary>
internal sealed class PreparedFacility
{
    /// <summary>How many times the inset a corner may move by when the facility is loosened: that of a tip of 30 degrees.</summary>
    private const double MostLostAtTip = 4;

    private readonly PreparedFloor floor;
    private readonly Point[] outline;
    private readonly Point[][] envelope;
    private readonly Lazy<PreparedFacility?> loosened;

    /// <exception cref="InfeasiblePlanException">It has no area at the floor's scale.</exception>
    public PreparedFacility(Facility drawn, PreparedFloor floor)
    {
        this.floor = floor;
        Drawn = drawn;
        loosened = new(Loosen);
        Point onOutline = Planar.NearestOnRing(drawn.Server, drawn.Outline).At;
        double moved = (onOutline - drawn.Server).Length;
        Server = floor.Frame.ToUnits(moved) > 1 ? onOutline : drawn.Server;
        if (floor.Frame.ToUnits(moved) > floor.Spacing.Tolerance)
        {
            Diagnostics = [new("server-moved", Severity.Warning,
                Invariant($"The server is not on the facility's outline. It was moved {moved:G6} to the nearest point of it."))];
        }

        outline = FacilityShape.Simple([.. drawn.Outline.Select(p => Frame.Whole((p - Server) * floor.Frame.Scale))])
            ?? throw new InfeasiblePlanException([.. floor.Diagnostics, .. Diagnostics, new("facility-too-small", Severity.Error,
                "The facility has no area at the scale of this plan. Check its outline and that both use the same units.")]);
        Polygon[] areas = drawn.EnvelopeBy(p => Frame.Whole((p - Server) * floor.Frame.Scale));
        envelope = areas.Length == 0
            ? []
            : Envelopes.Cover(outline, areas.Select(area => area.Holes.Append(area.Outer).Select(ring => ring.ToArray()).ToList()));
    }

    private PreparedFacility(PreparedFacility exact, Point[] outline, Point[][] envelope)
    {
        (floor, Drawn, Server, Diagnostics) = (exact.floor, exact.Drawn, exact.Server, exact.Diagnostics);
        (this.outline, this.envelope) = (outline, envelope);
        loosened = new((PreparedFacility?)null);
    }

    public Facility Drawn { get; }

    /// <summary>
    /// The facility made smaller by the tolerance, for a fit that is exact but for a drawing's rounding. Null if it is that already,
    /// or is too small to spare it.
    /// </summary>
    public PreparedFacility? Loosened => loosened.Value;

    /// <summary>The server, on the outline, in the facility's own frame and in drawing units.</summary>
    public Point Server { get; }

    /// <summary>Where that server stands in the drawing, if it does.</summary>
    public Point? PresentServer =>
        Drawn.PresentServer is { } at ? new Pose(at, Drawn.Rotation, Drawn.Mirrored).Apply(Server - Drawn.Server) : null;

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The angles that the options list, or the drawn one.</summary>
    public IEnumerable<double> Angles => floor.Options.Angles.Count > 0 ? floor.Options.Angles.Distinct() : [Drawn.Rotation];

    /// <summary>The mirrorings that the options allow, the drawn one first.</summary>
    public bool[] Mirrorings => floor.Options.Mirror ? [Drawn.Mirrored, !Drawn.Mirrored] : [Drawn.Mirrored];

    /// <summary>The outline at an angle of the plan, as offsets from the server along the axes of travel.</summary>
    public Point[] OutlineAt(double rotation, bool mirrored) => Turned(outline, rotation, mirrored);

    /// <summary>Likewise, rings that cover the envelope and the outline; none if there is no envelope.</summary>
    public Point[][] EnvelopeAt(double rotation, bool mirrored) => Array.ConvertAll(envelope, ring => Turned(ring, rotation, mirrored));

    public FacilityShape ShapeOf(Point[] turnedOutline) => new(turnedOutline, floor.Spacing.Aisle);

    /// <summary>
    /// The facility at an angle, kept off <paramref name="taken"/> too. There is one without an aisle; with one, there is one for each
    /// shortest step from the server to the lanes, and none if it has no step.
    /// </summary>
    public List<OrientedFacility> At(double rotation, bool mirrored, Blockers? taken = null)
    {
        FacilityShape shape = ShapeOf(OutlineAt(rotation, mirrored));
        IEnumerable<Footprint> prints = shape.Entries().Select(entry => new Footprint(shape, entry, EnvelopeAt(rotation, mirrored)));
        return [.. prints.Select(print => Oriented(print, rotation, mirrored, taken, isStandIn: false)).OfType<OrientedFacility>()];
    }

    /// <summary>The same at each listed angle and mirroring.</summary>
    public List<OrientedFacility> AtListedAngles(Blockers? taken = null) =>
        [.. PosesAt(default).SelectMany(pose => At(pose.Rotation, pose.Mirrored, taken))];

    /// <summary>A pose for each listed angle and mirroring.</summary>
    public Pose[] PosesAt(Point server) =>
        [.. Mirrorings.SelectMany(mirrored => Angles.Select(angle => new Pose(server, angle, mirrored)))];

    public List<OrientedFacility> AsDrawn() => At(Drawn.Rotation, Drawn.Mirrored);

    /// <summary>Any shape in the facility's stead. Null if it is too thin to work with.</summary>
    public OrientedFacility? Oriented(Footprint print, double rotation, bool mirrored, Blockers? taken, bool isStandIn = true)
    {
        if (print.Shape.ForTravel(print.Entry) is not { } obstacle)
        {
            return null;
        }

        // Shrinking draws a sharp tip well back, so routes to a server on one go on to the point itself.
        bool isOnTip = !isStandIn && print.Entry == default && obstacle.Entries[0].Offset.L1To(default) > Resolution.Tie;
        obstacle = floor.Spacing.IsAgainstWalls || isOnTip ? obstacle.ApproachedAt(print.Entry) : obstacle;
        return new(rotation, mirrored, print.Shape.Outline, obstacle, new Carver(FitRules.For(floor, print, taken)))
        {
            Lead = print.Lead ?? default,
        };
    }

    private PreparedFacility? Loosen()
    {
        double inset = floor.Spacing.Tolerance / 2;
        if (inset <= Resolution.Fit)
        {
            return null;
        }

        // An inset would take off a sharp tip or a thin arm, so such a shape is scaled towards its server instead.
        Point[] smaller = Booleans.Offset([outline], -inset) is [var inner] && IsAllNear(inner, MostLostAtTip * inset)
            ? inner
            : Scaled(MostLostAtTip * inset);

        // The server stays on the outline.
        Point server = Frame.Whole(Planar.NearestOnRing(default, smaller).At);
        IEnumerable<Point[]> space = envelope.SelectMany(ring => Booleans.Offset([ring], -inset));
        return smaller.Length < 3 ? null : new(this, Planar.Moved(smaller, -server), [.. space.Select(r => Planar.Moved(r, -server))]);
    }

    /// <summary>Whether every vertex of the outline is near a ring. Each search starts at the edge that the last one found.</summary>
    private bool IsAllNear(Point[] ring, double reach)
    {
        int edge = 0;
        foreach (Point p in outline)
        {
            for (int tried = 1; (Planar.NearestOnSegment(p, ring[edge], ring[(edge + 1) % ring.Length]) - p).Length > reach; tried++)
            {
                if (tried == ring.Length)
                {
                    return false;
                }

                edge = (edge + 1) % ring.Length;
            }
        }

        return true;
    }

    /// <summary>The outline with its farthest point moved this much towards the server; empty if little would be left.</summary>
    private Point[] Scaled(double by) => 1 - (by / outline.Max(p => p.Length)) is > 0.5 and var factor
        ? FacilityShape.Simple([.. outline.Select(p => Frame.Whole(p * factor))]) ?? []
        : [];

    private Point[] Turned(Point[] ring, double rotation, bool mirrored)
    {
        Frame frame = floor.Frame;
        Point[] turned = Array.ConvertAll(ring, new Pose(default, rotation - frame.Axes.Degrees, mirrored).Apply);
        if (frame.Axes.AreTurned)
        {
            var squaring = new Squaring(
                [[.. turned, turned[0]], [default]], frame.ToUnits(Resolution.SavedRounding), floor.Spacing.Tolerance, default(Point));
            turned = [.. turned.Select(squaring.Apply).Distinct()];
        }

        return Planar.Anticlockwise(Array.ConvertAll(turned, Frame.Whole));
    }
}

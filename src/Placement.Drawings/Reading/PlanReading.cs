using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>One pass over model space that hands each shape to the reader of its role, and all that comes of it.</summary>
internal sealed class PlanReading
{
    private readonly DxfDocument document;
    private readonly bool isBuilding;
    private readonly VertexBudget budget;
    private readonly UserReader users;
    private readonly List<DxfShape> site = [], keepOuts = [];
    private readonly List<Box> boxes = [];
    private readonly HashSet<DxfLayer> hidden = new(ReferenceEqualityComparer.Instance);

    /// <summary>The inserts that the current shape is within.</summary>
    private readonly Stack<OpenInsert> open = [];

    public PlanReading(DxfDocument document, string path, ReadOptions options, DoorFilter? doors, CancellationToken cancellation)
    {
        (this.document, isBuilding) = (document, options.ReadsRooms);
        Findings = new Findings(path);
        budget = new VertexBudget(path, cancellation);
        Roles = new LayerRoles(document, options);
        Roles.ReportUnmatched(Findings);
        foreach (DxfNotice notice in document.Notices)
        {
            Findings.Add(Findings.Of(notice));
        }

        users = new UserReader(Findings, budget, options.Columns);
        Barriers = new BarrierReader(Findings, budget, options.Tolerance, doors);
        FacilityReaders = FacilityReader.ForEach(document, options, Roles, Findings, cancellation);
        Walk(cancellation);

        boxes.AddRange(users.Positions.Select(point => Box.Of(point, point)));
        Box extent = Extents.WithoutStrays(boxes, out int strays);
        double tolerance = Extents.CurveTolerance(extent);
        var how = new Flattening(tolerance, Gap: options.Tolerance).AlongAxes(options.Axes ?? 0);
        Barriers.Finish(how, warnOfDoors: options.Doors.Count == 0);
        SafeAisle = OpenWallEnds.Repair(Barriers.Walls, extent.Size, options.Tolerance, Findings);
        Site = ZoneReader.Read(site, isSite: true, how, Findings, budget);
        KeepOuts = ZoneReader.Read(keepOuts, isSite: false, how, Findings, budget);
        Curves = new TrueCurves(Barriers.Curved.Concat(site), tolerance);
        Users = users.Finish(extent.IsEmpty ? 0 : extent.Size);
        ReportAbsences(options, cancellation);
        Facilities = [.. FacilityReaders.Select(reader => reader.Read(tolerance, budget, cancellation)).OfType<Facility>()];
        ScaleChecks.Report(extent, strays, options.Units ?? document.Units, Facility, Findings);
    }

    public Findings Findings { get; }

    public LayerRoles Roles { get; }

    public BarrierReader Barriers { get; }

    public FacilityReader[] FacilityReaders { get; }

    public List<Polygon> Site { get; }

    public List<Polygon> KeepOuts { get; }

    public TrueCurves Curves { get; }

    public List<User> Users { get; }

    public Facility[] Facilities { get; }

    public Facility? Facility => Facilities.FirstOrDefault();

    /// <summary>An aisle width that keeps travel out of open-ended walls; null where there are none.</summary>
    public double? SafeAisle { get; }

    private void Walk(CancellationToken cancellation)
    {
        int inserts = 0;
        foreach (DxfShape shape in document.ModelSpace(layer => (Roles[layer] & Role.Read) != 0, cancellation))
        {
            CloseInsertsUpTo(shape.Parent);
            budget.Foresee(shape);
            open.TryPeek(out OpenInsert? within);
            Role role = Roles[shape.Layer];
            bool isFacility = FacilityReader.IsCounted(shape)
                && ++inserts is var number && FacilityReaders.Any(reader => reader.IsFacility(number));
            bool skipped = isFacility || role == Role.Results || within is { IsSkipped: true };
            bool inUser = within is { IsUser: true };
            if (!skipped)
            {
                ReportIfUnseen(shape, role, within);
                if (inUser && shape is { Kind: DxfShapeKind.Point, IsAnnotation: false })
                {
                    users.AddInnerPoint(shape.Position.ToPoint());
                }

                inUser = inUser || (role.HasFlag(Role.Users) && users.Add(shape));
                if (shape is { IsAnnotation: false, Paths.Count: > 0 })
                {
                    AddGeometry(shape, role);
                    within?.Claim?.Note(shape, role, budget);
                }
            }

            if (shape.Kind == DxfShapeKind.Insert)
            {
                // A nested insert under the same role is part of the outer one's claim. In a building, layer 0 is where any block
                // may lie, a grid or a title block too, so an insert there says nothing of its content.
                bool claimsNothing = skipped || shape.IsAnnotation || (isBuilding && shape.Layer.Name == "0");
                InsertClaim? claim = (role & Role.Areas) == 0 || within?.Claim?.Role == (role & Role.Areas) || claimsNothing
                    ? within?.Claim
                    : new InsertClaim(shape, role & Role.Areas, within?.Claim);
                open.Push(new OpenInsert(shape, skipped, inUser, claim));
            }
        }

        CloseInsertsUpTo(null);
    }

    private void CloseInsertsUpTo(DxfShape? parent)
    {
        while (open.TryPeek(out OpenInsert? insert) && insert.Shape != parent)
        {
            open.Pop();
            if (insert.Claim is { } claim && claim.Insert == insert.Shape)
            {
                claim.Settle(Findings).ForEach(shape => AddGeometry(shape, claim.Role));
            }
        }
    }

    private void AddGeometry(DxfShape shape, Role role)
    {
        // What a clip hides altogether has no box.
        if ((role & Role.Areas) == 0 || Extents.Shown(shape) is not { IsEmpty: false } box)
        {
            return;
        }

        boxes.Add(box);
        if (role.HasFlag(Role.Barriers))
        {
            Barriers.Add(shape);
        }

        KeepIf(Role.Site, site);
        KeepIf(Role.KeepOut, keepOuts);

        void KeepIf(Role zone, List<DxfShape> shapes)
        {
            if (role.HasFlag(zone))
            {
                budget.Spend(VertexBudget.Estimate(shape));
                shapes.Add(shape);
            }
        }
    }

    /// <summary>Tells of what the user sees and we cannot read, and of what we read and the user cannot see.</summary>
    private void ReportIfUnseen(DxfShape shape, Role role, OpenInsert? within)
    {
        bool isChosen = (role & Role.Read) != 0;
        if (shape is { Problem: not null, IsAnnotation: false })
        {
            // The layers of an external reference are named after it, as in Plan|Walls.
            bool HasChosenLayers(DxfBlock block) => document.Layers.Any(layer =>
                (Roles[layer] & Role.Read) != 0 && layer.Name.StartsWith($"{block.Name}|", StringComparison.OrdinalIgnoreCase));
            if (isChosen || within?.Claim is not null || (shape.Insert?.Block is { } block && HasChosenLayers(block)))
            {
                Findings.WarnUnreadable(shape);
            }
        }
        else if (isChosen && shape.IsProxy)
        {
            Findings.Note("proxy-graphics", $"{Findings.Describe(shape)} was read from the picture that it saved of itself.", shape.Handle);
        }
        else if (isChosen && shape is { IsHidden: true, IsAnnotation: false } && hidden.Add(shape.Layer))
        {
            Findings.Warn(
                "hidden-layer",
                $"Layer {shape.Layer.Name} has entities that do not show, as a layer is off or frozen. They were read all the same; "
                + "choose other layers to leave them out.",
                shape.Handle);
        }
    }

    private void ReportAbsences(ReadOptions options, CancellationToken cancellation)
    {
        string Patterns(Role role) => string.Join(", ", Roles.PatternsOf(role));
        if (Users.Count == 0 && options.UsersCsv is null)
        {
            Findings.Fail(
                "no-users",
                $"no users: no POINT or block insert is on a layer that matches {Patterns(Role.Users)}. "
                + $"Draw them there, choose layers with --users, or list them with --users-csv FILE. {Roles.Available}");
        }

        if (Site.Count == 0 && Roles.IsChosen(Role.Site) && site.Count == 0)
        {
            Findings.Warn("no-site", $"No shape is on a layer that matches {Patterns(Role.Site)}, so the plane is unbounded.");
        }

        // An open floor is a fair plan, but not when its walls are just on other layers.
        if (Barriers.Solids.Count + Barriers.Walls.Count == 0
            && (Roles.IsChosen(Role.Barriers)
                || document.ModelSpace(layer => Roles[layer] == Role.None, cancellation).Any(IsUnreadGeometry)))
        {
            Findings.Warn(
                "no-barriers",
                $"No shape is on a layer that matches {Patterns(Role.Barriers)}, so the floor counts as empty. "
                + $"Choose the layers of walls and machines with --barriers. {Roles.Available}");
        }
    }

    private bool IsUnreadGeometry(DxfShape shape)
    {
        bool IsUnread(DxfShape? part) => part is null || (Roles[part.Layer] == Role.None && IsUnread(part.Parent)
            && (part.Insert?.Block?.DisplayName is not { } name || !LayerRoles.Matches(LayerRoles.FacilityName, name)));
        return !shape.IsAnnotation && (shape.Paths.Count > 0 || shape.Problem is not null) && IsUnread(shape);
    }

    private sealed record OpenInsert(DxfShape Shape, bool IsSkipped, bool IsUser, InsertClaim? Claim);
}

using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>Finds the facility's insert, and reads its outline, its server and how it stands.</summary>
internal sealed class FacilityReader
{
    private const string OtherWays = "name a block with --facility BLOCK, or give a rectangle with --facility-size WxH";

    /// <summary>The copies of an array are alike, so two show whether it holds no facility or several.</summary>
    private const int CopiesCounted = 2;

    private readonly DxfDocument document;
    private readonly ReadOptions options;
    private readonly Findings findings;
    private readonly LayerRoles roles;
    private readonly List<(int Number, DxfShape Shape)> inserts;

    public FacilityReader(DxfDocument document, ReadOptions options, LayerRoles roles, Findings findings, CancellationToken cancellation)
    {
        const int MostToName = 10;
        (this.document, this.options, this.roles, this.findings) = (document, options, roles, findings);
        string name = options.FacilityBlock ?? LayerRoles.FacilityName;
        List<(int Number, DxfShape Shape)> onLayer = [], ofBlock = [];
        int number = 0;
        foreach (DxfShape shape in document.ModelSpace(_ => false, CopiesCounted, cancellation).Where(IsCounted))
        {
            number++;
            if (options.FacilityHandle is { } handle)
            {
                if (shape.Parent is null && handle.Equals(shape.Handle, StringComparison.OrdinalIgnoreCase))
                {
                    onLayer.Add((number, shape));
                    break;
                }

                continue;
            }

            bool isOnLayer = roles[shape.Layer].HasFlag(Role.Facility) && (options.FacilityBlock is null || IsOf(shape, name));
            if ((!isOnLayer && !IsOf(shape, name)) || IsUnder(shape, Role.Results))
            {
                continue;
            }

            // Inserts within the facility take its layer, and are no further candidates.
            if (isOnLayer && onLayer.Count < MostToName && (options.FacilityBlock is not null || !IsUnder(shape.Parent, Role.Facility)))
            {
                onLayer.Add((number, shape));
            }

            if (ofBlock.Count < MostToName && IsOf(shape, name))
            {
                ofBlock.Add((number, shape));
            }
        }

        inserts = onLayer.Count > 0 ? onLayer : ofBlock;
    }

    public FacilityBlock? Block { get; private set; }

    /// <summary>The block's name as people see it.</summary>
    public string? BlockName { get; private set; }

    /// <summary>
    /// Whether a shape is one of the inserts that <see cref="IsFacility"/> numbers. Any layer filter gives the same ones.
    /// A block of a referenced file is none, since the result could not insert it.
    /// </summary>
    public static bool IsCounted(DxfShape shape) =>
        shape is { Type: "INSERT", IsAnnotation: false } and not { Insert.Block.IsFromReference: true } && !IsInLaterCopy(shape);

    /// <summary>A reader for each facility that the options ask for, and so at least one.</summary>
    public static FacilityReader[] ForEach(
        DxfDocument document, ReadOptions options, LayerRoles roles, Findings findings, CancellationToken cancellation) =>
    [
        .. options.OtherFacilityBlocks.Prepend(options.FacilityBlock)
            .Select(block => new FacilityReader(document, options with { FacilityBlock = block }, roles, findings, cancellation)),
    ];

    /// <summary>Whether the insert with this number, from 1 in drawing order, is the one to place, and so in nobody's way.</summary>
    public bool IsFacility(int number) => inserts is [var only] && only.Number == number;

    /// <summary>Null after a failure, which is among the findings.</summary>
    public Facility? Read(double tolerance, VertexBudget budget, CancellationToken cancellation)
    {
        if (options.FacilitySize is var (width, height))
        {
            return new Facility(new Box(0, 0, width, height).Corners(), new Point(width / 2, 0));
        }

        DxfShape? insert = inserts is [var only] ? only.Shape : null;
        if (ChooseBlock(insert) is not { } block)
        {
            return null;
        }

        // The insert's axes are a rotation, after a mirroring perhaps, after a scaling; and a shear if it is nested in a stretched one.
        (Point x, Point y) = insert?.Insert is { } placed ? (placed.XAxis.ToPoint(), placed.YAxis.ToPoint()) : (new(1, 0), new(0, 1));
        double scaleY = Tidy(y.Length);
        (double scaleX, double shear) = (Tidy(Math.Abs(x.Cross(y)) / y.Length), Math.Round(x.Dot(y) / y.Length / x.Length, 12) * x.Length);
        Point InOwnFrame(Point p) => new(p.X * scaleX, (p.Y * scaleY) + (p.X * shear));

        DxfPoint[] worldAxes = [new(x.X, y.X), new(x.Y, y.Y)];
        var how = new Flattening(tolerance / Math.Max(scaleX, scaleY), WholeChains: true) { AlsoAlong = worldAxes };
        (List<DxfShape> body, List<DxfShape> envelope) = EnvelopeReader.Separate(document.ContentOf(block, cancellation));
        (List<Figure> figures, List<Point> points, TrueCurves curves) = ReadContent(body, how, budget);
        double? gap = options.Tolerance / Math.Max(scaleX, scaleY);
        if (!(scaleX > 0) || FacilityOutline.Of(figures, block.DisplayName, insert?.Handle, gap, findings) is not { } outline)
        {
            findings.Fail(
                "empty-facility",
                $"block {block.DisplayName} has no outline to place. Draw a closed polyline in it, or use --facility-size WxH.",
                insert?.Handle);
            return null;
        }

        if (points.Count > 1)
        {
            findings.Warn(
                "several-servers", $"Block {block.DisplayName} has several POINTs, so its base point is the server.", insert?.Handle);
        }

        Point server = curves.Onto(outline, points is [var marked] ? marked : default);
        double rotation = Math.Round(180 * double.Atan2Pi(-y.X, y.Y), 10);
        BlockName = block.DisplayName;
        Block = shear == 0 ? new FacilityBlock(block.Name, insert?.Parent is null ? insert?.Handle : null, scaleX, scaleY) : null;
        return new Facility([.. outline.Select(InOwnFrame)], InOwnFrame(server))
        {
            Name = BlockName,
            Rotation = rotation < 0 ? rotation + 360 : Math.Abs(rotation),
            Envelope = EnvelopeReader.Read(envelope, how, InOwnFrame, findings, budget),
            Mirrored = x.Cross(y) < 0,
            PresentServer = insert?.Position.ToPoint() + (x * server.X) + (y * server.Y),
        };
    }

    /// <summary>Takes off what turning the axes added to a round scale.</summary>
    private static double Tidy(double scale) =>
        Math.Round(scale, 9) is var round && Math.Abs(round - scale) < 1e-14 * scale ? round : scale;

    private static bool IsOf(DxfShape insert, string name) => insert.Insert?.Block is { } block
        && (name.Equals(block.DisplayName, StringComparison.OrdinalIgnoreCase)
            || name.Equals(block.Name, StringComparison.OrdinalIgnoreCase));

    private static bool IsInLaterCopy(DxfShape? shape) =>
        shape is not null && (shape.Insert?.Copy >= CopiesCounted || IsInLaterCopy(shape.Parent));

    private bool IsUnder(DxfShape? shape, Role role) =>
        shape is not null && (roles[shape.Layer].HasFlag(role) || IsUnder(shape.Parent, role));

    private DxfBlock? ChooseBlock(DxfShape? insert)
    {
        string Blocks() => $"Blocks: {Findings.List(document.Blocks.Select(b => b.Name).Where(n => n is not ['*' or '$', ..]))}.";
        if (options.FacilityHandle is { } handle && (insert is null || (options.FacilityBlock is { } named && !IsOf(insert, named))))
        {
            string ofBlock = options.FacilityBlock is null ? "" : $" of block {options.FacilityBlock}";
            findings.Fail("no-facility", $"model space has no insert{ofBlock} with the handle {handle}. Correct --facility-handle.");
        }
        else if (inserts.Count > 1)
        {
            findings.Fail(
                "several-facilities",
                $"several inserts could be the facility: {Findings.List(inserts.Select(one => Findings.Describe(one.Shape)))}. "
                + (options.FacilityBlock is null
                    ? $"Keep exactly one on layer FACILITY, {OtherWays}."
                    : "Put the one to place, or a new one, alone on layer FACILITY, or name it with --facility-handle."),
                inserts[1].Shape.Handle);
        }
        else if (insert?.Problem is not null)
        {
            findings.Fail("empty-facility",
                $"the facility, {Findings.Describe(insert)}, cannot be read: {insert.Problem}. Repair it, {OtherWays}.", insert.Handle);
        }
        else if ((insert?.Insert?.Block ?? (options.FacilityBlock is { } name ? document.FindBlock(name) : null)) is { } block)
        {
            return block;
        }
        else if (options.FacilityBlock is not null)
        {
            findings.Fail("no-facility", $"the drawing has no block {options.FacilityBlock} to use as the facility. {Blocks()}");
        }
        else
        {
            string fix = document.UsedLayers.Any(layer => roles[layer].HasFlag(Role.Facility))
                ? "Make a block of the shapes on that layer (BLOCK)" : "Insert the machine's block there";
            findings.Fail(
                "no-facility",
                $"no facility: no insert is on layer FACILITY or of block FACILITY. {fix}, {OtherWays}. "
                + $"{roles.Available} {Blocks()}");
        }

        return null;
    }

    private (List<Figure>, List<Point>, TrueCurves) ReadContent(List<DxfShape> body, Flattening how, VertexBudget budget)
    {
        List<DxfShape> drawn = [];
        List<Figure> figures = [];
        HashSet<Point> points = [];
        foreach (DxfShape shape in body)
        {
            if (shape.Problem is not null)
            {
                findings.WarnUnreadable(shape);
            }
            else if (shape.Kind == DxfShapeKind.Point && points.Count < 2)
            {
                points.Add(shape.Position.ToPoint());
            }
            else if (shape.Paths.Count > 0)
            {
                drawn.Add(shape);
                figures.Add(budget.Flatten(shape, how));
            }
        }

        return (figures, [.. points], new TrueCurves(drawn, how.Tolerance));
    }
}

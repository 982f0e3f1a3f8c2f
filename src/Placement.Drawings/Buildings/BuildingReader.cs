using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Buildings.Layers;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Drawings.Tables;
using Placement.Dxf;

namespace Placement.Drawings.Buildings;

/// <summary>Reads a drawing with its doors and along its axes. The survey is made once, and serves every reading that is tried.</summary>
internal sealed class BuildingReader
{
    /// <summary>In metres. The axes are those of the walls this near to the users, not of another building on the sheet.</summary>
    private const double Neighbourhood = 20;

    private readonly DxfDocument document;
    private readonly string path;
    private readonly CancellationToken cancellation;
    private (List<Verdict> Verdicts, List<Door> Arcless)? judged;
    private HashSet<DxfLayer>? walls;

    public BuildingReader(DxfDocument document, string path, ReadOptions options, CancellationToken cancellation)
    {
        (this.document, this.path, this.cancellation) = (document, path, cancellation);
        Survey = DxfPlanReader.Naming(path, () => new Survey(document, path, options, cancellation));
        Finder = new DoorFinder(Survey, cancellation);
        Scale = Scale.Of(options.Units ?? document.Units, Survey, Finder.UsualWidth);
    }

    public Survey Survey { get; }

    public DoorFinder Finder { get; }

    public Scale Scale { get; }

    private HashSet<Stroke> Exploded => field ??= Dimensions.In(Survey);

    /// <summary>Where the users are. Without any, as when a drawing is only inspected, one point in the thick of the drawing.</summary>
    public Point[] Anchors(TableContent tables)
    {
        if (tables.Users.Count > 0)
        {
            return [.. tables.Users.Select(user => user.Position)];
        }

        List<Point> places = Finder.All.ConvertAll(door => door.Opening.Middle);
        places = places.Count > 0 ? places : Sampling.Along([.. Survey.Edges], edge => edge.Segment, 100).ConvertAll(sample => sample.At);
        return [places.Count == 0 ? default : places.MinBy(place => places.Take(200).Sum(other => (other - place).Length))];
    }

    /// <summary>What each layer looks like, whether or not the options read it.</summary>
    public List<Verdict> Verdicts(TableContent tables) => Judged(tables).Verdicts;

    /// <summary>The doors on any layer, with or without an arc.</summary>
    public List<Door> Doors(TableContent tables) => [.. Finder.All, .. Judged(tables).Arcless];

    /// <summary>The floor under options that name the barriers, with its doors open. It is not yet cut down to the indoors.</summary>
    public OpenFloor Read(ReadOptions options, TableContent tables)
    {
        var roles = new LayerRoles(document, options);
        bool Blocks(DxfLayer layer) => roles[layer].HasFlag(Role.Barriers);
        bool HasDoors(DxfLayer layer) => options.FindsDoorsAnywhere || roles[layer].HasFlag(Role.Doors);
        List<Door> guessed =
            options.Doors.Count == 0 ? [] : Judged(tables).Arcless.FindAll(door => door.Parts.Any(edge => HasDoors(edge.Layer)));
        List<Door> doors = [.. Finder.On(HasDoors), .. guessed];
        doors.AddRange(SlidingDoors.Find(Survey, HasDoors, Blocks, doors, Scale.Metre));
        Point[] anchors = Anchors(tables);
        if (options.FindsAxes)
        {
            options = options with { Axes = AxesNear(anchors, Blocks), FindsAxes = false };
        }

        var linework = new FloorLinework(Survey, Blocks, IsWall);
        List<Stroke> marks = options.SkipMarks ? MarksOn(linework, Doors(tables), anchors) : [];
        HashSet<Edge> omitted = [.. Door.PartsOf(doors), .. marks.SelectMany(mark => mark.Edges)];
        PlanDrawing drawing =
            tables.AddTo(DxfPlanReader.ReadLeniently(document, path, options, new OmittedEdges(omitted).RestOf, cancellation));
        var regions = new Regions(anchors[0], Scale.Metre, cancellation);
        List<Doorway> doorways = doors.ConvertAll(door => new Doorway(door, Survey.Index, Blocks, Scale.Metre));
        if (options.ReadsRooms)
        {
            drawing = Rooms.Hollow(drawing, doors, Scale.Metre);
        }

        bool IsRead(Edge edge) => Blocks(edge.Layer) && !omitted.Contains(edge);
        List<Segment> gaps = options.Doors.Count == 0
            ? []
            : [.. OpenDoorways.Find(Survey, edge => IsRead(edge) && IsWall(edge.Layer), IsRead, doors, Scale.Metre)
                .SelectMany(gap => OpenDoorways.Approaches(gap, Scale.Metre))];
        Plan plan = WallOpener.Open(drawing.Plan, doorways, regions);
        drawing = drawing with
        {
            Plan = plan with
            {
                KeepOuts = [.. plan.KeepOuts, .. doorways.SelectMany(doorway => doorway.ClearFloor)],
                Doors = [.. doors.Select(door => door.Opening).Concat(gaps).Select(way => new DoorOpening(way.From, way.To))],
            },
            Diagnostics =
            [
                .. drawing.Diagnostics, .. BuildingNotes.OfDoors(options, doorways), .. BuildingNotes.OfGuessed(guessed, Blocks),
                .. BuildingNotes.OfMarks(marks),
            ],
            Building = new Building(Scale.Metre, doorways.ConvertAll(doorway => doorway.Zone)),
        };

        // Outer doors are shut, and courtyards told, whether or not the doors are read for travel.
        return new OpenFloor(drawing, [.. doors.UnionBy(Doors(tables), door => door.Opening)], anchors, regions, linework);

        bool IsWall(DxfLayer layer) => NameHints.Of(layer.Name) == Hint.Glazing
            || (walls ??= [.. Verdicts(tables).Where(verdict => verdict.Kind == LayerKind.Wall).Select(verdict => verdict.Layer)])
                .Contains(layer);
    }

    private (List<Verdict> Verdicts, List<Door> Arcless) Judged(TableContent tables) => judged ??= Judge(Anchors(tables));

    /// <summary>Swing doors show which layers are walls. The other doors are found in those, and may change what else blocks.</summary>
    private (List<Verdict>, List<Door>) Judge(Point[] anchors)
    {
        List<Verdict> With(List<Door> doors) => LayerJudge.Judge(Survey, doors, Exploded, anchors, Scale.Metre, cancellation);
        List<Door> straight = StraightSwings.Find(Survey, Finder.All, Scale.Metre, cancellation), swinging = [.. Finder.All, .. straight];
        List<Verdict> first = With(swinging);
        HashSet<DxfLayer> layers = [.. first.Where(verdict => verdict.Kind == LayerKind.Wall).Select(verdict => verdict.Layer)];
        List<Door> others = GapDoors.Find(Survey, layers.Contains, swinging, Scale.Metre);
        return (others.Count == 0 ? first : With([.. swinging, .. others]), [.. straight, .. others]);
    }

    private List<Stroke> MarksOn(FloorLinework linework, List<Door> doors, Point[] anchors)
    {
        IGrouping<DxfLayer,
            Stroke>[] layers = [.. Survey.Strokes.GroupBy(stroke => stroke.Layer).Where(layer => linework.Blocks(layer.Key))];
        HashSet<DxfLayer> all = [.. layers.Select(layer => layer.Key)];
        double length = layers.Sum(layer => layer.Sum(stroke => stroke.Length));
        var marks = new Marks(new Habits(Survey, doors, anchors, Scale.Metre), all.Where(linework.IsWall).ToHashSet(), all, length);
        return [.. layers.SelectMany(layer => marks.Among([.. layer]).Union(layer.Where(Exploded.Contains)))];
    }

    private double AxesNear(Point[] anchors, Func<DxfLayer, bool> blocks)
    {
        Point middle = Planar.Middle(anchors);
        double reach = anchors.Max(anchor => (anchor - middle).Length) + (Neighbourhood * Scale.Metre);
        return MainDirection.Of(Survey.Edges.Where(edge => blocks(edge.Layer) && !edge.IsCurved && edge.Segment.DistanceTo(middle) <= reach)
            .Select(edge => edge.Segment)).Degrees;
    }
}

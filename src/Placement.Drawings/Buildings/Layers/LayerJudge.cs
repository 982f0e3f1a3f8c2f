using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Layers;

/// <summary>
/// Decides which layers block. A layer does unless something shows that it is only drawn, since a place on top of a machine is worse
/// than a place a little too far. The walls are found first, because most evidence is how a layer behaves towards them.
/// </summary>
internal sealed class LayerJudge
{
    private readonly List<Door> doors;
    private readonly Habits habits;
    private readonly List<LayerLinework> undecided = [], walls = [];
    private readonly List<Verdict> verdicts = [];
    private readonly CancellationToken cancellation;

    private LayerJudge(
        Survey survey, List<Door> doors, HashSet<Stroke> dimensions, IReadOnlyList<Point> users, double metre,
        CancellationToken cancellation)
    {
        (this.doors, this.cancellation) = (doors, cancellation);
        habits = new Habits(survey, doors, users, metre);
        HashSet<Edge> parts = Door.PartsOf(doors);
        foreach (IGrouping<DxfLayer, Edge> edges in survey.Edges.GroupBy(edge => edge.Layer))
        {
            var layer = new LayerLinework(edges.Key, [.. edges.Where(edge => !parts.Contains(edge) && !dimensions.Contains(edge.Stroke))]);
            double measuring = edges.Where(edge => dimensions.Contains(edge.Stroke)).Sum(edge => edge.Length);
            if (measuring > 10 * layer.Length)
            {
                verdicts.Add(layer.Drawn("dimensions", isSure: true));
            }
            else
            {
                undecided.Add(layer);
            }
        }
    }

    private double Metre => habits.Metre;

    /// <summary>A verdict for each layer that has linework.</summary>
    public static List<Verdict> Judge(
        Survey survey, List<Door> doors, HashSet<Stroke> dimensions, IReadOnlyList<Point> users, double metre,
        CancellationToken cancellation)
    {
        var judge = new LayerJudge(survey, doors, dimensions, users, metre, cancellation);
        judge.Decide(judge.DoorsAlone);
        judge.Decide(judge.NotWalls);
        while (RoomOutlines.Likeliest(judge.undecided, judge.habits) is { } outlines)
        {
            judge.Decide(layer => layer == outlines ? layer.Drawn("outlines of rooms or doorways", isSure: true) : null);
        }

        judge.FindWalls();
        var drawn = new DrawnLayers(judge.habits, judge.walls, judge.undecided);
        judge.Decide(drawn.Judge);
        judge.Decide(layer => judge.Standing(layer, drawn.HoldsThings(layer, 0.3)));
        foreach (DxfLayer layer in survey.Hidden.Except(judge.verdicts.Select(verdict => verdict.Layer)).ToArray())
        {
            judge.verdicts.Add(new Verdict(layer, LayerKind.Drawn, "off or frozen", IsDoubtful: NameHints.Of(layer.Name) == Hint.Wall));
        }

        return judge.verdicts;
    }

    /// <summary>A layer of machines never gives way: a failure that shows where is better than a place on top of one.</summary>
    private Verdict Standing(LayerLinework layer, bool holdsThings)
    {
        if (layer.IsNamedSolid)
        {
            return new Verdict(layer.Layer, LayerKind.Standing, layer.Hint == Hint.Glazing ? "glazing" : "stands on the floor");
        }

        HashSet<DxfLayer> known = [.. walls.Select(wall => wall.Layer)];
        return new Verdict(layer.Layer, LayerKind.Standing, "drawn like things that stand on the floor")
        {
            IsByShape = true,
            MayGiveWay = !holdsThings,
            ShareInWalls = layer.Share((edge, _) => habits.ContinuesWall(edge, known)),
        };
    }

    /// <summary>Applies a rule to each undecided layer in turn. A rule returns null to leave it undecided.</summary>
    private void Decide(Func<LayerLinework, Verdict?> rule)
    {
        foreach (LayerLinework layer in undecided.ToArray())
        {
            cancellation.ThrowIfCancellationRequested();
            if (rule(layer) is { } verdict)
            {
                verdicts.Add(verdict);
                undecided.Remove(layer);
            }
        }
    }

    /// <summary>A layer of doors with nothing else but their frames. With more, such as glass, it is judged by that.</summary>
    private Verdict? DoorsAlone(LayerLinework layer)
    {
        List<Door> own = doors.FindAll(door => door.Layer == layer.Layer.Name && !door.MayBeGlass);
        bool IsFrame(Edge edge, Point at) =>
            own.Exists(door => Math.Max(door.Opening.DistanceTo(edge.From), door.Opening.DistanceTo(edge.To)) < 0.5 * Metre);
        bool isDoors = layer.Hint == Hint.Door
            || (layer.Hint != Hint.Wall && own.Count > 0 && layer.Length * (1 - layer.Share(IsFrame)) < 0.8 * Metre);
        return isDoors ? new Verdict(layer.Layer, LayerKind.Doors, "doors") : null;
    }

    /// <summary>What shows without knowing the walls, and must not be taken for them.</summary>
    private Verdict? NotWalls(LayerLinework layer) =>
        layer.IsNamedSolid || undecided.Count == 1 ? null
        : layer.Share(stroke => stroke.Shape.IsDashed) > 0.7 ? layer.Drawn("dashed lines", isSure: false)
        : layer.Share((edge, _) => habits.IsRuled(edge)) > 0.55 ? layer.Drawn("a grid", isSure: true)
        : Frames.IsFrame(layer, undecided, habits) ? layer.Drawn("a frame", isSure: true)
        : null;

    /// <summary>The layer most like walls is walls. So is each next that is drawn like them, has doors and goes through none.</summary>
    private void FindWalls()
    {
        LayerLinework[] likeliestFirst = [.. undecided.OrderByDescending(WallLikeness)];
        undecided.Clear();
        undecided.AddRange(likeliestFirst);
        Decide(layer =>
        {
            if (layer.Hint != Hint.Wall && !(walls.Count == 0 ? MayBeFirstWall(layer) : IsFurtherWall(layer)))
            {
                return null;
            }

            walls.Add(layer);
            return new Verdict(layer.Layer, LayerKind.Wall, "walls", IsDoubtful: layer.Hint == Hint.Drawn);
        });
    }

    /// <summary>Long lines that join up, doubled if possible, with doors hung on them.</summary>
    private double WallLikeness(LayerLinework layer)
    {
        double named = layer.Hint switch { Hint.Wall => 1e6, Hint.None => 1, _ => 0.05 };
        double hung = habits.DoorsHungOn(layer.Layer) / Math.Max(doors.Count, 1.0);
        return named * layer.Length * (0.01 + JoinedShare(layer)) * (0.5 + layer.Share(habits.IsDoubled)) * (1 + (29 * hung));
    }

    private double JoinedShare(LayerLinework layer) =>
        layer.Share((edge, _) => edge.Length >= 2 * Metre && (!habits.HangsLoose(edge) || habits.Lines.HasDoor(edge.Stroke)));

    /// <summary>A name can be wrong, but a plan with no walls at all must not make walls of its dimensions or areas.</summary>
    private bool MayBeFirstWall(LayerLinework layer) => layer.Hint switch
    {
        Hint.Standing => false,
        Hint.Drawn => habits.DoorsHungOn(layer.Layer) > 0 || (JoinedShare(layer) >= 0.5 && layer.Share(habits.Outlines.IsRoomSized) < 0.8),
        _ => true,
    };

    private bool IsFurtherWall(LayerLinework layer)
    {
        HashSet<DxfLayer> known = [.. walls.Select(wall => wall.Layer)];
        return !layer.IsNamedSolid && habits.DoorsHungOn(layer.Layer) > 0
            && layer.Share(habits.IsDoubled) >= 0.6 && layer.Share((edge, _) => edge.Length >= 2 * Metre) >= 0.5
            && layer.Share(stroke => habits.Pierces(stroke, known)) < 0.3
            && (layer.Hint == Hint.None || layer.Share((edge, at) => habits.Traces(edge, at, known)) < 0.3);
    }
}

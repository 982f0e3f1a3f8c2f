using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Buildings.Checks;

/// <summary>Finds what shows on layers that were not read, and that the facility covers or a route crosses.</summary>
internal sealed class UnreadLayers
{
    /// <summary>Shallower than this share of the facility's size, an overlap is only touching.</summary>
    private const double Touching = 1e-3;

    private readonly PlanDrawing drawing;
    private readonly Evaluation placement;
    private readonly RingLocator facility;
    private readonly Segment[] steps;
    private readonly BoxIndex index;
    private readonly double margin;

    private UnreadLayers(PlanDrawing drawing, Evaluation placement)
    {
        (this.drawing, this.placement) = (drawing, placement);
        facility = new RingLocator(placement.Outline);
        margin = Touching * Box.Of(placement.Outline).Size;
        IEnumerable<Segment> routes = placement.Users.SelectMany(user => Segment.Along(user.Route));
        steps = [.. routes.Distinct(), .. Segment.Along(Rings.Looped(placement.Outline))];
        index = new BoxIndex(steps.Select(step => step.Box).Append(Box.Of(placement.Outline)));
    }

    /// <summary>
    /// For each placement, a warning that names the layers. Those that are surely only drawn, such as a grid, get a note instead.
    /// </summary>
    public static IEnumerable<Diagnostic>[] Check(PlanDrawing drawing, IReadOnlyList<Evaluation> placements, CancellationToken cancellation)
    {
        Dictionary<DxfLayer, Point>[] met = [.. placements.Select(_ => new Dictionary<DxfLayer, Point>())];
        var checks = new UnreadLayers?[placements.Count];
        foreach (DxfShape shape in Shapes(drawing, cancellation))
        {
            for (int i = 0; i < placements.Count; i++)
            {
                if (!met[i].ContainsKey(shape.Layer) && (checks[i] ??= new(drawing, placements[i])).Meeting(shape) is { } place)
                {
                    met[i][shape.Layer] = place;
                }
            }
        }

        return [.. met.Select(layers => Tell(drawing, layers))];
    }

    private static IEnumerable<DxfShape> Shapes(PlanDrawing drawing, CancellationToken cancellation)
    {
        if (drawing.Document is not { } document)
        {
            return [];
        }

        var roles = new LayerRoles(document, drawing.Options);
        HashSet<DxfLayer> unread =
            [.. document.UsedLayers.Where(layer => (roles[layer] & ~Role.Doors) == Role.None && !layer.IsOff && !layer.IsFrozen)];
        return unread.Count == 0 ? [] : Scenery.Of(document, drawing.Options, roles, unread.Contains, cancellation)
            .Where(shape => shape is { IsHidden: false, Paths.Count: > 0 } && !IsPartOfBarrier(shape.Parent));

        // What a block on a barrier layer draws on other layers has been told of already.
        bool IsPartOfBarrier(DxfShape? insert) =>
            insert is not null && (roles[insert.Layer].HasFlag(Role.Barriers) || IsPartOfBarrier(insert.Parent));
    }

    private static IEnumerable<Diagnostic> Tell(PlanDrawing drawing, Dictionary<DxfLayer, Point> met)
    {
        foreach (IGrouping<bool, DxfLayer> layers in met.Keys.GroupBy(layer => IsSurelyDrawn(drawing, layer)).OrderBy(group => group.Key))
        {
            string names = Findings.List(layers.Select(layer => layer.Name), 20);
            Point at = met[layers.First()];
            yield return (layers.Key ? Note(names) : Warning(names, at, drawing.Options.Auto)) with { Location = at };
        }
    }

    private static Diagnostic Note(string layers) =>
        new("crosses-drawn", Severity.Info, $"The facility or a route lies over {layers}, taken to be only drawn there.");

    private static Diagnostic Warning(string layers, Point at, bool isAuto) => new(
        Doubts.Unread,
        Severity.Warning,
        $"The facility covers, or a route crosses, what is drawn on {layers}, as at {at}. That was NOT read. "
        + $"If it stands on the floor, add it to --barriers; if it is doors, to --doors{(isAuto ? "" : "; or try --auto")}.");

    private static bool IsSurelyDrawn(PlanDrawing drawing, DxfLayer layer) =>
        drawing.Building?.Verdicts.FirstOrDefault(verdict => verdict.Layer == layer)?.IsSurelyDrawn
            ?? NameHints.Of(layer.Name) == Hint.Drawn;

    private Point? Meeting(DxfShape shape)
    {
        if (!index.Any(Extents.Shown(shape), _ => true))
        {
            return null;
        }

        foreach (Stroke stroke in Survey.StrokesOf(shape))
        {
            foreach (Segment edge in stroke.Edges.Where(edge => edge.Length > 0).Select(edge => edge.Segment))
            {
                if (Meeting(edge) is { } place)
                {
                    return place;
                }
            }

            // On top of something larger than itself. An outline round a user is a room's.
            if (stroke.Holds(placement.Pose.Server) && placement.Outline.All(stroke.Holds)
                && !placement.Users.Any(user => stroke.Holds(user.User.Position)))
            {
                return placement.Pose.Server;
            }
        }

        return null;
    }

    private Point? Meeting(Segment edge)
    {
        if (facility.Locate(edge.Middle, margin) > 0)
        {
            return edge.Middle;
        }

        foreach (Segment step in index.Meeting(edge.Box).Where(i => i < steps.Length).Select(i => steps[i]))
        {
            if (edge.CrossingOf(step, margin) is { } along && Math.Min(along, edge.Length - along) > Math.Min(margin, edge.Length / 100)
                && edge.ToPlan(along, 0) is var place && !IsInDoor(place))
            {
                return place;
            }
        }

        return null;
    }

    private bool IsInDoor(Point place) => drawing.Building is { } building
        && building.Doors.SelectMany(door => door.ClearFloor).Any(zone => Regions.Holds(zone, place, 0.1 * building.Metre));
}

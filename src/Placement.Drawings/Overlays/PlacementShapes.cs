using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Overlays;

/// <summary>Draws what the solver found: the facility, routes, runners-up, ties and contours.</summary>
internal sealed class PlacementShapes(Solution solution, Evaluation best, Labeller labels)
{
    /// <summary>The unit for marks and line widths: the text height, unless that would swamp a small facility.</summary>
    private readonly double mark = Math.Min(labels.Height, Box.Of(best.Outline).Size / 4);

    public IEnumerable<OverlayShape> Facilities(FacilityBlock?[] blocks)
    {
        foreach ((int index, Evaluation at) in solution.Placements.Index())
        {
            if (blocks[Math.Min(index, blocks.Length - 1)] is { } block)
            {
                yield return new OverlayInsert(block, at.Origin, at.Pose.Rotation, at.Pose.Mirrored, at.Outline);
            }

            foreach (IReadOnlyList<Point> ring in at.Envelope.SelectMany(area => area.Rings))
            {
                yield return new OverlayPolyline(ring, Closed: true);
            }

            // A block keeps its own colours, so only this outline tells the new position from the present one.
            yield return new OverlayPolyline(at.Outline, Closed: true, Width: 0.2 * mark);
            yield return new OverlayCircle(at.Pose.Server, 0.5 * mark);
            yield return new OverlayCircle(at.Pose.Server, 0.25 * mark);
            if (at.Name is not null)
            {
                yield return labels.Beside(Box.Of(at.Outline).Grown(0.3 * mark), at.Name, 0.85);
            }
        }

        string proviso = solution.Status switch
        {
            SolutionStatus.TimeLimit => " (best so far)",
            SolutionStatus.Feasible => " (not proven)",
            _ => "",
        };
        yield return labels.Beside(Box.Of(best.Outline).Grown(0.3 * mark), $"Objective {Figures.Of(best.Objective)}{proviso}", 0.85);
    }

    /// <summary>The routes in the users' order, then their labels, of which the binding users' get the best places.</summary>
    public IEnumerable<OverlayShape> Routes()
    {
        static short? Colour(UserCost user) => user.Binding ? LayerStyle.BindingColour : null;
        foreach (UserCost user in best.Users)
        {
            if (user.Route.Count > 1 && user.Distance > 0)
            {
                yield return new OverlayPolyline(user.Route, Width: user.Binding ? 0.22 * mark : 0) { Colour = Colour(user) };
            }

            yield return new OverlayCircle(user.User.Position, 0.2 * mark) { Colour = Colour(user) };
        }

        foreach (FlowDistance flow in best.Flows.Where(flow => flow.Route.Count > 1 && flow.After > 0))
        {
            yield return new OverlayPolyline(flow.Route);
        }

        // A user that came from a table has no entity, so nothing else in the drawing names it.
        foreach (UserCost user in best.Users.Where(user => user.Binding || user.User.Handle is null).OrderBy(user => !user.Binding))
        {
            Box spot = Box.Of([user.User.Position]).Grown(0.3 * mark);
            yield return labels.Beside(spot, $"{user.User.Name}: {Figures.Of(user.Cost)}", 0.7) with { Colour = Colour(user) };
        }
    }

    public IEnumerable<OverlayShape> Alternatives()
    {
        foreach ((int index, Evaluation other) in solution.Alternatives.Index())
        {
            yield return new OverlayPolyline(other.Outline, Closed: true, Width: 0.1 * mark);
            yield return new OverlayCircle(other.Pose.Server, 0.35 * mark);
            yield return labels.Beside(Box.Of(other.Outline), $"#{index + 2}: {Figures.Excess(other.Objective, best.Objective)}", 0.7);
        }
    }

    /// <summary>A circle for a point, a wide line for a segment, an outline for an area.</summary>
    public IEnumerable<OverlayShape> Ties(IEnumerable<IReadOnlyList<Point>> pieces) =>
        pieces.Where(piece => piece.Count > 0).Select<IReadOnlyList<Point>, OverlayShape>(piece => piece.Count switch
        {
            1 => new OverlayCircle(piece[0], 0.4 * mark),
            2 => new OverlayPolyline(piece, Width: 0.3 * mark),
            _ => new OverlayPolyline(piece, Closed: true, Width: 0.08 * mark),
        });

    public IEnumerable<OverlayShape> Contours(CostMap map)
    {
        foreach (Contour contour in map.Contours)
        {
            foreach (IReadOnlyList<Point> ring in contour.Rings.Where(ring => ring.Count > 1))
            {
                yield return new OverlayPolyline(ring, Closed: true);
                if (Box.Of(ring).Size > 2 * labels.Height)
                {
                    yield return labels.At(ring.MaxBy(point => point.X + point.Y), $"+{Figures.Of(contour.Percent)}%", 0.55);
                }
            }
        }
    }
}

using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading.Figures;

namespace Placement.Drawings.Buildings.Floors;

/// <summary>Finds the way from within a thing to the open floor. The nearest edge will not do: it may be beyond a wall.</summary>
internal sealed class WaysOut
{
    /// <summary>In metres.</summary>
    private const double Longest = 4;

    private readonly FloorLinework linework;
    private readonly Segment[] rim;
    private readonly BoxIndex index;
    private readonly double metre, axes;

    public WaysOut(IEnumerable<Polygon> floor, FloorLinework linework, double metre, double axes)
    {
        (this.linework, this.metre, this.axes) = (linework, metre, axes);
        rim = [.. floor.SelectMany(Outlines.Edges)];
        index = new BoxIndex(rim.Select(edge => edge.Box));
    }

    /// <summary>The shortest along an axis that crosses no wall, or null. Of equal ones, that which heads towards a point.</summary>
    public Segment? From(Point user, Point towards)
    {
        Segment? best = null;
        foreach (Segment ray in Rays(user).OrderBy(ray => (ray.To - towards).Length))
        {
            double length = index.Meeting(ray.Box).Min(edge => ray.CrossingOf(rim[edge])) ?? 0;
            var way = new Segment(user, ray.ToPlan(length, 0));
            if (length > 0 && !(length > best?.Length - (1e-6 * metre)) && !CrossesWall(way))
            {
                best = way;
            }
        }

        return best;
    }

    private IEnumerable<Segment> Rays(Point from) =>
        Enumerable.Range(0, 4)
            .Select(quarter => new Segment(from, new Pose(from, axes + (90 * quarter), false).Apply(new(Longest * metre, 0))));

    private bool CrossesWall(Segment way) =>
        linework.Survey.Index.Along(way).Exists(edge => linework.IsOfWall(edge) && way.CrossingOf(edge.Segment) is not null);
}

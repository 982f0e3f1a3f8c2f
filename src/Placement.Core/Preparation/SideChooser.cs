using Placement.Core.Geometry;

namespace Placement.Core.Preparation;

/// <summary>
/// Chooses between places that are equally near to a user, such as the two sides of a thin wall. The choice rests only on where
/// things are in the plan, never on the sign of a coordinate or the order of edges, so a mirrored plan makes the mirrored choice.
/// </summary>
/// <param name="aligned">The plan along the axes of travel.</param>
/// <param name="frame">Its units.</param>
internal sealed class SideChooser(Plan aligned, Frame frame)
{
    private readonly Point middleOfUsers = Planar.Middle([.. aligned.Users.Select(user => frame.FromAligned(user.Position))]);

    /// <summary>Whether to take one place, on an edge with this unit normal, over another.</summary>
    public bool Prefers(Point place, Point normal, Point other)
    {
        double length = (place - other).Length;
        if (length <= Resolution.Rounding)
        {
            return false;
        }

        // A cosine this small may be that of a right angle, as each place is rounded by up to a unit, and the plan by its tolerance.
        double square = Math.Max(2 / length, Resolution.DefaultShare);
        Point way = (place - other) * (1 / length), between = (place + other) * 0.5;
        if (Math.Abs(way.Cross(normal)) <= 2 * square)
        {
            // Across a thin wall the places are only a few units apart, and the wall's own normal is far more exact.
            (way, square) = (normal * Math.Sign(way.Dot(normal)), Resolution.DefaultShare);
        }

        // First the side of the other users; then that on which the facility, as drawn, has its server towards the user.
        Point toUsers = middleOfUsers - between;
        if (Math.Abs(way.Dot(toUsers)) > Resolution.Length + (square * toUsers.Length))
        {
            return way.Dot(toUsers) > 0;
        }

        Facility facility = aligned.Facility;
        var pose = new Pose(default, facility.Rotation - frame.Axes.Degrees, facility.Mirrored);
        Point[] outline = [.. facility.Outline.Select(p => pose.Apply(p - facility.Server))];
        double behindServer = way.Dot(Planar.Middle(outline)) / Box.Of(outline).Size;
        if (Math.Abs(behindServer) > square)
        {
            return behindServer > 0;
        }

        // Then the side that more of the plan is on. Each item has its own weight, so that nothing cancels by chance.
        IEnumerable<IEnumerable<Point>> items = aligned.Barriers.Concat(aligned.Site).Concat(aligned.KeepOuts)
            .Select(area => area.Rings.SelectMany(ring => ring))
            .Concat(aligned.Walls).Concat(aligned.Users.Select(user => new[] { user.Position }));
        double pull = items.Select((item, i) => Math.Sqrt(i + 2) * item.Sum(Towards)).Sum()
            + outline.Where(p => p != default).Sum(Along);
        if (Math.Abs(pull) > Resolution.DefaultShare)
        {
            return pull > 0;
        }

        // The plan is its own mirror image, and either side will do if every user takes the same. Hardly any wall runs this way.
        return way.Dot(new(Math.E, Math.PI)) > 0;

        double Towards(Point point) => frame.FromAligned(point) - between is { Length: > Resolution.Finest } to ? Along(to) : 0;

        // The cubes tell the axes of travel from other directions. Without them, a plan that is its own mirror image in a wall at a slant
        // to those axes would seem the same on both sides.
        double Along(Point to) => ((way.X * Math.Pow(to.X, 3)) + (way.Y * Math.Pow(to.Y, 3))) / Math.Pow(to.Length, 3);
    }
}

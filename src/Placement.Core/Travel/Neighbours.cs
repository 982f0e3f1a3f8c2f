using System.Runtime.CompilerServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// Finds a point's neighbours: the nodes it sees with no other visible node in the rectangle between them.
/// <para>
/// Links to neighbours keep every shortest route. If u sees v and a node w in their rectangle, then the taut string from w to v
/// inside the triangle ends with a node z in the rectangle that sees both, and u, z, v is as long as u, v in the rectilinear metric.
/// </para>
/// <para>
/// In each quadrant two rays along the axes fence off a convex region, and the neighbours are the visible steps of the staircase
/// of lowest nodes in it. A node in the region that is hidden may still hide others, since turning from the sight line towards it
/// meets a visible node first. Not safe for use by several threads.
/// </para>
/// <para>
/// Where rings cross, that turn may meet a crossing, which is no node. So under an <see cref="Overlap"/> only a node that is seen
/// becomes a step, and an edge's far end limits nothing until the last slanted edge that could carry it on has ended.
/// </para>
/// </summary>
internal sealed class Neighbours
{
    private (Point At, int Node)[] stairs = new (Point, int)[16];
    private int steps;

    // The search runs in the first quadrant, about the origin; these map it to the plan.
    private Point origin;
    private int signX;
    private int signY;
    private Fence upper;
    private Fence lower;
    private Overlap? overlap;

    /// <summary>Adds the neighbours of any free point.</summary>
    public void OfPoint(in Layout layout, Point from, List<int> found) => Search(layout, from, default, 0, found);

    /// <summary>Adds a node's neighbours, or only enough of those on its right that the two ends of a link find it between them.</summary>
    public void OfNode(in Layout layout, int node, List<int> found, bool rightOnly = false)
    {
        if (layout.IsOnRing(node))
        {
            foreach (int end in (ReadOnlySpan<int>)[layout.Next(node), layout.Previous(node)])
            {
                if (layout.Overlap?.Blocks(layout.PointOf(node), layout.PointOf(end)) != true)
                {
                    found.Add(end);
                }
            }
        }

        int left = rightOnly ? Corner.QuadrantBit(-1, 1) | Corner.QuadrantBit(-1, -1) : 0;
        Search(layout, layout.PointOf(node), layout.CornerAt(node), layout.HeadOnQuadrants(node) | left, found);
    }

    private void Search(in Layout layout, Point from, Corner corner, int skippedQuadrants, List<int> found)
    {
        (origin, overlap) = (from, layout.Overlap);
        for (int quadrant = 0; quadrant < 4; quadrant++)
        {
            (signX, signY) = (1 - (2 * (quadrant & 1)), 1 - (quadrant & 2));
            if ((skippedQuadrants & Corner.QuadrantBit(signX, signY)) != 0)
            {
                continue;
            }

            // The point's own edges may narrow the quadrant, or split it in two.
            Corner flipped = corner.Flipped(signX, signY);
            (Point previous, Point next) = flipped;
            Point? floor = next is { X: > 0, Y: >= 0 } ? next : null, ceiling = previous is { X: >= 0, Y: > 0 } ? previous : null;
            if (floor is not null && ceiling is not null && next.Cross(previous) <= 0)
            {
                SearchSector(layout, null, ceiling, found);
                SearchSector(layout, floor, null, found);
            }
            else if (floor is not null || ceiling is not null || flipped.OpensTowards(new(1, 1)))
            {
                SearchSector(layout, floor, ceiling, found);
            }
        }
    }

    private void SearchSector(in Layout layout, Point? floor, Point? ceiling, List<int> found)
    {
        upper = ceiling is { } c ? new(default, c, c.Y) : FenceOf(layout, vertical: true);
        lower = floor is { } f ? new(default, f, f.X) : FenceOf(layout, vertical: false);
        if (overlap?.SlantedCrossings is { IsEmpty: false } crossed)
        {
            Box far = Box.Of(Local(new(crossed.MinX, crossed.MinY)), Local(new(crossed.MaxX, crossed.MaxY)));
            (upper, lower) = (upper.LeadingOnTo(far.MaxY), lower.LeadingOnTo(far.MaxX));
        }

        steps = 0;
        Nodes nodes = layout.Nodes;
        OfferFacilities(layout);
        Lattice lattice = nodes.Lattice;
        Point[] points = nodes.Points;
        int row = lattice.RowOf(origin.Y), lastColumn = lattice.ColumnOf(origin.X + (signX * lower.Limit)), farRow = 0;
        double height = double.NaN, lowest = upper.Limit;
        for (int column = lattice.ColumnOf(origin.X); (lastColumn - column) * signX >= 0 && lowest >= 0; column += signX)
        {
            if (lowest != height)
            {
                (height, farRow) = (lowest, lattice.RowOf(origin.Y + (signY * lowest)));
            }

            foreach (int node in nodes.InBins.Range(lattice.Bin(column, Math.Min(row, farRow)),
                lattice.Bin(column, Math.Max(row, farRow))))
            {
                // Later columns are farther out, so only strictly lower nodes there can be steps.
                if (Local(points[node]) is var p && p.Y <= height && Offer(p, node) && p.Y - 1 < lowest)
                {
                    lowest = p.Y - 1;
                }
            }
        }

        foreach ((Point at, int node) in stairs.AsSpan(0, steps))
        {
            // Only an edge that cuts off the far corner of the rectangle can still be in the way, and such an edge is slanted.
            if ((layout.HeadOnQuadrants(node) & Corner.QuadrantBit(-at.X * signX, -at.Y * signY)) == 0
                && (at.X == 0 || at.Y == 0 || !layout.CrossesSlantedEdge(origin, layout.PointOf(node))))
            {
                found.Add(node);
            }
        }
    }

    private void OfferFacilities(in Layout layout)
    {
        ReadOnlySpan<Point> placed = layout.FacilityPoints;
        Box quadrant = Box.Of(origin, origin + new Point(signX * lower.Limit, signY * upper.Limit));
        (int start, int floorCount) = (0, layout.Nodes.Count);
        foreach ((Obstacle obstacle, WholePoint server) in layout.Facilities)
        {
            foreach ((int first, int end) in obstacle.Index.Near(quadrant.Moved(-(Point)server)))
            {
                for (int i = start + first; i < start + end; i++)
                {
                    Offer(Local(placed[i]), floorCount + i);
                }
            }

            start += obstacle.Ring.Length;
        }

        // An approach is on no ring.
        if (start < placed.Length)
        {
            Offer(Local(placed[start]), floorCount + start);
        }
    }

    /// <summary>
    /// What the ray along one axis rules out. An edge that leads away into the quadrant hides what is behind it, and its far end
    /// is in the rectangle of anything higher. Any other edge, or a vertex on the axis, leaves nothing higher to be a neighbour.
    /// </summary>
    private Fence FenceOf(in Layout layout, bool vertical)
    {
        Hit hit = layout.Shoot(new Ray(origin, vertical, vertical ? signY : signX, vertical ? signX : signY), stopAtVertices: true);
        if (!hit.IsEdge)
        {
            return new(default, default, double.IsFinite(hit.Distance) ? hit.Distance : 0);
        }

        Point a = Local(layout.PointOf(hit.Edge)), b = Local(layout.PointOf(layout.Next(hit.Edge)));
        (a, b) = (vertical ? a.X < b.X : a.Y < b.Y) ? (a, b) : (b, a);
        return b.X > a.X && b.Y > a.Y ? new(a, b - a, vertical ? b.Y : b.X) : new(default, default, hit.Distance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point Local(Point p) => new((p.X - origin.X) * signX, (p.Y - origin.Y) * signY);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Offer(Point p, int node) =>
        p.X >= 0 && p.Y >= 0 && p.X <= lower.Limit && p.Y <= upper.Limit && p.X + p.Y > 0
        && upper.Along.Cross(p - upper.Through) <= 0 && lower.Along.Cross(p - lower.Through) >= 0 && AddStep(p, node);

    // The steps are kept in order of rising x, and so of falling y.
    private bool AddStep(Point p, int node)
    {
        int first = 0;
        for (int last = steps; first < last;)
        {
            int middle = (first + last) >> 1;
            (first, last) = stairs[middle].At.X <= p.X ? (middle + 1, last) : (first, middle);
        }

        if ((first > 0 && stairs[first - 1].At.Y <= p.Y) || overlap?.Blocks(origin, origin + new Point(p.X * signX, p.Y * signY)) == true)
        {
            return false;
        }

        first -= first > 0 && stairs[first - 1].At.X == p.X ? 1 : 0;
        int end = first;
        while (end < steps && stairs[end].At.Y >= p.Y)
        {
            end++;
        }

        if (steps == stairs.Length)
        {
            Array.Resize(ref stairs, 2 * steps);
        }

        if (end != first + 1 && end < steps)
        {
            stairs.AsSpan(end, steps - end).CopyTo(stairs.AsSpan(first + 1));
        }

        stairs[first] = (p, node);
        steps += first + 1 - end;
        return true;
    }

    /// <summary>A line that neighbours are not behind (none if <paramref name="Along"/> is zero), and how far out they can be.</summary>
    private readonly record struct Fence(Point Through, Point Along, double Limit)
    {
        public Fence LeadingOnTo(double limit) => Along == default ? this : this with { Limit = Math.Max(Limit, limit) };
    }
}

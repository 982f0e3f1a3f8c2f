using System.Runtime.CompilerServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>The points at which routes start or bend: every vertex of the boundary, under its own number, and then the users.</summary>
internal sealed class Nodes
{
    private readonly byte[] headOn;
    private readonly StrongBox<Box>?[] sights;

    public Nodes(Boundary boundary, Point[] users)
    {
        Boundary = boundary;
        List<Point> points = [.. boundary.Points];
        var nodeAt = new Dictionary<Point, int>();
        OfUser = new int[users.Length];
        for (int i = 0; i < users.Length; i++)
        {
            if (nodeAt.TryAdd(users[i], points.Count))
            {
                points.Add(users[i]);
            }

            OfUser[i] = nodeAt[users[i]];
        }

        Points = [.. points];
        Lattice = new Lattice(Points, pointsPerBin: 3);
        headOn = new byte[Count];
        sights = new StrongBox<Box>?[Count];
        List<int> bins = new(Count), items = new(Count);
        for (int node = 0; node < Count; node++)
        {
            bins.Add(Lattice.Bin(Lattice.ColumnOf(Points[node].X), Lattice.RowOf(Points[node].Y)));
            items.Add(node);
            headOn[node] = CornerAt(node).HeadOnQuadrants();
        }

        InBins = new Buckets(Lattice.Columns * Lattice.Rows, bins, items);
    }

    public Boundary Boundary { get; }

    public Point[] Points { get; }

    public int Count => Points.Length;

    /// <summary>Each user's node; users at one point share it.</summary>
    public int[] OfUser { get; }

    public Lattice Lattice { get; }

    public Buckets InBins { get; }

    public Corner CornerAt(int node) => node < Boundary.Points.Length ? Boundary.CornerAt(node) : default;

    /// <summary>See <see cref="Corner.HeadOnQuadrants"/>.</summary>
    public byte HeadOnQuadrants(int node) => headOn[node];

    /// <summary>How far the horizontal and vertical lines through a node run before they enter a barrier.</summary>
    public Box SightOf(int node) => (sights[node] ??= new(new(
        Points[node].X - Sight(node, vertical: false, -1), Points[node].Y - Sight(node, vertical: true, -1),
        Points[node].X + Sight(node, vertical: false, 1), Points[node].Y + Sight(node, vertical: true, 1)))).Value;

    public bool HasNodeAt(Point p)
    {
        foreach (int node in InBins[Lattice.Bin(Lattice.ColumnOf(p.X), Lattice.RowOf(p.Y))])
        {
            if (Points[node] == p)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a user or a barrier's tangent point may be inside a facility's hull, with its server somewhere in a box.</summary>
    public bool MayPokeInto(Obstacle facility, Box servers)
    {
        Box box = servers.SweptBy(facility.Bounds);
        int firstRow = Lattice.RowOf(box.MinY), lastRow = Lattice.RowOf(box.MaxY);
        for (int column = Lattice.ColumnOf(box.MinX), last = Lattice.ColumnOf(box.MaxX); column <= last && firstRow <= lastRow; column++)
        {
            foreach (int node in InBins.Range(Lattice.Bin(column, firstRow), Lattice.Bin(column, lastRow)))
            {
                Point p = Points[node];
                if (p.X > box.MinX && p.X < box.MaxX && p.Y > box.MinY && p.Y < box.MaxY
                    && CornerAt(node) is { IsExtremeInX: true } or { IsExtremeInY: true }
                    && facility.HullMayHold(p, servers))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private double Sight(int node, bool vertical, int direction)
    {
        double farthest = 0;
        for (int side = -1; side <= 1; side += 2)
        {
            var ray = new Ray(Points[node], vertical, direction, side);
            if (Boundary.Shoot(ray) is { IsEdge: true } hit && ray.ArrivesOnLeftOf(Boundary.Points[hit.Edge], Boundary.End(hit.Edge)))
            {
                farthest = Math.Max(farthest, hit.Distance);
            }
        }

        return farthest;
    }
}

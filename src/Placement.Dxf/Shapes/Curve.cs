namespace Placement.Dxf.Shapes;

/// <summary>One curved segment in the world's plane, over parameters from 0 to 1.</summary>
internal abstract class Curve
{
    private const int MostPiecesAtOnce = 18;
    private const int MostSplits = 6;

    private static readonly double Coarsest = double.DegreesToRadians(45.001);

    /// <summary>Over this turn, an arc's tangents stray from it by 1 / cos(2.5°) - 1, under a thousandth of the radius.</summary>
    private static readonly double Fine = double.DegreesToRadians(5.001);

    /// <summary>No coordinate on the curve is larger than this.</summary>
    public abstract double Reach { get; }

    public abstract DxfPoint At(double t);

    public abstract Curve Reversed();

    public IEnumerable<DxfPoint> Extremes()
    {
        List<double> turns = [];
        AddExtremes(new DxfPoint(1, 0), turns);
        AddExtremes(new DxfPoint(0, 1), turns);
        return turns.Where(t => t < 1).Select(At);
    }

    /// <summary>Adds a node for the start of each piece.</summary>
    public void Flatten(double tolerance, ReadOnlySpan<DxfPoint> alsoAlong, List<DxfNode> nodes)
    {
        // Between two of these breaks the curve is convex and turns 90° at most.
        List<double> breaks = [];
        AddInflections(breaks);
        foreach (DxfPoint direction in (ReadOnlySpan<DxfPoint>)[new(1, 0), new(0, 1), .. alsoAlong])
        {
            AddExtremes(direction, breaks);
        }

        breaks.Sort();
        double from = 0;
        foreach (double to in breaks.Where(t => t < 1 - 1e-9).Append(1))
        {
            if (to - from > 1e-9)
            {
                int first = nodes.Count;
                Split(from, to, tolerance, nodes, 0);
                nodes[first] = nodes[first] with { IsSmooth = false };
                from = to;
            }
        }
    }

    /// <summary>The direction of travel, of any length; zero at a cusp.</summary>
    protected abstract DxfPoint Tangent(double t);

    /// <summary>Adds the parameters at which the curve turns back along a direction. Those past 1 are ignored.</summary>
    protected abstract void AddExtremes(DxfPoint direction, List<double> breaks);

    protected virtual void AddInflections(List<double> breaks)
    {
    }

    private void Split(double from, double to, double tolerance, List<DxfNode> nodes, int depth)
    {
        (DxfPoint a, DxfPoint b) = (At(from), At(to));
        (DxfPoint ta, DxfPoint tb) = (Heading(from, to), Heading(to, from));
        DxfPoint chord = b - a;
        double sine = ta.Cross(tb);
        double turn = Math.Abs(Math.Atan2(sine, ta.Dot(tb)));
        (double ahead, double behind) = (chord.Cross(tb) / sine, ta.Cross(chord) / sine);
        bool convex = turn > 1e-9 && ahead > 0 && behind > 0;

        // The curve runs about midway between the chord and the apex, so it is half the triangle's height from each.
        double error = convex ? Math.Abs(ahead * ta.Cross(chord)) / chord.Length / 2 : turn * chord.Length;
        double noise = 1e-13 * Math.Max(Math.Abs(a.X), Math.Abs(a.Y));
        if (!(error > Math.Max(noise, 1e-9 * chord.Length)))
        {
            nodes.Add(new DxfNode(a));
            return;
        }

        // The error falls with the square of the number of pieces.
        double needed = Math.Sqrt(error / Math.Max(tolerance, noise));
        double pieces = Math.Max(turn / Coarsest, Math.Min(needed, Math.Max(turn / Fine, needed / Math.Sqrt(10))));
        if ((convex && pieces <= 1) || depth == MostSplits || (!convex && needed < 0.1))
        {
            // Stepping from the end whose tangent is axis-parallel keeps the extreme coordinate to the last bit.
            DxfPoint apex = tb.X == 0 || tb.Y == 0 ? b - (tb * behind) : a + (ta * ahead);
            nodes.Add(new DxfNode(a, convex ? apex : null, IsSmooth: convex));
            return;
        }

        int count = (int)Math.Clamp(Math.Ceiling(pieces), 2, MostPiecesAtOnce);
        for (int i = 0; i < count; i++)
        {
            Split(double.Lerp(from, to, (double)i / count), double.Lerp(from, to, (i + 1.0) / count), tolerance, nodes, depth + 1);
        }
    }

    /// <summary>
    /// The unit tangent, taken from just inside the piece at a cusp, and made axis-parallel where only rounding says not.
    /// </summary>
    private DxfPoint Heading(double t, double towards)
    {
        DxfPoint inside = Tangent(double.Lerp(t, towards, 1e-5));
        DxfPoint tangent = Tangent(t) is var own && own.Length > 1e-3 * inside.Length ? own : inside;
        tangent *= 1 / tangent.Length;
        return Math.Abs(tangent.X) < 1e-8 ? new(0, Math.CopySign(1, tangent.Y))
            : Math.Abs(tangent.Y) < 1e-8 ? new(Math.CopySign(1, tangent.X), 0)
            : tangent;
    }
}

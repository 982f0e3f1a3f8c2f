namespace Placement.Dxf.Shapes;

/// <summary>centre + u cos a + v sin a, with a in degrees. Every affine image of an arc has this form.</summary>
internal sealed class EllipticArc(DxfPoint centre, DxfPoint u, DxfPoint v, double start, double sweep) : Curve
{
    public override double Reach => centre.Length + u.Length + v.Length;

    /// <summary>
    /// How far it is anticlockwise from one angle to another. Angles a whole turn apart make a whole turn, equal ones none.
    /// </summary>
    public static double SweepBetween(double from, double to)
    {
        const double Rounding = 1e-6;
        double sweep = to - from - (360 * Math.Floor((to - from) / 360));
        return Math.Abs(to - from) < 1e-9 ? 0 : sweep is < Rounding or > 360 - Rounding && Math.Abs(to - from) > 1 ? 360 : sweep;
    }

    public override DxfPoint At(double t)
    {
        (double sin, double cos) = SinCos(t);
        return centre + ((u * cos) + (v * sin));
    }

    public override Curve Reversed() => new EllipticArc(centre, u, v, start + sweep, -sweep);

    protected override DxfPoint Tangent(double t)
    {
        (double sin, double cos) = SinCos(t);
        return ((v * cos) - (u * sin)) * sweep;
    }

    protected override void AddExtremes(DxfPoint direction, List<double> breaks)
    {
        double ahead = ((180 * double.Atan2Pi(v.Dot(direction), u.Dot(direction))) - start) * Math.Sign(sweep);
        double first = ahead - (180 * Math.Floor(ahead / 180));
        breaks.Add(first / Math.Abs(sweep));
        breaks.Add((first + 180) / Math.Abs(sweep));
    }

    /// <summary>Exact at quarter turns, also where the parameter only comes within rounding of one.</summary>
    private (double Sin, double Cos) SinCos(double t)
    {
        double quarters = (start + (sweep * t)) / 90;
        return double.SinCosPi((Math.Abs(quarters - Math.Round(quarters)) < 1e-14 ? Math.Round(quarters) : quarters) / 2);
    }
}

namespace Placement.Dxf.Shapes;

/// <summary>A rational Bézier curve of degree 2 or more.</summary>
/// <param name="origin">What the controls are measured from, which keeps precision at survey coordinates.</param>
/// <param name="controls">Homogeneous: x and y times the weight, then the weight, which is positive.</param>
internal sealed class Bezier(DxfPoint origin, Vector[] controls) : Curve
{
    private const int SamplesPerDegree = 6;

    public override double Reach => origin.Length + controls.Max(control => Divided(control).Length);

    public override DxfPoint At(double t)
    {
        (Vector a, Vector b, Vector c) = Reduce(t);
        return origin + Divided(Mix(Mix(a, b, t), Mix(b, c, t), t));
    }

    public override Curve Reversed() => new Bezier(origin, [.. Enumerable.Reverse(controls)]);

    protected override DxfPoint Tangent(double t)
    {
        (Vector a, Vector b, Vector c) = Reduce(t);
        return Divided(Mix(b, c, t)) - Divided(Mix(a, b, t));
    }

    protected override void AddExtremes(DxfPoint direction, List<double> breaks)
    {
        // The curve turns back no more often than its control polygon does.
        (bool rises, bool falls) = (false, false);
        for (int i = 1; i < controls.Length; i++)
        {
            double step = (Divided(controls[i]) - Divided(controls[i - 1])).Dot(direction);
            (rises, falls) = (rises || step > 0, falls || step < 0);
        }

        if (rises && falls)
        {
            AddRoots(t => Tangent(t).Dot(direction), breaks);
        }
    }

    protected override void AddInflections(List<double> breaks) => AddRoots(Bend, breaks);

    private static DxfPoint Divided(Vector point) => new(point.X / point.Z, point.Y / point.Z);

    private static Vector Mix(Vector a, Vector b, double t) => (a * (1 - t)) + (b * t);

    /// <summary>Has the sign of the curvature; 0 where that is lost in rounding.</summary>
    private double Bend(double t)
    {
        (Vector a, Vector b, Vector c) = Reduce(t);
        (DxfPoint first, DxfPoint second) = (Divided(b) - Divided(a), Divided(c) - Divided(b));
        return first.Cross(second) is var cross && Math.Abs(cross) > 1e-12 * first.Length * second.Length ? cross : 0;
    }

    /// <summary>De Casteljau's scheme down to three points, which fix the position, tangent and bend.</summary>
    private (Vector A, Vector B, Vector C) Reduce(double t)
    {
        Span<Vector> points = stackalloc Vector[controls.Length];
        controls.CopyTo(points);
        for (int count = points.Length - 1; count >= 3; count--)
        {
            for (int i = 0; i < count; i++)
            {
                points[i] = Mix(points[i], points[i + 1], t);
            }
        }

        return (points[0], points[1], points[2]);
    }

    private void AddRoots(Func<double, double> function, List<double> roots)
    {
        int samples = SamplesPerDegree * (controls.Length - 1);
        (double last, double lastValue) = (0, function(0));
        for (int i = 1; i <= samples; i++)
        {
            double t = (double)i / samples;
            double value = function(t);
            if (value == 0)
            {
                continue;
            }

            if (lastValue != 0 && (value < 0) != (lastValue < 0))
            {
                (double low, double high) = (last, t);
                for (int step = 0; step < 42; step++)
                {
                    double middle = (low + high) / 2;
                    (low, high) = (function(middle) < 0) == (lastValue < 0) ? (middle, high) : (low, middle);
                }

                roots.Add(high);
            }

            (last, lastValue) = (t, value);
        }
    }
}

namespace Autodesk.AutoCAD.Geometry;

public readonly record struct Point2d(double X, double Y);

public readonly record struct Point3d(double X, double Y, double Z)
{
    public Point3d TransformBy(Matrix3d leftSide) => new(
        leftSide.Origin.X + (X * leftSide.XAxis.X) + (Y * leftSide.YAxis.X) + (Z * leftSide.ZAxis.X),
        leftSide.Origin.Y + (X * leftSide.XAxis.Y) + (Y * leftSide.YAxis.Y) + (Z * leftSide.ZAxis.Y),
        leftSide.Origin.Z + (X * leftSide.XAxis.Z) + (Y * leftSide.YAxis.Z) + (Z * leftSide.ZAxis.Z));
}

public readonly record struct Vector3d(double X, double Y, double Z)
{
    public static Vector3d ZAxis => new(0, 0, 1);
}

public readonly record struct Scale3d(double X, double Y, double Z);

public readonly struct Matrix3d
{
    internal Matrix3d(Point3d origin, Vector3d xAxis, Vector3d yAxis, Vector3d zAxis) =>
        (Origin, XAxis, YAxis, ZAxis) = (origin, xAxis, yAxis, zAxis);

    internal Point3d Origin { get; }

    internal Vector3d XAxis { get; }

    internal Vector3d YAxis { get; }

    internal Vector3d ZAxis { get; }

    /// <summary>Scales, turns about the z axis, then moves.</summary>
    internal static Matrix3d Placing(Point3d origin, double radians, Scale3d scale)
    {
        var (sin, cos) = Math.SinCos(radians);
        return new(origin, new(scale.X * cos, scale.X * sin, 0), new(-scale.Y * sin, scale.Y * cos, 0), new(0, 0, scale.Z));
    }
}

using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.Geometry;
using Placement.AutoCad.Flow;
using Placement.AutoCad.Running;

namespace Placement.AutoCad.Host;

/// <summary>Draws and erases results in model space. The database is in world coordinates, so the current UCS plays no part.</summary>
internal static class Results
{
    public static int Erase(Edit edit)
    {
        var results = edit.Read<BlockTableRecord>(edit.ModelSpaceId).Cast<ObjectId>()
            .Where(id => ResultLayers.Contains(edit.Read<Entity>(id).Layer))
            .ToList();
        results.ForEach(id => edit.Write<Entity>(id).Erase());
        return results.Count;
    }

    public static void Draw(Edit edit, IReadOnlyList<OverlayLayer> layers)
    {
        var modelSpace = edit.Write<BlockTableRecord>(edit.ModelSpaceId);
        foreach (var layer in layers)
        {
            var layerId = edit.Layer(layer.Name, layer.Colour);
            foreach (var shape in layer.Shapes)
            {
                edit.Append(modelSpace, ToEntity(edit, shape), layerId, shape.Colour);
            }
        }
    }

    private static Entity ToEntity(Edit edit, OverlayShape shape) => shape switch
    {
        PolylineShape line => ToPolyline(line.Points, line.Closed, line.Width),
        CircleShape circle => new Circle(ToPoint(circle.Centre), Vector3d.ZAxis, circle.Radius),
        TextShape text => new DBText { Position = ToPoint(text.Position), Height = text.Height, TextString = Edit.Literal(text.Text) },
        InsertShape insert => ToInsert(edit, insert),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    private static Entity ToInsert(Edit edit, InsertShape shape)
    {
        // The handle comes first: the name of a changed dynamic block (*U12) need not be the same in the export.
        var source = shape.Handle is { } handle && edit.Database.TryGetObjectId(new Handle(handle), out var id) && !id.IsErased
            ? edit.Read<DBObject>(id) as BlockReference
            : null;
        if ((source?.BlockTableRecord ?? edit.Find(edit.Database.BlockTableId, shape.Block)) is not { } block)
        {
            return ToPolyline(shape.Outline, closed: true, width: 0);
        }

        return new BlockReference(ToPoint(shape.Position), block)
        {
            Rotation = shape.Degrees * Math.PI / 180,
            ScaleFactors = new Scale3d(shape.ScaleX, shape.ScaleY, Math.Abs(source?.ScaleFactors.Z ?? shape.ScaleY)),
        };
    }

    private static Polyline ToPolyline(IReadOnlyList<WorldPoint> points, bool closed, double width)
    {
        var polyline = new Polyline();
        for (int i = 0; i < points.Count; i++)
        {
            polyline.AddVertexAt(i, new Point2d(points[i].X, points[i].Y), 0, width, width);
        }

        polyline.Closed = closed;
        return polyline;
    }

    private static Point3d ToPoint(WorldPoint position) => new(position.X, position.Y, 0);
}

using Autodesk.AutoCAD.Geometry;
using Autodesk.AutoCAD.Runtime;
using Exception = Autodesk.AutoCAD.Runtime.Exception;

namespace Autodesk.AutoCAD.DatabaseServices;

public abstract class Entity : DBObject
{
    public string Layer => Readable(LayerName);

    public ObjectId LayerId { get => Get(default(ObjectId)); set => Set(value, value.Target is LayerTableRecord { Erased: false }); }

    public virtual int ColorIndex { get => Get(256); set => Set(value, value is >= 0 and <= 256); }

    public string Linetype { get => Get("ByLayer"); set => Set(value); }

    internal LayerTableRecord? LayerRecord => Peek(nameof(LayerId), default(ObjectId)).Target as LayerTableRecord;

    internal string LayerName => LayerRecord?.Key ?? "0";

    /// <summary>Enters a drawing and takes its current properties. A locked layer, where AutoCAD may or may not add, is refused.</summary>
    internal ObjectId Join<T>(DBObject owner, List<T> list)
        where T : Entity
    {
        var database = owner.Database ?? throw new Exception(ErrorStatus.NoDatabase);
        database.Appending?.Invoke(this);
        Poke(nameof(ColorIndex), Peek(nameof(ColorIndex), database.Current.Colour));
        Poke(nameof(Linetype), Peek(nameof(Linetype), database.Current.Linetype));
        return LayerRecord is { Locked: true } ? throw new Exception(ErrorStatus.OnLockedLayer) : owner.Own((T)this, list);
    }
}

/// <summary>A loaded entity of a type that the adapter has no need to look into.</summary>
internal sealed class OtherEntity : Entity;

/// <summary>Unused, but a type of the adapter's with this name would not compile against AutoCAD.</summary>
public class Shape : Entity;

public abstract class Curve : Entity;

public class Circle : Curve
{
    public Circle(Point3d center, Vector3d normal, double radius) =>
        (Centre, Size) = radius > 0 && normal == Vector3d.ZAxis ? (center, radius) : throw new Exception(ErrorStatus.InvalidInput);

    internal Point3d Centre { get; }

    internal double Size { get; }
}

public class Polyline : Curve
{
    public bool Closed { get => Get(false); set => Set(value); }

    internal List<(Point2d At, double Bulge, double StartWidth, double EndWidth)> Vertices { get; } = [];

    public void AddVertexAt(int index, Point2d pt, double bulge, double startWidth, double endWidth) =>
        Change(() => Vertices.Insert(index, (pt, bulge, startWidth, endWidth)), () => Vertices.RemoveAt(index));
}

public class DBText : Entity
{
    public Point3d Position { get => Get(default(Point3d)); set => Set(value); }

    public double Height { get => Get(0.2); set => Set(value, value > 0); }

    public string TextString { get => Get(""); set => Set(value, !value.Any(char.IsControl)); }
}

public class AttributeDefinition : DBText
{
    public string Tag { get => Get(""); set => Set(value.ToUpperInvariant(), !value.Contains(' ', StringComparison.Ordinal)); }
}

public class AttributeReference : DBText
{
    internal string TagName { get; private set; } = "";

    public void SetAttributeFromBlock(AttributeDefinition definition, Matrix3d blockTransform)
    {
        TagName = definition.Tag;
        TextString = definition.TextString;
        LayerId = definition.LayerId;
        ColorIndex = definition.ColorIndex;
        Linetype = definition.Linetype;
        Position = definition.Position.TransformBy(blockTransform);
        Height = definition.Height * Math.Sqrt(Math.Pow(blockTransform.YAxis.X, 2) + Math.Pow(blockTransform.YAxis.Y, 2));
    }
}

public sealed class AttributeCollection
{
    private readonly BlockReference _owner;

    internal AttributeCollection(BlockReference owner) => _owner = owner;

    public ObjectId AppendAttribute(AttributeReference attributeToAddToBlockReference) =>
        attributeToAddToBlockReference.Join(_owner, _owner.Attributes);
}

public class BlockReference : Entity
{
    public BlockReference(Point3d position, ObjectId blockTableRecord)
    {
        At = position;
        Block = blockTableRecord.Target is BlockTableRecord { Erased: false } block ? block : throw new Exception(ErrorStatus.InvalidInput);
    }

    public ObjectId BlockTableRecord => Readable(Block.Id);

    public ObjectId DynamicBlockTableRecord => Readable((Block.Original ?? Block).Id);

    /// <summary>In radians.</summary>
    public double Rotation { get => Get(0.0); set => Set(value); }

    public Scale3d ScaleFactors { get => Get(new Scale3d(1, 1, 1)); set => Set(value, value.X * value.Y * value.Z != 0); }

    public Matrix3d BlockTransform => Matrix3d.Placing(At, Rotation, ScaleFactors);

    public AttributeCollection AttributeCollection => Readable(new AttributeCollection(this));

    internal Point3d At { get; }

    internal BlockTableRecord Block { get; }

    internal List<AttributeReference> Attributes { get; } = [];
}

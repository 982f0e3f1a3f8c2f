using Placement.Dxf.Structure;

namespace Placement.Dxf.Shapes;

/// <summary>Goes through entities and down into their inserts, holding only the inserts that are open at the moment.</summary>
internal sealed class ShapeWalk(
    DxfDocument document, Func<DxfLayer, bool>? wanted, int mostCopies, Stack<IEnumerator<DxfShape>> open, CancellationToken cancellation)
{
    private const int ByBlock = 0;
    private const int InvisibleAttribute = 1, ConstantAttribute = 2;

    private readonly RecordIndex index = document.Index;
    private readonly Fields fields = document.NewFields();
    private readonly Dictionary<int, BlockStart> blockStarts = [];

    public static bool IsInsert(string type) => type is "INSERT" or "DIMENSION";

    /// <summary>A count of 0 means 1, and copies with no spacing are one copy.</summary>
    public static (int Columns, int Rows) GridOf(string type, Fields fields) => type == "DIMENSION"
        ? (1, 1)
        : (fields.Number(44) == 0 ? 1 : Math.Max(fields.Whole(70), 1), fields.Number(45) == 0 ? 1 : Math.Max(fields.Whole(71), 1));

    /// <summary>
    /// The shapes of a block, or of model space for null. Inner sequences go on a stack rather than through each outer one,
    /// so depth costs nothing for each shape.
    /// </summary>
    public static IEnumerable<DxfShape> Of(
        DxfDocument document, DxfBlock? block, Func<DxfLayer, bool>? wanted, int mostCopies, CancellationToken cancellation)
    {
        Stack<IEnumerator<DxfShape>> open = [];
        var walk = new ShapeWalk(document, wanted, mostCopies, open, cancellation);
        Transform world = Transform.Identity.Moved(block is null ? default : walk.StartOf(block).BasePoint * -1);
        open.Push(block is null ? walk.ModelSpace(world, null, false) : walk.Content(block, world, null, false));
        while (open.TryPeek(out IEnumerator<DxfShape>? shapes))
        {
            if (shapes.MoveNext())
            {
                yield return shapes.Current;
            }
            else
            {
                open.Pop().Dispose();
            }
        }
    }

    private static bool IsWithinReach(DxfPoint point) =>
        Math.Abs(point.X) <= Fields.LargestCoordinate && Math.Abs(point.Y) <= Fields.LargestCoordinate;

    private static bool IsWithinReach(IReadOnlyList<DxfPath> paths)
    {
        for (int i = 0; i < paths.Count; i++)
        {
            if (!paths[i].IsWithin(Fields.LargestCoordinate))
            {
                return false;
            }
        }

        return true;
    }

    private IEnumerable<(int Record, int Next)> ContentOf(DxfBlock block)
    {
        for (int record = block.Record + 1, next; record < block.End; record = next)
        {
            next = index.AfterEntity(record, block.End);
            yield return (record, next);
        }
    }

    private IEnumerator<DxfShape> ModelSpace(Transform world, DxfShape? parent, bool all) =>
        Entities(document.Symbols.ModelSpaceEntities(), world, parent, all);

    private IEnumerator<DxfShape> Content(DxfBlock block, Transform world, DxfShape? parent, bool all) =>
        StartOf(block).Reference?.ModelSpace(world, parent, all) ?? Entities(ContentOf(block), world, parent, all);

    private IEnumerator<DxfShape> Entities(IEnumerable<(int Record, int Next)> entities, Transform world, DxfShape? parent, bool all)
    {
        foreach ((int record, int next) in entities)
        {
            cancellation.ThrowIfCancellationRequested();
            string type = index.TypeOf(record);
            DxfLayer layer = LayerOf(record, parent);
            bool isWanted = all || wanted is null || wanted(layer);
            if ((!isWanted && type != "INSERT") || fields.Load(record).Lenient(60, 0) == 1)
            {
                continue;
            }

            if (IsInsert(type))
            {
                foreach (DxfShape shape in Copies(record, next, world, parent, isWanted))
                {
                    yield return shape;
                }
            }
            else if (type != "ATTDEF" || parent is null || (fields.Lenient(70, 0) & 3) == ConstantAttribute)
            {
                yield return Read(record, next, world, layer, parent);
            }
        }
    }

    private DxfLayer LayerOf(int record, DxfShape? parent) =>
        parent is not null && index.LayerOf(record) == 0 ? parent.Layer : document.Symbols.LayerOf(record);

    /// <summary>Starts a shape from the record that <see cref="fields"/> holds.</summary>
    private DxfShape Begin(int record, DxfLayer layer, DxfShape? parent)
    {
        fields.Problem = null;
        return new DxfShape(index.TypeOf(record), layer, parent)
        {
            OwnHandle = parent is null ? fields.Handle() : 0,
            IsAnnotation = parent?.IsAnnotation ?? false,
            IsDashed = document.Symbols.IsDashed(fields, layer, parent),
            Colour = fields.Lenient(62, -1) switch
            {
                ByBlock => parent?.Colour ?? 7,
                >= 1 and <= 255 and int own => (short)own,
                _ => layer.Colour,
            },
        };
    }

    private DxfShape Read(int record, int next, in Transform world, DxfLayer layer, DxfShape? parent)
    {
        DxfShape shape = Begin(record, layer, parent);
        EntityGeometry.Read(shape, fields, world, index, record, next);
        return Checked(shape, fields.Problem);
    }

    private static DxfShape Checked(DxfShape shape, string? problem)
    {
        bool inReach = IsWithinReach(shape.Position) && IsWithinReach(shape.Paths) && IsWithinReach(shape.Bands)
            && (shape.Text is not { } text || (IsWithinReach(text.Start) && text.Height <= Fields.LargestCoordinate))
            && (shape.Insert is not { } insert
                || (IsWithinReach(insert.XAxis) && IsWithinReach(insert.YAxis) && (insert.Clip?.All(IsWithinReach) ?? true)));
        if (problem is not null || !inReach)
        {
            (shape.Kind, shape.Paths, shape.Bands, shape.Text, shape.Insert, shape.Position) =
                (DxfShapeKind.Other, [], [], null, null, default);
            shape.Problem = problem ?? "its coordinates are beyond 1e15";
        }

        return shape;
    }

    /// <summary>Each copy of an insert, its content and its visible attributes.</summary>
    private IEnumerable<DxfShape> Copies(int record, int next, Transform world, DxfShape? parent, bool isWanted)
    {
        DxfLayer layer = LayerOf(record, parent);
        bool isDimension = index.TypeOf(record) == "DIMENSION";
        string name = fields.Name();
        DxfBlock? block = document.FindBlock(name);
        BlockStart start = block is null ? BlockStart.None : StartOf(block);
        IReadOnlyDictionary<string, string> attributes = AttributesOf(record, next, start.Constants);

        fields.Load(record).Problem = null;
        (int columns, int rows) = GridOf(index.TypeOf(record), fields);
        Transform grid =
            isDimension ? world : world.InPlaneOf(Vector.NormalOf(fields)).Moved(Vector.Of(fields, 10)).Turned(fields.Number(50));
        double Scale(int code) => !isDimension && fields.Number(code, 1) is not 0 and double scale ? scale : 1;
        (double x, double y, double z, DxfPoint spacing) =
            (Scale(41), Scale(42), Scale(43), new DxfPoint(fields.Number(44), fields.Number(45)));
        DxfPoint[]? clip = fields.ExtensionDictionary == 0 ? null : document.Clips.Of(fields.ExtensionDictionary);
        string? problem = fields.Problem;
        DxfShape first = Begin(record, layer, parent);
        for (int cell = 0; cell < Math.Min(columns * rows, mostCopies); cell++)
        {
            cancellation.ThrowIfCancellationRequested();
            Transform placed = grid.Moved(new Vector(cell % columns * spacing.X, cell / columns * spacing.Y, 0));
            Transform inner = placed.Scaled(x, y, z).Moved(start.BasePoint * -1);
            var copy = new DxfShape(first.Type, layer, parent)
            {
                Kind = DxfShapeKind.Insert,
                OwnHandle = first.OwnHandle,
                Colour = first.Colour,
                IsDashed = first.IsDashed,
                IsAnnotation = first.IsAnnotation || isDimension,
                Position = placed.Origin.Flat,
                Insert = new(block, inner.X.Flat, inner.Y.Flat, attributes, clip?.Select(point => inner.Project(point)).ToArray())
                {
                    Copy = cell,
                    Copies = columns * rows,
                },
                Problem = block is null ? $"its block {name} is not defined in the file"
                    : block.ExternalPath is { } path && !document.Attached.ContainsKey(block.Record)
                        ? $"it is an external reference to {path}"
                    : null,
            };
            if (Checked(copy, problem).Insert is not null && block is not null)
            {
                open.Push(Content(block, inner, copy, isWanted));
            }

            yield return copy;
            for (int attribute = record + 1; attribute < next && isWanted; attribute++)
            {
                if (index.TypeOf(attribute) == "ATTRIB" && (fields.Load(attribute).Lenient(70, 0) & InvisibleAttribute) == 0
                    && fields.Lenient(60, 0) == 0)
                {
                    Transform shifted = world with { Origin = world.Origin + placed.Origin - grid.Origin };
                    yield return Read(attribute, attribute + 1, shifted, LayerOf(attribute, copy), copy);
                }
            }
        }
    }

    private Dictionary<string, string> AttributesOf(int record, int next, Dictionary<string, string> constants)
    {
        Dictionary<string, string> attributes = next == record + 1 ? constants : new(constants, StringComparer.OrdinalIgnoreCase);
        for (int attribute = record + 1; attribute < next; attribute++)
        {
            if (index.TypeOf(attribute) == "ATTRIB")
            {
                attributes[fields.Load(attribute).Name()] = Texts.ValueOf(fields);
            }
        }

        return attributes;
    }

    private BlockStart StartOf(DxfBlock block)
    {
        if (blockStarts.TryGetValue(block.Record, out BlockStart? start))
        {
            return start;
        }

        if (document.Attached.GetValueOrDefault(block.Record) is { View: var file })
        {
            // A whole drawing is inserted by the base point in its header.
            List<double> point = [.. file.Outline.Numbers("$INSBASE"), 0, 0, 0];
            var walk = new ShapeWalk(file, wanted, mostCopies, open, cancellation);
            blockStarts[block.Record] = start = new(new(point[0], point[1], point[2]), [], walk);
        }
        else
        {
            blockStarts[block.Record] = start = new(Vector.Of(fields.Load(block.Record), 10), new(StringComparer.OrdinalIgnoreCase));
            foreach ((int record, _) in ContentOf(block))
            {
                if (index.TypeOf(record) == "ATTDEF" && (fields.Load(record).Lenient(70, 0) & ConstantAttribute) != 0)
                {
                    start.Constants[fields.Name()] = Texts.ValueOf(fields);
                }
            }
        }

        return start;
    }

    /// <summary>What every insert of a block needs from its definition; for an external reference, also a walk of its file.</summary>
    private sealed record BlockStart(Vector BasePoint, Dictionary<string, string> Constants, ShapeWalk? Reference = null)
    {
        public static BlockStart None { get; } = new(default, []);
    }
}

using Placement.Core.Geometry;
using Placement.Drawings.Reading.Figures;
using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>Makes a <see cref="Backdrop"/>: one pass for the extent, which says how fine curves must be, and one for the shapes.</summary>
internal sealed class BackdropBuilder
{
    private const double LinePitch = 5.0 / 3;

    private readonly List<BackdropLine> lines = [];
    private readonly List<BackdropFill> fills = [];
    private readonly List<BackdropText> texts = [];
    private readonly List<Point> points = [];

    public static Backdrop Build(DxfDocument document, bool withResults, CancellationToken cancellation)
    {
        bool IsShown(DxfShape? shape) =>
            shape is null || ((withResults || !LayerRoles.IsResult(shape.Layer.Name)) && IsShown(shape.Parent));
        IEnumerable<DxfShape> shapes = document.ModelSpace(cancellation: cancellation)
            .Where(shape => !shape.IsHidden && IsShown(shape) && shape is not { IsAnnotation: true, Kind: DxfShapeKind.Point });

        Box extent =
            Extents.WithoutStrays([.. shapes.Select(Extents.Shown).Where(box => !box.IsEmpty).Take(VertexBudget.Limit / 2)], out _);
        double tolerance = Extents.CurveTolerance(extent) / 2;
        Dictionary<DxfLayer, BackdropBuilder> layers = new(ReferenceEqualityComparer.Instance);
        long vertices = 0;
        foreach (DxfShape shape in shapes.Where(shape => shape.Kind is not (DxfShapeKind.Insert or DxfShapeKind.Other)))
        {
            BackdropBuilder layer = layers.GetValueOrDefault(shape.Layer) ?? (layers[shape.Layer] = new BackdropBuilder());
            if ((vertices += layer.Add(shape, tolerance)) > VertexBudget.Limit)
            {
                break;
            }
        }

        return new Backdrop([.. document.Layers.Where(layers.ContainsKey).Select(layer => layers[layer].ToLayer(layer))], extent)
        {
            IsCutShort = vertices > VertexBudget.Limit,
        };
    }

    private BackdropLayer ToLayer(DxfLayer layer) => new(layer.Name, layer.Colour, lines, fills, texts, points);

    /// <summary>Returns about how many vertices' worth it added.</summary>
    private int Add(DxfShape shape, double tolerance)
    {
        if (shape.Kind is DxfShapeKind.Point or DxfShapeKind.Text)
        {
            if (Clipping.Shows(shape, shape.Position.ToPoint()))
            {
                AddMark(shape);
            }

            return 2 + ((shape.Text?.Value.Length ?? 0) / 4);
        }

        Point[] Chords(DxfPath path) => CurveCovers.Chords(path.Flatten(tolerance));
        Point[][] paths = [.. shape.Paths.Select(Chords)];
        Point[][] bands = [.. shape.Bands.Select(Chords)];
        IEnumerable<Polygon> areas = bands.Select(band => new Polygon(band));
        if (shape.Kind == DxfShapeKind.Area)
        {
            areas = Figure.Nest(paths).Select(nest => new Polygon(paths[nest.Outer], Array.ConvertAll(nest.Holes, hole => paths[hole])));
        }

        fills.AddRange(areas.Where(area => area.Outer.Count > 2).SelectMany(area => Clipping.Cut(area, shape))
            .Select(area => new BackdropFill(area, shape.Colour)));
        for (int i = 0; i < paths.Length && shape.Kind == DxfShapeKind.Outline; i++)
        {
            bool closed = shape.Paths[i].IsClosed;
            if (paths[i].Length > 1)
            {
                lines.AddRange(Clipping.IsClipped(shape)
                    ? Clipping.Cut(closed ? Rings.Looped(paths[i]) : paths[i], shape)
                        .Select(line => new BackdropLine(line, false, shape.Colour))
                    : [new BackdropLine(paths[i], closed, shape.Colour)]);
            }
        }

        return paths.Concat(bands).Sum(path => path.Length);
    }

    private void AddMark(DxfShape shape)
    {
        if (shape.Text is not { } text)
        {
            points.Add(shape.Position.ToPoint());
            return;
        }

        (double sin, double cos) = double.SinCosPi(text.Rotation / 180);
        Point down = new Point(sin, -cos) * (LinePitch * text.Height);
        texts.AddRange(text.Value.Split('\n')
            .Select((line, i) => new BackdropText(text.Start.ToPoint() + (down * i), text.Height, text.Rotation, line, shape.Colour))
            .Where(line => !string.IsNullOrWhiteSpace(line.Text)));
    }
}

using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Shapes;

/// <summary>
/// MLINE: its element lines, and the body between the outermost two. Each vertex stores all that is needed; the style is not.
/// </summary>
internal static class Multilines
{
    public static void Read(DxfShape shape, Fields fields, Transform world)
    {
        List<Vertex> vertices = VerticesOf(fields);
        int elements = vertices.Count == 0 ? 0 : vertices[0].Elements.Count;
        if (elements == 0
            || !vertices.TrueForAll(vertex => vertex.Elements.Count == elements && vertex.Elements.TrueForAll(e => e.Count > 0)))
        {
            fields.Problem = "its vertices do not say where its lines are";
            return;
        }

        bool closed = (fields.Whole(71) & 2) != 0;
        bool anyCut = vertices.Exists(vertex => vertex.IsCut);
        List<DxfPath> paths = [], bands = [];
        for (int element = 0; element < elements && !anyCut; element++)
        {
            var line = new PathBuilder();
            vertices.ForEach(vertex => line.LineTo(world.Project(vertex.On(element))));
            paths.Add(line.Build(closed)!);
        }

        int left = Enumerable.Range(0, elements).MaxBy(element => vertices[0].Elements[element][0]);
        int right = Enumerable.Range(0, elements).MinBy(element => vertices[0].Elements[element][0]);
        for (int i = 0; i < vertices.Count - (closed ? 0 : 1); i++)
        {
            (Vertex a, Vertex b) = (vertices[i], vertices[(i + 1) % vertices.Count]);
            if (!a.IsCut && left != right)
            {
                bands.Add(PathBuilder.Polygon(
                    world.Project(a.On(left)), world.Project(b.On(left)), world.Project(b.On(right)), world.Project(a.On(right))));
            }

            // After the offset come the distances at which the line starts and stops by turns: MLEDIT cuts doorways so.
            for (int element = 0; element < elements && anyCut; element++)
            {
                List<double> stops = a.Elements[element];
                Vector Along(int k) => k < stops.Count ? a.On(element) + (a.Vectors[1] * stops[k]) : (k == 1 ? a : b).On(element);
                for (int k = 1; k < Math.Max(stops.Count, 2); k += 2)
                {
                    paths.Add(PathBuilder.Line(world.Project(Along(k)), world.Project(Along(k + 1))));
                }
            }
        }

        (shape.Kind, shape.Paths, shape.Bands) = (DxfShapeKind.Outline, paths, bands);
    }

    private static List<Vertex> VerticesOf(Fields fields)
    {
        List<Vertex> vertices = [];
        foreach (Tag tag in fields.Tags)
        {
            if (tag.Code == 11)
            {
                vertices.Add(new Vertex());
            }

            if (vertices is not [.., var vertex])
            {
                continue;
            }

            if (tag.Code is > 10 and < 34 && tag.Code % 10 is >= 1 and <= 3)
            {
                ref Vector v = ref vertex.Vectors[(tag.Code % 10) - 1];
                double value = fields.Number(tag);
                v = tag.Code < 20 ? v with { X = value } : tag.Code < 30 ? v with { Y = value } : v with { Z = value };
            }
            else if (tag.Code == 74)
            {
                vertex.Elements.Add([]);
            }
            else if (tag.Code == 41 && vertex.Elements is [.., var element])
            {
                element.Add(fields.Number(tag));
            }
        }

        return vertices;
    }

    private sealed class Vertex
    {
        /// <summary>The position, the direction of the next segment, and the direction of the mitre.</summary>
        public Vector[] Vectors { get; } = new Vector[3];

        public List<List<double>> Elements { get; } = [];

        public bool IsCut => Elements.Exists(element => element.Count > 2);

        public Vector On(int element) => Vectors[0] + (Vectors[2] * Elements[element][0]);
    }
}

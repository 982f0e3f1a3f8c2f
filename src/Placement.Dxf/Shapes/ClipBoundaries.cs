using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Shapes;

/// <summary>XCLIP boundaries. An insert's extension dictionary leads by ACAD_FILTER and SPATIAL to a SPATIAL_FILTER object.</summary>
internal sealed class ClipBoundaries
{
    private readonly Dictionary<ulong, DxfPoint[]> byExtensionDictionary = [];

    public ClipBoundaries(DxfDocument document)
    {
        IEnumerable<int> objects = document.Outline.Section("OBJECTS")?.Content ?? [];
        Fields fields = document.NewFields();
        Dictionary<ulong, DxfPoint[]> filters = [];
        foreach (int record in objects.Where(record => document.Index.TypeOf(record) == "SPATIAL_FILTER"))
        {
            if (BoundaryOf(fields.Load(record)) is { } boundary)
            {
                filters[fields.Handle()] = boundary;
            }
        }

        Dictionary<ulong, ulong> spatial = [], filterDictionaries = [];
        foreach (int record in objects.Where(record => filters.Count > 0 && document.Index.TypeOf(record) == "DICTIONARY"))
        {
            ulong handle = fields.Load(record).Handle();
            ReadOnlySpan<Tag> tags = fields.Tags;
            for (int i = 0; i + 1 < tags.Length; i++)
            {
                if (tags[i].Code == 3 && fields.Text(tags[i]) is ("SPATIAL" or "ACAD_FILTER") and var key)
                {
                    (key == "SPATIAL" ? spatial : filterDictionaries)[handle] = document.Source.HandleOf(tags[i + 1]);
                }
            }
        }

        foreach ((ulong extension, ulong dictionary) in filterDictionaries)
        {
            if (spatial.TryGetValue(dictionary, out ulong filter) && filters.TryGetValue(filter, out DxfPoint[]? boundary))
            {
                byExtensionDictionary[extension] = boundary;
            }
        }
    }

    /// <summary>The boundary in the block's own coordinates, or null.</summary>
    public DxfPoint[]? Of(ulong extensionDictionary) => byExtensionDictionary.GetValueOrDefault(extensionDictionary);

    private static DxfPoint[]? BoundaryOf(Fields fields)
    {
        fields.Problem = null;
        List<DxfPoint> points = Polylines.VerticesIn(fields.Tags, fields, 0).ConvertAll(vertex => vertex.Point);
        points = points is [var a, var b] ? [a, new(b.X, a.Y), b, new(a.X, b.Y)] : points;

        // Two matrices of three rows end the record, perhaps after a clipping distance under the same code.
        // The first undoes the placement that the insert had when it was clipped.
        double[] values = [.. fields.Tags.ToArray().Where(tag => tag.Code == 40).Select(fields.Number)];
        double[] m = values.Length >= 24 ? values[^24..] : [1, 0, 0, 0, 0, 1, 0, 0];
        return fields.Lenient(71, 1) == 0 || points.Count < 3 || fields.Problem is not null
            ? null
            : [.. points.Select(p => new DxfPoint((m[0] * p.X) + (m[1] * p.Y) + m[3], (m[4] * p.X) + (m[5] * p.Y) + m[7]))];
    }
}

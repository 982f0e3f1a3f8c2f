using Placement.Dxf.Structure;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Shapes;

/// <summary>TEXT, attributes, MTEXT and the text of a multileader.</summary>
internal static class Texts
{
    private const double LetterWidth = 0.8;
    private const double LinePitch = 5.0 / 3;

    public static string ValueOf(Fields fields) => TextMarkup.PlainText(fields.Text(1));

    public static void ReadLine(DxfShape shape, Fields fields, in Transform world)
    {
        const int Aligned = 3, Middle = 4, Fitted = 5;
        Transform plane = world.InPlaneOf(Vector.NormalOf(fields));
        string value = ValueOf(fields);
        double height = fields.Number(40, 1);
        (int across, int up) = (fields.Lenient(72, 0), fields.Lenient(shape.Type == "TEXT" ? 73 : 74, 0));
        bool aligned = (across != 0 || up != 0) && across is not (Aligned or Fitted) && fields.Find(11) is not null;
        Vector start = Vector.Of(fields, 10);
        Vector anchor = aligned ? Vector.Of(fields, 11) : start;

        // AutoCAD works out the start from the font; other programs leave it at the anchor or at zero.
        DxfPoint offset = default;
        if (aligned && (start == anchor || start == default))
        {
            double width = value.Length * LetterWidth * height * fields.Number(41, 1);
            offset = new(across switch { 0 => 0, 2 => -width, _ => -width / 2 }, up == 3 ? -height : up == 2 || across == Middle ? -height / 2 : 0);
            start = anchor;
        }

        Place(shape, value, plane.Moved(start).Turned(fields.Number(50)), offset, height);
        shape.Position = plane.Project(anchor);
    }

    public static void ReadParagraphs(DxfShape shape, Fields fields, in Transform world)
    {
        Vector normal = Vector.NormalOf(fields);
        Transform plane = world.Moved(Vector.Of(fields, 10));
        plane = Vector.Of(fields, 11) is { Length: > 0 } along
            ? plane with { X = plane.Direction(along.Unit), Y = plane.Direction(normal.Cross(along.Unit)) }
            : plane.InPlaneOf(normal).Turned(fields.Number(50));
        string value = TextMarkup.PlainMText(fields.JoinedText(3, 1));
        string[] lines = value.Split('\n');
        double height = fields.Number(40, 1);
        (int row, int column) = Math.DivRem(Math.Clamp(fields.Lenient(71, 1), 1, 9) - 1, 3);
        double width = lines.Max(line => line.Length) * LetterWidth * height;
        double depth = height * (1 + ((lines.Length - 1) * LinePitch));
        Place(shape, value, plane, new DxfPoint(-width * column / 2, (depth * row / 2) - height), height);
    }

    public static void ReadMultileader(DxfShape shape, Fields fields, in Transform world)
    {
        shape.IsAnnotation = true;
        if (fields.Text(304) is { Length: > 0 } text and not "LEADER_LINE{")
        {
            double height = fields.Number(41, 1);
            Place(shape, TextMarkup.PlainMText(text), world.Moved(Vector.Of(fields, 12)), new DxfPoint(0, -height), height);
        }
    }

    private static void Place(DxfShape shape, string value, in Transform plane, DxfPoint start, double height)
    {
        shape.Kind = DxfShapeKind.Text;
        shape.Position = plane.Origin.Flat;
        shape.Text = new DxfText(value, plane.Project(start), Math.Abs(height) * plane.Y.Flat.Length, 180 * double.Atan2Pi(plane.X.Y, plane.X.X));
    }
}

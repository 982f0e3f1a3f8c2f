using Placement.Dxf;

namespace Placement.Samples;

/// <summary>Draws on one layer. Lengths are given in metres; <paramref name="Unit"/> is the drawing units in a metre.</summary>
internal sealed record Pen(DxfEntityWriter Entities, string Layer, double Unit = 1)
{
    /// <summary>The colour of lines, rings and circles, or null for the layer's.</summary>
    public short? Colour { get; init; }

    /// <summary>Adds the layer to the drawing, and returns a pen for it in model space.</summary>
    public static Pen On(DxfEditor drawing, string layer, short colour, double unit = 1)
    {
        drawing.AddLayer(layer, colour);
        return new Pen(drawing.ModelSpace, layer, unit);
    }

    public DxfPoint At(double x, double y) => new(Length(x), Length(y));

    public void Line(double x1, double y1, double x2, double y2) => Entities.AddLine(Layer, At(x1, y1), At(x2, y2), Colour);

    public void Ring(params (double X, double Y)[] corners) =>
        Entities.AddPolyline(
            Layer, [.. corners.Select(corner => new DxfVertex(Length(corner.X), Length(corner.Y)))], closed: true, 0, Colour);

    public void Box(double x1, double y1, double x2, double y2) => Ring((x1, y1), (x2, y1), (x2, y2), (x1, y2));

    /// <summary>A box as four separate lines.</summary>
    public void LooseBox(double x1, double y1, double x2, double y2)
    {
        Line(x1, y1, x2, y1);
        Line(x2, y1, x2, y2);
        Line(x2, y2, x1, y2);
        Line(x1, y2, x1, y1);
    }

    public void Circle(double x, double y, double radius) => Entities.AddCircle(Layer, At(x, y), Length(radius), Colour);

    public void Point(double x, double y) => Entities.AddPoint(Layer, At(x, y));

    public void Text(double x, double y, double height, string text) => Entities.AddText(Layer, At(x, y), Length(height), text);

    /// <summary>Capitals, about centred on the point.</summary>
    public void Caption(double x, double y, double height, string text) =>
        Text(x - (0.43 * height * text.Length), y - (height / 2), height, text);

    public void Insert(string block, double x, double y, double rotation = 0) => Entities.AddInsert(Layer, block, At(x, y), rotation);

    /// <summary>An open door and its swing. <paramref name="shut"/> is the direction from the hinge when shut, in degrees.</summary>
    public void Door(double x, double y, double width, int shut)
    {
        (double sin, double cos) = double.SinCosPi((shut + 90) / 180.0);
        Line(x, y, x + (width * cos), y + (width * sin));
        Entities.AddArc(Layer, At(x, y), Length(width), shut, (shut + 90) % 360);
    }

    /// <summary>The stretches of a wall that its openings, given in order, leave standing.</summary>
    public static IEnumerable<(double From, double To)> Stretches(double start, double end, params (double From, double To)[] openings) =>
        openings.Select(opening => opening.To).Prepend(start).Zip(openings.Select(opening => opening.From).Append(end));

    /// <summary>Rounded to a micron, so that sums such as 0.1 + 0.2 are written as a drafter would type them.</summary>
    private double Length(double metres) => Math.Round(metres * Unit, Unit > 1 ? 3 : 6) + 0.0;
}

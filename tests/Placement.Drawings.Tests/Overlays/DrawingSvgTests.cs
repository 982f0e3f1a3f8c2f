using System.Xml.Linq;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;
using Placement.Dxf;

namespace Placement.Drawings.Tests.Overlays;

internal sealed class DrawingSvgTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Test]
    public void A_plan_shows_its_parts_and_its_names_as_text()
    {
        XElement picture = Picture(stream => DrawingSvg.Write(stream, Examples.WorkedOut(Examples.MarkupName + "\uFFFF").Plan));
        Assert.That(Layers(picture), Is.EqualTo(new[] { "BARRIERS", "FACILITY", "USERS" }));
        Assert.That(picture.Descendants(Svg + "text").Select(text => text.Value), Is.EqualTo(new[] { Examples.MarkupName + " ", "East" }));
    }

    [Test]
    public void A_solved_drawing_shows_its_results_with_its_own_layers()
    {
        DxfEditor editor = Examples.Read("sample-drawings/teaching.dxf").Document!.Edit();
        OverlayDxf.Add(editor, OverlayBuilder.Build(Examples.WorkedOut(), null, ResultLayers.Routes).Overlay);
        XElement picture = Picture(stream => DrawingSvg.Write(stream, editor.ToDocument()));
        Assert.That(Layers(picture), Is.EquivalentTo(new[] { "BARRIERS", "FACILITY", "USERS", "PF_ROUTES", "PF_ALTERNATIVES" }));
    }

    [Test]
    public void Survey_coordinates_and_a_stray_item_leave_the_picture_as_it_is()
    {
        static XElement Squares(Point origin, params Point[] strays)
        {
            IEnumerable<Point> corners = Enumerable.Range(0, 10).Select(i => origin + new Point(2 * i, i)).Concat(strays);
            SketchPath[] paths =
                [.. corners.Select(corner => new SketchPath([new Box(0, 0, 1, 1).Moved(corner).Corners()], true, 7, Filled: true))];
            return Picture(stream => DrawingSvg.Write(stream, [new SketchLayer("0", paths, [])]));
        }

        XElement near = Squares(default), far = Squares(new Point(5e6, 6e6), new Point(0, 0));
        Assert.That(far.Attribute("viewBox")!.Value, Is.EqualTo(near.Attribute("viewBox")!.Value));
        Assert.That(Outlines(far).Take(10), Is.EqualTo(Outlines(near)));
    }

    [Test]
    public void Up_in_the_drawing_is_up_in_the_picture() =>
        Assert.That(new SvgCanvas(new Box(10, 10, 30, 20)).PathData([[new(10, 10), new(30, 20)]], closed: false).ToString(),
            Is.EqualTo("M0 500 1000 0"));

    [Test]
    public void An_empty_drawing_is_a_blank_picture() =>
        Assert.That(Layers(Picture(stream => DrawingSvg.Write(stream, DxfDocument.Create()))), Is.Empty);

    private static IEnumerable<string> Outlines(XElement picture) =>
        picture.Descendants(Svg + "path").Select(path => path.Attribute("d")!.Value);

    private static IEnumerable<string> Layers(XElement picture) =>
        picture.Elements(Svg + "g").Select(group => group.Attribute("data-layer")!.Value);

    private static XElement Picture(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        stream.Position = 0;
        return XElement.Load(stream);
    }
}

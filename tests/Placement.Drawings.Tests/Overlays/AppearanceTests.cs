using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Tests.Overlays;

internal sealed class AppearanceTests
{
    [TestCase(1, 255, 0, 0)]
    [TestCase(30, 255, 127, 0)]
    [TestCase(94, 0, 153, 0)]
    [TestCase(151, 127, 191, 255)]
    [TestCase(212, 204, 0, 204)]
    [TestCase(240, 255, 0, 63)]
    public void Colour_indices_have_their_usual_values(int index, int red, int green, int blue) =>
        Assert.That(ColourIndex.Rgb(index), Is.EqualTo((red, green, blue)));

    [Test]
    public void Result_colours_differ_and_have_a_contrast_of_three_on_black_and_on_white()
    {
        static double Linear(int channel) => channel <= 10 ? channel / 255.0 / 12.92 : Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4);
        short[] colours = [LayerStyle.BindingColour, .. LayerStyle.All.Select(style => style.Colour)];
        Assert.That(colours, Is.Unique);
        foreach (short colour in colours)
        {
            (int red, int green, int blue) = ColourIndex.Rgb(colour);
            double luminance = (0.2126 * Linear(red)) + (0.7152 * Linear(green)) + (0.0722 * Linear(blue)) + 0.05;
            Assert.That(Math.Min(luminance / 0.05, 1.05 / luminance), Is.GreaterThanOrEqualTo(3), $"colour {colour}");
        }
    }

    [TestCase(7.5, "7.5")]
    [TestCase(41.333333, "41.333")]
    [TestCase(100, "100")]
    [TestCase(12345678.9, "12345679")]
    [TestCase(0.000012345, "0.000012345")]
    [TestCase(-1e-15, "0")]
    public void Figures_are_plain(double value, string text) => Assert.That(Figures.Of(value), Is.EqualTo(text));

    [Test]
    public void Tied_costs_read_the_same() => Assert.That(Figures.Of(1168.25 + 1e-6), Is.EqualTo(Figures.Of(1168.25 - 1e-6)));

    [TestCase(29, 21, "+8, +38.1%")]
    [TestCase(21.0000001, 21, "a tie")]
    [TestCase(3, -2, "+5")]
    public void An_excess_has_a_share_only_of_a_positive_best(double value, double best, string text) =>
        Assert.That(Figures.Excess(value, best), Is.EqualTo(text));

    [Test]
    public void A_stray_barrier_changes_neither_the_frame_nor_the_text_much()
    {
        Solution tidy = Examples.WorkedOut();
        var stray = new Polygon(new Box(1e6, 1e6, 1e6 + 1, 1e6 + 1).Corners());
        var labels = new Labeller(tidy with { Plan = tidy.Plan with { Barriers = [.. tidy.Plan.Barriers, stray] } });
        Assert.That(labels.Frame, Is.EqualTo(new Box(0, -3, 20, 8)));
        Assert.That(labels.Height, Is.InRange(0.2, 0.5));
    }

    [Test]
    public void Labels_of_one_spot_keep_clear_of_each_other()
    {
        var labels = new Labeller(Examples.WorkedOut());
        Box[] boxes = [.. Enumerable.Range(0, 4).Select(_ => labels.Beside(new Box(3, 3, 5, 5), "Lathe"))
            .Select(text => new SketchText(text.Position, text.Height, text.Text, 7).Box)];
        Assert.That(boxes.Select(box => boxes.Count(box.Meets)), Is.All.EqualTo(1));
    }

    [Test]
    public void A_label_is_one_short_line_of_whole_characters()
    {
        string text = new Labeller(Examples.WorkedOut()).At(default, "a\r\nb" + string.Concat(Enumerable.Repeat("😀", 200))).Text;
        Assert.That(text, Is.EqualTo("a  b" + string.Concat(Enumerable.Repeat("😀", 36)) + "..."));
    }
}

using System.Globalization;
using System.Text;
using Placement.Core.Geometry;

namespace Placement.Drawings.Overlays;

/// <summary>
/// Draws a part of the plane as SVG, 1,000 units along its longer side with y downwards. Viewers work in single precision,
/// which could not hold survey coordinates as they are.
/// </summary>
internal sealed class SvgCanvas(Box frame)
{
    /// <summary>CAD gives the height of capitals, which is about this share of a font's size.</summary>
    private const double CapitalHeight = 0.72;

    public Box Frame => frame;

    /// <summary>Picture units in a drawing unit.</summary>
    public double Scale { get; } = 1000 / frame.Size;

    public string Width => Length(frame.Width);

    public string Height => Length(frame.Height);

    public string Length(double length) => Figures.Fixed(length * Scale, 3);

    /// <summary>The point's coordinates with a space between.</summary>
    public string At(Point point) => $"{Length(point.X - frame.MinX)} {Length(frame.MaxY - point.Y)}";

    /// <summary>The value of a path's <c>d</c> attribute.</summary>
    public Markup PathData(IEnumerable<IReadOnlyList<Point>> parts, bool closed)
    {
        var data = new StringBuilder();
        foreach (IReadOnlyList<Point> part in parts.Where(part => part.Count > 0 && part.All(point => double.IsFinite(point.X + point.Y))))
        {
            for (int i = 0; i < part.Count; i++)
            {
                double x = Math.Round((part[i].X - frame.MinX) * Scale, 3), y = Math.Round((frame.MaxY - part[i].Y) * Scale, 3);
                data.Append(i == 0 ? 'M' : ' ').Append(CultureInfo.InvariantCulture, $"{x} {y}");
            }

            // A lone point is closed too: round line caps then show it as a dot.
            data.Append(closed || part.Count == 1 ? "Z" : "");
        }

        return Markup.Trusted(data.ToString());
    }

    /// <summary>The layer's elements. Lines of one look share a path, which keeps a large drawing quick to show.</summary>
    public IEnumerable<Markup> Draw(SketchLayer layer)
    {
        foreach (SketchPath area in layer.Paths.Where(path => path.Filled))
        {
            string colour = ColourIndex.OnPaper(area.Colour);
            string kind = area.Opaque ? "opaque" : "area";
            yield return $"""<path class="{kind}" fill="{colour}" stroke="{colour}" d="{PathData(area.Parts, closed: true)}"/>""";
        }

        foreach (var alike in layer.Paths.Where(path => !path.Filled).GroupBy(path => (path.Colour, path.Width, path.Closed)))
        {
            // Many viewers stop short on an attribute of several megabytes.
            foreach (IReadOnlyList<Point>[] parts in alike.SelectMany(path => path.Parts).Chunk(500))
            {
                Markup width = Markup.If(alike.Key.Width * Scale > 0.01, $" class=\"wide\" stroke-width=\"{Length(alike.Key.Width)}\"");
                yield return $"""<path stroke="{ColourIndex.OnPaper(alike.Key.Colour)}"{width} d="{PathData(parts, alike.Key.Closed)}"/>""";
            }
        }

        foreach (SketchText text in layer.Texts.Where(text => double.IsFinite(text.Box.Size)))
        {
            // Set at size 10 and scaled, since browsers enlarge or drop very small fonts.
            string turn = text.Rotation == 0 ? "" : $" rotate({Figures.Fixed(-text.Rotation, 3)})";
            string place = $"translate({At(text.Position)}){turn} scale({Figures.Fixed(text.Height * Scale / CapitalHeight / 10, 5)})";
            yield return $"""<text transform="{place}" fill="{ColourIndex.OnPaper(text.Colour)}">{text.Text}</text>""";
        }
    }
}

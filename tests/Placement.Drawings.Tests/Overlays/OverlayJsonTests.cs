using System.Text.Json.Nodes;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Tests.Overlays;

internal sealed class OverlayJsonTests
{
    [Test]
    public void The_example_in_the_manual_is_what_gets_written()
    {
        Point[] outline = [new(5, 0), new(5, -5), new(2, -5), new(2, 0)];
        OverlayShape[] shapes =
        [
            new OverlayInsert(new FacilityBlock("FACILITY", "2F", 1, 1), new Point(5, 0), 90, Mirrored: true, outline),
            new OverlayPolyline([new(0, 2), new(0, 0), new(5, 0)]) { Colour = 1 },
            new OverlayCircle(new Point(5, 0), 0.2),
            new OverlayText(new Point(5, 1), 0.5, "Objective 7.5"),
        ];
        using var stream = new MemoryStream();
        OverlayJson.Write(stream, new Overlay([new OverlayLayer("PF_FACILITY", 94, shapes)]));

        string example = File.ReadAllText(Repository.PathOf("docs/overlay.md")).Split("```")[1]["json".Length..];
        Assert.That(JsonNode.Parse(stream.ToArray())!.ToJsonString(), Is.EqualTo(JsonNode.Parse(example)!.ToJsonString()));
    }
}

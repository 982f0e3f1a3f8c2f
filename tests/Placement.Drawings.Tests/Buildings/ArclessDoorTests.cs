using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Drawings.Tests.Reading;

namespace Placement.Drawings.Tests.Buildings;

/// <summary>A hall on numbered layers, parted by a wall from x = 9.9 to 10.1 that has a gap from y = 4.</summary>
public class ArclessDoorTests
{
    private static readonly ReadOptions Auto = new() { Auto = true };

    [TestCase("triangle", "K1")]
    [TestCase("triangle", "K2")]
    [TestCase("ajar", "K1")]
    [TestCase("square", "K2")]
    [TestCase("pair", "K2")]
    [TestCase("folding", "K1")]
    [TestCase("sliding", "K1")]
    [TestCase("sliding", "K2")]
    [TestCase("overhead", "K1")]
    public void A_door_with_no_arc_is_open_and_kept_clear(string style, string layer)
    {
        Sheet sheet = Hall(style == "pair" ? 2 : 1);
        _ = style switch
        {
            "triangle" => sheet.Lines(layer, 10.1, 4, 11.1, 4, 10.1, 5),
            "ajar" => sheet.Lines(layer, 10.1, 4, 10.807, 4.707),
            "square" => sheet.Lines(layer, 10.1, 4, 11.1, 4),
            "pair" => sheet.Lines(layer, 10.1, 4, 10.807, 4.707).Lines(layer, 10.1, 6, 10.807, 5.293),
            "folding" => sheet.Lines(layer, 10, 4, 10.2, 4.25, 10, 4.5, 10.2, 4.75, 10, 5),
            "sliding" => sheet.Box(layer, 10.13, 3.9, 10.18, 5.1),
            _ => sheet.Dashed(layer, 10, 4, 10, 5),
        };

        PlanDrawing drawing = sheet.Read(Auto);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(new Point[] { new(9.4, 4.4), new(10.6, 4.4) }.Select(drawing.Plan.KeepOuts.Covers), Is.All.True);
            Assert.That(drawing.Codes(), Does.Contain("doors-guessed"));
            Assert.That(sheet.Solve(drawing).Best, Is.Not.Null);
        }
    }

    [Test]
    public void A_wide_bare_pane_gets_a_gates_floor_and_still_blocks()
    {
        PlanDrawing drawing = Hall(3, usersApart: false).Box("K2", 9.97, 4, 10.03, 7).Read(Auto);

        Assert.That((drawing.Plan.KeepOuts.Covers(new Point(7.5, 5)), drawing.Plan.Barriers.Covers(new Point(10, 5))),
            Is.EqualTo((true, true)));
    }

    [TestCase("window")]
    [TestCase("desk")]
    [TestCase("stub")]
    public void Other_things_at_a_gap_are_no_doors(string thing)
    {
        Sheet sheet = Hall(thing == "window" ? 3 : 1, usersApart: false);
        _ = thing switch
        {
            "window" => sheet.Lines("K2", 9.9, 4, 9.9, 7).Lines("K2", 10, 4, 10, 7).Lines("K2", 10.1, 4, 10.1, 7),
            "desk" => sheet.Box("K2", 10.1, 2.4, 11.1, 4, loose: true),
            _ => sheet.Lines("K1", 10.1, 4, 11.1, 4),
        };

        Assert.That(sheet.Read(Auto).Building!.Doors, Is.Empty);
    }

    [Test]
    public void A_dashed_stretch_of_one_face_of_a_wall_is_no_door()
    {
        Sheet sheet = new Sheet().Box("Walls", -0.3, -0.3, 20.3, 10.3, loose: true).Lines("Walls", 8, 0, 0, 0, 0, 10, 20, 10, 20, 0, 10, 0)
            .Dashed("Walls", 8, 0, 10, 0).Users(2, 2, 18, 8);

        Assert.That(sheet.Read(Auto).Building!.Doors, Is.Empty);
    }

    private static Sheet Hall(double gap, bool usersApart = true) => new Sheet()
        .Box("K1", 0, 0, 20, 10, loose: true).Box("K1", -0.2, -0.2, 20.2, 10.2, loose: true)
        .Lines("K1", 9.9, 0, 9.9, 4, 10.1, 4, 10.1, 0).Lines("K1", 9.9, 10, 9.9, 4 + gap, 10.1, 4 + gap, 10.1, 10)
        .Users(2, 2, usersApart ? 18 : 4, 8);
}

using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Tests.Buildings;

/// <summary>What is only drawn, and what looks so and stands. The hall is 40 by 20 m, with its walls on K1 and a door on K9.</summary>
public class PaintAndThingsTests
{
    private static readonly ReadOptions Auto = new() { Auto = true };

    [Test]
    public void An_exploded_dimension_on_the_walls_layer_is_left_out_and_the_walls_stay([Values] bool hasArrows)
    {
        Sheet sheet = Hall().Lines("K1", 30, 2.8, 30, 9.9).Lines("K1", 20, 0, 20, 3).Lines("K1", 30, 12, 30, 20);
        _ = hasArrows
            ? sheet.Lines("K1", 0.25, 3, 14.4, 3).Lines("K1", 15.6, 3, 29.75, 3).Text("K1", 14.5, 2.88, "30.00")
                .Polyline("K1", true, 0, 3, 0.25, 3.04, 0.25, 2.96).Polyline("K1", true, 30, 3, 29.75, 3.04, 29.75, 2.96)
            : sheet.Lines("K1", 0, 3, 30, 3).Text("K1", 14.5, 3.1, "30000")
                .Lines("K1", -0.1, 2.9, 0.1, 3.1).Lines("K1", 29.9, 2.9, 30.1, 3.1);

        PlanDrawing drawing = sheet.Read(Auto);

        Assert.That(new Point[] { new(5, 3), new(25, 3), new(30, 6), new(20, 1), new(0, 3.5) }.Select(at => Blocks(drawing, at)),
            Is.EqualTo(new[] { false, false, false, true, true }));
    }

    [TestCase("panels", 3, false)]
    [TestCase("loose tubes", 3, false)]
    [TestCase("crossed circles", 5, false)]
    [TestCase("panels", 5, true)]
    [TestCase("loose tubes", 5, true)]
    [TestCase("centred circles", 5, true)]
    [TestCase("crossed circles", 5, true, false)]
    public void Lamps_are_told_from_columns(string symbol, double spacing, bool blocks, bool someOverRacks = true)
    {
        Sheet sheet = Hall().Box("K2", 3, someOverRacks ? 4 : 5, 30, someOverRacks ? 5.1 : 6.1).Box("K2", 3, 16, 30, 17);
        for (int i = 0; i < 18; i++)
        {
            (double x, double y) = (5 + (spacing * (i % 6)), 4 + (spacing * (i / 6)));
            _ = symbol switch
            {
                "panels" => sheet.Box("K3", x - 0.3, y - 0.3, x + 0.3, y + 0.3).Lines("K3", x - 0.3, y - 0.3, x + 0.3, y + 0.3),
                "loose tubes" => sheet.Box("K3", x - 0.7, y - 0.1, x + 0.7, y + 0.1, loose: true),
                "centred circles" => sheet.Circle("K3", x, y, 0.3).Lines("K3", x - 0.4, y, x + 0.4, y).Lines("K3", x, y - 0.4, x, y + 0.4),
                _ => sheet.Circle("K3", x, y, 0.3).Lines("K3", x - 0.3, y - 0.3, x + 0.3, y + 0.3)
                    .Lines("K3", x - 0.3, y + 0.3, x + 0.3, y - 0.3),
            };
        }

        Assert.That(sheet.Read(Auto).Options.Barriers.Contains("K3"), Is.EqualTo(blocks));
    }

    [TestCase("arrow", false)]
    [TestCase("tape", false)]
    [TestCase("bent walkway", false)]
    [TestCase("crossed zone", false)]
    [TestCase("straight strip", true)]
    [TestCase("guard", true)]
    [TestCase("partition", true)]
    [TestCase("labelled rack", true)]
    public void A_numbered_layer_is_judged_by_its_shapes(string what, bool blocks)
    {
        Sheet sheet = Hall().Box("K2", 24, 14, 26, 16);
        _ = what switch
        {
            "arrow" => sheet.Polyline("K3", true, 9, 4.9, 10, 4.9, 10, 4.6, 11, 5, 10, 5.4, 10, 5.1, 9, 5.1),
            "tape" => sheet.Box("K3", 5, 5, 30, 5.1).Box("K3", 5, 7, 30, 7.1),
            "bent walkway" => sheet.Polyline("K3", true, 5, 5, 35, 5, 35, 17, 33.8, 17, 33.8, 6.2, 5, 6.2),
            "crossed zone" => sheet.Box("K3", 20, 10, 30, 18).Lines("K3", 20, 10, 30, 18).Lines("K3", 20, 18, 30, 10),
            "straight strip" => sheet.Box("K3", 5, 5, 35, 6.2),
            "guard" => sheet.Lines("K3", 22, 11, 21, 11, 21, 18, 29, 18, 29, 11, 23, 11),
            "partition" => sheet.Lines("K3", 30, 0, 30, 9).Lines("K3", 30, 9.9, 30, 20).Door("K9", 30, 9, 90),
            _ => Rack(sheet),
        };

        Assert.That(sheet.Read(Auto).Options.Barriers.Contains("K3"), Is.EqualTo(blocks));
    }

    [Test]
    public void Labelled_cabinets_at_a_wall_or_in_a_row_are_no_tags([Values("K3", "Furniture")] string layer)
    {
        Sheet sheet = Hall();
        foreach ((double x, double y) in new[] { (10, 0.05), (14, 0.05), (10, 9), (11, 9), (20, 9.0) })
        {
            sheet.Box(layer, x, y, x + 1, y + 0.5).Text(layer, x + 0.1, y + 0.1, "S1");
        }

        PlanDrawing drawing = sheet.Read(Auto);

        Assert.That(new Point[] { new(10, 0.3), new(10, 9.3), new(20, 9.3) }.Select(at => Blocks(drawing, at)),
            Is.EqualTo(new[] { true, true, layer == "Furniture" }));
    }

    [TestCase(0.8, true)]
    [TestCase(0.45, false)]
    public void A_conveyor_through_a_wall_blocks_and_a_cable_ladder_does_not(double width, bool blocks)
    {
        Sheet sheet = Hall().Lines("K1", 20, 0, 20, 15).Lines("K3", 10, 5, 30, 5).Lines("K3", 10, 5 + width, 30, 5 + width);
        for (int x = 10; x <= 30; x++)
        {
            sheet.Lines("K3", x, 5, x, 5 + width);
        }

        Assert.That(Blocks(sheet.Read(Auto), new Point(12.5, 5)), Is.EqualTo(blocks));
    }

    [Test]
    public void Where_one_layer_draws_everything_a_crane_and_a_walkway_are_left_out()
    {
        Sheet sheet = Rack(Hall(), "K1").Dashed("K1", 0, 18, 40, 18).Lines("K1", 1, 10, 38, 10).Lines("K1", 1, 12, 38, 12);

        PlanDrawing drawing = sheet.Read(Auto);

        Assert.That(new Point[] { new(9, 18), new(9, 10), new(9, 12), new(9, 5) }.Select(at => Blocks(drawing, at)),
            Is.EqualTo(new[] { false, false, false, true }));
    }

    [Test]
    public void A_double_frame_is_not_taken_for_the_walls()
    {
        Sheet sheet = new Sheet().Box("K0", -15, -15, 45, 25).Box("K0", -15.5, -15.5, 45.5, 25.5).Door("K9", 0, 4, 90).Users(2, 2, 18, 8)
            .Polyline("K1", false, 0, 4, 0, 0, 9, 0).Polyline("K1", false, 11, 0, 20, 0, 20, 10, 0, 10, 0, 4.9).Lines("K2", 9, 0, 11, 0);

        PlanDrawing drawing = sheet.Read(Auto);

        Assert.That(drawing.Options.Barriers, Is.EqualTo(new[] { "K1", "K2" }));
        Assert.That(drawing.Building!.Verdicts.Single(verdict => verdict.Layer.Name == "K0").Reason, Is.EqualTo("a frame"));
    }

    private static Sheet Hall() => new Sheet().Door("K9", 0, 1, 90).Users(2, 8, 3, 13)
        .Lines("K1", 0, 1, 0, 0, 40, 0, 40, 20, 0, 20, 0, 1.9, -0.2, 1.9, -0.2, 20.2, 40.2, 20.2, 40.2, -0.2, -0.2, -0.2, -0.2, 1, 0, 1);

    /// <summary>Two rails, and uprights that stick out a little.</summary>
    private static Sheet Rack(Sheet sheet, string layer = "K3")
    {
        sheet.Lines(layer, 5, 5, 33, 5).Lines(layer, 5, 6.1, 33, 6.1);
        for (int bay = 0; bay <= 10; bay++)
        {
            sheet.Lines(layer, 5 + (2.8 * bay), 4.95, 5 + (2.8 * bay), 6.15).Text(layer, 5.5 + (2.8 * bay), 5.4, $"A{bay}");
        }

        return sheet;
    }

    private static bool Blocks(PlanDrawing drawing, Point at) => Outlines.Edges(drawing.Plan).Any(edge => edge.DistanceTo(at) < 0.01);
}

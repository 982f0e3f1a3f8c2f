using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Checks;
using Placement.Drawings.Reading;
using Placement.Drawings.Tests.Reading;

namespace Placement.Drawings.Tests.Buildings;

public class IndoorsTests
{
    private static readonly ReadOptions Indoors = new() { Barriers = ["*"], Doors = ["auto"], Indoors = true };

    [Test]
    public void Rows_of_racks_are_not_the_building()
    {
        Sheet sheet = new Sheet().Polyline("Walls", false, 0, 4, 0, 0, 10, 0).Polyline("Walls", false, 16, 0, 40, 0, 40, 20, 0, 20, 0, 4.9)
            .Door("Doors", 0, 4, 90).Box("Racks", 7, 9, 33, 10).Box("Racks", 7, 12, 33, 13).Users(12, 11, 28, 11);

        Assert.That(sheet.Read(new ReadOptions { Auto = true }).Plan.Site.Area(), Is.GreaterThan(750));
    }

    [Test]
    public void The_yard_between_two_wings_is_outside()
    {
        Sheet sheet = new Sheet().Lines("W", 0, 0, 10, 0, 10, 20, 14, 20, 14, 0, 24, 0, 24, 30, 0, 30, 0, 0)
            .Door("D", 10, 2, 90).Door("D", 14, 2, 90).Users(5, 2, 19, 2);

        PlanDrawing drawing = sheet.Read(Indoors);

        Assert.That(drawing.Plan.Site.Covers(new Point(12, 10)), Is.False);
        Assert.That(sheet.Solve(drawing, 0).Best!.Objective, Is.EqualTo(7 + 18).Within(1e-6));
    }

    [Test]
    public void A_frame_and_another_floor_are_no_part_of_the_building([Values(0, 5)] double gate)
    {
        Sheet sheet = new Sheet().Box("0", -10, -10, 80, 30).Lines("0", 5 + gate, 0, 30, 0, 30, 15, 0, 15, 0, 0, 5, 0)
            .Box("0", 40, 0, 70, 15, loose: true).Users(2, 5, 28, 9);

        Assert.That(sheet.Read(Indoors).Plan.Site.Area(), Is.EqualTo(450).Within(0.5));
    }

    [Test]
    public void A_courtyard_is_known_by_its_label_or_by_its_outer_walls([Values] bool labelled)
    {
        string inner = labelled ? "K1" : "K2";
        Sheet sheet = new Sheet().Box("K1", 0, 0, 30, 30, loose: true).Box("K1", 10, 10, 20, 20, loose: true)
            .Lines(inner, 15, 0, 15, 10).Lines(inner, 15, 20, 15, 30).Door("D", 15, 4, 90).Door("D", 10, 15, 90).Door("D", 20, 15, 90)
            .Text("T", 13, 15, labelled ? "Courtyard 2" : "07").Users(5, 15, 25, 15);

        PlanDrawing drawing = sheet.Read(Indoors);

        Assert.That((drawing.Plan.Site.Covers(new Point(15, 15)), drawing.Codes().Contains("courtyard")), Is.EqualTo((false, true)));
    }

    [Test]
    public void A_room_in_the_middle_of_a_hall_is_no_courtyard([Values("K1", "K2")] string layer)
    {
        Sheet sheet = new Sheet().Box("K1", 0, 0, 30, 30, loose: true).Box(layer, 10, 10, 20, 20, loose: true).Door("D", 10, 15, 90)
            .Users(5, 15, 25, 15);

        Assert.That(sheet.Read(Indoors).Plan.Site.Area(), Is.EqualTo(900).Within(0.01));
    }

    [Test]
    public void A_glazed_hall_that_the_users_must_cross_is_no_courtyard()
    {
        Sheet sheet = new Sheet().Box("Windows", 0, 0, 30, 30, loose: true).Box("Windows", 10, 10, 20, 20, loose: true)
            .Lines("Walls", 15, 0, 15, 10).Lines("Walls", 15, 20, 15, 30).Door("D", 10, 15, 90).Door("D", 20, 15, 90).Users(5, 15, 25, 15);

        Assert.That(sheet.Read(Indoors).Plan.Site.Covers(new Point(15, 15)), Is.True);
    }

    [Test]
    public void Machines_on_an_open_floor_are_no_building()
    {
        Sheet sheet = new Sheet().Box("M", 0, 0, 3, 2).Box("M", 9, 0, 12, 2).Box("M", 0, 8, 3, 10).Box("M", 9, 8, 12, 10).Users(4, 3, 8, 7);

        Assert.That(sheet.Read(new ReadOptions { Auto = true }).Plan.Site, Is.Empty);
        Assert.That(Assert.Throws<InputException>(() => sheet.Read(Indoors))!.Diagnostic.Code, Is.EqualTo("no-building"));
    }

    [Test]
    public void A_user_in_a_lift_leaves_by_its_door_and_not_through_the_shaft_wall()
    {
        Sheet sheet = new Sheet().Box("Walls", 0, 0, 20, 10, loose: true).Lines("Walls", 10, 4.4, 10, 4, 13, 4, 13, 6, 10, 6, 10, 5.6)
            .Box("Lift", 10.1, 4.1, 12.9, 5.9, loose: true).Users(12.3, 5, 2, 5);

        Solution solution = sheet.Solve(sheet.Read(Indoors));

        UserCost user = solution.Best!.Users[0];
        Assert.That((user.User.Position, user.Route.Max(point => point.X) <= 12.3), Is.EqualTo((new Point(12.3, 5), true)));
    }

    [Test]
    public void A_user_on_a_bench_against_a_wall_stays_in_its_room()
    {
        Sheet sheet = new Sheet().Box("Walls", 0, 0, 20, 10, loose: true).Lines("Walls", 0, 5, 15, 5).Box("Benches", 2, 4.2, 6, 5)
            .Users(4, 4.9, 18, 2);

        Assert.That((sheet.Read(Indoors).Plan.Users[0].Position - new Point(4, 4.2)).Length, Is.Zero.Within(1e-9));
    }

    [TestCase("Desks", Doubts.Unread)]
    [TestCase("A-GRID", "crosses-drawn")]
    public void What_a_route_crosses_unread_is_named(string layer, string code)
    {
        Sheet sheet = new Sheet().Box("Walls", 0, 0, 20, 10, loose: true).Box(layer, 4, 1, 5, 9).Box("Far", 1, 8, 2, 9).Users(2, 5, 18, 5);
        PlanDrawing drawing = sheet.Read(new ReadOptions { Barriers = ["Walls"] });

        Diagnostic found = FloorChecks.Of(sheet.Solve(drawing), drawing, "plan.dxf", default).Single();

        Assert.That(found.Code, Is.EqualTo(code));
        Assert.That(found.Message, Does.Contain(layer).And.Not.Contain("Far"));
    }
}

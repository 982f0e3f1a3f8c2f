using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;
using static Placement.Drawings.Tests.Reading.Plans;
using static Placement.Tests.TagScript;

namespace Placement.Drawings.Tests.Reading;

public class BarrierTests
{
    private const string Inside = "0=POINT|8=USERS|10=1|20=1|0=POINT|8=USERS|10=2|20=-1|";

    [Test]
    public void Closed_shapes_are_solid_and_open_ones_are_walls()
    {
        PlanDrawing drawing = Read(
            TwoUsers + Rectangle("barriers-1", 0, 0, 4, 2) + Polyline("BARRIER", false, 0, 5, 4, 5, 4, 9)
            + Polyline("BARRIER", false, 10, 0, 12, 0, 12, 2, 10, 2, 10, 1e-7) + Rectangle("Other", 0, 0, 50, 50));
        Assert.That(drawing.Plan.Barriers.Area(), Is.EqualTo(12).Within(1e-5));
        Assert.That((drawing.Plan.Walls.Single().Count, drawing.Diagnostics.Count), Is.EqualTo((3, 0)));
    }

    [TestCase("duplicate-shape", 1, 0, new double[] { 0, 0, 4, 0, 4, 4 }, new double[] { 4, 0, 0, 0, 4, 4 })]
    [TestCase("zero-area", 0, 1, new double[] { 0, 0, 4, 0 }, null)]
    [TestCase("zero-area", 0, 1, new double[] { 0, 0, 4, 0, 4, 4, 4, 0 }, null)]
    [TestCase("zero-area", 0, 0, new double[] { 1, 1, 1, 1 }, null)]
    [TestCase("self-crossing", 1, 1, new double[] { 0, 0, 4, 4, 4, 0, 0, 4 }, null)]
    public void A_flawed_ring_is_repaired_and_reported(string code, int solids, int walls, double[] ring, double[]? second)
    {
        PlanDrawing drawing =
            Read(TwoUsers + Polyline("BARRIERS", true, ring) + (second is null ? "" : Polyline("BARRIERS", true, second)));
        Assert.That((drawing.Codes().Single(), drawing.Plan.Barriers.Count, drawing.Plan.Walls.Count), Is.EqualTo((code, solids, walls)));
    }

    [Test]
    public void A_ring_traced_twice_still_blocks() =>
        Assert.That(Read(TwoUsers + Polyline("BARRIERS", true, 0, 0, 4, 0, 4, 4, 0, 0, 4, 0, 4, 4)).Plan.Walls, Has.Count.EqualTo(1));

    [Test]
    public void Hatch_islands_alternate() =>
        Assert.That(Read(TwoUsers + Hatch(2, 8, 1, 4)).Plan.Barriers.Area(), Is.EqualTo(256 - 64 + 16 - 4));

    [Test]
    public void A_round_solid_holds_its_circle_and_keeps_its_tangent_points([Values(0, 3e6)] double x, [Values(1, -1)] int normal)
    {
        string users = $"0=POINT|8=USERS|10={x}|20=9|0=POINT|8=USERS|10={x}|20=-9|";
        Polygon tank = Read($"{users}0=CIRCLE|8=BARRIERS|10={x * normal}|20=1|40=5|230={normal}").Plan.Barriers.Single();
        var centre = new Point(x, 1);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(OnCircle(centre, 5).Where(point => !new[] { tank }.Covers(point)), Is.Empty);
            Assert.That(tank.Outer.Max(point => (point - centre).Length), Is.LessThan(5.005));
            Assert.That(Box.Of(tank.Outer), Is.EqualTo(new Box(x - 5, -4, x + 5, 6)));
            Assert.That(tank.Outer, Has.Count.LessThanOrEqualTo(76).And.Contain(new Point(x, 6)));
        }
    }

    [Test]
    public void A_hollow_and_a_round_hole_are_flattened_away_from_the_solid()
    {
        const string Bitten = "0=HATCH|8=BARRIERS|91=2|92=2|10=0|20=0|10=20|20=0|10=20|20=10|42=-1|10=10|20=10|10=0|20=10|"
            + "92=2|10=2|20=5|42=1|10=6|20=5|42=1|75=0";
        IReadOnlyList<Polygon> solid = Read(TwoUsers + Bitten).Plan.Barriers;
        Assert.That(OnCircle(new(15, 10), 5, 180).Concat(OnCircle(new(4, 5), 2)).Where(point => !solid.Covers(point)), Is.Empty);
        Assert.That(solid.Area(), Is.EqualTo(200 - (16.5 * Math.PI)).Within(0.2));
    }

    [Test]
    public void An_open_curve_is_covered_by_thin_simple_slivers_that_join_its_straight_parts()
    {
        Plan plan = Read(TwoUsers + "0=LWPOLYLINE|8=BARRIERS|10=9|20=0|10=5|20=0|42=1|10=-5|20=0").Plan;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(OnCircle(default, 5, 0, 180).Where(point => !plan.Barriers.Covers(point)), Is.Empty);
            Assert.That(plan.Barriers.Area(), Is.LessThan(0.15));
            Assert.That(plan.Barriers.Select(sliver => Rings.FlawOf([.. sliver.Outer])), Has.All.EqualTo(RingFlaw.None));
            Assert.That(Box.Of(plan.Barriers.SelectMany(sliver => sliver.Outer)), Is.EqualTo(new Box(-5, 0, 5, 5)));
            Assert.That(plan.Walls.Single(), Is.EqualTo(new[] { new Point(9, 0), plan.Barriers[0].Outer[0] }));
        }
    }

    [Test]
    public void Both_lines_of_a_double_outer_wall_are_hollow()
    {
        PlanDrawing drawing = Read(
            Inside + Rectangle("BARRIERS", -9, -9, 9, 9) + Rectangle("BARRIERS", -8, -8, 8, 8) + Rectangle("BARRIERS", 4, 4, 5, 5));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(drawing.Plan.Barriers.Area(), Is.EqualTo(1));
            Assert.That(drawing.Plan.Walls.Select(wall => wall[0] == wall[^1]), Is.EqualTo(new[] { true, true }));
            Assert.That(BuildingWalls.Apply(drawing).Codes(), Is.EqualTo(new[] { "building-wall", "building-wall" }));
        }
    }

    [Test]
    public void A_hatched_wall_stays_solid_and_a_hatched_floor_does_not()
    {
        Assert.That(Read(Inside + Hatch(9, 8)).Plan.Barriers.Area(), Is.EqualTo(68));
        Assert.That(Read("0=POINT|8=USERS|10=5|0=POINT|8=USERS|10=6|" + Hatch(9, 2)).Plan.Walls, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_round_building_is_flattened_inward() => Assert.That(
        Read(Inside + "0=CIRCLE|8=BARRIERS|40=9").Plan.Walls.Single().Select(point => point.Length), Has.All.EqualTo(9).Within(1e-9));

    [Test]
    public void An_outline_is_solid_unless_two_or_more_users_are_all_strictly_inside()
    {
        string outline = Rectangle("BARRIERS", -9, -9, 9, 9);
        Assert.That(Read("0=POINT|8=USERS|" + outline).Plan.Barriers, Has.Count.EqualTo(1));
        PlanDrawing onEdge = Read(Inside + "0=POINT|8=USERS|10=9|" + outline);
        Assert.That((onEdge.Plan.Barriers.Count, onEdge.Codes().Single()), Is.EqualTo((1, "outline-holds-users")));
    }

    [Test]
    public void The_rule_waits_for_the_users_of_a_table()
    {
        PlanDrawing drawing = Read(Rectangle("BARRIERS", -9, -9, 9, 9), options: Sized with { UsersCsv = "users.csv" });
        drawing = drawing with { Plan = drawing.Plan with { Users = [new User("A", new(1, 1)), new User("B", new(2, 2))] } };
        Assert.That((drawing.Plan.Barriers.Count, BuildingWalls.Apply(drawing).Plan.Barriers.Count), Is.EqualTo((1, 0)));
    }

    [Test]
    public void A_star_takes_neither_results_nor_the_facility_nor_other_roles()
    {
        PlanDrawing drawing = Read(
            TwoUsers + Rectangle("Any", 0, 0, 1, 1) + Rectangle("SITE", -50, -50, 50, 50) + Lines("PF_ROUTES", 0, 0, 9, 9)
            + "0=INSERT|8=pf_facility|2=FACILITY|10=20|0=INSERT|8=0|2=FACILITY|10=30",
            Block("FACILITY", Rectangle("BARRIERS", 0, 0, 3, 3)),
            new ReadOptions { Barriers = ["*"] });
        Assert.That((drawing.Plan.Barriers.Area(), drawing.Plan.Walls.Count), Is.EqualTo((1.0, 0)));
        Assert.That(drawing.Plan.Facility.PresentServer, Is.EqualTo(new Point(30, 0)));
    }

    [TestCase("BARRIERS", "0", "Clearance", 1, "block-part-unread")]
    [TestCase("BARRIERS", "Supplier", "Supplier", 10, "block-layers")]
    [TestCase("Layout", "BARRIERS", "0", 1, null)]
    public void Block_content_keeps_its_layer_unless_nothing_would_count(string insert, string small, string large, int area, string? code)
    {
        PlanDrawing drawing =
            Read($"{TwoUsers}0=INSERT|8={insert}|2=B", Block("B", Rectangle(small, 0, 0, 1, 1) + Rectangle(large, 0, 0, 3, 3)));
        Assert.That((drawing.Plan.Barriers.Area(), drawing.Codes().SingleOrDefault()), Is.EqualTo(((double)area, code)));
    }

    [Test]
    public void A_clipped_insert_counts_only_where_it_shows()
    {
        // It was clipped while it stood at (100, 0), and has since been moved to (10, 0) and doubled.
        const string Identity = "40=1|40=0|40=0|40=0|40=0|40=1|40=0|40=0|40=0|40=0|40=1|40=0";
        string script = File(
            TwoUsers + "0=INSERT|102={ACAD_XDICTIONARY|360=A|102=}|8=BARRIERS|2=B|10=10|41=2|42=2",
            Block("B", Rectangle("0", 0, 0, 4, 4) + Rectangle("0", 7, 7, 8, 8) + Lines("0", 0, 5, 9, 5) + "0=POINT|8=USERS|10=8"),
            objects: "0=DICTIONARY|5=A|3=ACAD_FILTER|360=B|0=DICTIONARY|5=B|3=SPATIAL|360=C|"
                + "0=SPATIAL_FILTER|5=C|70=2|10=99|20=-1|10=102|20=6|"
                + $"71=1|40=1|40=0|40=0|40=-100|40=0|40=1|40=0|40=0|40=0|40=0|40=1|40=0|{Identity}");
        Plan plan = DxfPlanReader.Read(Document(script), "plan.dxf", Sized).Plan;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Box.Of(plan.Barriers.Single().Outer), Is.EqualTo(new Box(10, 0, 14, 8)));
            Assert.That(Box.Of(plan.Walls.Single()), Is.EqualTo(new Box(10, 10, 14, 10)));
            Assert.That(plan.Users, Has.Count.EqualTo(2));
            Assert.That(Backdrop.Of(Document(script)).Extent.MaxX, Is.EqualTo(14));
        }
    }

    [Test]
    public void What_cannot_be_read_on_a_chosen_layer_is_named()
    {
        PlanDrawing drawing = Read(
            TwoUsers + Lines("BARRIERS", 0, 0, 1, 1) + Lines(@"Plan\U+007CWalls", 0, 0, 2, 1)
            + "0=ACAD_PROXY_ENTITY|5=A1|8=BARRIERS|0=3DSOLID|5=A2|8=Other|0=INSERT|5=A3|8=0|2=Plan|0=INSERT|5=A4|8=BARRIERS|2=Gone|"
            + "0=DIMENSION|8=BARRIERS|0=TEXT|8=BARRIERS|1=Press",
            "0=BLOCK|2=Plan|70=4|1=plan.dwg|0=ENDBLK",
            Sized with { Barriers = ["BARRIERS", "*walls"] });
        Assert.That(drawing.Diagnostics.Select(found => found.Handle), Is.EqualTo(new[] { "A1", "A3", "A4" }));
        Assert.That(drawing.Diagnostics[0].Message, Does.Contain("ACAD_PROXY_ENTITY A1 on layer BARRIERS"));
    }

    [Test]
    public void A_flaw_that_comes_by_the_thousand_is_counted() => Assert.That(
        Read(TwoUsers + Lines("BARRIERS", 0, 0, 1, 1) + string.Concat(Enumerable.Range(1, 1000).Select(i => $"0=REGION|5={i}|8=BARRIERS|")))
            .Diagnostics.Select(found => found.Message),
        Has.Exactly(26).Items.And.Some.Contains("975 more"));

    [Test]
    public void A_door_swing_among_the_barriers_is_pointed_out() => Assert.That(
        Read(TwoUsers + Lines("BARRIERS", 0, 0, 0, 9) + "0=ARC|8=BARRIERS|40=9|50=0|51=90").Codes(), Is.EqualTo(new[] { "door-swing" }));

    [Test]
    public void A_double_line_wall_with_an_open_end_is_pointed_out()
    {
        string wall = TwoUsers + Lines("BARRIERS", 0, 0, 50, 0) + Lines("BARRIERS", 50, 0.3, 0, 0.3) + Lines("BARRIERS", 0, 0, 0, 0.3);
        Assert.That(
            Read(wall).Diagnostics.Single().Message, Does.StartWith("1 pair").And.Contain("(50, 0.15)").And.Contain("--aisle is 0.5"));
        Assert.That(Read(wall + Lines("BARRIERS", 50, 0, 50, 0.3)).Diagnostics, Is.Empty);
        Assert.That(Read(wall + Lines("BARRIERS", 50, -1, 50, 1)).Diagnostics, Is.Empty, "A window ends on its jamb.");
    }

    [Test]
    public void Wall_ends_are_closed_where_doorways_show_that_they_are_walls()
    {
        static string Rows(params double[] ys) => TwoUsers + string.Concat(
            ys.SelectMany(y => Enumerable.Range(0, 4).Select(i => Lines("BARRIERS", 10 * i, y, (10 * i) + 9, y))));
        PlanDrawing closed = Read(Rows(0, 0.25));
        using (Assert.EnterMultipleScope())
        {
            Assert.That((closed.Codes().Single(), closed.Plan.Walls.Count), Is.EqualTo(("wall-ends-closed", 16)));
            Assert.That(closed.Plan.Walls.Select(Box.Of), Does.Contain(new Box(9, 0, 9, 0.25)));
            Assert.That(Read(Rows(0, 0.25), options: Sized with { Tolerance = 0.001 }).Plan.Walls, Has.Count.EqualTo(8), "As drawn.");
            Assert.That(Read(Rows(0, 0.25, 0.5, 0.75)).Plan.Walls, Has.Count.EqualTo(16), "Rows of racks.");
            Assert.That(Read(Rows(0, 0.75)).Plan.Walls, Has.Count.EqualTo(8), "A corridor with crossings.");
        }
    }

    [Test]
    public void A_frozen_layer_is_read_with_a_warning_but_not_pictured()
    {
        var document = Document(File(TwoUsers + Lines("BARRIERS", 0, 0, 0, 9), tables: "0=TABLE|2=LAYER|0=LAYER|2=BARRIERS|70=1|0=ENDTAB"));
        PlanDrawing drawing = DxfPlanReader.Read(document, "plan.dxf", Sized);
        Assert.That((drawing.Plan.Walls.Count, drawing.Codes().Single()), Is.EqualTo((1, "hidden-layer")));
        Assert.That(Backdrop.Of(document).Layers.Single().Name, Is.EqualTo("USERS"));
    }

    [Test]
    public void Too_many_vertices_are_refused()
    {
        string waves = "0=LWPOLYLINE|" + string.Concat(Enumerable.Range(0, 200).Select(i => $"10={i}|42=0.1|"));
        InputException refusal = Refusal("0=INSERT|8=BARRIERS|2=B|70=50|71=50|44=9|45=9", Block("B", waves));
        Assert.That(refusal.Diagnostic.Code, Is.EqualTo("too-many-vertices"));
    }
}

using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;
using static Placement.Drawings.Tests.Reading.Plans;
using static Placement.Tests.TagScript;

namespace Placement.Drawings.Tests.Reading;

/// <summary>Users, the facility, the site and keep-out zones.</summary>
public class RoleTests
{
    private const string Machine = "0=INSERT|5=F1|8=FACILITY|2=M|";

    private static readonly string Box4By2 = Rectangle("0", 0, 0, 4, 2);

    [TestCase("Lathe w=2 g=5", "Lathe", "2", "5")]
    [TestCase("Big lathe (W = 2,5; G=-1)", "Big lathe", "2,5", "-1")]
    [TestCase("w=2,g=5", null, "2", "5")]
    [TestCase("Saw\nweight=3", "Saw", "3", null)]
    [TestCase("Saw=old flow=3", "Saw=old flow=3", null, null)]
    [TestCase("g=1 Dock 4", "Dock 4", null, "1")]
    public void A_label_is_a_name_with_numbers(string text, string? name, string? weight, string? addend) =>
        Assert.That(UserLabel.Parse(text), Is.EqualTo(new UserLabel(name, weight, addend)));

    [Test]
    public void Users_come_in_drawing_order_with_their_attributes_and_texts()
    {
        PlanDrawing drawing = Read(
            "0=TEXT|8=USERS|10=41|20=1|40=1|1=Lathe w=2|0=TEXT|8=USERS|10=41|20=-1|40=1|1=g=5|0=TEXT|8=USERS|10=900|40=1|1=Lost w=9|"
            + "0=INSERT|8=USERS|2=One|10=10|0=ATTRIB|2=name|1=U2|0=ATTRIB|2=WEIGHT|1=1,5|0=ATTRIB|2=ADDEND|1=|0=SEQEND|"
            + "0=INSERT|8=Users2|2=Two|10=20|0=POINT|8=USERS|10=40|0=INSERT|8=Layout|2=Cell|10=60",
            Block("One", "0=POINT|8=Marks|10=1|20=1") + Block("Two", "0=POINT|10=1|0=POINT|10=2|0=ATTDEF|2=WEIGHT|1=4|70=2")
            + Block("Cell", "0=INSERT|8=USERS|2=One"));
        User[] expected = [new("U2", new(11, 1), 1.5), new("U2'", new(20, 0), 4), new("Lathe", new(40, 0), 2, 5), new("U4", new(61, 1))];
        Assert.That(drawing.Plan.Users, Is.EqualTo(expected));
        Assert.That(drawing.Codes(), Is.EqualTo(new[] { "unused-label", "several-points" }));
    }

    [Test]
    public void Two_labels_nearest_to_one_user_go_to_one_each()
    {
        PlanDrawing drawing =
            Read("0=POINT|8=USERS|0=POINT|8=USERS|10=3|0=TEXT|8=USERS|10=1.4|40=1|1=B w=2|0=TEXT|8=USERS|10=0.5|40=1|1=A w=3");
        Assert.That(drawing.Plan.Users.Select(user => (user.Name, user.Weight)), Is.EqualTo(new[] { ("A", 3.0), ("B", 2.0) }));
    }

    [TestCase("w=-1", "bad-weight", "negative")]
    [TestCase("w=heavy", "bad-weight", "not a number")]
    [TestCase("w=NaN", "bad-weight", "not a number")]
    [TestCase("w=1,000", "bad-weight", "thousands")]
    [TestCase("g=", "bad-addend", "not a number")]
    public void A_bad_number_names_the_user(string text, string code, string cause)
    {
        Diagnostic error = Refusal($"0=POINT|5=2F|8=USERS|0=TEXT|8=USERS|40=1|1=Lathe {text}").Diagnostic;
        Assert.That((error.Code, error.Handle), Is.EqualTo((code, "2F")));
        Assert.That(error.Message, Does.StartWith("plan.dxf: ").And.Contain("Lathe").And.Contain(cause));
    }

    [Test]
    public void What_is_missing_is_named_with_the_layers_there_are()
    {
        string walls = Lines("A-WALL", 0, 0, 1, 1);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Refusal(walls).Message, Does.Contain("no users").And.Contain("A-WALL"));
            Assert.That(Refusal(TwoUsers + walls, options: new()).Message, Does.Contain("no facility").And.Contain("A-WALL"));
            Assert.That(Refusal(TwoUsers + walls, options: Sized with { Barriers = ["WALLS"] }).Message,
                Does.Contain("WALLS").And.Contain("A-WALL"));
            Assert.That(Read(TwoUsers + walls, options: Sized with { Barriers = ["a-w?ll,typo"] }).Codes(),
                Is.EqualTo(new[] { "unmatched-layer" }));
            Assert.That(Read(TwoUsers + walls).Codes(), Is.EqualTo(new[] { "no-barriers" }));
            Assert.That(
                Refusal(TwoUsers + Machine + Machine, Block("M", Box4By2), new()).Diagnostic.Code, Is.EqualTo("several-facilities"));
            Assert.That(Refusal(TwoUsers + Machine, Block("M", "0=POINT"), new()).Diagnostic.Code, Is.EqualTo("empty-facility"));
        }
    }

    [Test]
    public void The_facility_posed_as_read_is_where_its_insert_draws_it(
        [Values(0, 30, 270)] int angle, [Values(2, -2)] int scaleX, [Values(3, -3)] int scaleY, [Values(1, -1)] int normal)
    {
        string script = File(
            $"{TwoUsers}{Machine}10=50|20=60|41={scaleX}|42={scaleY}|50={angle}|230={normal}",
            Block("M", Polyline("0", true, 1, 1, 5, 1, 1, 3) + "0=POINT|10=2|20=1", "10=1|20=1"));
        PlanDrawing drawing = DxfPlanReader.Read(Document(script), "plan.dxf", new());
        Facility facility = drawing.Plan.Facility;
        var pose = new Pose(facility.PresentServer!.Value, facility.Rotation, facility.Mirrored);
        IEnumerable<Point> drawn =
            Document(script).ModelSpace().Single(shape => shape.Paths.Count > 0).Paths[0].Points.Select(Extents.ToPoint);
        Assert.That(
            facility.Outline.Zip(drawn, (own, world) => (pose.Apply(own - facility.Server) - world).Length), Has.All.LessThan(1e-9));
        Assert.That((drawing.FacilityBlock, facility.Server), Is.EqualTo((new FacilityBlock("M", "F1", 2, 3), new Point(2, 0))));
    }

    [Test]
    public void A_named_block_need_not_be_inserted()
    {
        Facility facility = Read(TwoUsers, Block("M", Box4By2), new ReadOptions { FacilityBlock = "m" }).Plan.Facility;
        Assert.That(
            (facility.PresentServer, facility.Server, Box.Of(facility.Outline).Width), Is.EqualTo(((Point?)null, default(Point), 4.0)));
    }

    private static IEnumerable<TestCaseData> Outlines()
    {
        static TestCaseData Case(string name, string content, double area, int corners, bool warns = false) =>
            new TestCaseData(content, area, corners, warns).SetArgDisplayNames(name);
        yield return Case("loose lines", Lines("0", 0, 0, 4, 0, 4, 1, 1, 1, 1, 2, 0, 2, 0, 0), 5, 6);
        yield return Case("a small gap", Lines("0", 0, 0, 4, 0, 4, 2, 0, 2, 0, 0.002), 8, 4);
        yield return Case("overshoots", Lines("0", -0.01, 0, 4, 0, 4, 2, 0, 2, 0, -0.01), 8, 4);
        yield return Case("overlapping pieces", Box4By2 + Rectangle("0", 3, 0, 4, 5), 11, 6);
        yield return Case("inner detail", Box4By2 + Lines("0", 2, 0, 2, 2) + "0=CIRCLE|10=1|20=1|40=0.5|0=TEXT|10=9|1=M", 8, 4);
        yield return Case("a centre line", Box4By2 + Lines("0", -0.5, 1, 4.5, 1), 8, 4, warns: true);
        yield return Case("separate pieces", Box4By2 + Rectangle("0", 5, 0, 6, 2), 12, 4, warns: true);
        yield return Case("an open side", Lines("0", 0, 0, 4, 0, 4, 2, 0, 2) + Rectangle("0", 1, 1, 2, 1.5), 8, 4, warns: true);
        yield return Case("a bow tie", Polyline("0", true, 0, 0, 4, 2, 4, 0, 0, 2), 8, 4, warns: true);
    }

    [TestCaseSource(nameof(Outlines))]
    public void The_outline_is_the_outer_boundary(string content, double area, int corners, bool warns)
    {
        PlanDrawing drawing = Read(TwoUsers + Machine, Block("M", content), new());
        IReadOnlyList<Point> outline = drawing.Plan.Facility.Outline;
        Assert.That(Math.Abs(Rings.Area(outline)), Is.EqualTo(area).Within(0.01));
        Assert.That((outline.Count, drawing.Codes().Contains("facility-outline")), Is.EqualTo((corners, warns)));
    }

    [Test]
    public void Loose_curves_make_the_facility_and_a_keep_out_larger_and_the_site_smaller()
    {
        static string Dome(string layer) => Lines(layer, -5, 0, -5, -3, 5, -3, 5, 0) + $"0=ARC|8={layer}|40=5|50=0|51=180|";
        Plan plan = Read(TwoUsers + Machine + Dome("SITE") + Dome("KEEPOUT"), Block("M", Dome("0")), new()).Plan;
        Polygon[] facility = [new(plan.Facility.Outline)];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(OnCircle(default, 5, 0, 180).Where(point => !facility.Covers(point) || !plan.KeepOuts.Covers(point)), Is.Empty);
            Assert.That(plan.Site.Single().Outer.Where(point => point.Y > 0).Max(point => point.Length), Is.EqualTo(5).Within(1e-9));
            Assert.That(
                new[] { facility.Area(), plan.KeepOuts.Area(), plan.Site.Area() }, Has.All.EqualTo(30 + (12.5 * Math.PI)).Within(0.1));
            Assert.That(Rings.FlawOf([.. plan.Facility.Outline]), Is.EqualTo(RingFlaw.None));
        }
    }

    [Test]
    public void A_turned_round_facility_keeps_its_tangent_points_in_the_world_and_in_its_own_frame()
    {
        Facility facility = Read($"{TwoUsers}{Machine}50=17", Block("M", "0=CIRCLE|40=2"), new()).Plan.Facility;
        Assert.That(facility.Outline.Max(point => new Pose(default, 17, false).Apply(point).X), Is.EqualTo(2).Within(1e-12));
        Assert.That(Box.Of(facility.Outline), Is.EqualTo(new Box(-2, -2, 2, 2)));
    }

    [Test]
    public void A_scribble_is_refused_as_a_zone_and_wrapped_as_a_facility()
    {
        var random = new Random(1);
        double[] scribble = [.. Enumerable.Range(0, 3000).Select(_ => random.NextDouble())];
        Assert.That(Refusal(TwoUsers + Lines("SITE", scribble)).Diagnostic.Code, Is.EqualTo("tangled-zone"));
        Assert.That(Read(TwoUsers + Machine, Block("M", Lines("0", scribble)), new()).Diagnostics.Single().Message, Does.Contain("hull"));
    }

    [Test]
    public void An_open_site_is_refused_and_an_open_keep_out_is_reported()
    {
        Assert.That(Refusal(TwoUsers + Lines("SITE", 0, 0, 9, 0, 9, 9, 0, 9)).Diagnostic.Code, Is.EqualTo("open-site"));
        Assert.That(Read(TwoUsers + Lines("KEEPOUT", 0, 0, 9, 0)).Codes(), Is.EqualTo(new[] { "open-zone" }));
    }
}

using static Placement.Dxf.Tests.Drawings;
using static Placement.Tests.TagScript;

namespace Placement.Dxf.Tests;

public class ShapeTests
{
    private const string Down = "210=0|220=0|230=-1";
    private const string Loop = "0=HATCH|91=1|92=1|";

    [TestCase("0=LWPOLYLINE|70=129|10=0|20=0|10=4|20=0|10=4|20=3", true, 3)]
    [TestCase("0=LWPOLYLINE|70=128|10=0|20=0|10=4|20=0|10=4|20=3", false, 3)]
    [TestCase("0=LWPOLYLINE|70=0|10=0|20=0|10=4|20=0|10=4|20=3|10=0|20=0", true, 3)]
    [TestCase("0=LWPOLYLINE|90=99|70=1|10=0|20=0|10=4|20=0|10=4|20=0|10=4|20=3|10=0|20=0", true, 3)]
    [TestCase("0=SPLINE|70=8|71=3|10=0|20=0|10=4|20=0|10=4|20=3|10=0|20=0", true, 1)]
    [TestCase("0=ARC|40=1|50=0|51=360", true, 1)]
    [TestCase("0=ELLIPSE|11=2|40=0.5|41=0|42=6.2832", true, 1)]
    [TestCase("0=POLYLINE|70=4|0=VERTEX|70=16|10=9|20=9|0=VERTEX|70=8|10=0|20=0|0=VERTEX|70=8|10=1|20=0|0=SEQEND", false, 2)]
    public void A_path_is_closed_when_it_looks_so(string entity, bool closed, int points)
    {
        DxfPath path = ShapesOf(entity).Single().Paths.Single();
        Assert.That((path.IsClosed, path.Points.Count), Is.EqualTo((closed, points)));
    }

    [TestCase($"0=CIRCLE|10=5|20=1|40=2|{Down}", -7, -1, -3, 3)]
    [TestCase($"0=ARC|10=5|20=0|40=2|50=0|51=90|{Down}", -7, 0, -5, 2)]
    [TestCase($"0=LINE|10=5|20=0|11=6|21=1|{Down}", 5, 0, 6, 1)]
    [TestCase($"0=ELLIPSE|10=5|20=0|11=2|21=0|40=0.5|41=0|42=3.141592653589793|{Down}", 3, -1, 7, 0)]
    [TestCase($"0=SOLID|10=1|20=0|11=2|21=0|12=1|22=1|13=2|23=1|{Down}", -2, 0, -1, 1)]
    [TestCase("0=CIRCLE|10=5|20=1|30=3|40=2|210=1|220=0|230=0", 3, 3, 3, 7)]
    [TestCase("0=ARC|40=2|50=270|51=90", 0, -2, 2, 2)]
    [TestCase("0=LWPOLYLINE|70=1|10=0|20=0|10=4|20=0|10=4|20=2|10=0|20=2|42=1", -1, 0, 4, 2)]
    [TestCase("0=LWPOLYLINE|70=0|10=0|20=0|10=4|20=0|10=4|20=2|10=0|20=2|42=1", 0, 0, 4, 2)]
    [TestCase($"{Loop}93=2|72=1|10=-2|20=0|11=2|21=0|72=2|10=0|20=0|40=2|50=0|51=180|73=0|97=0|75=0|98=1|10=50|20=50", -2, -2, 2, 0)]
    [TestCase($"{Loop}93=1|72=3|10=0|20=0|11=4|21=0|40=0.5|50=270|51=360|73=0|97=0|75=0", 0, 0, 4, 2)]
    [TestCase("0=SPLINE|71=2|40=-1e-16|40=0|40=0|40=1|40=1|40=1|10=10|20=10|10=11|20=12|10=12|20=10", 10, 10, 12, 11)]
    [TestCase("0=SPLINE|71=3|11=0|21=0|11=1|21=1|11=2|21=0", 0, 0, 2, 1)]
    public void An_entity_lands_where_it_shows(string entity, double minX, double minY, double maxX, double maxY) =>
        Assert.That(ShapesOf(entity).Single().Paths.Bounds(), Is.EqualTo((minX, minY, maxX, maxY)));

    [TestCase("0=LWPOLYLINE|43=2|10=0|20=0|10=4|20=0|10=4|20=3", 3, 0, -1, 5, 3)]
    [TestCase("0=LWPOLYLINE|10=0|20=0|40=2|41=0|10=4|20=0", 1, 0, -1, 4, 1)]
    [TestCase("0=POLYLINE|70=1|40=1|41=1|0=VERTEX|10=-2|42=1|0=VERTEX|10=2|42=1|0=SEQEND", 2, -2.5, -2.5, 2.5, 2.5)]
    [TestCase("0=MLINE|71=1|11=0|12=1|23=1|74=2|41=0|41=0|74=2|41=-1|41=0|11=9|12=1|23=1|74=2|41=0|41=0|74=2|41=-1|41=0", 1, 0, -1, 9, 0)]
    public void Width_makes_a_body(string entity, int pieces, double minX, double minY, double maxX, double maxY)
    {
        IReadOnlyList<DxfPath> bands = ShapesOf(entity).Single().Bands;
        Assert.That((bands.Count, bands.Bounds()), Is.EqualTo((pieces, (minX, minY, maxX, maxY))));
    }

    [Test]
    public void A_cut_in_a_multiline_stays_open()
    {
        DxfShape wall = ShapesOf("0=MLINE|71=1|11=0|12=1|23=1|74=4|41=0|41=0|41=3|41=5|11=9|12=1|23=1|74=2|41=0|41=0").Single();
        Assert.That(wall.Paths.SelectMany(path => path.Points).Select(point => point.X), Is.EqualTo(new[] { 0, 3, 5, 9 }));
    }

    [Test]
    public void Hatch_edges_are_joined_whichever_way_they_run()
    {
        DxfShape hatch = ShapesOf($"{Loop}72=1|10=4|20=0|11=0|21=0|72=1|10=4|20=0|11=4|21=3|72=1|10=0|20=0|11=4|21=3|75=0").Single();
        Assert.That(hatch.Paths.Single().Points.Rounded(), Is.EqualTo(new[] { (0.0, 0.0), (4.0, 0.0), (4.0, 3.0) }));
    }

    [Test]
    public void A_rational_spline_is_the_exact_circle()
    {
        DxfPath quarter = ShapesOf($"0=SPLINE|71=2|41=1|41={Math.Sqrt(0.5):R}|41=1|10=3|20=0|10=3|20=3|10=0|20=3").Single().Paths[0];
        Assert.That(quarter.Flat().Select(point => point.Length), Has.All.EqualTo(3).Within(1e-12));
        Assert.That(quarter.Flat(), Has.Length.GreaterThan(10));
    }

    [TestCase("10=10|20=20", 10, 20, 12, 22)]
    [TestCase("10=10|20=20|41=-1", 8, 20, 10, 22)]
    [TestCase("10=10|20=20|41=3|50=90", 8, 20, 10, 26)]
    [TestCase($"10=10|20=20|{Down}", -12, 20, -10, 22)]
    [TestCase("70=3|71=0|44=10|45=10", 0, 0, 22, 2)]
    [TestCase("41=2|50=90|70=2|71=2|44=10|45=5", -7, 0, 0, 14)]
    public void An_insert_places_its_block_by_the_base_point(string placing, double minX, double minY, double maxX, double maxY)
    {
        DxfShape[] arcs = ShapesOf($"0=INSERT|2=b|{placing}", Block("B", "0=ARC|10=100|20=50|40=2|50=0|51=90", "10=100|20=50"));
        Assert.That(arcs.SelectMany(arc => arc.Paths).Bounds(), Is.EqualTo((minX, minY, maxX, maxY)));
    }

    [Test]
    public void Content_on_layer_0_takes_the_layer_and_handle_of_its_insert()
    {
        string blocks =
            Block("Inner", "0=POINT|8=0|62=0") + Block("Outer", "0=INSERT|8=0|62=0|2=Inner|0=INSERT|8=B|2=Inner|0=POINT|8=C|62=5");
        Assert.That(
            ShapesOf("0=INSERT|5=2f|8=A|62=3|2=Outer", blocks).Select(shape => $"{shape.Layer.Name} {shape.Handle} {shape.Colour}"),
            Is.EqualTo(new[] { "A 2F 3", "B 2F 7", "C 2F 5" }));
    }

    [Test]
    public void Paper_space_and_hidden_states_are_left_out_and_a_dynamic_block_has_its_name()
    {
        DxfDocument document = Parse(File(
            "0=INSERT|2=*U7|0=POINT|67=1|0=POINT|330=A|8=0",
            Block("*U7", "0=POINT|60=1|0=POINT|10=1") + Block("*Model_Space", "0=POINT|10=2") + Block("*Paper_Space", "0=POINT"),
            "0=TABLE|2=BLOCK_RECORD|0=BLOCK_RECORD|5=A|2=*Paper_Space|0=BLOCK_RECORD|5=B|2=Lathe|"
            + "0=BLOCK_RECORD|5=C|2=*U7|1001=AcDbBlockRepBTag|1070=1|1005=B|0=ENDTAB"));
        Assert.That(
            document.ModelSpace().Select(shape => shape.Insert?.Block?.DisplayName ?? $"{shape.Position.X}"),
            Is.EqualTo(new[] { "2", "Lathe", "1" }));
    }

    [TestCase("0=TEXT|1=%%uLathe%%u %%c5 100%%%", "Lathe Ø5 100%")]
    [TestCase(@"0=MTEXT|3={\fArial;\C1;Big|1= lathe}\Pw=2\~\{g\}", "Big lathe\nw=2 {g}")]
    [TestCase("0=MTEXT|40=1|41=8|1=one two three four", "one two\nthree four")]
    public void Text_loses_its_formatting(string entity, string text) =>
        Assert.That(ShapesOf(entity).Single().Text!.Value, Is.EqualTo(text));

    [TestCase("0=3DSOLID", "3D body")]
    [TestCase("0=AEC_WALL", "proxy")]
    [TestCase("0=POLYLINE|70=64|0=SEQEND", "mesh")]
    [TestCase("0=LINE|10=abc", "abc")]
    [TestCase("0=LINE|10=NaN", "not a number")]
    [TestCase("0=CIRCLE|40=1e300", "beyond")]
    [TestCase("0=SPLINE|71=3|40=0|40=1|10=0|20=0", "knots")]
    public void What_cannot_be_read_says_why(string entity, string why) =>
        Assert.That(ShapesOf(entity).Single(), Has.Property("Problem").Contains(why).And.Property("Paths").Empty);

    [Test]
    public void Every_curve_stays_within_the_triangles_of_its_flattening([Range(1, 40)] int seed)
    {
        var random = new Random(seed);
        string Points(int code, int count) =>
            string.Concat(Enumerable.Range(0, count).Select(_ => $"{code}={random.Next(20)}|{code + 10}={random.Next(20)}|"));
        string entity = (seed % 4) switch
        {
            0 => $"0=ELLIPSE|11={1 + random.Next(9)}|21={random.Next(9)}|40={0.02 + random.NextDouble():R}|41={random.Next(6)}|42=6.1",
            1 => $"0=SPLINE|71={2 + random.Next(4)}|{Points(10, 7)}",
            2 => $"0=SPLINE|71=3|{Points(10, 5)}41=1|41=3|41=0.5|41=2|41=1",
            _ => $"0=SPLINE|70={random.Next(2)}|{Points(11, 5)}",
        };
        DxfPath path = ShapesOf(entity).Single().Paths[0];
        List<DxfNode> coarse = path.Flatten(0.05);
        DxfPoint[] fine = path.Flat(1e-6);
        bool Covers(int i, DxfPoint p)
        {
            (DxfPoint a, DxfPoint b) = (coarse[i].Point, coarse[(i + 1) % coarse.Count].Point);
            DxfPoint apex = coarse[i].Apex ?? a;
            double whole = Math.Abs((b - a).Cross(apex - a));
            return Math.Abs((a - p).Cross(b - p)) + Math.Abs((b - p).Cross(apex - p)) + Math.Abs((apex - p).Cross(a - p)) <= whole + 1e-7;
        }

        using (Assert.EnterMultipleScope())
        {
            Assert.That(fine.Where(p => !Enumerable.Range(0, coarse.Count).Any(i => Covers(i, p))), Is.Empty);
            Assert.That(coarse.Max(node => (node.Apex ?? node.Point).X), Is.LessThanOrEqualTo(fine.Max(p => p.X) + 1e-9));
            Assert.That(coarse.Min(node => node.Point.Y), Is.EqualTo(fine.Min(p => p.Y)).Within(1e-9));
            Assert.That(coarse, Has.Count.LessThan(120));
        }
    }

    [TestCase(1e-4, 72)]
    [TestCase(1e-2, 24)]
    [TestCase(1, 8)]
    public void A_circle_has_no_more_pieces_than_its_size_needs(double tolerance, int most) =>
        Assert.That(ShapesOf("0=CIRCLE|40=1").Single().Paths[0].Flatten(tolerance), Has.Count.InRange(most * 3 / 4, most));
}

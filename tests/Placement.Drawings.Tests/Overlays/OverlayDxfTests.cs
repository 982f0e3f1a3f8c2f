using System.Text.Json;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;
using Placement.Dxf;
using Placement.Dxf.Tests.Judge;

namespace Placement.Drawings.Tests.Overlays;

internal sealed class OverlayDxfTests
{
    /// <summary>Contours are slow to trace, and add no kind of entity.</summary>
    private const ResultLayers Most = ResultLayers.All & ~ResultLayers.Contours;

    /// <summary>A small R12 plan. Its L-shaped facility has a base point off the origin, and is inserted stretched.</summary>
    private static readonly byte[] OldPlan = TagScript.Bytes(TagScript.File(
        TagScript.Lines("BARRIERS", 8, -3, 12, -3, 12, 4, 8, 4, 8, -3) + TagScript.Lines("PF_PUMPS", 0, 20, 5, 20)
        + "0=POINT|8=USERS|10=0|20=0|0=POINT|8=USERS|10=20|20=1|0=INSERT|8=FACILITY|2=CELL|10=30|20=9|41=2|42=0.5|",
        TagScript.Block("CELL", TagScript.Lines("0", 5, 5, 7, 5, 7, 7, 6, 7, 6, 9, 5, 9, 5, 5) + "0=POINT|8=0|10=7|20=6|", "10=4|20=3"),
        header: "9=$ACADVER|1=AC1009"));

    private static byte[] Teaching => File.ReadAllBytes(Repository.PathOf("sample-drawings/teaching.dxf"));

    [TestCase(0, false)]
    [TestCase(90, true)]
    [TestCase(200, true)]
    public void The_inserted_block_lands_on_the_solved_outline(double rotation, bool mirrored)
    {
        PlanDrawing drawing = Read(OldPlan);
        Plan plan = drawing.Plan with { Facility = drawing.Plan.Facility with { Rotation = rotation, Mirrored = mirrored } };
        Solution solution = Solver.Solve(plan, new SolverOptions());
        OverlayLayer layer = OverlayBuilder.Build(solution, drawing.FacilityBlock, ResultLayers.Facility).Overlay.Layers.Single();
        byte[] written = Write(drawing.Document!, new Overlay([layer with { Shapes = [layer.Shapes.OfType<OverlayInsert>().Single()] }]));

        BackdropLayer shown = Backdrop.Of(DxfDocument.Parse(written), withResults: true).Layers.Single(each => each.Name == "PF_FACILITY");
        Assert.That(shown.Points.Single().L1To(solution.Best!.Pose.Server), Is.LessThan(1e-6));
        Point[] corners = [.. shown.Lines.SelectMany(line => line.Points)];
        Assert.That(solution.Best.Outline.Select(corner => corners.Min(corner.L1To)), Is.All.LessThan(1e-6));
    }

    [Test]
    public void Solving_the_output_again_doubles_nothing([Values] bool old)
    {
        byte[] once = Solved(old ? OldPlan : Teaching, Most);
        Assert.That(Census(Solved(once, Most)), Is.EqualTo(Census(once)));
    }

    [Test]
    public void Layers_not_drawn_again_are_emptied_but_the_users_own_are_kept() =>
        Assert.That(
            Census(Solved(Solved(OldPlan, Most), ResultLayers.Routes)).Select(layer => layer.Name),
            Is.EquivalentTo(new[] { "BARRIERS", "USERS", "FACILITY", "PF_PUMPS", "PF_ROUTES", "PF_ALTERNATIVES" }));

    [Test]
    public void A_name_full_of_codes_stays_text([Values] bool old)
    {
        const string Name = @"Ø%%d \P^J 旋盤";
        Overlay overlay = OverlayBuilder.Build(Examples.WorkedOut(Name), null, ResultLayers.Routes).Overlay;
        Backdrop written = Backdrop.Of(DxfDocument.Parse(Write(DxfDocument.Parse(old ? OldPlan : Teaching), overlay)), withResults: true);
        Assert.That(written.Layers.Single(layer => layer.Name == "PF_ROUTES").Texts.Single().Text, Is.EqualTo(Name + ": 21"));
    }

    [Test]
    public void Ezdxf_finds_nothing_new_in_the_output_for_R12_and_later()
    {
        using var folder = new ScratchFolder();
        string Save(string name, byte[] bytes)
        {
            File.WriteAllBytes(folder.PathOf(name), bytes);
            return folder.PathOf(name);
        }

        DxfEditor r2000 = DxfDocument.Create(version: DxfVersion.R2000).Edit();
        Overlay outlineOnly = OverlayBuilder.Build(Solver.Solve(Read(Teaching).Plan, new SolverOptions()), null, Most).Overlay;
        (string Before, string After)[] pairs =
        [
            (Save("r12.dxf", OldPlan), Save("r12.placed.dxf", Solved(OldPlan, Most))),
            (Save("r2000.dxf", Write(r2000.Document, new Overlay([]))), Save("r2000.placed.dxf", Write(r2000.Document, outlineOnly))),
            (Save("r2018.dxf", Teaching), Save("r2018.placed.dxf", Solved(Solved(Teaching, Most), Most))),
        ];
        JsonElement audits = Ezdxf.Ask("audit", pairs.SelectMany(pair => new[] { pair.Before, pair.After }));
        foreach ((string before, string after) in pairs)
        {
            Assert.That(audits.Strings(after, "findings"), Is.SubsetOf(audits.Strings(before, "findings")), after);
            Assert.That(audits.Strings(after, "entities"), Is.SupersetOf(new[] { "TEXT PF_FACILITY", "LINE PF_GRIDLINES" }), after);
        }
    }

    [Test]
    public void LibreCAD_shows_the_facility_and_the_binding_routes([Values] bool old)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("plan.dxf"), Solved(old ? OldPlan : Teaching, ResultLayers.Default));
        Programs.Run("librecad", folder, "dxf2pdf", "--fit", "plan.dxf");
        Programs.Run("pdftoppm", folder, "-scale-to", "800", "-singlefile", "plan.pdf", "plan");

        // A PPM file ends with three bytes for each pixel. The input has nothing red or green.
        byte[][] pixels = [.. Enumerable.Reverse(File.ReadAllBytes(folder.PathOf("plan.ppm"))).Chunk(3).SkipLast(10)];
        Assert.That(pixels.Count(pixel => pixel is [< 90, < 90, > 200]), Is.GreaterThan(50), "red");
        Assert.That(pixels.Count(pixel => pixel is [< 90, > 130, < 90]), Is.GreaterThan(50), "green");
    }

    private static PlanDrawing Read(byte[] bytes) => DxfPlanReader.Read(DxfDocument.Parse(bytes), "plan.dxf", new ReadOptions());

    private static byte[] Solved(byte[] bytes, ResultLayers layers)
    {
        PlanDrawing drawing = Read(bytes);
        Solution solution = Solver.Solve(drawing.Plan, new SolverOptions { Alternatives = 2 });
        return Write(drawing.Document!, OverlayBuilder.Build(solution, drawing.FacilityBlock, layers).Overlay);
    }

    private static byte[] Write(DxfDocument document, Overlay overlay)
    {
        using var stream = new MemoryStream();
        OverlayDxf.Write(stream, document, overlay);
        return stream.ToArray();
    }

    private static (string Name, int Lines, string Texts)[] Census(byte[] bytes) =>
    [
        .. Backdrop.Of(DxfDocument.Parse(bytes), withResults: true).Layers
            .Select(layer => (layer.Name, layer.Lines.Count, string.Join('|', layer.Texts.Select(text => text.Text)))),
    ];
}

using Placement.Core;
using Placement.Core.Analysis;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;

namespace Placement.Drawings.Tests.Overlays;

internal sealed class OverlayBuilderTests
{
    private static readonly Lazy<Solution> Teaching =
        new(() => Solver.Solve(Examples.Read("sample-drawings/teaching.dxf").Plan, new SolverOptions { Alternatives = 3 }));

    [Test]
    public void All_gives_the_eleven_layers_with_something_on_each()
    {
        IReadOnlyList<OverlayLayer> layers = OverlayBuilder.Build(Teaching.Value, null, ResultLayers.All).Overlay.Layers;
        Assert.That(layers.Where(layer => layer.Shapes.Count > 0).Select(layer => layer.Name), Is.EquivalentTo(new[]
        {
            "PF_FACILITY", "PF_ROUTES", "PF_GRIDLINES", "PF_ETTL", "PF_GRIDLINES_AFTER", "PF_ETTL_AFTER", "PF_CELLS", "PF_FEASIBLE",
            "PF_OPTIMAL", "PF_CONTOURS", "PF_ALTERNATIVES",
        }));
    }

    [Test]
    public void Only_chosen_layers_are_computed_and_alternatives_come_unasked()
    {
        // This solution did not come from the solver, so any analysis of it would throw.
        OverlayResult result = OverlayBuilder.Build(Examples.WorkedOut(), null, ResultLayers.Facility);
        Assert.That(result.Overlay.Layers.Select(layer => layer.Name), Is.EqualTo(new[] { "PF_ALTERNATIVES", "PF_FACILITY" }));
        Assert.That(Texts(result.Overlay.Layers[0].Shapes), Is.EqualTo(new[] { "#2: +8, +38.1%" }));
        Assert.That(result.CostMap, Is.Null);
    }

    [Test]
    public void No_placement_gives_no_layers() =>
        Assert.That(OverlayBuilder.Build(Examples.WorkedOut() with { Best = null }, null, ResultLayers.All).Overlay.Layers, Is.Empty);

    [Test]
    public void Without_a_block_the_facility_is_its_outline_a_server_mark_and_a_label()
    {
        IReadOnlyList<OverlayShape> shapes = Draw(Examples.WorkedOut(), ResultLayers.Facility);
        Assert.That(shapes.OfType<OverlayInsert>(), Is.Empty);
        Assert.That(shapes.OfType<OverlayPolyline>().Single().Points, Is.EqualTo(new Box(4, 4, 8, 6).Corners()));
        Assert.That(shapes.OfType<OverlayCircle>().Select(mark => mark.Centre).Distinct(), Is.EqualTo(new[] { new Point(6, 4) }));
        Assert.That(Texts(shapes), Is.EqualTo(new[] { "Objective 21 (best so far)" }));
    }

    [Test]
    public void Binding_routes_are_red_wide_and_labelled()
    {
        IReadOnlyList<OverlayShape> shapes = Draw(Examples.WorkedOut(), ResultLayers.Routes);
        Assert.That(
            shapes.OfType<OverlayPolyline>().Select(route => (route.Points[0].X, (int?)route.Colour, route.Width > 0)),
            Is.EqualTo(new (double, int?, bool)[] { (0, 1, true), (20, null, false) }));
        Assert.That(Texts(shapes), Is.EqualTo(new[] { "West: 21" }));
    }

    [Test]
    public void A_user_from_a_table_is_marked_and_named()
    {
        Solution solution = Examples.WorkedOut();
        UserCost east = solution.Best!.Users[1];
        Evaluation best = solution.Best with { Users = [east with { User = east.User with { Handle = null } }] };
        IReadOnlyList<OverlayShape> shapes = Draw(solution with { Best = best }, ResultLayers.Routes);
        Assert.That(shapes.OfType<OverlayCircle>().Single().Centre, Is.EqualTo(new Point(20, 0)));
        Assert.That(Texts(shapes), Is.EqualTo(new[] { "East: 18" }));
    }

    [Test]
    public void The_one_ettl_is_drawn_with_its_users_name()
    {
        PlanDrawing drawing = Examples.Read("tests/cases/solver/one-ettl.dxf");
        IReadOnlyList<OverlayShape> shapes = Draw(Solver.Solve(drawing.Plan, new SolverOptions()), ResultLayers.Ettl);
        Assert.That(shapes.OfType<OverlayPolyline>().Single().Points, Is.EquivalentTo(new Point[] { new(4, 4), new(12, 4) }));
        Assert.That(Texts(shapes), Has.Length.EqualTo(1).And.SubsetOf(drawing.Plan.Users.Select(user => user.Name)));
    }

    [Test]
    public void In_the_machine_shop_every_ettl_has_a_name_and_no_name_covers_another()
    {
        Solution solution = Solver.Solve(Examples.Read("sample-drawings/machine-shop.dxf").Plan, new SolverOptions());
        IReadOnlyList<OverlayShape> shapes = Draw(solution, ResultLayers.Ettl);
        Box[] boxes = [.. shapes.OfType<OverlayText>().Select(text => new SketchText(text.Position, text.Height, text.Text, 7).Box)];
        Assert.That(boxes, Has.Length.GreaterThan(50).And.Length.EqualTo(shapes.OfType<OverlayPolyline>().Count()));
        Assert.That(boxes.Select(box => boxes.Count(box.Meets)), Is.All.EqualTo(1));
    }

    [Test]
    public void Names_of_ettls_keep_clear_of_cell_numbers()
    {
        Box[] boxes = [.. OverlayBuilder.Build(Teaching.Value, null, ResultLayers.Cells | ResultLayers.Ettl).Overlay.Layers
            .SelectMany(layer => Sketch.Of(layer).Texts).Select(text => text.Box)];
        Assert.That(boxes.Select(box => boxes.Count(box.Meets)), Is.Not.Empty.And.All.EqualTo(1));
    }

    [Test]
    public void Horizontal_gridlines_are_numbered_and_vertical_ones_lettered()
    {
        IReadOnlyList<OverlayShape> shapes = Draw(Teaching.Value, ResultLayers.Gridlines);
        Assert.That(shapes, Has.Count.GreaterThan(20));
        foreach ((OverlayPolyline line, string name) in shapes.OfType<OverlayPolyline>().Zip(Texts(shapes)))
        {
            Assert.That(name, Does.Match(line.Points[0].X == line.Points[1].X ? "^[A-Z]+" : "^[0-9]+"));
        }
    }

    [Test]
    public void Each_cell_has_its_number_and_class_within_its_bounds()
    {
        IReadOnlyList<Cell> cells = new PlanAnalysis(Teaching.Value).Before.Cells;
        OverlayText[] labels = [.. Draw(Teaching.Value, ResultLayers.Cells).OfType<OverlayText>()];
        Assert.That(labels.Select(label => label.Text),
            Is.Not.Empty.And.EqualTo(cells.Select(cell => $"{cell.Number} ({cell.Corners.Count})")));
        Assert.That(cells.Zip(labels).Where(pair => !Box.Of(pair.First.Outline).Contains(pair.Second.Position)), Is.Empty);
    }

    [TestCase("exact-fit-point", 0, 1)]
    [TestCase("exact-fit-slot", 1, 0)]
    public void Exact_fits_are_drawn_though_they_have_no_area(string name, int segments, int points)
    {
        Solution solution = Solver.Solve(Examples.Read($"tests/cases/solver/{name}.dxf").Plan, new SolverOptions());
        IReadOnlyList<OverlayShape> shapes = Draw(solution, ResultLayers.Feasible);
        Assert.That(shapes.Count(shape => shape is OverlayPolyline { Closed: false, Width: > 0 }), Is.EqualTo(segments));
        Assert.That(shapes.OfType<OverlayCircle>().Count(), Is.EqualTo(points));
    }

    [Test]
    public void At_a_thousand_barriers_only_binding_users_get_ettls_and_a_note_says_so()
    {
        Solution solution = Solver.Solve(Examples.Read(Repository.SharedOrSkip("cases/large/shop-1000.dxf")).Plan, new SolverOptions());
        OverlayResult result = OverlayBuilder.Build(solution, null, ResultLayers.Ettl);
        IEnumerable<string> binding = solution.Best!.Users.Where(user => user.Binding).Select(user => user.User.Name);
        Assert.That(Texts(result.Overlay.Layers.Single().Shapes).Distinct(), Is.Not.Empty.And.SubsetOf(binding));
        Assert.That(result.Diagnostics.Select(note => note.Message), Has.Some.Contains("binding"));
    }

    [Test]
    public void Text_scales_with_the_plan()
    {
        static double Height(double scale)
        {
            var facility = new Facility(new Box(0, 0, scale, scale).Corners(), default);
            var plan = new Plan([new User("A", default), new User("B", new Point(30, 20) * scale)], facility);
            return Draw(Solver.Solve(plan, new SolverOptions()), ResultLayers.Facility).OfType<OverlayText>().Single().Height;
        }

        Assert.That(Height(1), Is.InRange(0.3, 0.6));
        Assert.That(Height(1000), Is.InRange(300, 600));
    }

    private static IReadOnlyList<OverlayShape> Draw(Solution solution, ResultLayers layer) =>
        OverlayBuilder.Build(solution, null, layer).Overlay.Layers.Single(each => LayerStyle.Named(each.Name)!.Layer == layer).Shapes;

    private static string[] Texts(IEnumerable<OverlayShape> shapes) => [.. shapes.OfType<OverlayText>().Select(text => text.Text)];
}

using Placement.Core.Analysis;
using Placement.Core.Geometry;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Analysis;

public class GridlineTests
{
    [Test]
    public void Lines_stop_at_barriers_and_at_the_enclosing_rectangle()
    {
        Assert.That(Listed(Examples.Of(Examples.OneEttl).Before), Is.EqualTo(new[]
        {
            "A (0, 0) (0, 6)", "B (4, 0) (4, 6)", "C (12, 0) (12, 6)", "1 (0, 0) (12, 0)", "2 (4, 1) (12, 1)", "3 (0, 6) (12, 6)",
        }));
    }

    [Test]
    public void A_vertex_has_a_line_only_along_its_tangent()
    {
        var plan = new Plan([new("U1", new(-5, -5)), new("U2", new(5, 5))], Shapes.BoxFacility(1, 1))
        {
            Barriers = [new(Shapes.Ring(0, -2, 1.5, -1.5, 2, 0, 0, 2, -2, 0))],
        };
        Assert.That(Listed(Examples.Of(plan).Before), Is.EqualTo(new[]
        {
            "A (-5, -5) (-5, 5)", "B (-2, -5) (-2, 5)", "C (2, -5) (2, 5)", "D (5, -5) (5, 5)",
            "1 (-5, -5) (5, -5)", "2 (-5, -2) (5, -2)", "3 (-5, 2) (5, 2)", "4 (-5, 5) (5, 5)",
        }));
    }

    [Test]
    public void A_thin_wall_has_one_line_along_it_and_parts_those_that_end_on_it()
    {
        var plan = new Plan([new("U1", new(-3, 2)), new("U2", new(3, 2))], Shapes.BoxFacility(1, 1)) { Walls = [Shapes.Ring(0, 0, 0, 4)] };
        Construction floor = Examples.Of(plan).Before;
        Assert.That(Listed(floor), Is.EqualTo(new[]
        {
            "A (-3, 0) (-3, 4)", "B (0, 0) (0, 4)", "C (3, 0) (3, 4)",
            "1 (-3, 0) (3, 0)", "2 (-3, 2) (0, 2)", "3 (0, 2) (3, 2)", "4 (-3, 4) (3, 4)",
        }));
        Assert.That(floor.Cells.Select(cell => Examples.AreaOf(cell.Outline)), Is.EqualTo(new[] { 6, 6, 6, 6 }));
    }

    [Test]
    public void The_facility_cuts_lines_and_adds_its_own()
    {
        Plan plan = Examples.OneEttl with { Facility = Shapes.BoxFacility(4, 2, serverX: 1) };
        Construction floor = new PlanAnalysis(Solver.Evaluate(plan, new(), new Point(7, 0.5))).After;
        Assert.That(Listed(floor), Is.EqualTo(new[]
        {
            "A (0, 0) (0, 6)", "B (4, 0) (4, 6)", "D (6, 0) (6, 6)", "E (7, 0) (7, 0.5)", "F (10, 0) (10, 6)", "C (12, 0) (12, 6)",
            "1 (0, 0) (12, 0)", "4 (4, 0.5) (12, 0.5)", "2 (10, 1) (12, 1)", "5 (4, 2.5) (12, 2.5)", "3 (0, 6) (12, 6)",
        }));
    }

    [TestCase(0, "A")]
    [TestCase(25, "Z")]
    [TestCase(26, "AA")]
    [TestCase(701, "ZZ")]
    [TestCase(702, "AAA")]
    public void Letters_go_on_as_in_a_spreadsheet(int index, string name) =>
        Assert.That(Grid.NameOf(vertical: true, index), Is.EqualTo(name));

    [Test]
    public void Lines_run_through_free_space_as_far_as_they_can([ValueSource(typeof(Examples), nameof(Examples.Seeds))] int seed)
    {
        Solution solution = Examples.Solved(seed);
        IReadOnlyList<Gridline> lines = new PlanAnalysis(solution).Before.Gridlines;
        var plain = new PlainFloor(solution, placed: false);
        Box within = Box.Of(lines.SelectMany(line => new[] { line.From, line.To })).Grown(-PlainFloor.Accuracy);
        Assert.That(lines.Select(line => line.Name), Is.Unique);
        foreach (Gridline line in lines)
        {
            // A line may graze barriers, so each short stretch of it need only be beside free space.
            Point step = (line.To - line.From) * (0.001 / line.From.L1To(line.To)), aside = new(step.Y / 100, step.X / 100);
            bool IsOpen(Point from, Point to) => plain.Sees(from + aside, to + aside) || plain.Sees(from - aside, to - aside);
            IEnumerable<Point> along = Enumerable.Range(0, 20).Select(i => line.From + ((line.To - line.From) * ((i + 0.4567) / 20)));
            Assert.That(along.Where(p => !IsOpen(p, p + (step * 0.01))), Is.Empty, line.Name);
            Assert.That(within.Contains(line.From) && IsOpen(line.From + step, line.From - step), Is.False, line.Name);
            Assert.That(within.Contains(line.To) && IsOpen(line.To - step, line.To + step), Is.False, line.Name);
        }
    }

    private static IEnumerable<string> Listed(Construction floor) => floor.Gridlines.Select(line => $"{line.Name} {line.From} {line.To}");
}

using Placement.Core.Geometry;
using Placement.Core.Tests.Support;
using static Placement.Core.Tests.Support.Shapes;

namespace Placement.Core.Tests.Search;

/// <summary>A bay that the facility fills exactly gives the same optimum when its drawing is saved to six decimals.</summary>
public class SavedBayTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("BAY_SEEDS"), out int seeds) ? seeds : 3;

    public enum Rule
    {
        None,
        Clearance,
        Aisle,
        AgainstWalls,
        Envelope,
        KeepOut,
        SharpTip,
        Angles,
        AnyAngle,
    }

    [Test]
    public void Saving_to_six_decimals_changes_no_optimum([Values] Rule rule)
    {
        using IDisposable all = Assert.EnterMultipleScope();
        for (int seed = 0; seed < (rule == Rule.AnyAngle ? (Seeds + 2) / 3 : Seeds); seed++)
        {
            (Plan exact, SolverOptions options) = Bay(rule, new Random((1000 * (int)rule) + seed));
            Plan saved = Mapped(exact, p => new(Math.Round(p.X, 6), Math.Round(p.Y, 6))) with { Facility = exact.Facility };
            double expected = Placements.Solve(exact, options with { AnyAngle = false }).Best!.Objective;
            double? found = Placements.Solve(saved, options).Best?.Objective;
            double within = 2e-5 * Box.Of(exact.Site[0].Outer).Size;
            Assert.That(found, options.AnyAngle ? Is.AtMost(1.01 * expected) : Is.EqualTo(expected).Within(within), $"seed {seed}");
        }
    }

    [Test]
    public void A_user_may_be_what_makes_the_bay_too_small()
    {
        var plan = new Plan([new("A", new(5, 1e-6))], BoxFacility(4, 2, serverX: 2)) { Site = [Rectangle(0, -1, 10, 3)] };
        Assert.That(Placements.Solve(plan).Best!.Objective, Is.Zero.Within(1e-5));
    }

    /// <summary>
    /// A user at the end of a passage, a bay across that passage, and mostly a hall beyond it in which the facility fits with ease.
    /// </summary>
    private static (Plan Plan, SolverOptions Options) Bay(Rule rule, Random random)
    {
        double unit = random.GetItems([1, 1, 1000, 1 / 0.3048], 1)[0], turn = random.Next(1, 360), hall = random.Next(3) * 40;
        double width = random.Next(30, 90) / 10.0, depth = random.Next(25, 60) / 10.0;
        double margin = rule switch { Rule.Clearance or Rule.Envelope => 0.35, Rule.Aisle => 0.9, _ => 0 };
        (double x, double y) = ((width / 2) + margin, depth + (2 * margin));
        var pose = new Pose(new Point(random.NextDouble(), random.NextDouble()) * (500 * unit), turn, false);
        Point[] Drawn(params double[] xy) => Array.ConvertAll(Ring(xy), p => pose.Apply(p * unit));

        double[] beyond = hall == 0 ? [] : [0.6, y, 0.6, y + 2, hall, y + 2, hall, y + 20, -9, y + 20, -9, y + 2, -0.6, y + 2, -0.6, y];
        double side = rule == Rule.KeepOut ? x + 1 : x;
        Polygon site = new(Drawn([-0.6, -6, 0.6, -6, 0.6, 0, side, 0, side, y, .. beyond, -x, y, -x, 0, -0.6, 0]));
        Point[] outline = rule == Rule.SharpTip
            ? Ring(-width / 2, 0, width / 2, 0, (-width / 2) + 1, 0.5, (-width / 2) + 1, depth, -width / 2, depth)
            : new Box(-width / 2, 0, width / 2, depth).Corners();
        Point[] space = new Box(-x, -margin, x, depth + margin).Corners();
        var facility = new Facility([.. outline.Select(p => p * unit)], default)
        {
            Rotation = rule is Rule.Angles or Rule.AnyAngle ? 0 : turn,
            Envelope = rule == Rule.Envelope ? [new([.. space.Select(p => p * unit)])] : [],
        };
        var plan = new Plan([new("A", Drawn(0, -5)[0])], facility)
        {
            Site = [site],
            KeepOuts = rule == Rule.KeepOut ? [new(Drawn(x, 0, side, 0, side, y, x, y))] : [],
        };
        SolverOptions options = new()
        {
            Objective = (Objective)random.Next(2),
            Axes = rule is Rule.Aisle or Rule.AgainstWalls || random.Next(2) == 0 ? turn : 0,
            Clearance = rule == Rule.Clearance ? margin * unit : 0,
            Aisle = rule is Rule.Aisle or Rule.AgainstWalls ? 0.9 * unit : 0,
            AgainstWalls = rule == Rule.AgainstWalls,
            Angles = rule is Rule.Angles or Rule.AnyAngle ? [turn + 90, turn] : [],
            AnyAngle = rule == Rule.AnyAngle,
        };
        return (plan, options);
    }
}

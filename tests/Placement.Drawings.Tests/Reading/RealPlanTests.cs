using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Drawings.Tables;

namespace Placement.Drawings.Tests.Reading;

/// <summary>Architects' drawings, solved as they are. Each doorway is the line from a hinge to the closed end of its swing.</summary>
public class RealPlanTests
{
    [Test]
    public void Routes_in_a_house_of_open_ended_walls_go_through_its_doors([Values(0, 9)] double aisle)
    {
        Evaluation best = Solve(
            "house_bishop.dxf",
            "Master,-558,212\nBed 2,-548,30\nBed 3,-405,20\nKitchen,-70,135\nGarage,-118,-56",
            new ReadOptions { Barriers = ["*A-WALL"], FacilitySize = (30, 20) },
            aisle);
        using (Assert.EnterMultipleScope())
        {
            AssertPasses(best, "Master", new Box(-512.3, 173.3, -482.2, 173.4));
            AssertPasses(best, "Bed 2", new Box(-514.3, 125.3, -484.2, 125.4));
            AssertPasses(best, "Bed 3", new Box(-473.3, 125.3, -443.2, 125.4));
            AssertPasses(best, "Garage", new Box(-85.3, 45.3, -49.2, 45.4));
            AssertPasses(best, "Kitchen", new Box(-117.0, 187.3, -116.9, 340.0));
        }
    }

    [TestCase("Walls,Columns,Crystal,Cancel,Furniture", 0)]
    [TestCase("Walls,Columns,Crystal", 0.2)]
    public void Routes_in_a_glass_pavilion_go_through_its_doors(string layers, double aisle)
    {
        Evaluation best = Solve(
            "pavilion_barcelona.dxf",
            "Office,2.8,18.6\nToilet,6.95,20.8\nHall,39.5,7.8\nPool,48,12",
            new ReadOptions { Barriers = [layers], FacilitySize = (3, 2) },
            aisle);
        using (Assert.EnterMultipleScope())
        {
            AssertPasses(best, "Office", new Box(4.15, 18.15, 4.17, 19.17));
            AssertPasses(best, "Office", new Box(6.15, 16.15, 7.2, 16.16));
            AssertPasses(best, "Toilet", new Box(4.99, 19.65, 5.81, 19.66));
            AssertPasses(best, "Toilet", new Box(6.15, 16.15, 7.2, 16.16));
        }
    }

    private static Evaluation Solve(string drawing, string users, ReadOptions options, double aisle)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("users.csv"), $"name,x,y\n{users}\n");
        options = options with { UsersCsv = folder.PathOf("users.csv") };
        Plan plan = PlanLoader.Load(Repository.SharedOrSkip($"dxf-corpus/{drawing}"), options, new CsvOptions()).Plan;
        Solution solution = Solver.Solve(plan, new SolverOptions { Aisle = aisle });
        Assert.That(solution.Status, Is.EqualTo(SolutionStatus.Optimal));

        var crossings =
            from user in solution.Best!.Users
            from step in Steps(user.Route)
            from wall in plan.Walls.SelectMany(Steps)
            where Straddles(step, wall) && Straddles(wall, step)
            select (user.User.Name, wall);
        Assert.That(crossings, Is.Empty);
        return solution.Best;
    }

    private static IEnumerable<(Point From, Point To)> Steps(IReadOnlyList<Point> chain) => chain.Zip(chain.Skip(1));

    private static bool Straddles((Point From, Point To) line, (Point From, Point To) other)
    {
        Point along = line.To - line.From;
        (double a, double b) = (along.Cross(other.From - line.From) / along.Length, along.Cross(other.To - line.From) / along.Length);
        return Math.Min(a, b) < -1e-7 && Math.Max(a, b) > 1e-7;
    }

    private static void AssertPasses(Evaluation best, string user, Box doorway) => Assert.That(
        Steps(best.Users.Single(cost => cost.User.Name == user).Route).Any(step => Box.Of(step.From, step.To).Meets(doorway)),
        $"{user} does not pass {doorway}.");
}

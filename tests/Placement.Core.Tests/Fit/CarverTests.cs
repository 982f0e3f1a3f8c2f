using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Search;
using Placement.Core.Tests.Support;

namespace Placement.Core.Tests.Fit;

public class CarverTests
{
    [Test]
    public void A_position_is_in_a_feasible_piece_exactly_when_the_facility_fits([Range(700, 729)] int seed)
    {
        Plan plan = PlanFamilies.Small(seed);
        double clearance = seed % 3 == 0 ? 0.7 : 0;
        var plain = new PlainEvaluator(plan);
        var problem = Problem.Of(plan, new() { Clearance = clearance }, WorkBudget.Unlimited);
        OrientedFacility facility = problem.Facility.AsDrawn()[0];
        Point[][] parts = [.. facility.Carver.FeasibleParts(problem.Window, WorkBudget.Unlimited)];
        var start = new Pose(plan.Users[0].Position, facility.Rotation, facility.Mirrored);

        foreach (Pose pose in Placements.Around(plan, start, 150, seed))
        {
            Point server = problem.Frame.ToUnits(pose.Server);
            bool fits = plain.Fits(pose) && (clearance == 0 || plain.ClearanceAt(pose) >= clearance);
            Assert.That(facility.Carver.Fits(server), Is.EqualTo(fits), $"at {pose}");
            Assert.That(parts.Any(part => Planar.Contains(part, server)), Is.EqualTo(fits), $"at {pose}");
        }
    }

    [Test]
    public void Convex_pieces_fill_a_random_star_shaped_outline([Range(0, 39)] int seed)
    {
        var random = new Random(seed);
        int count = random.Next(4, 30);
        Point[] ring = [.. Enumerable.Range(0, count)
            .Select(i => Frame.Whole(new Pose(default, 360.0 * i / count, false).Apply(new(1e11 * random.Next(1, 6), 0))))];
        var partition = new ConvexPartition(ring);

        Assert.That(partition.Pieces.Sum(piece => Planar.SignedArea(piece)), Is.EqualTo(Planar.SignedArea(ring)).Within(1e-6).Percent);

        // One for each seam, or one for each of its sides.
        Assert.That(partition.SeamCovers, Has.Count.InRange(partition.Seams.Count, 2 * partition.Seams.Count));
    }

    [Test]
    public void Neither_a_user_nor_a_thin_wall_fits_along_the_seam_between_two_pieces([Range(2, 3)] int facility)
    {
        Facility concave = Shapes.Facilities[facility];
        var partition = new ConvexPartition([.. concave.Outline.Select(p => p * 1e9)]);
        Assert.That(partition.Seams, Is.Not.Empty);
        foreach ((Point from, Point to) in partition.Seams)
        {
            Solution solution = Solver.Evaluate(new([new("On the seam", (from + to) * 0.5e-9)], concave), new(), concave.Server);
            Assert.That(solution.Diagnostics.Single().Message, Does.Contain("covers a user"));

            var walled = new Plan([new("Outside", new(-20, 0))], concave) { Walls = [[from * 1e-9, to * 1e-9]] };
            Assert.That(Solver.Evaluate(walled, new(), concave.Server).Diagnostics.Single().Message, Does.Contain("overlaps a barrier"));
        }
    }

    [Test]
    public void An_exact_fit_between_contacts_at_a_shallow_angle_is_kept([Values] bool transposed)
    {
        // The tip of a thin wall sits in the corner of the facility's pocket, and a slanted barrier stops it from backing off.
        var plan = new Plan([new("A", new(15, 8))], Shapes.Facilities[6])
        {
            Walls = [Shapes.Ring(12, 20, 16, 8, 12, 24)],
            Barriers = [new(Shapes.Ring(20, 8, 16, 4, 24, 4))],
        };
        plan = transposed ? Shapes.Mapped(plan, p => new(p.Y, p.X)) : plan;
        Assert.That(Placements.Solve(plan).Best!.Objective, Is.Zero);
        Assert.That(Placements.Solve(PlanFamilies.Tangle(4058)).Best!.Objective, Is.EqualTo(64.259218).Within(1e-5));
    }

    [Test]
    public void A_small_barrier_wholly_under_the_facility_and_a_facility_wholly_in_a_barrier_do_not_fit([Values(1, 100)] double size)
    {
        Point[] concave = Shapes.Ring(0, 0, 1, 0, 1, 1, 0.9, 0.9, 0, 1);
        var plan = new Plan([new("A", new(-60, 0))], Shapes.BoxFacility(10, 10))
        {
            Barriers = [new([.. concave.Select(p => (p - new Point(0.5, 0.5)) * size)])],
        };
        Assert.That(Solver.Evaluate(plan, new(), new Point(-5, -5)).Status, Is.EqualTo(SolutionStatus.Infeasible));
    }
}

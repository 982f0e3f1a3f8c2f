using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Placement.Core.Several;
using Placement.Core.Several.Proof;

namespace Placement.Core.Tests.Several;

/// <summary>Follows real layouts down the regions that hold them. The layouts are found and scored without any part of the proof.</summary>
public class LayoutBoundTests
{
    private const int Divisions = 70;

    [Test]
    public void No_region_has_a_bound_above_a_layout_in_it([Range(1, 16)] int seed)
    {
        (Plan plan, SolverOptions options) = LayoutPlans.Mixed(seed);
        Problem empty = LayoutPlans.Empty(plan, options);
        var demand = new Demand(plan, empty.Floor);
        var effort = new Effort(1, WorkBudget.Unlimited);
        effort.Allow(double.PositiveInfinity);
        Link[] links = demand.Links();
        LoneFacility[] facilities = [.. plan.Facilities.Select((_, k) => new LoneFacility(demand, empty, links, k, effort))];
        (Mover mover, Shaker shaker) = (new(demand, empty.Floor, effort, seed), new(demand, empty.Floor, effort, seed));
        Arrangement? layout = mover.Realised(new FixedFacility?[facilities.Length], Enumerable.Range(0, facilities.Length), links);
        layout ??= mover.Packed(facilities.Length, links, all: true);
        Assert.That(layout, Is.Not.Null);
        for (int i = 0; i < 4; i++, layout = shaker.Shaken(layout, all: true) ?? layout)
        {
            List<double> bounds =
                BoundsRound(layout, facilities, new(demand, empty, facilities, links, effort), new(empty, facilities, links, effort));
            Assert.That(bounds, Is.All.AtMost(layout.Value + demand.Noise));
            if (options.Aisle == 0)
            {
                Assert.That(bounds.Max(), Is.AtLeast((0.999 * layout.Value) - demand.Noise), "The bounds close in on it.");
            }
        }
    }

    private static List<double> BoundsRound(Arrangement layout, LoneFacility[] facilities, LayoutBound bound, DetourMeter detours)
    {
        FixedFacility[] placed = layout.Facilities;
        Pair[] pairs = Pair.Among(placed.Length);
        FacilityRegion[] roots = [.. placed.Select((one, k) => facilities[k].Regions
            .Where(root => (root.Facility.Rotation, root.Facility.Mirrored) == (one.Rotation, one.Mirrored))
            .MinBy(root => root.Facility.Entry.Offset.L1To(one.Print.Entry))!)];
        var region = new LayoutRegion(roots, Array.ConvertAll(pairs, pair => OffsetRegion.Between(
            facilities[pair.First].Problem, roots[pair.First].Facility, facilities[pair.Second].Problem, roots[pair.Second].Facility)));
        List<double> bounds = [];
        for (int step = 0; step < Divisions; step++)
        {
            for (int k = 0; k < placed.Length; k++)
            {
                if (region.Facilities[k].Box.Size > Resolution.Finest || region.Facilities[k].Distances is null)
                {
                    region = region.With(k, PartWith(region.Facilities[k], placed[k].Server) ?? throw Lost());
                    region.Facilities[k].Settle(double.PositiveInfinity);
                }
            }

            foreach (Pair pair in pairs.Where(pair => region.MayCollide(pair)))
            {
                Point offset = (Point)placed[pair.Second].Server - placed[pair.First].Server;
                region = region.With(pair, PartWith(region.Offsets[pair.Index], offset) ?? throw Lost());
            }

            bounds.Add(bound.Of(region, double.NegativeInfinity, layout.Value * 1.01));
            if (region.IsMeasurable)
            {
                region = region with { Detours = detours.Of(region) ?? throw Lost() };
                bounds.Add(bound.Of(region, double.NegativeInfinity, layout.Value * 1.01));
            }
        }

        return bounds;
    }

    private static AssertionException Lost() => new("No region holds the layout.");

    // A facility that touches something is in the hair's breadth that is left between a feasible part and one that may be empty.
    private static FacilityRegion? PartWith(FacilityRegion region, Point server) => Near(region.Parts, part => part.Vertices, server)
        .FirstOrDefault(part => part.Parts is var _ && (part.Distances is not null || PartWith(part, server) is not null));

    private static OffsetRegion? PartWith(OffsetRegion region, Point offset) =>
        Near(region.Parts, part => part.Vertices, offset).FirstOrDefault(part => part.IsFeasible || PartWith(part, offset) is not null);

    private static IEnumerable<T> Near<T>(T[] parts, Func<T, Point[]> vertices, Point point) =>
        from part in parts
        let away = Planar.Contains(vertices(part), point) ? 0 : (Planar.NearestOnRing(point, vertices(part)).At - point).Length
        where away <= Resolution.Length
        orderby away
        select part;
}

using Google.OrTools.LinearSolver;
using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using Placement.Core.Search;
using Glop = Google.OrTools.LinearSolver.Solver;

namespace Placement.Core.Several;

/// <summary>
/// Moves all facilities at once, so that those that touch can push one another. Each stays on the side of every neighbour that it is
/// farthest out on, and each route keeps its legs; the best such move is a linear program. That is only a model, so the
/// layout that it gives must be checked and scored. One object makes one move.
/// </summary>
internal sealed class Slider : IDisposable
{
    private readonly Glop glop = Glop.CreateSolver("GLOP") ?? throw new InvalidOperationException("OR-Tools has no GLOP solver.");
    private readonly PreparedFloor floor;
    private readonly FixedFacility[] layout;

    /// <summary>How far a facility may move along each axis. It is the program's unit of length.</summary>
    private readonly double reach;

    private readonly Variable[][] moves;
    private readonly Dictionary<Leg, Variable> lengths = [];

    private Slider(PreparedFloor floor, FixedFacility[] layout)
    {
        (this.floor, this.layout) = (floor, layout);
        reach = layout.Max(placed => placed.Obstacle.Bounds.Size) / 2;
        moves = Array.ConvertAll(layout, _ => glop.MakeNumVarArray(2, -1, 1));
    }

    /// <summary>
    /// The facilities moved, or null if they cannot be brought clear of the floor's barriers and of one another. They may overlap to
    /// begin with. <paramref name="routes"/> has the legs of each link.
    /// </summary>
    public static FixedFacility[]? Slid(
        Demand demand, PreparedFloor floor, FixedFacility[] layout, Link[] links, Leg[][] routes, Effort effort)
    {
        using var slider = new Slider(floor, layout);
        List<Neighbour> neighbours = slider.KeepClear();
        effort.Spend(floor.Graph.Nodes.Count * layout.Length / 20.0);

        // Most layouts that overlap cannot be mended, and that is found out sooner without the routes.
        if (!slider.Solve(effort))
        {
            return null;
        }

        slider.Minimise(demand.IsSum, links, routes);
        if (!slider.Solve(effort))
        {
            return null;
        }

        FixedFacility[] slid =
            [.. layout.Select((placed, k) => placed with { Server = WholePoint.Near(placed.Server + slider.MoveOf(k)) })];
        return neighbours.TrueForAll(each => new Carver(each.Rules).Fits(each.OffsetIn(slid))) ? slid : null;
    }

    public void Dispose() => glop.Dispose();

    private bool Solve(Effort effort)
    {
        effort.Spend(200 + (10 * glop.NumConstraints()));
        glop.SetSolverSpecificParametersAsString(
            "use_preprocessing: false use_scaling: false use_dual_simplex: true max_number_of_iterations: 10000 "
            + "primal_feasibility_tolerance: 1e-12");
        return glop.Solve() == Glop.ResultStatus.OPTIMAL;
    }

    private Point MoveOf(int k) => new Point(moves[k][0].SolutionValue(), moves[k][1].SolutionValue()) * reach;

    private List<Neighbour> KeepClear()
    {
        List<Neighbour> neighbours = [];
        for (int k = 0; k < layout.Length; k++)
        {
            neighbours.Add(new(k, null, FitRules.For(floor, layout[k].Print, taken: null)));
            for (int other = 0; other < k; other++)
            {
                neighbours.Add(new(k, other, FitRules.Between(layout[other].Print, layout[k].Print, floor.Spacing)));
            }
        }

        foreach (Neighbour neighbour in neighbours)
        {
            (Point at, double most) = (neighbour.OffsetIn(layout), neighbour.Other is null ? reach : 2 * reach);
            foreach (HalfPlane side in neighbour.Rules.SelectMany(rule => rule.SidesToKeep(at, most)).Distinct())
            {
                // One that only touches need not move out.
                double depth = -side.At(at), least = depth <= Resolution.Fit ? Math.Min(0, depth) : depth;
                using Constraint staysOut = glop.MakeConstraint(least / reach, double.PositiveInfinity);
                SetMove(staysOut, neighbour.Other, neighbour.Facility, side.Normal);
            }
        }

        return neighbours;
    }

    private void Minimise(bool isSum, Link[] links, Leg[][] routes)
    {
        // Under the center objective the total counts a little too, or the facilities that do not bind would go anywhere.
        const double TotalShare = 1e-3;
        double unit = floor.Frame.ToPlan(reach), heaviest = links.Select(link => link.Weight ?? 0).Append(double.Epsilon).Max();
        Google.OrTools.LinearSolver.Objective goal = glop.Objective();
        using Variable largest = glop.MakeNumVar(isSum ? 0 : double.NegativeInfinity, double.PositiveInfinity, "");
        goal.SetCoefficient(largest, 1);
        Dictionary<Leg, double> weights = [];
        foreach ((Link link, Leg[] route) in links.Zip(routes))
        {
            foreach (Leg leg in route)
            {
                weights[leg] = weights.GetValueOrDefault(leg) + ((link.Weight ?? 0) / heaviest);
            }

            if (link.Max is { } max)
            {
                AtMost(route, 1, max / unit).Dispose();
            }

            if (!isSum && link.Weight is { } weight)
            {
                using Constraint isAtMostLargest = AtMost(route, weight / heaviest, -link.Addend / (unit * heaviest));
                isAtMostLargest.SetCoefficient(largest, -1);
            }
        }

        foreach ((Leg leg, double weight) in weights.Where(each => each.Key.From != each.Key.To))
        {
            goal.SetCoefficient(LengthOf(leg), isSum ? weight : TotalShare * weight);
        }
    }

    private Constraint AtMost(Leg[] route, double weight, double limit)
    {
        Constraint row = glop.MakeConstraint(double.NegativeInfinity, limit);
        foreach (IGrouping<Leg, Leg> same in route.GroupBy(leg => leg))
        {
            row.SetCoefficient(LengthOf(same.Key), weight * same.Count());
        }

        return row;
    }

    private Variable LengthOf(Leg leg)
    {
        if (!lengths.TryGetValue(leg, out Variable? length))
        {
            lengths[leg] = length = glop.MakeNumVar(0, double.PositiveInfinity, "");
            for (int sign = -1; sign <= 1; sign += 2)
            {
                using Constraint covers = glop.MakeConstraint(sign * leg.Run / reach, double.PositiveInfinity);
                covers.SetCoefficient(length, 1);
                SetMove(covers, leg.From, leg.To, leg.IsVertical ? new(0, -sign) : new(-sign, 0));
            }
        }

        return length;
    }

    /// <summary>Puts into a row how far one facility moves from another along a direction. Null is the floor.</summary>
    private void SetMove(Constraint row, int? from, int? to, Point direction)
    {
        foreach ((int? facility, Point along) in (ReadOnlySpan<(int?, Point)>)[(from, -direction), (to, direction)])
        {
            if (facility is { } k && from != to)
            {
                row.SetCoefficient(moves[k][0], along.X);
                row.SetCoefficient(moves[k][1], along.Y);
            }
        }
    }

    /// <summary>What a facility must keep clear of: another, or with none the floor.</summary>
    private readonly record struct Neighbour(int Facility, int? Other, FitRule[] Rules)
    {
        public Point OffsetIn(FixedFacility[] layout) => layout[Facility].Server - (Other is { } k ? layout[k].Server : default(Point));
    }
}

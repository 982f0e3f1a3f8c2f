using Placement.Core.Fit;
using Placement.Core.Geometry;
using Placement.Core.Preparation;
using static System.FormattableString;

namespace Placement.Core.Search;

/// <summary>
/// Finds a fit that is exact but for the rounding of a drawing. Searching only for the smaller facility would move every answer by the
/// tolerance, so that is used just where it opens a place which is clearly better, and is not the same place a hair farther on.
/// </summary>
internal static class LooseFit
{
    /// <summary>A place is clearly better if it saves this share of the plan's size, and this many tolerances, in distance.</summary>
    private const double LeastShare = 1e-4;
    private const double LeastTolerances = 10;

    /// <summary>A new place is one tolerance wide at most, and may lie at a slant in its box.</summary>
    private const double WidestInTolerances = 2;

    /// <summary>At any angle, bays are looked for along this many of the plan's commonest directions.</summary>
    private const int Directions = 3;

    /// <summary>The problem for the smaller facility, if that does clearly better than the best found.</summary>
    public static Problem? BetterThan(Candidate? best, Problem problem, DistanceMeter meter, WorkBudget budget)
    {
        if (IsDrawnExactly(problem) || problem.Facility.Loosened is not { } smaller)
        {
            return null;
        }

        double ceiling = best is null ? double.PositiveInfinity : ClearlyUnder(best.Value, problem.Floor, problem.Goal.Noise);
        Problem loose = problem with { Facility = smaller };
        try
        {
            bool found = problem.Options.AnyAngle && best is null ? new Optimiser(loose, meter, budget).FindsAny() : FindsUnder(ceiling);
            return found ? loose : null;
        }
        catch (TimeoutException) when (best is not null)
        {
            // The placement found is still the best of those that fit exactly.
            return null;
        }

        bool FindsUnder(double level)
        {
            var search = new PlacementSearch(loose, meter, 0, budget, level);
            foreach (bool mirrored in smaller.Mirrorings)
            {
                IEnumerable<double> angles = problem.Options.AnyAngle ? AnglesAlongEdges(problem, mirrored) : smaller.Angles;
                foreach (OrientedFacility facility in angles.SelectMany(angle => smaller.At(angle, mirrored)))
                {
                    NarrowFits(loose, facility, level, budget).ForEach(piece => search.Add(facility, piece));
                }
            }

            search.Run(() => search.Best is null);
            return search.Best is not null;
        }
    }

    /// <summary>What is under this is clearly better than a value with that noise.</summary>
    public static double ClearlyUnder(double value, PreparedFloor floor, double noise)
    {
        double planSize = floor.Frame.ToUnits(floor.Extent.Content.Size);
        double distance = Math.Max(LeastShare * planSize, LeastTolerances * floor.Spacing.Tolerance);
        return value - (noise * distance / Resolution.Proof) - (Optimiser.GapOf(floor.Options) * Math.Abs(value));
    }

    public static Diagnostic Note(Problem problem, string whatFits = "The facility fits") => new("fits-to-tolerance", Severity.Info,
        Invariant($"{whatFits} here only to within the tolerance of {problem.Frame.ToPlan(problem.Floor.Spacing.Tolerance):G3}."));

    /// <summary>
    /// Whether all edges are square, and they, the users and the doors are on a grid coarser than the tolerance. Then a place is wide
    /// enough, or too narrow by more than it.
    /// </summary>
    public static bool IsDrawnExactly(Problem problem)
    {
        (PreparedFloor floor, PreparedFacility facility) = (problem.Floor, problem.Facility);
        double grid = Math.Pow(10, Math.Floor(Math.Log10(floor.Spacing.Tolerance)) + 1);
        Point anchor = floor.Room.Points[^1];
        IEnumerable<Point[]> rings = floor.Room.Rings.Skip(problem.IsUnbounded ? 1 : 0);
        return !problem.Options.AnyAngle && problem.Plan.KeepOuts.Count == 0 && facility.Drawn.Envelope.Count == 0
            && IsOnGrid(floor.Spacing.Aisle) && IsOnGrid(floor.Spacing.Clearance)
            && floor.Stands.Concat(floor.Doors).All(p => IsOnGrid(p.X - anchor.X) && IsOnGrid(p.Y - anchor.Y))
            && rings.All(ring => IsSquare(ring, anchor))
            && facility.Angles.All(angle => facility.OutlineAt(angle, mirrored: false) is var outline && IsSquare(outline, outline[0]));

        bool IsOnGrid(double length) => Math.Abs(Math.IEEERemainder(length, grid)) <= Resolution.Fit;

        bool IsSquare(Point[] ring, Point from) => Array.TrueForAll(ring, p => IsOnGrid(p.X - from.X) && IsOnGrid(p.Y - from.Y))
            && ring.Zip(ring.Skip(1).Append(ring[0])).All(edge => edge.First.X == edge.Second.X || edge.First.Y == edge.Second.Y);
    }

    /// <summary>The angles at which the facility's longest side lies along or across the edges of the plan.</summary>
    private static IEnumerable<double> AnglesAlongEdges(Problem problem, bool mirrored)
    {
        // Along the axes of travel, the outline is turned by its angle less theirs.
        double axes = problem.Frame.Axes.Degrees;
        double own = DegreesOf(EdgesOf(problem.Facility.OutlineAt(axes, mirrored)).MaxBy(edge => edge.Length));
        return problem.Floor.Room.Rings.Skip(problem.IsUnbounded ? 1 : 0).SelectMany(EdgesOf)
            .GroupBy(edge => Math.Round(10 * (DegreesOf(edge) + 360)) % 900)
            .OrderByDescending(alike => alike.Sum(edge => edge.Length)).Take(Directions)
            .Select(alike => axes + DegreesOf(alike.MaxBy(edge => edge.Length)) - own)
            .SelectMany(angle => new[] { angle, angle + 90, angle + 180, angle + 270 });

        static IEnumerable<Point> EdgesOf(Point[] ring) => ring.Select((p, i) => ring[(i + 1) % ring.Length] - p);

        static double DegreesOf(Point edge) => 180 * double.Atan2Pi(edge.Y, edge.X);
    }

    /// <summary>Only a narrow piece can be a new place: in the middle of a wider one, the facility fits as it is.</summary>
    private static List<ConvexPiece> NarrowFits(Problem loose, OrientedFacility facility, double level, WorkBudget budget)
    {
        List<ConvexPiece> narrow = [], open = [facility.Carver.Start(loose.Window)];
        while (open is [.., var piece])
        {
            budget.Check();
            open.RemoveAt(open.Count - 1);
            Box box = Planar.BoundsOf(piece.Vertices);
            if (box.IsEmpty || new StraightBound(loose, facility, box).Of(loose.Goal) >= level)
            {
                continue;
            }

            if (piece is { IsFeasible: false, IsNearlyFeasible: false })
            {
                facility.Carver.Step(piece, open);
            }
            else if (Planar.SignedArea(piece.Vertices) <= WidestInTolerances * loose.Floor.Spacing.Tolerance * box.Size)
            {
                narrow.Add(piece);
            }
        }

        return narrow;
    }
}

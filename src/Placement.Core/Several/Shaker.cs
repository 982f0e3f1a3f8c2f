using Placement.Core.Geometry;
using Placement.Core.Preparation;

namespace Placement.Core.Several;

/// <summary>Makes one trial: an arrangement changed at random, and then made good. Its choices come from its seed.</summary>
internal sealed class Shaker(Demand demand, PreparedFloor floor, Effort effort, int seed)
{
    private const int MostTakenOut = 4;

    /// <summary>The share of trials that push facilities apart, and of those pushes that begin with an exchange.</summary>
    private const double PushShare = 0.5, ExchangeShare = 0.7;

    /// <summary>A place that is only a trial is searched for to this gap.</summary>
    private const double TrialGap = 0.01;

    /// <summary>A trial within this share of the arrangement that it came from is worth more work.</summary>
    private const double Promising = 0.015;

    /// <summary>With more links than this that pass a facility by, a trial leaves out its effect on them.</summary>
    private const int FewLinks = 24;

    private readonly Mover mover = new(demand, floor, effort, seed);
    private readonly Random random = new(seed);

    /// <summary>Null if nothing came of it. The result is yet to be <see cref="Mover.Checked"/>.</summary>
    /// <param name="current">What to change.</param>
    /// <param name="afresh">Whether to place all facilities anew.</param>
    public Arrangement? Trial(Arrangement current, bool afresh)
    {
        Arrangement? trial = !afresh && random.NextDouble() < PushShare ? Pushed(current) : Shaken(current, afresh);
        return trial is not null && (afresh || IsPromising(trial, current)) ? mover.Slid(trial) : trial;
    }

    /// <summary>A few facilities, or all, taken out and put back in another order.</summary>
    public Arrangement? Shaken(Arrangement current, bool all)
    {
        FixedFacility?[] layout = [.. current.Facilities];
        Point centre = current.Facilities[random.Next(layout.Length)].Server;
        bool nearby = random.Next(2) == 0;
        int[] taken =
        [
            .. Enumerable.Range(0, layout.Length).OrderBy(k => Jitter(0.5) * (nearby ? centre.L1To(layout[k]!.Server) : 1))
                .Take(all ? layout.Length : random.Next(2, MostTakenOut + 1)),
        ];
        random.Shuffle(taken);
        Array.ForEach(taken, k => layout[k] = null);

        // They would go back where they were, so weights are made a little wrong, and the first may take any place or the last one's.
        double noise = random.NextDouble();
        Point vacated = current.Facilities[taken[^1]].Server;
        Func<Point, double>? firstRank = random.Next(5) switch { 0 => _ => random.NextDouble(), 1 => vacated.L1To, _ => null };
        foreach (int k in taken)
        {
            Link[] links = [.. Mover.Own(current.Links, k).Select(link => link with { Weight = link.Weight * Jitter(noise) })];
            Func<Point, double>? rank = k == taken[0] ? firstRank : null;
            if (!mover.Put(layout, k, links, vacancy => rank is null ? vacancy.Search(gap: TrialGap).Best : vacancy.Corner(rank)))
            {
                return null;
            }
        }

        Arrangement? trial = mover.Score(layout);
        if (trial is null || !(all || IsPromising(trial, current)))
        {
            return trial;
        }

        foreach (int k in taken)
        {
            mover.Move(layout, k, trial.Links.Count(link => !link.Joins(k)) <= FewLinks ? trial.Links : Mover.Own(trial.Links, k));
        }

        return mover.Score(layout) is { } moved && demand.IsBetter(moved, trial) ? moved : trial;
    }

    /// <summary>Once or twice, two facilities exchanged or one put beside another; and then all pushed apart.</summary>
    private Arrangement? Pushed(Arrangement current)
    {
        FixedFacility[] layout = [.. current.Facilities];
        for (int changes = random.Next(1, 3); changes > 0; changes--)
        {
            int a = random.Next(layout.Length), b = (a + 1 + random.Next(layout.Length - 1)) % layout.Length;
            (Point one, Point other, Box box) = (Centre(a), Centre(b), layout[b].Obstacle.Bounds);
            if (random.NextDouble() < ExchangeShare)
            {
                (layout[a], layout[b]) = (To(a, other), To(b, one));
            }
            else
            {
                layout[a] = To(a, other + new Point((Jitter(1) - 1) * box.Width, (Jitter(1) - 1) * box.Height));
            }
        }

        return mover.PushedApart(layout, current.Links) is { } slid ? mover.Score(slid) : null;

        Point Centre(int k) => layout[k].Obstacle.Bounds.Centre + layout[k].Server;

        FixedFacility To(int k, Point centre) => layout[k] with { Server = WholePoint.Near(centre - layout[k].Obstacle.Bounds.Centre) };
    }

    /// <summary>One that came back to the same value is not.</summary>
    private bool IsPromising(Arrangement trial, Arrangement current) =>
        Math.Abs(trial.Value - current.Value) > demand.Noise && trial.Value <= current.Value + (Promising * Math.Abs(current.Value));

    private double Jitter(double spread) => 1 + (spread * ((2 * random.NextDouble()) - 1));
}

using Placement.Core.Preparation;

namespace Placement.Core.Several;

/// <summary>Finds good arrangements and proves nothing: a large-neighbourhood search, with fixed seeds.</summary>
internal sealed class Rearranger(Demand demand, PreparedFloor floor, Effort effort)
{
    /// <summary>Each round makes this many trials, whatever the number of threads, so that the result does not depend on that.</summary>
    private const int Trials = 2;

    /// <summary>The search ends after this many rounds without a gain, for each pair of facilities.</summary>
    private const int Patience = 40;

    /// <summary>After this many for each pair, it starts again from a new arrangement.</summary>
    private const int RoundsBeforeRestart = 6;

    /// <summary>It goes on from an arrangement that is up to this share worse than the best since it last started.</summary>
    private const double Leeway = 0.015;

    private readonly Mover mover = new(demand, floor, effort, seed: 0);
    private readonly Random random = new(1);

    public Arrangement? Best { get; private set; }

    /// <inheritdoc cref="Mover.MostPlaced"/>
    public int MostPlaced => mover.MostPlaced;

    public Action? Improved { get; init; }

    /// <inheritdoc cref="Mover.Realised"/>
    public void Realise(FixedFacility?[] wanted, IEnumerable<int> order, Link[] links) => Offer(mover.Realised(wanted, order, links));

    /// <inheritdoc cref="Mover.RealisedSpots"/>
    public void RealiseSpots(FixedFacility[] spots, IEnumerable<int> order, Link[] links) =>
        Offer(mover.RealisedSpots(spots, order, links));

    /// <summary>Until there is an arrangement, tries other orders and packings.</summary>
    public void FindAny(int count, Link[] links)
    {
        const int Surely = 2;
        for (int attempt = 0; Best is null && (attempt < Surely || !effort.IsSpent) && attempt < Patience * count * count; attempt++)
        {
            Offer(mover.Packed(count, links, all: attempt < Surely));
        }
    }

    /// <summary>Shakes the best arrangement until it is down to a target, the effort is spent, or nothing more comes of it.</summary>
    public void Improve(double target)
    {
        Arrangement current = Best!;
        (int pairs, double leastSinceStart) = (current.Facilities.Length * (current.Facilities.Length - 1) / 2, current.Value);
        for (int idle = 0, stuck = 0; idle < effort.Scale * Patience * pairs && Best!.Value > target && !effort.IsSpent; idle++, stuck++)
        {
            bool restarts = stuck >= RoundsBeforeRestart * pairs;
            Arrangement? next = BestTrial(current, restarts);
            next = next is not null && demand.IsBetter(next, Best) ? mover.Checked(next) : next;
            if (next is null)
            {
                continue;
            }

            idle = next.Value < Best.Value - demand.Noise ? 0 : idle;
            if (restarts || next.Value < leastSinceStart - demand.Noise)
            {
                (stuck, leastSinceStart) = (0, next.Value);
            }

            double allowed = Math.Max(current.Value, leastSinceStart + (Leeway * Math.Abs(leastSinceStart) * random.NextDouble()));
            current = next.Value <= allowed ? next : current;
            Offer(next);
        }
    }

    /// <summary>Polishes the best arrangement, if there is one.</summary>
    public void Polish(double target) => Offer(Best is null ? null : Polished(Best, target));

    /// <summary>Tries a layout, and polishes it if it is promising.</summary>
    public void TryNear(FixedFacility[] wanted, IEnumerable<int> order, Link[] links)
    {
        // One at a time, the first can take a hair of the room that another needs exactly; all at once, they cannot.
        Arrangement? trial = mover.Realised(wanted, order, links);
        if (mover.PushedApart(wanted, links) is { } apart && mover.Realised(apart, order, links) is { } slid
            && demand.IsBetter(slid, trial))
        {
            trial = slid;
        }

        if (trial is not null && !(trial.Value > Best?.Value + (Leeway * Math.Abs(trial.Value))))
        {
            Offer(Polished(trial, double.NegativeInfinity));
        }
    }

    /// <summary>Moves all facilities at once, and each to its best place with its effect on all travel counted, until none gains.</summary>
    private Arrangement Polished(Arrangement current, double target)
    {
        int count = current.Facilities.Length;
        for (int k = 0, idle = 0; idle < count && current.Value > target && !effort.IsSpent; k = (k + 1) % count)
        {
            Arrangement before = current;
            Take(k == 0 && mover.Slid(current) is var slid && !ReferenceEquals(slid, current) ? mover.Checked(slid) : null);

            // Under the center objective a facility that does not bind gains nothing by all the links, but may by its own.
            Take(demand.IsSum ? null : mover.Moved(current, k, Mover.Own(current.Links, k)));
            Take(mover.Moved(current, k, current.Links));
            idle = ReferenceEquals(current, before) ? idle + 1 : 0;
        }

        return current;

        void Take(Arrangement? moved)
        {
            current = moved is not null && demand.IsBetter(moved, current) ? moved : current;
            Offer(current);
        }
    }

    private Arrangement? BestTrial(Arrangement current, bool restarts)
    {
        (Effort Share, int Seed)[] jobs = [.. Enumerable.Range(0, Trials).Select(_ => (effort.Share(), random.Next()))];
        var trials = new Arrangement?[Trials];
        effort.Budget.ForEach(
            Trials, worthThreads: true, i => trials[i] = new Shaker(demand, floor, jobs[i].Share, jobs[i].Seed).Trial(current, restarts));
        Array.ForEach(jobs, job => effort.Add(job.Share));

        // A trial that only came back to the same value must not hide another that goes somewhere.
        return trials.OfType<Arrangement>().MinBy(trial => (Math.Abs(trial.Value - current.Value) <= demand.Noise, trial.Value));
    }

    private void Offer(Arrangement? scored)
    {
        if (scored is not null && demand.IsBetter(scored, Best))
        {
            Best = scored;
            Improved?.Invoke();
        }
    }
}

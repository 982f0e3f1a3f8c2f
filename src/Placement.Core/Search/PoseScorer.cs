using Placement.Core.Geometry;

namespace Placement.Core.Search;

/// <summary>Measures the facility at given poses of the plan, and keeps the angles last used. One thread at a time.</summary>
internal sealed class PoseScorer(Problem problem)
{
    private const int MostAnglesKept = 64;

    private readonly Dictionary<(double Rotation, bool Mirrored), List<OrientedFacility>> angles = [];
    private PoseScorer? loose;

    public Problem Problem => problem;

    public DistanceMeter Meter { get; } = new(problem);

    /// <summary>The facility at a pose, or within the tolerance of it, by its best entry; null if it may not stand there.</summary>
    public Sample? Standing(Pose pose) => Fitting(pose).FindAll(Meter.Connects) is var allowed && allowed is [var only]
        ? only
        : allowed.MinBy(ValueOf);

    /// <summary>The same by each entry with which it fits, whatever it cuts off.</summary>
    public List<Sample> Fitting(Pose pose)
    {
        List<Sample> samples = FittingAsItIs(pose);
        return samples.Count == 0 && problem.Facility.Loosened is { } loosened
            ? (loose ??= new(problem with { Facility = loosened })).FittingAsItIs(pose)
            : samples;
    }

    /// <summary>The same without loosening it.</summary>
    public List<Sample> FittingAsItIs(Pose pose)
    {
        List<Sample> samples = [];
        foreach (OrientedFacility facility in At(pose.Rotation, pose.Mirrored))
        {
            if (facility.Carver.NearestFeasible(problem.Frame.ToUnits(pose.Server), problem.Floor.Spacing.Tolerance) is { } server)
            {
                samples.Add(Meter.Fresh(facility, server));
            }
        }

        return samples;
    }

    public double ValueOf(Sample sample) => Meter.Measure(sample, problem.Goal);

    /// <summary>The objective as it is reported: from distances in drawing units, less the solver's allowances.</summary>
    public double TidyValueOf(Sample sample)
    {
        double value = problem.Goal.Nothing;
        foreach (Term term in problem.Goal.Terms)
        {
            (int index, bool isFlow) = term.Trip;
            double distance = problem.Frame.ToPlan(Meter.Measure(sample, term.Trip));
            double cost = isFlow
                ? problem.Plan.Flows[index].Weight * Digits.OfDistance(distance, problem.Frame)
                : Digits.OfCost(problem.Floor.Users[index], distance, problem.Frame);
            value = problem.Goal.Combine(value, cost);
        }

        return problem.Goal.IsSum ? Digits.OfSum(value) : value;
    }

    private List<OrientedFacility> At(double rotation, bool mirrored)
    {
        if (!angles.TryGetValue((rotation, mirrored), out List<OrientedFacility>? entries))
        {
            if (angles.Count == MostAnglesKept)
            {
                angles.Clear();
            }

            angles[(rotation, mirrored)] = entries = problem.Facility.At(rotation, mirrored);
        }

        return entries;
    }
}

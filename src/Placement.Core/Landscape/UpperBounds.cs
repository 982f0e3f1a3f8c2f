using Placement.Core.Geometry;
using Placement.Core.Search;

namespace Placement.Core.Landscape;

/// <summary>Convex functions that are nowhere less than the distances of terms and caps, on a convex piece of a region.</summary>
internal sealed class UpperBounds
{
    private readonly DistanceMeter meter;
    private readonly RegionModel model;
    private readonly Point[] piece;
    private readonly Term[] terms;
    private readonly Cap[] caps;
    private readonly double[] values;

    // Placements that are measured, and the mean way from each to the piece's vertices.
    private readonly Sample[] anchors;
    private readonly double[] meanWays;

    private Sample? middle;
    private Sample[]? corners;

    public UpperBounds(DistanceMeter meter, RegionModel model, Point[] piece, Term[] terms, Cap[] caps)
    {
        (this.meter, this.model, this.piece, this.terms, this.caps) = (meter, model, piece, terms, caps);
        values = new double[piece.Length];
        anchors = [.. model.Samples, SampleAt(Planar.Middle(piece))];
        meanWays = Array.ConvertAll(anchors, anchor => piece.Average(vertex => vertex.L1To(anchor.Server)));
    }

    /// <summary>A bound's values at the piece's vertices, valid until the next call.</summary>
    public double[] Of(Trip trip)
    {
        if (IsLinear(trip))
        {
            corners ??= Array.ConvertAll(piece, SampleAt);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = corners[i][trip];
            }

            return values;
        }

        // A distance is at most its value at an anchor plus its greatest slope times the way from there.
        (int best, double lowest, double slope) = (0, double.PositiveInfinity, model.SlopeOf(trip));
        for (int anchor = 0; anchor < anchors.Length; anchor++)
        {
            double mean = anchors[anchor][trip] + (slope * meanWays[anchor]);
            (best, lowest) = mean < lowest ? (anchor, mean) : (best, lowest);
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = anchors[best][trip] + (slope * piece[i].L1To(anchors[best].Server));
        }

        return values;
    }

    /// <summary>A concave function that meets its chords at an inner point is linear.</summary>
    private bool IsLinear(Trip trip)
    {
        if (model.CriticalLine is not null)
        {
            return false;
        }

        double sum = 0;
        foreach (Sample sample in model.Samples)
        {
            sum += sample[trip];
        }

        middle ??= SampleAt(Planar.Middle(Array.ConvertAll(model.Samples, sample => (Point)sample.Server)));
        return middle[trip] <= (sum / model.Samples.Length) + Resolution.Shrink;
    }

    private Sample SampleAt(Point server)
    {
        Sample sample = meter.At(model.Samples[0].Facility, server);
        meter.MeasureAll(sample, terms, caps);
        return sample;
    }
}

using Placement.Core.Geometry;

namespace Placement.Core;

/// <summary>The objective sampled on a lattice of server positions, with lines of equal objective.</summary>
/// <param name="Area">The lattice's extent; each sample is the centre of one of its cells.</param>
/// <param name="Columns">Samples in a row.</param>
/// <param name="Rows">Samples in a column.</param>
/// <param name="Values">Row by row from the bottom; NaN where the facility cannot stand.</param>
/// <param name="Contours">At 1, 5, 10 and 25% above the best.</param>
public sealed record CostMap(Box Area, int Columns, int Rows, IReadOnlyList<double> Values, IReadOnlyList<Contour> Contours);

/// <summary>The boundary of the server positions that score at most <paramref name="Level"/>, as closed rings.</summary>
/// <param name="Percent">How far the level is above the best objective.</param>
/// <param name="Level">The objective on the line.</param>
/// <param name="Rings">Without repeated first points.</param>
public sealed record Contour(double Percent, double Level, IReadOnlyList<IReadOnlyList<Point>> Rings);

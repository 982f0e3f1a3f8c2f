using Placement.Core.Fit;

namespace Placement.Core.Search;

/// <summary>A convex set of server positions at one angle, and a value that no feasible placement in it beats.</summary>
/// <param name="Stance">The angle.</param>
/// <param name="Patch">The positions.</param>
/// <param name="Bound">Valid for the goal of the search that holds the region.</param>
/// <param name="Probed">Whether the bound already uses the distances to a point in its middle.</param>
internal sealed record Region(Stance Stance, Patch Patch, double Bound = double.NegativeInfinity, bool Probed = false);

/// <summary>A placement that meets the caps, with its true value.</summary>
internal sealed record Candidate(Sample Sample, double Value);

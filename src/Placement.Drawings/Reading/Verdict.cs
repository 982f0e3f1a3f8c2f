using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>What a layer is taken for.</summary>
internal enum LayerKind
{
    Wall,

    /// <summary>Anything else that stands on the floor.</summary>
    Standing,

    /// <summary>Doors and nothing that blocks.</summary>
    Doors,

    /// <summary>Only drawn there.</summary>
    Drawn,
}

/// <summary>The judgement of one layer.</summary>
/// <param name="Layer">The layer.</param>
/// <param name="Kind">What it is taken for.</param>
/// <param name="Reason">A few words for the user.</param>
/// <param name="IsDoubtful">Whether the user should look.</param>
internal sealed record Verdict(DxfLayer Layer, LayerKind Kind, string Reason, bool IsDoubtful = false)
{
    public bool Blocks => Kind is LayerKind.Wall or LayerKind.Standing;

    public bool IsSurelyDrawn => Kind == LayerKind.Drawn && !IsDoubtful;

    /// <summary>Whether it blocks though its name does not say so.</summary>
    public bool IsByShape { get; init; }

    /// <summary>Whether it blocks only for want of evidence, and so gives way if it would part the users.</summary>
    public bool MayGiveWay { get; init; }

    /// <summary>The share of such a layer that lies in line with walls, as windows do.</summary>
    public double ShareInWalls { get; init; }
}

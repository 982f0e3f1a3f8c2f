using System.Runtime.CompilerServices;
using Placement.Core.Geometry;

namespace Placement.Core.Travel;

/// <summary>
/// The edges of a ring in runs, each with its box. Every vertex of a placed facility looks at the ring many times, so without this a
/// finely drawn outline would cost the square of its vertices.
/// </summary>
internal sealed class RingIndex
{
    /// <summary>A ring with no more vertices than this is one run.</summary>
    private const int Few = 16;

    private readonly Box[] runs;
    private readonly int count;
    private readonly int runLength;

    public RingIndex(Point[] ring)
    {
        // A look costs a test for each run, and then for each edge of the few runs that it meets.
        (count, runLength) = (ring.Length, ring.Length <= Few ? Few : 2 + (int)Math.Sqrt(ring.Length / 4.0));
        runs = new Box[(count + runLength - 1) / runLength];
        Array.Fill(runs, Box.Empty);
        for (int edge = 0; edge < count; edge++)
        {
            runs[edge / runLength] = runs[edge / runLength].Including(ring[edge]).Including(ring[(edge + 1) % count]);
        }
    }

    /// <summary>Runs that hold every edge which meets a box. An edge has the number of the vertex that it starts at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Runs Near(Box box) => new(this, box);

    /// <summary>Gives the first edge of each run and the one after its last.</summary>
    internal ref struct Runs(RingIndex index, Box box)
    {
        private int run = -1;

        public readonly (int First, int End) Current => (run * index.runLength, Math.Min((run + 1) * index.runLength, index.count));

        public readonly Runs GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            Box[] all = index.runs;
            for (int i = run + 1; i < all.Length; i++)
            {
                ref readonly Box each = ref all[i];
                if ((each.MinX <= box.MaxX) & (each.MaxX >= box.MinX) & (each.MinY <= box.MaxY) & (each.MaxY >= box.MinY))
                {
                    run = i;
                    return true;
                }
            }

            return false;
        }
    }
}

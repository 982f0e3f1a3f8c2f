namespace Placement.Core.Geometry;

/// <summary>Numbered lists of indices, packed into one array.</summary>
internal sealed class Buckets
{
    private readonly int[] starts;
    private readonly int[] items;

    /// <summary>Puts each item into the bucket at the same position of <paramref name="bucketOfEach"/>, keeping their order.</summary>
    public Buckets(int count, List<int> bucketOfEach, List<int> unsorted)
    {
        starts = new int[count + 1];
        items = new int[unsorted.Count];
        foreach (int bucket in bucketOfEach)
        {
            starts[bucket]++;
        }

        for (int i = 1; i <= count; i++)
        {
            starts[i] += starts[i - 1];
        }

        for (int i = items.Length - 1; i >= 0; i--)
        {
            items[--starts[bucketOfEach[i]]] = unsorted[i];
        }
    }

    public ReadOnlySpan<int> this[int bucket] => Range(bucket, bucket);

    /// <summary>How many items the buckets before this one hold. One past the last bucket, it is all of them.</summary>
    public int StartOf(int bucket) => starts[bucket];

    /// <summary>The items of consecutive buckets.</summary>
    public ReadOnlySpan<int> Range(int first, int last) => items.AsSpan(starts[first], starts[last + 1] - starts[first]);
}

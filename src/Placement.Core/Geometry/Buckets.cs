namespace Placement.Core.Geometry;

/// <summary>Numbered lists of indices, packed into one array.</summary>
internal sealed class Buckets
{
    private readonly int[] starts;
    private readonly int[] items;

    /// <summary>Puts each item into the bucket at the same position of <paramref name="bucketOfEntry"/>, keeping their order.</summary>
    public Buckets(int count, List<int> bucketOfEntry, List<int> itemOfEntry)
    {
        starts = new int[count + 1];
        items = new int[itemOfEntry.Count];
        foreach (int bucket in bucketOfEntry)
        {
            starts[bucket]++;
        }

        for (int i = 1; i <= count; i++)
        {
            starts[i] += starts[i - 1];
        }

        for (int i = items.Length - 1; i >= 0; i--)
        {
            items[--starts[bucketOfEntry[i]]] = itemOfEntry[i];
        }
    }

    public ReadOnlySpan<int> this[int bucket] => Range(bucket, bucket);

    /// <summary>The items of consecutive buckets.</summary>
    public ReadOnlySpan<int> Range(int first, int last) => items.AsSpan(starts[first], starts[last + 1] - starts[first]);
}

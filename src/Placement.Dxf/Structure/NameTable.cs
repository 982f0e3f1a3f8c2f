using System.Text;

namespace Placement.Dxf.Structure;

/// <summary>Numbers the distinct byte strings that it is shown, without allocating for those it has seen.</summary>
internal sealed class NameTable
{
    private const int OnStack = 256;

    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private readonly List<byte[]> names = [];
    private int last;

    public NameTable(ReadOnlySpan<byte> first) => Add(first);

    public IReadOnlyList<byte[]> Names => names;

    public int NumberOf(ReadOnlySpan<byte> name)
    {
        if (!name.SequenceEqual(names[last]))
        {
            Span<char> key = name.Length <= OnStack ? stackalloc char[name.Length] : new char[name.Length];
            Encoding.Latin1.GetChars(name, key);
            last = numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int number) ? number : Add(name);
        }

        return last;
    }

    private int Add(ReadOnlySpan<byte> name)
    {
        numbers.Add(Encoding.Latin1.GetString(name), names.Count);
        names.Add(name.ToArray());
        return names.Count - 1;
    }
}

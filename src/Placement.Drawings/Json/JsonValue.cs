using System.Text.Json;
using Placement.Core;
using Placement.Core.Geometry;

namespace Placement.Drawings.Json;

/// <summary>A value in a user's JSON file that knows where it stands, so that every complaint names its place.</summary>
/// <param name="Element">The value.</param>
/// <param name="File">The file's path.</param>
/// <param name="Place">Such as <c>users[2].weight</c>; empty at the top.</param>
internal readonly record struct JsonValue(JsonElement Element, string File, string Place)
{
    public JsonValueKind Kind => Element.ValueKind;

    public InputException Fault(string message) => new("json-plan", $"{File}: {(Place.Length > 0 ? Place : "the plan")} {message}");

    /// <summary>Checks that this is an object with no field twice, and warns of fields other than <paramref name="known"/>.</summary>
    public JsonValue Object(ICollection<Diagnostic> diagnostics, params string[] known)
    {
        if (Kind != JsonValueKind.Object)
        {
            throw Mismatch($"an object with the fields {string.Join(", ", known)}");
        }

        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty field in Element.EnumerateObject())
        {
            string name = Unescaped(() => field.Name);
            if (!seen.Add(name))
            {
                throw Fault($"has the field {InputFile.Quote(name)} twice. Remove one.");
            }

            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase) && !name.StartsWith('$'))
            {
                diagnostics.Add(new Diagnostic(
                    "json-field-ignored",
                    Severity.Warning,
                    $"{File}: ignored the field {InputFile.Quote(PlaceOf(name))}. The fields read there are {string.Join(", ", known)}."));
            }
        }

        return this;
    }

    /// <summary>A field of this object in any letter case, or null if it is absent or null.</summary>
    public JsonValue? Optional(string name)
    {
        foreach (JsonProperty field in Element.EnumerateObject())
        {
            if (Unescaped(() => field.Name).Equals(name, StringComparison.OrdinalIgnoreCase) && field.Value.ValueKind != JsonValueKind.Null)
            {
                return new JsonValue(field.Value, File, PlaceOf(name));
            }
        }

        return null;
    }

    public JsonValue Required(string name) => Optional(name) ?? throw Fault($"has no '{name}'. Add that field.");

    public T[] List<T>(Func<JsonValue, T> read)
    {
        if (Kind != JsonValueKind.Array)
        {
            throw Mismatch("a list in square brackets");
        }

        var items = new T[Element.GetArrayLength()];
        int index = 0;
        foreach (JsonElement item in Element.EnumerateArray())
        {
            items[index] = read(new JsonValue(item, File, $"{Place}[{index}]"));
            index++;
        }

        return items;
    }

    public double Number()
    {
        if (Kind != JsonValueKind.Number)
        {
            throw Mismatch("a number, without quotes");
        }

        return Element.TryGetDouble(out double value) && Math.Abs(value) <= InputFile.LargestNumber
            ? value
            : throw Mismatch("a number between -1e12 and 1e12");
    }

    public double NonNegative() => Number() is >= 0 and double value ? value : throw Mismatch("zero or more, not negative");

    public bool Boolean() => Kind is JsonValueKind.True or JsonValueKind.False ? Element.GetBoolean() : throw Mismatch("true or false");

    public string Text()
    {
        JsonElement element = Element;
        return Kind == JsonValueKind.String ? Unescaped(() => element.GetString()!) : throw Mismatch("text in quotes");
    }

    /// <summary>Reads [x, y]. A third number, the height, is allowed and ignored.</summary>
    public Point Point() => Kind == JsonValueKind.Array && Element.GetArrayLength() is 2 or 3 && List(item => item.Number()) is var numbers
        ? new Point(numbers[0], numbers[1])
        : throw Mismatch("a point such as [3, 4.5]");

    private InputException Mismatch(string wanted) => Fault($"is {InputFile.Quote(Element.GetRawText())}. It must be {wanted}.");

    private string PlaceOf(string field) => Place.Length > 0 ? $"{Place}.{field}" : field;

    private string Unescaped(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Fault("holds a \\u escape that is half of a pair. Complete it or remove it.");
        }
    }
}

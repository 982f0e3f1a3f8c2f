using System.Text;
using Placement.Core;

namespace Placement.Drawings.Tables;

/// <summary>Finds users by a name as someone typed it: the exact spelling first, else ignoring case and spacing.</summary>
internal sealed class UserNames
{
    /// <summary>
    /// Each combining accent, then the letters that take it, bare and accented. Some systems store a letter and its accent apart,
    /// and string.Normalize cannot join them in a program that carries no globalisation data.
    /// </summary>
    private static readonly string[] Accents =
    [
        "\u0300 aà eè iì oò uù еѐ иѝ",
        "\u0301 aá eé ií oó uú yý cć lĺ nń rŕ sś zź гѓ кќ",
        "\u0302 aâ eê iî oô uû cĉ gĝ hĥ jĵ sŝ wŵ yŷ",
        "\u0303 aã nñ oõ iĩ uũ",
        "\u0304 aā eē iī oō uū",
        "\u0306 aă eĕ gğ iĭ oŏ uŭ ий уў",
        "\u0307 cċ eė gġ zż",
        "\u0308 aä eë iï oö uü yÿ её ії",
        "\u030A aå uů",
        "\u030B oő uű",
        "\u030C cč dď eě lľ nň rř sš tť zž",
        "\u0326 sș tț",
        "\u0327 cç gģ kķ lļ nņ rŗ sş tţ",
        "\u0328 aą eę iį uų",
    ];

    private readonly Dictionary<string, List<int>> exact = new(StringComparer.Ordinal);
    private readonly Dictionary<string, List<int>> loose = new(StringComparer.OrdinalIgnoreCase);

    public UserNames(IReadOnlyList<User> users)
    {
        for (int i = 0; i < users.Count; i++)
        {
            Add(exact, users[i].Name, i);
            Add(loose, Folded(users[i].Name), i);
        }
    }

    /// <summary>The names of the ends that a flow can have: a facility's is found as <see cref="Flow.EndAt"/> gives it.</summary>
    public UserNames(IReadOnlyList<User> users, IReadOnlyList<Facility> facilities)
        : this(users)
    {
        foreach ((int index, string name) in facilities.Select(facility => facility.Name ?? "").Index())
        {
            Add(exact, name, Flow.EndAt(index));
            Add(loose, Folded(name), Flow.EndAt(index));
        }
    }

    public bool IsEmpty => exact.Count == 0;

    /// <summary>The indices of the users of this name.</summary>
    public IReadOnlyList<int> Find(string name) => exact.GetValueOrDefault(name) ?? loose.GetValueOrDefault(Folded(name)) ?? [];

    /// <summary>Says why <paramref name="name"/> does not pick out one user, and what to do.</summary>
    public string WhyNotOne(string name) => Find(name).Count switch
    {
        0 when IsEmpty => $"no user is named {InputFile.Quote(name)}: the plan has no users yet.",
        0 when exact.Values.Any(ends => ends[0] < 0) =>
            $"no user or facility is named {InputFile.Quote(name)}. The names are {InputFile.Some(exact.Keys)}.",
        0 => $"no user is named {InputFile.Quote(name)}. The users are {InputFile.Some(exact.Keys)}.",
        _ when Find(name).Any(end => end < 0) => $"{InputFile.Quote(name)} names both a facility and a user. Give them different names.",
        int count => $"{count} users are named {InputFile.Quote(name)}. Give them different names.",
    };

    /// <summary>A name in lower case, with single spaces, and with its accents apart from their letters.</summary>
    public static string Folded(string name)
    {
        string spaced = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();
        if (Ascii.IsValid(spaced))
        {
            return spaced;
        }

        var folded = new StringBuilder();
        foreach (char c in spaced)
        {
            folded.Append(c == '\u2019' ? "'" : Decomposed(c));
        }

        return folded.ToString();
    }

    private static void Add(Dictionary<string, List<int>> index, string name, int user)
    {
        if (!index.TryGetValue(name, out List<int>? users))
        {
            index[name] = users = [];
        }

        users.Add(user);
    }

    private static string Decomposed(char letter)
    {
        foreach (string accent in char.IsAscii(letter) ? [] : Accents)
        {
            if (accent.IndexOf(letter, StringComparison.Ordinal) is > 0 and int at && at % 3 == 0)
            {
                return $"{accent[at - 1]}{accent[0]}";
            }
        }

        return letter.ToString();
    }
}

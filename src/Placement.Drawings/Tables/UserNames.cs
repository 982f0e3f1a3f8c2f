using System.Text;
using Placement.Core;

namespace Placement.Drawings.Tables;

/// <summary>Finds users by a name as someone typed it: the exact spelling first, else ignoring case and spacing.</summary>
internal sealed class UserNames
{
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

    /// <summary>The indices of the users of this name.</summary>
    public IReadOnlyList<int> Find(string name) => exact.GetValueOrDefault(name) ?? loose.GetValueOrDefault(Folded(name)) ?? [];

    /// <summary>Says why <paramref name="name"/> does not pick out one user, and what to do.</summary>
    public string WhyNotOne(string name) => Find(name).Count switch
    {
        0 when exact.Count == 0 => $"no user is named {InputFile.Quote(name)}: the plan has no users yet.",
        0 => $"no user is named {InputFile.Quote(name)}. The users are {InputFile.Some(exact.Keys)}.",
        int count => $"{count} users are named {InputFile.Quote(name)}. Give them different names.",
    };

    private static void Add(Dictionary<string, List<int>> index, string name, int user)
    {
        if (!index.TryGetValue(name, out List<int>? users))
        {
            index[name] = users = [];
        }

        users.Add(user);
    }

    private static string Folded(string name)
    {
        string spaced = string.Join(' ', name.Replace('\u2019', '\'').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        try
        {
            return spaced.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // Text that is not valid Unicode has no normal form, and is compared as it is.
            return spaced;
        }
    }
}

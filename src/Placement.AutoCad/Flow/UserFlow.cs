using Placement.AutoCad.Options;

namespace Placement.AutoCad.Flow;

/// <summary>PLACEFACILITYUSER.</summary>
internal static class UserFlow
{
    private const string DefaultLayer = "USERS";

    public static void Run(ICadHost host)
    {
        string layer = LayerFor(Settings.Read(host.ReadSettings(), host.WriteLine)[Catalogue.Users]);
        var position = host.AskPosition("Specify the user's position");
        string name = host.AskText("Name <numbered>").Trim();
        double weight = AskNumber(host, "Weight, such as trips a day", 1, Rule.NotNegative);
        double addend = AskNumber(host, "Addend, a fixed cost", 0, Rule.AnyNumber);
        host.AddUser(new NewUser(layer, position, name, weight, addend));
        host.WriteLine($"Added {(name.Length > 0 ? name : "a user")} on layer {layer}. Double-click it to change its values.");
    }

    /// <summary>A layer that the patterns match, so that the next run finds the new user.</summary>
    private static string LayerFor(IReadOnlyList<string> patterns) =>
        patterns.FirstOrDefault(pattern => pattern.AsSpan().IndexOfAny('*', '?') < 0)
        ?? (patterns.Count == 0 ? DefaultLayer : patterns[0].Replace("*", DefaultLayer, StringComparison.Ordinal).Replace('?', '_'));

    private static double AskNumber(ICadHost host, string message, int onEnter, Rule rule)
    {
        while (true)
        {
            string text = host.AskText($"{message} <{onEnter}>").Trim();
            if (text.Length == 0)
            {
                return onEnter;
            }

            if (rule.Accepts(text) && Rule.Number(text) is { } value)
            {
                return value;
            }

            host.WriteLine($"\"{text}\" is not {rule.Expected}.");
        }
    }
}

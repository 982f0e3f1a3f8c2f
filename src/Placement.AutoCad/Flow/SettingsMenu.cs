using Placement.AutoCad.Options;

namespace Placement.AutoCad.Flow;

/// <summary>PLACEFACILITY's prompts. They use the command line only, so a script can answer every one.</summary>
internal sealed class SettingsMenu(ICadHost host, Settings settings)
{
    private const string Place = "Place";
    private const string Reset = "Reset";
    private const string Exit = "eXit";
    private const string Back = "Back";
    private const string Name = "Name";
    private const string Default = "Default";

    private static readonly Setting[] Roles = [Catalogue.Barriers, Catalogue.Users, Catalogue.Facility, Catalogue.Site, Catalogue.KeepOut];

    /// <summary>Lets the user change the settings. True means solve; false means only keep them.</summary>
    public bool Run()
    {
        string[] keywords = [.. Roles.Select(role => role.Keyword), Catalogue.OptionsMenu, Catalogue.OutputMenu, Reset, Exit, Place];
        while (true)
        {
            host.WriteLine($"Current settings: {settings.Describe()}");
            switch (host.AskKeyword("Place the facility, or change", keywords, Place))
            {
                case Place:
                    return true;
                case Exit:
                    return false;
                case Reset:
                    settings.Reset();
                    break;
                case (Catalogue.OptionsMenu or Catalogue.OutputMenu) and var menu:
                    RunSubmenu(menu);
                    break;
                case var keyword:
                    PickRole(Roles.Single(role => role.Keyword == keyword));
                    break;
            }
        }
    }

    private static Setting[] Under(string menu) => [.. Catalogue.All.Where(setting => setting.Menu == menu)];

    private void RunSubmenu(string menu)
    {
        var entries = Under(menu);
        string[] keywords = [.. entries.Select(entry => entry.Keyword), Back];
        for (string keyword; (keyword = host.AskKeyword("Change", keywords, Back)) != Back;)
        {
            Ask(entries.Single(entry => entry.Keyword == keyword));
        }
    }

    /// <summary>Sets a role by clicking: one insert for the facility, and for the others an object on each layer.</summary>
    private void PickRole(Setting role)
    {
        bool isFacility = role == Catalogue.Facility;
        var entries = Under(role.Keyword);
        string[] keywords = [Name, .. entries.Select(entry => entry.Keyword), Default];
        string message = isFacility ? "Select the facility's block or" : $"{role.Prompt}: select an object on each, or";
        var layers = new List<string>();
        while (true)
        {
            var pick = host.AskObject(message, keywords);
            switch (pick)
            {
                case { Keyword: Name }:
                    Ask(role);
                    return;
                case { Keyword: Default }:
                    Array.ForEach([role, .. entries], settings.Clear);
                    return;
                case { Keyword: not null }:
                    Ask(entries.Single(entry => entry.Keyword == pick.Keyword));
                    return;
                case { Layer: null }:
                    return;
                case { Block: not null } when isFacility:
                    settings.Set(role, pick.Block);
                    return;
                case not null when isFacility:
                    host.WriteLine("That is not a block. Make one of the facility with BLOCK, or give its Size.");
                    break;
                case { Layer: not null } when ResultLayers.Contains(pick.Layer):
                    host.WriteLine($"That is a result, on layer {pick.Layer}. Select an object of the plan.");
                    break;
                case { Layer: not null }:
                    layers.Add(pick.Layer);
                    settings.Set(role, [.. layers]);
                    host.WriteLine($"{role.Prompt}: {settings.Show(role)}");
                    break;
            }
        }
    }

    private void Ask(Setting setting)
    {
        if (setting.Rule.Choices is { } choices)
        {
            string current = choices.Single(choice => choice.Equals(settings.Show(setting), StringComparison.OrdinalIgnoreCase));
            settings.Set(setting, host.AskKeyword(setting.Prompt, choices, current).ToLowerInvariant());
            return;
        }

        while (true)
        {
            string text = host.AskText($"{setting.Prompt} (. for the default) <{settings.Show(setting)}>").Trim();
            if (text == ".")
            {
                settings.Clear(setting);
            }
            else if (text.Length > 0)
            {
                string[] values = setting.ValuesOf(text);
                if (values.Length == 0 || !values.All(setting.Rule.Accepts))
                {
                    host.WriteLine($"\"{text}\" is not {setting.Rule.Expected}.");
                    continue;
                }

                settings.Set(setting, values);
            }

            return;
        }
    }
}

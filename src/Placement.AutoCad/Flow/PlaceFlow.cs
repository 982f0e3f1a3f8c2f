using Placement.AutoCad.Options;
using Placement.AutoCad.Running;

namespace Placement.AutoCad.Flow;

/// <summary>PLACEFACILITY: ask, export, run the solver as a child process, and draw what it returns.</summary>
internal static class PlaceFlow
{
    public static void Run(ICadHost host, string runner)
    {
        var settings = Settings.Read(host.ReadSettings(), host.WriteLine);
        if (!new SettingsMenu(host, settings).Run())
        {
            host.Apply(settings.LinesToStore(), null);
            return;
        }

        try
        {
            Solve(host, runner, settings);
        }
        catch (CommandException)
        {
            // After a failure the user corrects one thing and tries again, and should not have to pick every layer anew.
            host.Apply(settings.LinesToStore(), null);
            throw;
        }
    }

    private static void Solve(ICadHost host, string runner, Settings settings)
    {
        using var job = new Job(host.DrawingPath, settings, host.WriteLine);
        host.ExportDxf(job.ExportPath);
        RunnerOutcome outcome;
        using (var progress = host.StartProgress())
        {
            outcome = RunnerProcess.Run(runner, job, progress);
        }

        string[] messages = [.. outcome.Messages.Select(job.InUsersTerms)];
        Array.ForEach(messages, host.WriteLine);
        foreach (var setting in Catalogue.All.Where(setting => messages.Any(setting.IsMentionedIn)))
        {
            host.WriteLine($"In PLACEFACILITY, --{setting.Option} is the keyword {setting.KeywordPath}.");
        }

        if (outcome.ExitCode != 0)
        {
            job.DeliverFiles();
            throw new CommandException(Explain(outcome.ExitCode));
        }

        host.Apply(settings.LinesToStore(), OverlayFile.Read(job.OverlayPath));
        job.DeliverFiles();
        foreach (string line in outcome.Summary.Select(job.InUsersTerms).Where(line => !job.NamesTemporaryFile(line)))
        {
            host.WriteLine(line);
        }
    }

    private static string Explain(int exitCode) => exitCode switch
    {
        2 => "Nothing was placed: correct the drawing or the settings, and run PLACEFACILITY again.",
        3 => "Nothing was placed: there is no feasible placement.",
        4 => $"Nothing was placed: the time ran out first. Raise it with {Catalogue.TimeLimit.KeywordPath}.",
        _ => $"Nothing was placed: the solver stopped unexpectedly, with exit code {exitCode}. If that happens on every drawing, "
            + "install the latest Microsoft Visual C++ Redistributable (x64) and run PlacementAddin's setup program again.",
    };
}

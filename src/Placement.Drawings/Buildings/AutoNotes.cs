using Placement.Core;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Json;
using Placement.Drawings.Reading;
using Placement.Dxf;

namespace Placement.Drawings.Buildings;

/// <summary>Says what <c>--auto</c> chose, what it left out, and what was doubtful.</summary>
internal sealed class AutoNotes(BuildingReader reader, List<Verdict> verdicts)
{
    private const int MostNamed = 20;

    public static Diagnostic Choices(ReadOptions options) =>
        new("auto", Severity.Info, $"--auto chose: {string.Join(' ', CommandWords.OfFloor(options))}");

    /// <param name="options">What it chose.</param>
    /// <param name="indoors">The building that it found, if any.</param>
    /// <param name="plan">What it read.</param>
    public List<Diagnostic> Of(ReadOptions options, Indoors? indoors, Plan plan)
    {
        List<Diagnostic> said = [Choices(options)];
        if (reader.Scale.Evidence is { } evidence && options.Units == reader.Scale.Units)
        {
            string units = UnitNames.Of(reader.Scale.Units);
            said.Add(new("units-inferred", Severity.Info, $"The drawing is taken to be in {units}, as {evidence}. If not, give --units."));
        }

        if (!reader.Scale.IsToScale && options.Units is null)
        {
            string message =
                $"The doors are about {Findings.Number(reader.Scale.DoorWidth!.Value)} wide, which fits no unit, so the drawing "
                + $"seems scaled. Give lengths as bare numbers: a metre is roughly {Findings.Number(reader.Scale.Metre)}.";
            said.Add(new("not-to-scale", Severity.Warning, message));
        }

        const string Check = " See them with inspect --report, and choose with --barriers.";
        Say("auto-left-out", Severity.Info, "Only drawn, and so not in the way", "", each => each.IsSurelyDrawn);
        Say("auto-by-shape", Severity.Info, "In the way, though their names do not say so", "", each => each.IsByShape);
        Say(Doubts.Layers, Severity.Warning, "Doubtful, and read as in the way", Check, each => each is { IsDoubtful: true, Blocks: true });
        Say(Doubts.Layers, Severity.Warning, "Doubtful, and NOT read", Check, each => each is { IsDoubtful: true, Blocks: false });
        said.AddRange(Unreadable(options));
        if (!options.Indoors && plan.Site.Count == 0 && plan.Walls.Count + plan.Barriers.Count > 0)
        {
            string why = indoors is null ? "No walls enclose the users"
                : indoors.PartsUsers ? "The users meet only by going outdoors" : "Some users are outside the building";
            said.Add(new(
                "not-indoors",
                indoors is null ? Severity.Info : Severity.Warning,
                $"{why}, so the facility and travel may be anywhere. --site or --indoors limits them."));
        }

        return said;

        void Say(string code, Severity severity, string heading, string advice, Func<Verdict, bool> which)
        {
            string layers = string.Join("; ", verdicts.Where(which).GroupBy(verdict => verdict.Reason)
                .Select(same => $"{Findings.List(same.Select(verdict => verdict.Layer.Name), MostNamed)} ({same.Key})"));
            said.AddRange(layers.Length > 0 ? [new(code, severity, $"{heading}: {layers}.{advice}")] : []);
        }
    }

    /// <summary>A layer of walls that cannot be read has no linework to be chosen by, so the reader of barriers never meets it.</summary>
    private List<Diagnostic> Unreadable(ReadOptions options)
    {
        var findings = new Findings("");
        foreach ((DxfLayer layer, DxfShape shape) in verdicts.Count > 0 || options.Barriers.Count == 0 ? reader.Survey.Unreadable : [])
        {
            if (!options.Barriers.Contains(layer.Name) && NameHints.Of(layer.Name) != Hint.Drawn)
            {
                findings.WarnUnreadable(shape);
            }
        }

        return findings.ToList();
    }
}

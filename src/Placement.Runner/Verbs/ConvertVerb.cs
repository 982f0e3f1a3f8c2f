using System.CommandLine;
using Placement.Core;
using Placement.Drawings;
using Placement.Drawings.Files;
using Placement.Drawings.Json;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reading;
using Placement.Dxf;
using Placement.Runner.Arguments;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner.Verbs;

internal sealed class ConvertVerb : IVerb
{
    private readonly Argument<string> input = new("IN") { Description = "A DXF or DWG drawing, or a JSON plan" };
    private readonly Argument<string> output = new("OUT") { Description = "The file to write: .dxf, .svg, or .json for a JSON plan" };
    private readonly Option<bool> binary = new("--binary") { Description = "Write binary DXF instead of text", Arity = ArgumentArity.Zero };
    private readonly ReadingArguments reading = new();
    private readonly OutputFiles outputs;
    private readonly Terminal terminal;

    public ConvertVerb(OutputFiles outputs, Terminal terminal)
    {
        this.outputs = outputs;
        this.terminal = terminal;
        Command = IVerb.Describe(
            "convert", "Convert between text DXF, binary DXF and JSON plans, or to SVG", [input, output], [binary, .. reading.Options]);
    }

    public Command Command { get; }

    public ExitCode Run(ParseResult parsed, CancellationToken cancellation)
    {
        string from = FileArguments.PathOf(input, parsed), to = FileArguments.PathOf(output, parsed);
        string kind = Path.GetExtension(to).ToLowerInvariant();
        if (kind is not (".dxf" or ".svg" or ".json"))
        {
            throw new InputException("bad-usage", $"{to}: the extension says what to write. End the name in .dxf, .svg or .json.");
        }

        if (parsed.GetValue(binary) && kind != ".dxf")
        {
            throw new InputException("bad-usage", $"{to}: only DXF has a binary form. Leave out --binary, or end the name in .dxf.");
        }

        // A drawing may be converted in place, since it loses nothing; as a plan or a picture it would.
        bool fromJson = PlanLoader.IsJson(from), wholeDrawing = !fromJson && kind != ".json";
        OutputFiles.Check(new NamedFile("OUT", to), [new("IN", wholeDrawing && kind == ".dxf" ? null : from), .. reading.Tables(parsed)]);
        try
        {
            using OutputSet set = outputs.Begin();
            List<Diagnostic> diagnostics = [];
            using (var progress = ProgressDisplay.Start(ProgressStyle.Auto, terminal))
            {
                progress.Report(new SolverProgress("Converting", 0));
                set.Add(to, stream => diagnostics.AddRange(wholeDrawing
                    ? ConvertDrawing(parsed, from, to, kind, stream, cancellation)
                    : ConvertPlan(parsed, from, kind, stream, cancellation)));
            }

            cancellation.ThrowIfCancellationRequested();
            set.Commit();
            terminal.SayAll(diagnostics);
        }
        catch (DxfException cause)
        {
            throw new InputException(cause.Code, $"{from}: {cause.Message}", cause: cause);
        }

        terminal.Print($"Wrote {to}");
        return ExitCode.Done;
    }

    private IEnumerable<Diagnostic> ConvertDrawing(
        ParseResult parsed, string from, string to, string kind, Stream stream, CancellationToken cancellation)
    {
        var references = new ReadOptions { XrefPaths = reading.XrefPaths(parsed), XrefFiles = reading.XrefFiles(parsed), Outputs = [to] };

        // A copy of a drawing needs its references only to be sure that it replaces none of them.
        DxfDocument document = kind == ".dxf" && (!File.Exists(to) || RealPath.Same(from, to))
            ? DrawingFiles.OpenAlone(from, cancellation)
            : DrawingFiles.Open(from, references, cancellation);
        List<DxfNotice> notices = [.. document.Notices];
        if (kind == ".svg")
        {
            DrawingSvg.Write(stream, document, cancellation);
        }
        else
        {
            notices.AddRange(document.Save(stream, parsed.GetValue(binary), cancellation));
        }

        IEnumerable<Option> ignored = reading.Options.Where(option => parsed.GetResult(option) is { Implicit: false }
            && (kind == ".dxf" || (option != reading.XrefPath && option != reading.Xref)));
        return notices.Select(notice => Findings.Of(notice with { Message = $"{from}: {notice.Message}" })).Concat(
            ignored.Select(option => new Diagnostic(
                "option-ignored", Severity.Warning, $"{option.Name} does nothing here: the whole drawing is converted, not its plan.")));
    }

    private IEnumerable<Diagnostic> ConvertPlan(ParseResult parsed, string from, string kind, Stream stream, CancellationToken cancellation)
    {
        PlanDrawing drawing = PlanLoader.Load(from, reading.Read(parsed), reading.ReadCsv(parsed), cancellation);
        switch (kind)
        {
            case ".json":
                JsonPlanWriter.Write(stream, drawing.Plan, drawing.Units);
                return drawing.Diagnostics;
            case ".svg":
                DrawingSvg.Write(stream, drawing.Plan);
                return drawing.Diagnostics;
            default:
                PlanDrafter.Draft(drawing.Plan, drawing.Units).Save(stream, parsed.GetValue(binary), cancellation);
                return drawing.Diagnostics.Concat(PlanDrafter.Losses(drawing.Plan));
        }
    }
}

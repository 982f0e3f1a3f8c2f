using System.CommandLine;
using Placement.Core;
using Placement.Drawings;
using Placement.Drawings.Json;
using Placement.Drawings.Reading;
using Placement.Drawings.Reports;
using Placement.Runner.Arguments;
using Placement.Runner.Display;
using Placement.Runner.Output;

namespace Placement.Runner.Verbs;

internal sealed class InspectVerb : IVerb
{
    private readonly Argument<string> plan = new("PLAN") { Description = "Any DXF or DWG drawing, or a JSON plan" };
    private readonly Setting json = new("--json", "FILE", "Write the findings as JSON; - prints it in place of the tables");
    private readonly Setting report = new("--report", "FILE.html", "Write a page that shows how it is read, to set roles and add users on");
    private readonly ReadingArguments reading = new();
    private readonly OutputFiles outputs;
    private readonly Terminal terminal;

    public InspectVerb(OutputFiles outputs, Terminal terminal)
    {
        this.outputs = outputs;
        this.terminal = terminal;
        Command = IVerb.Describe(
            "inspect", "List what is in a drawing and how it would be read", [plan], [json, report, .. reading.Options]);
    }

    public Command Command { get; }

    public ExitCode Run(ParseResult parsed, CancellationToken cancellation)
    {
        string path = FileArguments.PathOf(plan, parsed);
        (string? jsonPath, string? pagePath) = (json.Text(parsed), report.Text(parsed));
        NamedFile[] inputs = [new("the plan", path), .. reading.Tables(parsed)];
        OutputFiles.Check(new NamedFile("--json", jsonPath), [.. inputs, new("--report", pagePath)]);
        OutputFiles.Check(new NamedFile("--report", pagePath), inputs);
        void WriteJson(Action<Stream> content)
        {
            if (jsonPath is not null)
            {
                outputs.Write(jsonPath, content);
            }
        }

        Inspection inspection;
        try
        {
            ReadOptions options = reading.Read(parsed) with { Outputs = [.. new[] { jsonPath, pagePath }.OfType<string>()] };
            using var progress = ProgressDisplay.Start(ProgressStyle.Auto, terminal);
            progress.Report(new SolverProgress("Reading", 0));
            inspection = PlanInspector.Inspect(path, options, reading.ReadCsv(parsed), cancellation);
            if (pagePath is not null)
            {
                progress.Report(new SolverProgress("Writing the page", 0.6));
                SetupPage page = PlanSetup.Of(inspection, path, options, cancellation);
                outputs.Write(pagePath, stream => page.Write(stream, cancellation));
            }
        }
        catch (Exception exception) when (!Failure.IsCancellation(exception))
        {
            var failure = Failure.Of(exception, path);
            terminal.Say(failure.Diagnostic);
            jsonPath = jsonPath is not null && failure.MayBeWrittenTo(jsonPath) ? jsonPath : null;
            WriteJson(stream => JsonResult.Write(stream, new RunResult(path, [failure.Diagnostic])));
            return failure.Exit;
        }

        // What would stop a solve is a finding here, not a failure, so it is part of the listing.
        terminal.SayAll(inspection.Diagnostics.Where(diagnostic => diagnostic.Severity != Severity.Error));
        WriteJson(stream => InspectionJson.Write(stream, path, inspection));
        if (!OutputFiles.IsStandard(jsonPath) && !OutputFiles.IsStandard(pagePath))
        {
            InspectionListing.Print(terminal, path, inspection, pagePath);
        }

        return ExitCode.Done;
    }
}

using System.CommandLine;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings;
using Placement.Dxf;
using Placement.Runner.Arguments;
using Placement.Runner.Jobs;

namespace Placement.Runner.Verbs;

internal sealed class EvaluateVerb : IVerb
{
    private readonly Setting at = new("--at", "X,Y", "Where to put the server, once for each facility. Default: where it stands");
    private readonly FileArguments files = new("Also write a drawing: the plan plus result layers");
    private readonly RunArguments run = new(searches: false);
    private readonly SingleRun single;

    public EvaluateVerb(SingleRun single)
    {
        this.single = single;
        Command = IVerb.Describe(
            "evaluate", "Score the facility where it stands, or at a given point", [files.Plan], [at, .. files.Options, .. run.Options]);
    }

    public Command Command { get; }

    public ExitCode Run(ParseResult parsed, CancellationToken cancellation) =>
        single.Run(files.Read(parsed), run.Tables(parsed), () => ReadSettings(parsed), cancellation);

    private static Solution Evaluate(Plan plan, SolverOptions options, Point[] servers, CancellationToken cancellation)
    {
        int count = Math.Max(options.Count, plan.Facilities.Count);
        if (count == 1)
        {
            Solution one = servers.Length == 0 && plan.Facility.PresentServer is null
                ? throw new InputException(
                    "no-position", "The facility is not inserted in the plan, so it has no position to score. Give --at X,Y.")
                : Solver.Evaluate(plan, options, servers is [.., var last] ? last : null, cancellation);
            Diagnostic unused = new(
                "positions-unused", Severity.Warning, "There is one facility, so only the last --at was scored. For copies, give --count.");
            return servers.Length > 1 ? one with { Diagnostics = [.. one.Diagnostics, unused] } : one;
        }

        int given = servers.Length > 0 ? servers.Length : plan.Facilities.Count(facility => facility.PresentServer is not null);
        return given == count
            ? new PreparedPlan(plan, options).EvaluateSeveral(servers, cancellation)
            : throw new InputException("no-position", $"There are {count} facilities and {given} position(s). Give --at X,Y for each.");
    }

    private RunSettings ReadSettings(ParseResult parsed)
    {
        (Length X, Length Y)[] servers = Array.ConvertAll(at.All(parsed), ReadPoint);
        Point[] ServersIn(DxfUnits units) => Array.ConvertAll(servers, p => new Point(p.X.In(units, at.Name), p.Y.In(units, at.Name)));
        RunSettings settings = run.Read(parsed, Environment.ProcessorCount);
        return settings with
        {
            PlaceIn = units => (plan, options, _, cancellation) => Evaluate(plan, options, ServersIn(units), cancellation),
        };
    }

    private (Length, Length) ReadPoint(string text) => Setting.ParsePair(text.Trim(' ', '(', ')', '[', ']').Split(','))
        ?? throw at.Bad(text, "two numbers with decimal points and a comma between them, such as -3.5,4 or 12m,4.5m");
}

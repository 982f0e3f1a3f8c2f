using Placement.Benchmarks;

switch (args)
{
    case ["baselines"]:
        Baselines.Run();
        return 0;
    case ["paper"]:
        PaperFigures.Run();
        return 0;
    case ["scale"]:
        SolverFigures.Scale();
        return 0;
    case ["hard"]:
        SolverFigures.HardCases();
        return 0;
    case ["growth"]:
        GrowthFigures.Run();
        return 0;
    case ["several"]:
        SeveralFigures.Run();
        return 0;
    case ["scoring"]:
        SolverFigures.Scoring();
        return 0;
    case ["stopping"]:
        SolverFigures.Stopping();
        return 0;
    case ["process", var runner, .. var drawings]:
        using (var figures = new ProcessFigures(runner))
        {
            figures.Run(drawings);
        }

        return 0;
    case ["edges", var runner]:
        using (var figures = new ProcessFigures(runner))
        {
            figures.Edges();
        }

        return 0;
    case ["dxf", var runner, var python]:
        using (var figures = new ProcessFigures(runner))
        {
            figures.RoundTrip(python);
        }

        return 0;
    case ["tables", var runner]:
        using (var figures = new ProcessFigures(runner))
        {
            figures.Tables();
        }

        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: baselines | paper | scale | hard | growth | several | scoring | stopping | "
            + "process RUNNER [DRAWING...] | edges RUNNER | dxf RUNNER PYTHON | tables RUNNER");
        return 2;
}

using Microsoft.Extensions.DependencyInjection;
using Placement.Runner.Batch;
using Placement.Runner.Display;
using Placement.Runner.Jobs;
using Placement.Runner.Output;
using Placement.Runner.Verbs;

namespace Placement.Runner;

/// <summary>The one place where services are wired. Factories stand in for constructor lookup, which would slow every start.</summary>
internal static class Services
{
    public static ServiceProvider Build(Terminal terminal, PartialFiles partials) => new ServiceCollection()
        .AddSingleton(terminal)
        .AddSingleton(partials)
        .AddSingleton(s => new OutputFiles(s.Get<PartialFiles>(), s.Get<Terminal>()))
        .AddSingleton(s => new PlanRunner(s.Get<OutputFiles>()))
        .AddSingleton(s => new SingleRun(s.Get<PlanRunner>(), s.Get<Terminal>()))
        .AddSingleton(s => new BatchRunner(s.Get<PlanRunner>(), s.Get<OutputFiles>(), s.Get<Terminal>()))
        .AddSingleton<IVerb>(s => new SolveVerb(s.Get<SingleRun>()))
        .AddSingleton<IVerb>(s => new EvaluateVerb(s.Get<SingleRun>()))
        .AddSingleton<IVerb>(s => new InspectVerb(s.Get<OutputFiles>(), s.Get<Terminal>()))
        .AddSingleton<IVerb>(s => new BatchVerb(s.Get<BatchRunner>()))
        .AddSingleton<IVerb>(s => new ConvertVerb(s.Get<OutputFiles>(), s.Get<Terminal>()))
        .BuildServiceProvider();

    private static T Get<T>(this IServiceProvider services)
        where T : notnull => services.GetRequiredService<T>();
}

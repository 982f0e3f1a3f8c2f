using System.Runtime.CompilerServices;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Runner;

/// <summary>
/// Solves and draws a tiny plan on a second core while the real one is being read. Most of a small run is the loading of the linear
/// solver and the compiling of generic code, and the real run then finds both done. A native build has nothing to compile.
/// </summary>
internal static class Rehearsal
{
    /// <summary>The thread is not a background one, so the process never ends while the native library is half loaded.</summary>
    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && RuntimeFeature.IsDynamicCodeCompiled)
        {
            new Thread(Run).Start();
        }
    }

    private static void Run()
    {
        User[] users = [new("A", new(0, 2), 2), new("B", new(12, 1)), new("C", new(7, 9), 1.5)];
        var plan = new Plan(users, new Facility(new Box(0, 0, 3, 2).Corners(), new(1, 0)) { PresentServer = new(9, 3) })
        {
            Barriers = [new Polygon([new(0, 0), new(4, 0), new(4, 5), new(0, 6)])],
        };
        try
        {
            OverlayBuilder.Build(Solver.Solve(plan, new SolverOptions { Threads = 1 }), null, ResultLayers.Default, CancellationToken.None);
        }
        catch (Exception)
        {
            // Whatever is wrong, such as a missing library, the real run meets too, and reports.
        }
    }
}

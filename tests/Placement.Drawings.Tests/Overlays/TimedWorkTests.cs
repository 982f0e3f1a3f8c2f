using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;

namespace Placement.Drawings.Tests.Overlays;

public class TimedWorkTests
{
    [Test]
    public void When_time_has_run_out_the_placement_is_drawn_and_the_rest_is_named()
    {
        using var work = new TimedWork(TimeSpan.Zero, CancellationToken.None);
        Assert.That(work.Try("the tables", () => UntilStopped(work)), Is.Null);

        var plan = new Plan([new("A", default), new("B", new(9, 4))], new(new Box(0, 0, 1, 1).Corners(), default));
        Overlay drawn = OverlayBuilder.BuildWith(Solver.Solve(plan, new()), [null], ResultLayers.Default, work).Overlay;
        Assert.That(drawn.Layers.Select(layer => layer.Name), Is.EquivalentTo(["PF_FACILITY", "PF_ROUTES"]));
        Assert.That(work.Diagnostics.Single().Message, Does.Contain("the tables, gridlines, ettl"));
    }

    [Test]
    public void A_cancellation_is_not_taken_for_the_time_limit()
    {
        using var work = new TimedWork(TimeSpan.Zero, new CancellationToken(canceled: true));
        Assert.That(() => work.Try("the tables", () => UntilStopped(work)), Throws.InstanceOf<OperationCanceledException>());
    }

    private static string UntilStopped(TimedWork work)
    {
        work.Token.WaitHandle.WaitOne();
        work.Token.ThrowIfCancellationRequested();
        return "";
    }
}

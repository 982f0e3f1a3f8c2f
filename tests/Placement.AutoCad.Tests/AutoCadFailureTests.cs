using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.Runtime;
using Placement.AutoCad.Running;

namespace Placement.AutoCad.Tests;

/// <summary>Whatever goes wrong, the drawing keeps what it had and the command line says why.</summary>
internal sealed class AutoCadFailureTests
{
    [Test]
    public void Esc_ends_a_runner_that_would_never_stop()
    {
        using var session = new Session();
        var runner = new ScriptedRunner(session, "echo 'progress 0.42 Searching' >&2\nsleep 600");
        HostApplicationServices.Escape = () => ProgressMeter.Last!.Steps > 0;
        string before = session.Snapshot();

        string shown = session.Place("OPtions", "Clearance", "1", "");

        Assert.That(runner.IsRunning, Is.False);
        Assert.That(ProgressMeter.Last!.Steps, Is.EqualTo(42));
        Assert.That(session.Snapshot(), Is.EqualTo(before));
        Assert.That(shown, Does.EndWith("Cancelled. The drawing is unchanged.").And.Not.Contain("Searching"));
    }

    [TestCase("echo 'Unhandled exception.' >&2; kill -9 $$", "exception.\nerror: Nothing was placed: the solver stopped unexpectedly")]
    [TestCase("exit 4", "Raise it with OPtions > TImelimit")]
    [TestCase("exit 0", "result cannot be read")]
    [TestCase("echo '{ \"formatVersion\": 1, \"lay' > \"$4\"", "result cannot be read")]
    [TestCase("echo '{ \"formatVersion\": 2, \"layers\": [] }' > \"$4\"", "format version 2")]
    [TestCase("echo '[]' > \"$4\"", "result cannot be read")]
    public void A_runner_that_fails_leaves_the_last_results(string script, string message)
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session);
        session.Place();
        string before = session.Snapshot();
        _ = new ScriptedRunner(session, script);

        Assert.That(session.Place(), Does.Contain(message));
        Assert.That(session.Snapshot(), Is.EqualTo(before));
    }

    [TestCase("""{ "type": "spline" }""", "PF_ROUTES", "\"spline\" is unknown")]
    [TestCase("""{ "type": "circle", "centre": [1], "radius": 1 }""", "PF_ROUTES", "not a pair")]
    [TestCase(ScriptedRunner.Circle, "BARRIERS", "not a result layer")]
    public void An_overlay_that_breaks_its_format_draws_nothing(string shape, string layer, string message)
    {
        using var session = new Session();
        _ = new ScriptedRunner(session, ScriptedRunner.Writing(ScriptedRunner.OverlayOf($"{ScriptedRunner.Circle}, {shape}", layer)));

        Assert.That(session.Place(), Does.Contain(message));
        Assert.That(session.UndoSteps, Is.Zero);
    }

    [Test]
    public void A_missing_runner_is_named_and_the_settings_are_kept()
    {
        using var session = new Session();
        Session.UseRunner(session.PathOf("gone.exe"));

        string shown = session.Place("Barriers", "Name", "Walls");

        Assert.That(shown, Does.Contain(session.PathOf("gone.exe")).And.Contain("setup program"));
        Assert.That(session.StoredSettings, Does.Contain("barriers=Walls"));
    }

    [Test]
    public void A_runner_that_is_no_program_is_reported()
    {
        using var session = new Session();
        File.WriteAllText(session.PathOf("text.exe"), "not a program");
        Session.UseRunner(session.PathOf("text.exe"));

        Assert.That(session.Place(), Does.Contain("error: The solver could not be started"));
    }

    [Test]
    public void The_real_runner_without_its_libraries_is_reported()
    {
        using var session = new Session();
        string alone = session.PathOf(Path.GetFileName(Headless.BuiltRunner));
        File.Copy(Headless.BuiltRunner, alone);
        Session.UseRunner(alone);

        Assert.That(session.Place(), Does.Contain("placefacility.dll").And.Contain("stopped unexpectedly"));
        Assert.That(session.UndoSteps, Is.Zero);
    }

    [Test]
    public void A_fault_half_way_through_drawing_is_rolled_back_with_the_settings_and_the_locks()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session, $"{ScriptedRunner.Circle}, {ScriptedRunner.Circle}");
        session.Place();
        session.Lock("PF_FACILITY");
        string before = session.Snapshot();
        int appended = 0;
        session.Database.Appending = _ => ArgumentOutOfRangeException.ThrowIfEqual(++appended, 2);

        Assert.That(session.Place("OPtions", "Aisle", "1", ""), Does.Contain("rolled back"));
        Assert.That(session.Snapshot(), Is.EqualTo(before));
    }

    [Test]
    public void A_failed_export_is_reported()
    {
        using var session = new Session();
        (session.Database.ExportFails, session.Database.CopyFails) = (true, true);

        Assert.That(session.Place(), Does.Contain("could not export").And.Contain("eFileAccessErr"));
    }

    [Test]
    public void A_run_goes_on_without_a_meter()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session, first: "echo 'progress 0.42 Searching' >&2");
        ProgressMeter.IsMissing = true;

        session.Place();

        Assert.That(session.Results, Is.Not.Empty);
    }

    [Test]
    public void Output_larger_than_a_pipe_does_not_stall_the_runner()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session, first: "seq 30000; seq -f 'warning: é {%g}' 30000 >&2");

        Assert.That(session.Place(), Does.Contain("\nwarning: é {30000}\n").And.EndWith("\n30000"));
    }

    [Test]
    public void A_report_in_a_missing_folder_is_refused_before_any_work()
    {
        using var session = new Session();

        Assert.That(session.Place("OUtput", "Report", "nowhere/r.html", ""), Does.Contain("does not exist").And.Contain("OUtput > Report"));
        Assert.That(session.Database.Exports, Is.Empty);
    }

    [Test]
    public void A_report_that_cannot_be_written_does_not_cost_the_results()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session, first: "echo page > \"${9#--report=}\"; echo \"Wrote ${9#--report=}\"");
        Directory.CreateDirectory(session.PathOf("taken.html"));

        string shown = session.Place("OUtput", "Report", "taken.html", "");

        Assert.That(shown, Does.Contain("taken.html was not written").And.Not.Contain("Wrote"));
        Assert.That(session.Results, Is.Not.Empty);
        Assert.That(Directory.GetFiles(session.Folder, "*.tmp"), Is.Empty);
    }

    [Test]
    public void The_folder_of_a_run_that_AutoCAD_did_not_survive_is_removed_later()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session);
        var abandoned = Directory.CreateDirectory(Path.Combine(session.Temp, TemporaryFolder.Prefix + "old"));
        var other = Directory.CreateDirectory(Path.Combine(session.Temp, "someone else's"));
        abandoned.LastWriteTimeUtc = other.LastWriteTimeUtc = DateTime.UtcNow.AddDays(-2);

        session.Place();

        Assert.That(Directory.GetDirectories(session.Temp), Is.EqualTo([other.FullName]));
    }
}

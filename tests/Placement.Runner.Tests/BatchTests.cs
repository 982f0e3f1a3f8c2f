namespace Placement.Runner.Tests;

internal sealed class BatchTests : RunnerFixture
{
    [Test]
    public void One_bad_file_never_stops_the_rest()
    {
        Copy("solver/one-ettl", "in/good.DXF");
        Copy("solver/no-room", "in/full.dxf");
        Write("in/=broken.dxf", "Dear Sir,\n");
        Write("in/deeper/open.json", OpenFloor);
        Write("in/settings.json", """{ "theme": "dark" }""");
        Write("in/native.dwg", "AC1032");
        Reply reply = Run("batch", "~/in", "~/missing.dxf", "-o", "~/out", "--jobs", "3");
        Assert.That(reply.Exit, Is.EqualTo(1));
        Assert.That(reply.Out, Does.StartWith("5 plans: 2 placed, 3 failed"));
        Assert.That(reply.Error, Does.Contain("=broken.dxf").And.Contain("full.dxf").And.Contain("missing.dxf").And.Contain("1 DWG file"));
        Assert.That(Files("out"), Is.EquivalentTo(
            "=broken.json full.json good.json good.placed.dxf missing.json open.json open.placed.dxf summary.csv".Split(' ')));
        Assert.That(Statuses(), Is.EqualTo(new[] { "'=broken error", "open optimal", "full infeasible", "good optimal", "missing error" }));
    }

    [Test]
    public void A_plan_gets_the_result_that_solve_gives_it()
    {
        string[] options = ["--objective", "median", "--angles", "90", "--clearance", "0.5", "--analysis", "--draw", "facility"];
        Do(["batch", Case("solver/one-ettl"), "-o", "~/out", "--report", .. options]);
        Reply alone = Do(["solve", Case("solver/one-ettl"), "-o", "~/alone.dxf", "--json", "-", .. options]);
        Assert.That(ReadJson("out/one-ettl.json").Steady(), Is.EqualTo(alone.Json.Steady()));
        Assert.That(Read("out/one-ettl.placed.dxf"), Is.EqualTo(Read("alone.dxf")));
        Assert.That(Read("out/one-ettl.html"), Does.StartWith("<!DOCTYPE html>"));
    }

    [Test]
    public void Equal_names_do_not_collide_and_a_file_named_twice_is_solved_once()
    {
        string[] plans = ["a/x/plan.json", "b/x/PLAN.json", "b/x/plan.dxf", "a-x-plan.json"];
        foreach ((int index, string plan) in plans.Index())
        {
            Write($"in/{plan}", OpenFloor.Replace("[30, 0]", $"[{30 + (2 * index)}, 0]", StringComparison.Ordinal));
        }

        Do("batch", "~/in/**/*", "~/in/a/../b/x/PLAN.json", "-o", "~/out");
        Assert.That(
            Files("out").Where(name => name.EndsWith(".json", StringComparison.Ordinal))
                .Select(name => (name, Math.Round(ReadJson($"out/{name}").Number("objective"), 3))),
            Is.EquivalentTo(new[] { ("a-x-plan.json", 18.0), ("a-x-plan-2.json", 15), ("b-x-PLAN.json", 16), ("b-x-plan-2.json", 17) }));
    }

    [Test]
    public void Results_among_the_inputs_neither_replace_them_nor_become_inputs([Values("~/in", "~/in/out")] string folder)
    {
        Write("in/plan.json", OpenFloor);
        Do("batch", "~/in", "-o", folder);
        string[] files = Files();
        Assert.That(Do("batch", "~/in", "-o", folder).Out, Does.StartWith("1 plan: 1 placed"));
        Assert.That(Files(), Is.EqualTo(files).And.Length.EqualTo(4));
        Assert.That(Read("in/plan.json"), Is.EqualTo(OpenFloor));
    }

    [TestCase("nothing", 2)]
    [TestCase("--threads 3 --jobs 1", 2)]
    [TestCase("plan", 1)]
    [TestCase("drawing lost", 1)]
    [TestCase("drawing damaged", 1)]
    [TestCase("result damaged", 1)]
    [TestCase("table", 0)]
    [TestCase("--objective median", 0)]
    [TestCase("--angles 90", 0)]
    [TestCase("--draw facility", 0)]
    [TestCase("--tolerance 0.001", 0)]
    [TestCase("--barriers WALLS", 0)]
    [TestCase("--report", 0)]
    public void Resume_skips_only_what_was_finished_with_the_same_input_and_options(string change, int skipped)
    {
        WritePlans(2);
        Write("users.csv", "name,weight\nWest,2");
        string[] batch = ["batch", "~/in", "-o", "~/out", "--users-csv", "~/users.csv", "--resume"];
        Do(batch);
        DateTime marked = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        switch (change)
        {
            case "plan":
                Write("in/p0.json", OpenFloor.Replace("30", "31", StringComparison.Ordinal));
                break;
            case "table":
                Write("users.csv", "name,weight\nWest,3");
                break;
            case "drawing lost":
                File.Delete(PathOf("out/p0.placed.dxf"));
                break;
            case "drawing damaged" or "result damaged":
                string name = change[0] == 'd' ? "out/p0.placed.dxf" : "out/p0.json";
                Write(name, Read(name)[..200]);
                break;
        }

        string[] results = [PathOf("out/p0.json"), PathOf("out/p1.json")];
        Array.ForEach(results, path => File.SetLastWriteTimeUtc(path, marked));
        Do(change[0] == '-' ? [.. batch, .. change.Split(' ')] : batch);
        Assert.That(results.Count(path => File.GetLastWriteTimeUtc(path) == marked), Is.EqualTo(skipped));
        Assert.That(Statuses(), Is.EqualTo(new[] { "p0 optimal", "p1 optimal" }));
    }

    [Test]
    public void Shards_divide_the_plans_and_share_one_summary()
    {
        WritePlans(5);
        Assert.That(Do("batch", "~/in", "-o", "~/out", "--shard", "2/3").Out, Does.StartWith("2 plans"));
        Assert.That(Statuses(), Is.EqualTo(new[] { "p1 optimal", "p4 optimal" }));
        Reply[] rest = [.. new[] { "1/3", "3/3" }.AsParallel().AsOrdered()
            .Select(shard => Run("batch", "~/in/p?.json", "-o", "~/out", "--shard", shard))];
        Assert.That(rest.Select(reply => (reply.Exit, reply.Out[..6])), Is.EqualTo(new[] { (0, "2 plan"), (0, "1 plan") }));
        Assert.That(Statuses(), Is.EqualTo(Enumerable.Range(0, 5).Select(i => $"p{i} optimal")));
    }

    [Test]
    public void A_shard_with_nothing_to_do_succeeds()
    {
        WritePlans(1);
        Assert.That(Do("batch", "~/in", "-o", "~/out", "--shard", "2/2").Out, Does.StartWith("0 plans"));
    }

    [Test]
    public void A_cancelled_batch_keeps_what_it_finished_and_resumes()
    {
        WritePlans(4);
        Reply reply = RunUntil("2 of 4", "batch", "~/in", "-o", "~/out", "--jobs", "1", "--progress", "lines");
        Assert.That(reply.Exit, Is.EqualTo(130));
        Assert.That(Files("out"), Is.EqualTo(new[] { "p0.json", "p0.placed.dxf", "p1.json", "p1.placed.dxf", "summary.csv" }));
        Assert.That(Statuses(), Has.Length.EqualTo(2));

        Write("out/.p2.placed.dxf.abcd1234.partial", "left by a kill");
        Write("out/.other.placed.dxf.abcd1234.partial", "another batch is writing this");
        Assert.That(Do("batch", "~/in", "-o", "~/out", "--resume").Out, Does.StartWith("4 plans: 4 placed, 0 failed; 2 skipped"));
        Assert.That(Files("out").Where(name => name[0] == '.'), Is.EqualTo(new[] { ".other.placed.dxf.abcd1234.partial" }));
    }

    private void WritePlans(int count)
    {
        for (int i = 0; i < count; i++)
        {
            Write($"in/p{i}.json", OpenFloor);
        }
    }

    private string[] Statuses() =>
        [.. File.ReadLines(PathOf("out/summary.csv")).Skip(1).Select(line => string.Join(' ', line.Split(',')[1..3]))];
}

using System.Text.Json;
using System.Text.RegularExpressions;
using Placement.Core;
using Placement.Core.Geometry;

namespace Placement.Runner.Tests;

internal sealed class SeveralTests : RunnerFixture
{
    private const string Line = """
        { "facilities": [
            { "name": "Saw <1>", "outline": [[-1, 0], [1, 0], [1, 2], [-1, 2]], "server": [0, 0], "position": [5, 0],
              "envelope": [[[1, 0], [3, 0], [3, 2], [1, 2]]] },
            { "name": "Press", "outline": [[-1, 0], [1, 0], [1, 1], [-1, 1]], "server": [0, 0], "position": [20, 0] } ],
          "users": [ { "name": "Stock", "position": [0, 0] }, { "name": "Dock", "position": [30, 0] } ],
          "flows": [ { "from": "Stock", "to": "Saw <1>", "weight": 5 }, { "from": "Saw <1>", "to": "Press", "weight": 3 },
                     { "from": "Press", "to": "Dock", "weight": 1 } ] }
        """;

    [Test]
    public void Copies_are_named_in_the_result_the_summary_and_the_report()
    {
        Write("floor.json", OpenFloor);
        Reply reply = Do("solve", "~/floor.json", "--count", "2", "--json", "~/result.json", "--report", "~/report.html");
        JsonElement result = ReadJson("result.json");
        Assert.That(result.List("placements").Select(each => each.Point("server")), Is.EqualTo([new Point(0, 0), new Point(30, 0)]));
        Assert.That(result.List("users").Select(user => user.Text("facility")), Is.EqualTo(["Copy 1", "Copy 2"]));
        Assert.That(result.List("byCount").Select(row => row.Number("objective")), Is.EqualTo([15, 0]));
        Assert.That(reply.Out, Does.Match(@"Copy 2 +\(30, 0\) +East"));
        Assert.That(Read("report.html"), Does.Contain("What each copy gains"));
        Assert.That(Do("evaluate", "~/floor.json", "--count", "2", "--at", "3,0", "--at", "26,0", "--json", "-").Objective, Is.EqualTo(4));
    }

    [Test]
    public void A_second_position_for_one_facility_is_warned_of()
    {
        Write("floor.json", OpenFloor);
        Assert.That(Do("evaluate", "~/floor.json", "--at", "3,0", "--at", "26,0", "--json", "-").Out, Does.Contain("positions-unused"));
    }

    [Test]
    public void The_report_calls_each_closed_gap_proven_and_gives_a_warning_once()
    {
        string shop = Repository.PathOf("sample-drawings/machine-shop.dxf");
        Do("solve", shop, "--count", "3", "-o", "~/out.dxf", "--draw", "facility", "--report", "~/report.html");
        string report = Read("report.html");
        Assert.That(Regex.Count(report, "<td>proven</td>"), Is.EqualTo(3));
        Assert.That(Regex.Count(report, "<small>squeezes-past</small>"), Is.EqualTo(1));
        Assert.That(report, Does.Not.Contain(nameof(SolverOptions)));
    }

    [Test]
    public void Different_facilities_score_the_same_in_json_and_as_blocks_with_a_table_of_flows()
    {
        Write("line.json", Line);
        Write("flows.csv", "from,to,weight\nStock,Saw _1_,5\nSaw _1_,Press,3\nPress,Dock,1\n");
        Assert.That(Do("convert", "~/line.json", "~/line.dxf").Error, Does.Contain("--facility Press"));
        Do("convert", "~/line.json", "~/again.json");
        string[][] plans = [["~/again.json"], ["~/line.dxf", "--facility", "Saw _1_", "--facility", "Press", "--flows", "~/flows.csv"]];
        foreach (string[] plan in plans)
        {
            Assert.That(Do(["evaluate", .. plan, "--objective", "median", "--json", "-"]).Objective, Is.EqualTo(25 + 45 + 10));

            // The saw is at the stock and the press in front of it, 2 from there and 30 from the dock.
            Reply reply = Do(["solve", .. plan, "--objective", "median", "--report", "~/report.html", "--json", "-"]);
            Assert.That((reply.Json.Text("status"), reply.Objective), Is.EqualTo(("optimal", 36.0)));
            Assert.That(reply.Json.List("placements")[0].List("envelope"), Has.Length.EqualTo(1));
            Assert.That(Read("report.html"), Does.Contain("Cost for each flow").And.Not.Contain("<1>"));
        }
    }

    [TestCase("1", "optimal")]
    [TestCase("0.001", "feasible")]
    public void The_sample_bay_is_proven_unless_the_effort_is_too_small(string effort, string status)
    {
        Reply reply = Do(
            "solve", Repository.PathOf("sample-drawings/fabrication.dxf"), "--facility", "LASER", "--facility", "PRESS_BRAKE",
            "--facility", "WELD_CELL", "--flows", Repository.PathOf("sample-drawings/fabrication-flows.csv"), "--objective", "median",
            "--aisle", "1.2", "--angles", "0,90,180,270", "--effort", effort, "-o", "~/out.dxf", "--report", "~/r.html", "--json", "-");
        Assert.That(reply.Json.Text("status"), Is.EqualTo(status));
        Assert.That(reply.Json.Number("lowerBound"), Is.AtMost(710.1));
        Assert.That(reply.Objective, Is.AtLeast(710.1));
        Assert.That(Read("r.html").Contains("not proven", StringComparison.Ordinal), Is.EqualTo(status == "feasible"));
        Assert.That(Read("r.html").Split(">Dispatch</text>"), Has.Length.EqualTo(2), "A user is labelled once on the plan.");
    }

    [TestCase("--count 2 --angles any", "--angles any")]
    [TestCase("--count 2 --alternatives 2", "--alternatives")]
    [TestCase("--count 2 --analysis", "--analysis")]
    [TestCase("--count 2 --method paper", "--method paper")]
    [TestCase("--cover 9 --count 2", "--count")]
    [TestCase("--cover 9 --objective median", "center")]
    public void What_is_not_supported_is_refused_by_name(string options, string named)
    {
        Write("floor.json", OpenFloor);
        Reply reply = Run(["solve", "~/floor.json", .. options.Split(' ')]);
        Assert.That(reply.Exit, Is.EqualTo(2));
        Assert.That(reply.Error, Does.Contain(named));
    }

    [Test]
    public void A_batch_resumes_only_under_the_same_cover()
    {
        Write("plans/floor.json", OpenFloor);
        foreach ((string cover, int count) in new[] { ("15", 1), ("14", 2) })
        {
            Do("batch", "~/plans", "--output", "~/out", "--resume", "--cover", cover);
            Assert.That(ReadJson(Directory.GetFiles(PathOf("out"), "floor*.json").Single()).List("placements"), Has.Length.EqualTo(count));
        }
    }
}

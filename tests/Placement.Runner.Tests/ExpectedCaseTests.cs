using System.Globalization;
using System.Text.Json;
using Placement.Core.Geometry;

namespace Placement.Runner.Tests;

/// <summary>Drawings whose optima are known from a separate solver, each taken through the whole command.</summary>
internal sealed class ExpectedCaseTests : RunnerFixture
{
    private static IEnumerable<TestCaseData> OwnCases() => CasesIn(Repository.PathOf("tests/cases"))
        .Select(expected => new TestCaseData(expected).SetArgDisplayNames(expected.Text("name")!));

    [TestCaseSource(nameof(OwnCases))]
    public void A_case_gives_its_answer(JsonElement expected) => Check(Repository.PathOf("tests/cases"), expected);

    [Test]
    public void The_cases_kept_outside_give_their_answers([Values("public", "large")] string group)
    {
        string folder = Repository.SharedOrSkip("cases");
        JsonElement[] cases = [.. CasesIn(folder).Where(expected => expected.Text("group") == group)];
        Assert.That(cases, Is.Not.Empty);
        foreach (JsonElement expected in cases)
        {
            Check(folder, expected);
        }
    }

    private static JsonElement.ArrayEnumerator CasesIn(string folder) =>
        JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "expected.json"))).EnumerateArray();

    private static void CheckUsers(JsonElement result, bool median, double slack)
    {
        JsonElement[] users = result.List("users");
        Point server = result.GetProperty("placement").Point("server");
        foreach (JsonElement user in users)
        {
            Point[] route = user.Points("route");
            Assert.That(route[0].L1To(user.Point("position")) + route[^1].L1To(server), Is.Zero.Within(slack), "the route's ends");
            Assert.That(route.Zip(route.Skip(1), (a, b) => a.L1To(b)).Sum(), Is.EqualTo(user.Number("distance")).Within(slack));
            Assert.That(
                user.Number("cost"), Is.EqualTo((user.Number("weight") * user.Number("distance")) + user.Number("addend")).Within(slack));
        }

        double[] costs = [.. users.Select(user => user.Number("cost"))];
        Assert.That(median ? costs.Sum() : costs.Max(), Is.EqualTo(result.Number("objective")).Within(slack));
        Assert.That(users.MaxBy(user => user.Number("cost")).GetProperty("binding").GetBoolean());
    }

    private void Check(string folder, JsonElement expected)
    {
        string plan = Path.Combine(folder, expected.Text("file")!);
        string[] options = [.. expected.List("args").Select(arg => arg.GetString()!)];
        string layers = expected.Text("group") == "large" ? "facility,routes" : "default";
        Reply reply = Run(["solve", plan, "-o", "~/out.dxf", "--json", "-", "--draw", layers, .. options]);
        Assert.That(reply.Exit, Is.EqualTo(expected.Number("exit")), $"{plan}: {reply}");
        if (reply.Exit != 0)
        {
            Assert.That(reply.Json.Text("status"), Is.EqualTo("infeasible"));
            Assert.That(reply.Error, Does.Contain("error: "));
            Assert.That(Files(), Is.Empty);
            return;
        }

        double objective = expected.Number("objective"), slack = objective * expected.Number("tolerance");
        Assert.That(reply.Json.Text("status"), Is.EqualTo("optimal"), plan);
        Assert.That(reply.Objective, Is.EqualTo(objective).Within(slack), plan);
        Assert.That(reply.Json.Number("lowerBound"), Is.InRange(reply.Objective * (1 - 1.001e-6), reply.Objective), plan);
        Assert.That(Files(), Is.EqualTo(new[] { "out.dxf" }));
        CheckUsers(reply.Json, options.Contains("median"), 1e-6 * objective);

        Point server = reply.Json.GetProperty("placement").Point("server");
        Reply scored = Do(
            ["evaluate", plan, "--at", string.Create(CultureInfo.InvariantCulture, $"{server.X},{server.Y}"), "--json", "-", .. options]);
        Assert.That(scored.Objective, Is.EqualTo(reply.Objective).Within(slack), $"{plan}, evaluated at its optimum");
    }
}

using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Overlays;
using Placement.Drawings.Reports;
using Placement.Drawings.Tests.Overlays;

namespace Placement.Drawings.Tests.Reports;

internal sealed class HtmlReportTests
{
    public static OverlayResult NoLayers { get; } = new(new Overlay([]), []);

    public static string Html(ReportContent content)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(stream, content);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    [TestCase("Stopped at the time limit")]
    [TestCase("has the server at (6, 4) , at a rotation of 0° . The worst-served user's cost falls from 49 to 21 .")]
    [TestCase("Change by moving −57.1%")]
    [TestCase("Proof gap 20% no position scores under 16.8")]
    [TestCase("West binding 21 East 18")]
    [TestCase("Total cost of all users 57 39 −31.6%")]
    [TestCase("#2 (10, 4) 0° 29 +8, +38.1% West")]
    [TestCase("West – East 26 26 none 30 0")]
    [TestCase("West binding 2 10 1 21 49 −57.1%")]
    [TestCase("Positions asked for 2")]
    public void The_page_gives_the_figures(string words) => Assert.That(Words(Examples.WorkedOut()), Does.Contain(words));

    [Test]
    public void Bars_are_to_one_scale() =>
        Assert.That(
            Regex.Matches(Html(new ReportContent("plan", Examples.WorkedOut(), NoLayers)), "style=\"width:(.*?)%")
                .Select(bar => bar.Groups[1].Value),
            Is.EqualTo(new[] { "42.86", "100", "36.73", "16.33" }));

    [TestCase(20.9, "Proven to within 0.476%")]
    [TestCase(21 - 1e-7, "Proven optimal")]
    public void The_badge_claims_no_more_than_was_proven(double bound, string badge) =>
        Assert.That(
            SummarySection.Of("plan", Examples.WorkedOut() with { Status = SolutionStatus.Optimal, LowerBound = bound }, []).ToString(),
            Does.Contain($">{badge}<"));

    [Test]
    public void An_evaluation_claims_no_proof()
    {
        Solution scored =
            Examples.WorkedOut() with { Status = SolutionStatus.Evaluated, LowerBound = null, Options = new(), Alternatives = [] };
        Assert.That(Words(scored), Does.Contain("Evaluated, not optimised").And.Not.Contain("Proof").And.Not.Contain("best").IgnoreCase);
    }

    [Test]
    public void With_no_placement_the_page_shows_the_plan_and_says_why()
    {
        var none = new Solution(SolutionStatus.Infeasible, Examples.WorkedOut().Plan, new SolverOptions())
        {
            Diagnostics = [new Diagnostic("no-room", Severity.Error, "It fits nowhere.")],
        };
        Assert.That(Words(none),
            Does.Contain("No placement was found. It fits nowhere.").And.Contain("West East").And.Not.Contain("Proof"));
    }

    [Test]
    public void A_warning_passed_in_twice_is_listed_once_and_a_flood_is_folded()
    {
        Diagnostic[] flood = [.. Enumerable.Range(0, 50).Select(i => new Diagnostic("user-moved", Severity.Warning, $"Moved {i}."))];
        string html = Html(new ReportContent("plan", Examples.WorkedOut() with { Diagnostics = flood }, NoLayers) { Diagnostics = flood });
        Assert.That(Regex.Count(html, @"Moved \d+\."), Is.EqualTo(50));
        Assert.That(html, Does.Contain("50 warnings").And.Contain("30 more of this kind"));
    }

    [Test]
    public void The_cost_map_joins_neighbours_of_a_band_and_leaves_infeasible_samples_blank()
    {
        var map = new CostMap(new Box(0, 0, 4, 2), 4, 2, [100, 101, double.NaN, 109, double.NaN, double.NaN, 500, 900], []);
        Assert.That(new CostMapLayer(map, 100).Draw(new SvgCanvas(map.Area)).Select(path => path.ToString()), Is.EqualTo(new[]
        {
            """<path class="band0" d="M0 500 500 500 500 250 0 250Z"/>""",
            """<path class="band2" d="M750 500 1000 500 1000 250 750 250Z"/>""",
            """<path class="band6" d="M500 250 1000 250 1000 0 500 0Z"/>""",
        }));
    }

    /// <summary>The page's text, with a space for each run of tags and blanks.</summary>
    private static string Words(Solution solution)
    {
        string body = Html(new ReportContent("plan", solution, NoLayers)).Split("<main>")[1].Split("</main>")[0];
        return WebUtility.HtmlDecode(Regex.Replace(body, @"(<[^>]*>|\s)+", " "));
    }
}

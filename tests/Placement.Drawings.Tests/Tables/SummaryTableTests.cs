using System.Text;
using Placement.Core;
using Placement.Drawings.Tables;

namespace Placement.Drawings.Tests.Tables;

internal sealed class SummaryTableTests
{
    [Test]
    public void Numbers_keep_their_sign_and_the_file_is_marked_as_UTF8()
    {
        var row = new SummaryRow("a, é.dxf", "a", "optimal")
        {
            Objective = 7.5,
            LowerBound = 7.25,
            Pose = new Pose(new(-3, 0.5), -90, true),
            Warnings = 2,
            Seconds = 0.12345,
        };
        Assert.That(Written(row), Is.EqualTo(
            "\uFEFFfile,name,status,objective,lowerBound,x,y,rotation,mirrored,warnings,seconds,message\r\n"
            + "\"a, é.dxf\",a,optimal,7.5,7.25,-3,0.5,-90,true,2,0.123,\r\n"));
    }

    [TestCase("=1+1", "'=1+1")]
    [TestCase("+1", "'+1")]
    [TestCase("-1+A1", "'-1+A1")]
    [TestCase("@SUM(A1)", "'@SUM(A1)")]
    [TestCase("\t=1", "\" '=1\"")]
    [TestCase("a;=1", "a;'=1")]
    [TestCase("a\r\n=1", "a  =1")]
    [TestCase("hall-2", "hall-2")]
    public void No_text_starts_a_formula(string text, string cell) => Assert.That(
        Written(new SummaryRow(text, text, "error") { Message = text }), Does.EndWith($"\r\n{cell},{cell},error,,,,,,,0,0,{cell}\r\n"));

    private static string Written(SummaryRow row)
    {
        using var stream = new MemoryStream();
        SummaryTable.Write(stream, [row]);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}

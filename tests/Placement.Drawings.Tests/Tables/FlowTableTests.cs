using Placement.Core;
using Placement.Drawings.Tables;

namespace Placement.Drawings.Tests.Tables;

internal sealed class FlowTableTests : TableFixture
{
    private static readonly User[] Drawn = [new("Saw", default), new("Mill", default), new("Desk", default), new("Desk", default)];

    [Test]
    public void A_blank_cap_is_none_and_a_blank_weight_is_zero() => Assert.That(
        Flows("From;To;Max;Weight\nsaw;Mill;12,5;\nMill;Saw;;3"), Is.EqualTo(new[] { new Flow(0, 1, 12.5), new Flow(1, 0, null, 3) }));

    [TestCase("from,to,max\nSaw,Drill,1", "line 2: no user is named 'Drill'. The users are Saw, Mill, Desk.")]
    [TestCase("from,to,max\nSaw,Desk,1", "2 users are named 'Desk'")]
    [TestCase("from,to,max\nSaw,,1", "'to' is blank")]
    [TestCase("from,to,max\nSaw,Mill,-1", "max is -1, which is negative")]
    [TestCase("from,max\nSaw,1", "from and to are both needed")]
    public void A_bad_flow_is_refused(string text, string words) => Assert.That(Refusal(() => Flows(text)).Message, Does.Contain(words));

    private IReadOnlyList<Flow> Flows(string text) => FlowTable.Read(Save(text), Drawn, new CsvOptions(), Diagnostics);
}

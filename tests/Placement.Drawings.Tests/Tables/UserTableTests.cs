using Placement.Core;

namespace Placement.Drawings.Tests.Tables;

internal sealed class UserTableTests : TableFixture
{
    private static readonly User Lathe = new("Big lathe", new(1, 2), 3, 4) { Handle = "2F" };

    [Test]
    public void A_row_without_a_position_updates_only_what_it_gives() =>
        Assert.That(Users("name,x,y,weight,addend\nBIG  LATHE,,,0,", Lathe), Is.EqualTo(new[] { Lathe with { Weight = 0 } }));

    [Test]
    public void An_update_reaches_every_user_of_that_name() =>
        Assert.That(Users("name,addend\nBig lathe,-1", Lathe, Lathe).Select(user => user.Addend), Is.EqualTo(new[] { -1, -1 }));

    [Test]
    public void The_exact_spelling_wins_over_another_letter_case() => Assert.That(
        Users("name,weight\na,5", new User("A", default), new User("a", default)).Select(user => user.Weight), Is.EqualTo(new[] { 1, 5 }));

    [TestCase("FRA\u0308SE", "Fräse")]
    [TestCase("Český", "C\u030Cesky\u0301")]
    [TestCase("Joe\u2019s\u00A0saw", "Joe's saw")]
    public void A_name_that_looks_the_same_is_the_same(string typed, string drawn) =>
        Assert.That(Users($"name,weight\n{typed},5", new User(drawn, default)).Single().Weight, Is.EqualTo(5));

    [Test]
    public void New_users_follow_the_drawn_ones_and_get_free_names() => Assert.That(
        Users("name,x,y\n,5,6\nU2,7,8\nU2,9,9", Lathe),
        Is.EqualTo(new User[] { Lathe, new("U2'", new(5, 6)), new("U2", new(7, 8)), new("U2", new(9, 9)) }));

    [TestCase(1, 0)]
    [TestCase(9, 1)]
    public void A_drawn_user_that_the_table_restates_is_not_doubled(double x, int warnings)
    {
        Assert.That(
            Users($"name,x,y,weight\nBig lathe,{x},2,7", Lathe),
            Is.EqualTo(new[] { Lathe with { Position = new(x, 2), Weight = 7 } }));
        Assert.That(Diagnostics.Count(d => d is { Code: "user-repositioned", Handle: "2F" }), Is.EqualTo(warnings));
    }

    [TestCase("name,weight\nMill,2", "line 2: no user is named 'Mill'. The users are Big lathe.")]
    [TestCase("name,weight\nBig lathe,-2", "line 2: weight is -2, which is negative")]
    [TestCase("name,weight\nBig lathe,heavy", "line 2: weight is 'heavy', which is not a number")]
    [TestCase("name,weight\nBig lathe,2\nbig lathe,3", "line 3: line 2 gives")]
    [TestCase("name,weight\n,2", "neither a name nor a position")]
    [TestCase("name,x,y\nA,1,", "y is blank")]
    [TestCase("name,x,why\nA,1,2", "no column y")]
    public void A_bad_row_is_refused(string text, string words) =>
        Assert.That(Refusal(() => Users(text, Lathe)).Message, Does.Contain(words));
}

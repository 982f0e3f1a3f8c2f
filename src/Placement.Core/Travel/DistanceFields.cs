namespace Placement.Core.Travel;

/// <summary>Each user's <see cref="DistanceField"/>, made when first needed. Few users ever bind, so most are never made.</summary>
internal sealed class DistanceFields(TravelGraph graph)
{
    /// <summary>The most distances to hold for all users at once: 12 bytes each.</summary>
    private const long MostDistances = 45_000_000;

    private readonly DistanceField?[] fields = new DistanceField?[graph.Nodes.OfUser.Length];

    public bool Has(int user) => fields[user] is not null;

    public DistanceField Of(int user) => fields[user] ??= new DistanceField(graph, graph.Nodes.OfUser[user]);

    public void Make(IReadOnlyList<int> users, WorkBudget budget) =>
        budget.ForEach(users.Count, worthThreads: (long)users.Count * graph.Nodes.Count > 20_000, i => Of(users[i]));

    /// <summary>
    /// Makes every user's field if a search for the least sum would be quicker with them than with a sweep for each placement.
    /// Both grow with the users, who are nodes too, so fields cost their square and sweeps win where users are many.
    /// </summary>
    public void MakeAllIfQuickerThanSweeps(WorkBudget budget)
    {
        // In visits of a node: a field takes one of each and a sweep about three, and reading a field for a placement takes four.
        const double Placements = 1000;
        double users = fields.Length, nodes = graph.Nodes.Count;
        if (users * (nodes + (4 * Placements)) <= 3 * nodes * Placements)
        {
            MakeAllIfAffordable(budget);
        }
    }

    /// <summary>Makes the fields of some users, unless they would not fit in memory; distances then come from sweeps.</summary>
    public void MakeIfAffordable(int[] users, WorkBudget budget)
    {
        if ((long)users.Length * graph.Nodes.Count <= MostDistances)
        {
            Make(Array.FindAll(users, user => !Has(user)), budget);
        }
    }

    /// <summary>The same for all users.</summary>
    public void MakeAllIfAffordable(WorkBudget budget) => MakeIfAffordable([.. Enumerable.Range(0, fields.Length)], budget);
}

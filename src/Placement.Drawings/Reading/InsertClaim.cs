using Placement.Dxf;

namespace Placement.Drawings.Reading;

/// <summary>
/// An insert on a barrier, site or keep-out layer, while its content goes by. Content on a layer of its own keeps that layer.
/// But when none of it has the insert's role, as with a supplier's block put on BARRIERS, the user plainly meant all of it.
/// </summary>
internal sealed class InsertClaim(DxfShape insert, Role role, InsertClaim? outer)
{
    private readonly List<DxfShape> unclaimed = [];
    private HashSet<string>? layers;
    private bool hasOwnContent;

    public DxfShape Insert => insert;

    public Role Role => role;

    public void Note(DxfShape shape, Role shapeRole, VertexBudget budget)
    {
        if ((shapeRole & role) != 0)
        {
            hasOwnContent = true;
            unclaimed.Clear();
        }
        else if ((shapeRole & Role.Read) == 0 && !shape.IsHidden)
        {
            (layers ??= []).Add(shape.Layer.Name);
            if (!hasOwnContent)
            {
                budget.Spend(VertexBudget.Estimate(shape));
                unclaimed.Add(shape);
            }
        }

        outer?.Note(shape, shapeRole, budget);
    }

    /// <summary>The content that takes the insert's role after all.</summary>
    public List<DxfShape> Settle(Findings findings)
    {
        if (layers is null)
        {
            return unclaimed;
        }

        string content = $"Block {insert.Insert?.Block?.DisplayName}, inserted on layer {insert.Layer.Name}, draws";
        if (unclaimed.Count > 0)
        {
            findings.Warn("block-layers", $"{content} only on other layers ({Findings.List(layers, 5)}), so all of that counts.");
        }
        else
        {
            findings.Note("block-part-unread", $"{content} partly on other layers ({Findings.List(layers, 5)}), which do not count.");
        }

        return unclaimed;
    }
}

namespace Placement.Drawings.Reading;

/// <summary>Bounds the memory of a plan: curves and inserts let a small file stand for very many vertices.</summary>
internal sealed class VertexBudget(string path)
{
    public const int Limit = 4_000_000;

    private long spent;

    public void Spend(int vertices)
    {
        spent += vertices;
        if (spent > Limit)
        {
            throw new InputException(
                "too-many-vertices",
                FormattableString.Invariant($"{path}: the chosen layers pass the limit of {Limit:N0} vertices. ")
                + "Choose only the layers that block travel; `placefacility inspect` without layer options counts what each holds.");
        }
    }
}

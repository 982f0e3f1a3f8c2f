namespace Placement.Core;

/// <summary>Ends the preparation of a plan that can have no placement. The solver turns it into a result.</summary>
internal sealed class InfeasiblePlanException(IReadOnlyList<Diagnostic> reasons) : Exception(reasons[0].Message)
{
    public InfeasiblePlanException(string code, string message)
        : this([new Diagnostic(code, Severity.Error, message)])
    {
    }

    public IReadOnlyList<Diagnostic> Reasons => reasons;
}

namespace Placement.Runner;

internal enum ExitCode
{
    /// <summary>Also a time limit with a placement.</summary>
    Done = 0,

    /// <summary>An internal fault, or a batch with failures.</summary>
    Failed = 1,

    /// <summary>Bad usage or input.</summary>
    BadInput = 2,

    Infeasible = 3,

    /// <summary>The time limit came before any placement.</summary>
    TimeLimit = 4,

    Cancelled = 130,
}

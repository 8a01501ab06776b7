namespace DiscreteRv.Tool;

/// <summary>What the tool tells the shell.</summary>
internal enum ExitStatus
{
    Success = 0,

    /// <summary><c>test --check</c> rejected.</summary>
    Rejected = 1,

    /// <summary>The usage or the input was bad, or the job could not be done.</summary>
    Refused = 2,

    Interrupted = 130,
}

namespace DiscreteRv;

/// <summary>A refusal. The message is one line that gives the place, the cause and the remedy.</summary>
/// <param name="kind">Why the request was refused.</param>
/// <param name="message">The line to show.</param>
public sealed class DiscreteRvException(ErrorKind kind, string message) : Exception(Spelling.Library.Apply(message ?? ""))
{
    /// <summary>Why the request was refused.</summary>
    public ErrorKind Kind { get; } = kind;

    /// <summary>
    /// The message with its settings still marked, for a front end to spell or for a longer message to hold.
    /// </summary>
    internal string MarkedMessage { get; } = message ?? "";
}

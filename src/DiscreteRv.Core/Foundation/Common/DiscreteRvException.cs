namespace DiscreteRv;

/// <summary>A refusal. The message is one line that gives the place, the cause and the remedy.</summary>
/// <remarks>
/// Messages name options as flags (<c>--no-replace</c>), which the module rewrites as parameters, and put the
/// user's own text in double quotes, where nothing is rewritten.
/// </remarks>
/// <param name="kind">Why the request was refused.</param>
/// <param name="message">The line to show.</param>
public sealed class DiscreteRvException(ErrorKind kind, string message) : Exception(message)
{
    /// <summary>Why the request was refused.</summary>
    public ErrorKind Kind { get; } = kind;
}

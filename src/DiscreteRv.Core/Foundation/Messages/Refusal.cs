namespace DiscreteRv;

/// <summary>Short ways to make the commonest errors.</summary>
internal static class Refusal
{
    /// <summary>A setting is missing, out of range, or in conflict with another.</summary>
    public static DiscreteRvException OfOption(string message) => new(ErrorKind.InvalidOption, message);

    /// <summary>The input is malformed, or does not suit the job.</summary>
    public static DiscreteRvException OfInput(string message) => new(ErrorKind.InvalidInput, message);
}

namespace DiscreteRv.Tests;

/// <summary>Core's messages as the tool would print them.</summary>
internal static class Spelled
{
    public static string InFlags(this DiscreteRvException error) => error.MarkedMessage.InFlags();

    public static string InFlags(this string message) => Flags.Spelling.Apply(message);
}

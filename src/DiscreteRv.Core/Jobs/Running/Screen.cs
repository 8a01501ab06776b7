namespace DiscreteRv;

/// <summary>What standard output is like.</summary>
internal sealed record Screen(Stream Stream, bool IsTerminal, Func<int> Width, bool HasColour);

namespace DiscreteRv;

/// <summary>A law of the catalogue, and the values of its own parameters.</summary>
internal sealed record LawDefinition(LawEntry Entry, LawParameters Given);

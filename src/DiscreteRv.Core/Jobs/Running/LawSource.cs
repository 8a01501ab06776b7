namespace DiscreteRv;

/// <summary>A law as the source of a job.</summary>
/// <param name="Law">The law, conditioned on any range that was given.</param>
/// <param name="Title">The law in a few words, for a picture.</param>
/// <param name="NamedBy">The setting that gave it, or null for an object that came as the input.</param>
internal sealed record LawSource(DiscreteDistribution Law, string Title, Setting? NamedBy)
{
    /// <summary>The refusal of a setting that a law has no use for.</summary>
    public DiscreteRvException Conflict(Setting setting, string reason)
    {
        string from = NamedBy is null ? "" : $" from {NamedBy}";
        return Refusal.OfOption($"{setting} {reason}, and cannot be used with a law{from}; leave one of them out");
    }
}

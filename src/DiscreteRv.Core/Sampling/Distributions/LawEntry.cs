namespace DiscreteRv;

/// <summary>The values that a parameter can take, which tell a fit how to search.</summary>
internal enum ParameterKind
{
    Real,
    Positive,
    Probability,
    Whole,
    Switch,
}

/// <summary>A parameter of a law: its option's name, and its range in words.</summary>
internal sealed record LawParameter(Setting Name, ParameterKind Kind, string Range)
{
    public static LawParameter Probability { get; } = new(Setting.Probability, ParameterKind.Probability, "from 0 to 1");

    /// <summary>The chance of an extra zero, which any law may be given.</summary>
    public static LawParameter ZeroInflation { get; } = Probability with { Name = Setting.ZeroInflation };

    /// <summary>Whether the law has a default for it. Such a parameter is never fitted.</summary>
    public bool IsOptional { get; init; } = Kind == ParameterKind.Switch;

    public static LawParameter Size(Setting name) => new(name, ParameterKind.Whole, "a whole number up to 1e18");
}

/// <summary>What a first guess at a law's parameters may know of the data.</summary>
internal readonly record struct SampleSummary(double Mean, double Variance, long Min, long Max);

/// <summary>A law as the front ends, completion, fitting and the shared tests know it.</summary>
internal sealed record LawEntry
{
    /// <summary>The value of <see cref="Setting.Distribution"/>.</summary>
    public required string Name { get; init; }

    public required LawParameter[] Parameters { get; init; }

    /// <summary>Typical settings, for help and for the shared tests.</summary>
    public required string Example { get; init; }

    /// <summary>Makes the law from all of its own parameters.</summary>
    public required Func<LawParameters, DiscreteDistribution> Create { get; init; }

    /// <summary>Draws once from the law that <see cref="Create"/> would make, with no set-up.</summary>
    public required Func<RandomStream, LawParameters, long> Draw { get; init; }

    /// <summary>Estimates a parameter from the data and the parameters before it, or gives NaN where it cannot.</summary>
    public required Func<Setting, LawParameters, SampleSummary, double> Guess { get; init; }

    /// <summary>
    /// The parameter whose guess is already the maximum-likelihood estimate, when nothing is truncated or grouped.
    /// </summary>
    public Setting? ExactGuess { get; init; }

    /// <summary>
    /// The same law with its mean for a parameter, which is meant when <see cref="Setting.Mean"/> is given.
    /// </summary>
    public LawEntry? ByMean { get; init; }
}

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

    public static LawParameter Size(Setting name) => new(name, ParameterKind.Whole, "a whole number up to 1e18");
}

/// <summary>What a first guess at a law's parameters may know of the data.</summary>
internal readonly record struct SampleSummary(double Mean, double Variance, long Min, long Max);

/// <summary>A law as the front ends, completion, fitting and the shared tests know it.</summary>
/// <param name="Name">The value of <see cref="Setting.Distribution"/>.</param>
/// <param name="Parameters">Its parameters.</param>
/// <param name="Example">Typical options, for help and for the shared tests.</param>
/// <param name="Create">Makes the law from options that hold all of its parameters.</param>
/// <param name="Guess">Estimates a parameter from the data and the parameters before it, or gives NaN where it cannot.</param>
internal sealed record LawEntry(
    string Name,
    LawParameter[] Parameters,
    string Example,
    Func<LawParameters, DiscreteDistribution> Create,
    Func<Setting, LawParameters, SampleSummary, double> Guess)
{
    /// <summary>The parameter whose guess is already the maximum-likelihood estimate, when nothing is truncated or grouped.</summary>
    public Setting? ExactGuess { get; init; }
}

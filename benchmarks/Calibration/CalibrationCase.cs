namespace DiscreteRv.Benchmarks;

/// <summary>What a method made of one simulated data set.</summary>
/// <param name="IsWrong">Whether a test rejected a true hypothesis, or an interval missed the true value.</param>
/// <param name="Warned">Whether the run said that it may not hold its level.</param>
internal readonly record struct Trial(bool IsWrong, bool Warned);

/// <summary>One method, on data of one size from one distribution.</summary>
/// <param name="Method">The test or the interval.</param>
/// <param name="Law">Where the data comes from.</param>
/// <param name="Size">The number of observations.</param>
/// <param name="Try">Draws a data set and applies the method. A refusal counts as no answer.</param>
internal sealed record CalibrationCase(string Method, string Law, long Size, Func<RandomStream, Trial> Try)
{
    /// <summary>The share of answers that may be wrong with no warning.</summary>
    public required double Limit { get; init; }

    public int Runs { get; init; } = 2000;
}

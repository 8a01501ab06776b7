namespace DiscreteRv;

/// <summary>
/// A method that is defined on whole weights, which van de Klundert (2019) calls rates. Its sums are exact.
/// </summary>
internal abstract class WholeRateSampler() : DynamicSampler(mostTotal: Limits.LawSize)
{
    protected const long LargestRate = 1_000_000_000_000_000;

    public sealed override double Total => TotalRate;

    protected long TotalRate { get; private set; }

    internal sealed override bool IsConsistent() => RatesInTables() is long[] rates
        && rates.Sum() == TotalRate
        && rates.Select(rate => (double)rate).SequenceEqual(Weights.ToArray());

    /// <summary>The rate of each index, added up from the tables; null when they break a rule of their own.</summary>
    protected abstract long[]? RatesInTables();

    protected abstract void BuildRates();

    protected abstract void UpdateRate(int index, long before, long after);

    private protected sealed override void Build()
    {
        TotalRate = 0;
        foreach (double weight in Weights)
        {
            TotalRate += (long)weight;
        }

        BuildRates();
    }

    private protected sealed override void Update(int index, double before, double after)
    {
        TotalRate += (long)after - (long)before;
        UpdateRate(index, (long)before, (long)after);
    }

    private protected override string? Unsuited(double weight) => double.IsInteger(weight) && weight <= LargestRate
        ? null
        : $"does not suit {Setting.Method} {Method}, which takes whole weights up to 1e15; "
            + $"use {Setting.Method} buckets";
}

namespace DiscreteRv;

/// <summary>Describes a table whose values are numbers, whole or not, in any order.</summary>
/// <remarks>Values that are the same number, as 1 and 1.0 are, count as one.</remarks>
internal sealed class NumberDescription : Description
{
    private readonly (double Value, long Whole)[] _values;

    // The law of a value's place in ascending order.
    private readonly TableDistribution _rank;

    public NumberDescription(Amount[] amounts, double[] weights)
    {
        (double, long)[] values = Array.ConvertAll(amounts, Key);
        double[] probabilities = Weights.Probabilities(weights);
        Array.Sort(values, probabilities);
        int last = 0;
        for (int i = 1; i < values.Length; i++)
        {
            bool repeats = values[i] == values[last];
            last += repeats ? 0 : 1;
            (values[last], probabilities[last]) = (values[i], probabilities[i] + (repeats ? probabilities[last] : 0));
        }

        (_values, _rank) = (values[..(last + 1)], TableDistribution.Create(0, probabilities.AsSpan(0, last + 1)));
    }

    protected override DistributionSummary Summary(RunContext context)
    {
        // Distances from the mode keep their digits where the values themselves are too large to.
        Amount mode = Value(_rank.Mode);
        double shift = _rank.Expect(Gap), variance = _rank.Expect(rank => (Gap(rank) - shift) * (Gap(rank) - shift));
        return new DistributionSummary(
            _rank.Expect(rank => Value(rank).Value), variance, Math.Sqrt(variance), Boxed(mode), _rank.Entropy, Boxed(Value(0)), Boxed(Value(_values.Length - 1)));

        double Gap(long rank) => Value(rank) is { IsWhole: true } value && mode.IsWhole ? LawSums.Distance(value.Whole, mode.Whole) : Value(rank).Value - mode.Value;
    }

    protected override ValueProbability At(object value)
    {
        Amount point = Point(value);
        int rank = Array.BinarySearch(_values, Key(point)), below = rank >= 0 ? rank : ~rank - 1;
        double pmf = _rank.Pmf(rank);
        return new ValueProbability(Boxed(point), pmf, Math.Log(pmf), _rank.Cdf(below), _rank.Sf(below));
    }

    protected override object Quantile(double probability) => Boxed(Value(_rank.Quantile(probability)));

    private static (double Value, long Whole) Key(Amount amount) => (amount.Value, amount.Whole);

    private Amount Value(long rank) => _values[rank].Whole != 0 ? Amount.Of(_values[rank].Whole) : Amount.Of(_values[rank].Value);
}

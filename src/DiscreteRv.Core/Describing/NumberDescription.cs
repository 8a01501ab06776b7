namespace DiscreteRv;

/// <summary>Describes a table whose values are numbers, whole or not, in any order.</summary>
/// <remarks>Values that are the same number, as 1 and 1.0 are, count as one. Values with no weight are left out.</remarks>
internal sealed class NumberDescription : Description
{
    private readonly (double Value, long Whole)[] _values;

    // The law of a value's place in ascending order.
    private readonly TableDistribution _rank;

    private NumberDescription((double Value, long Whole)[] values, double[] probabilities) =>
        (_values, _rank) = (values, TableDistribution.Create(0, probabilities));

    /// <summary>Null if a value is text.</summary>
    public static NumberDescription? TryCreate(Histogram histogram)
    {
        double[] probabilities = Weights.Probabilities(histogram.Weights);
        var values = new (double, long)[histogram.Count];
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            if (histogram.Weights[i] > 0)
            {
                if (Read(histogram, i) is not Amount amount)
                {
                    return null;
                }

                (values[count], probabilities[count]) = (Key(amount), probabilities[i]);
                count++;
            }
        }

        Array.Sort(values, probabilities, 0, count);
        int last = 0;
        for (int i = 1; i < count; i++)
        {
            bool repeats = values[i] == values[last];
            last += repeats ? 0 : 1;
            (values[last], probabilities[last]) = (values[i], probabilities[i] + (repeats ? probabilities[last] : 0));
        }

        return new NumberDescription(values[..(last + 1)], probabilities[..(last + 1)]);
    }

    public static bool IsText(Histogram histogram, int index) => histogram.Weights[index] > 0 && Read(histogram, index) is null;

    protected override DistributionSummary Summary(Work work)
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

    private static Amount? Read(Histogram histogram, int index) =>
        NumberText.TryPlain(histogram.Utf8Value(index), out Amount plain) ? plain
        : NumberText.Read(histogram.Utf8Value(index)) is var readings && (readings.Point ?? readings.Comma) is Amount amount && double.IsFinite(amount.Value) ? amount
        : null;

    private static (double Value, long Whole) Key(Amount amount) => (amount.Value, amount.Whole);

    private Amount Value(long rank) => _values[rank].Whole != 0 ? Amount.Of(_values[rank].Whole) : Amount.Of(_values[rank].Value);
}

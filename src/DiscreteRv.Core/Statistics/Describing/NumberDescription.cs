namespace DiscreteRv;

/// <summary>Describes a table whose values are numbers, whole or not, in any order.</summary>
/// <remarks>Values that are the same number, as 1 and 1.0 are, count as one.</remarks>
internal sealed class NumberDescription : TableDescription
{
    private readonly Amount? _min;
    private readonly Amount? _max;

    // The distinct values in ascending order, and the law of a value's place among them.
    private readonly (double Value, long Whole)[] _values;
    private readonly TableDistribution _rank;

    /// <summary>Describes the values at some indexes, given that they lie in a range.</summary>
    public NumberDescription(DataGroup data, int[] weighted, Amount? min, Amount? max)
        : base(data)
    {
        (_min, _max) = (min, max);
        (double, long)[] values = Array.ConvertAll(weighted, KeyAt);
        double[] probabilities = Weights.Probabilities(Array.ConvertAll(weighted, index => data.Histogram.Weights[index]));
        Array.Sort(values, probabilities);
        int distinct = MergeEqual(values, probabilities);
        _values = values[..distinct];

        int first = Array.FindIndex(_values, IsInRange);
        if (first < 0)
        {
            throw Refusal.OfOption(
                $"{Setting.Min} and {Setting.Max} leave no value: the table runs "
                + $"from {Value(0)} to {Value(distinct - 1)}");
        }

        var whole = TableDistribution.Create(0, probabilities.AsSpan(0, distinct));
        _rank = (TableDistribution)whole.Between(first, Array.FindLastIndex(_values, IsInRange));
    }

    public override IEnumerable<int> Described => HasRange
        ? base.Described.Where(index => Data.Number(index) is Amount number && IsInRange(Key(number)))
        : base.Described;

    private bool HasRange => _min is not null || _max is not null;

    public override DistributionSummary Summary(RunContext context)
    {
        Amount mode = Value(_rank.Mode);
        Amount least = Value(HasRange ? _rank.Low : 0);
        Amount greatest = Value(HasRange ? _rank.High : _values.Length - 1);

        // Distances from one value keep their digits where the values themselves are too large to. Within a range they
        // are from the least, as for a table that is made into a law and conditioned, so the two agree to the last digit.
        Amount origin = HasRange ? least : mode;
        double shift = _rank.Expect(Gap);
        double variance = _rank.Expect(rank => (Gap(rank) - shift) * (Gap(rank) - shift));
        double mean = HasRange ? origin.Value + shift : _rank.Expect(rank => Value(rank).Value);
        return new DistributionSummary(
            mean, variance, Math.Sqrt(variance), Boxed(mode), _rank.Entropy, Boxed(least), Boxed(greatest));

        double Gap(long rank)
        {
            Amount value = Value(rank);
            return value.IsWhole && origin.IsWhole
                ? LawSums.Distance(value.Whole, origin.Whole)
                : value.Value - origin.Value;
        }
    }

    protected override ValueProbability At(object value)
    {
        Amount point = Point(value);
        int rank = Array.BinarySearch(_values, Key(point));
        int atOrBelow = rank >= 0 ? rank : ~rank - 1;
        double pmf = _rank.Pmf(rank);
        return new ValueProbability(Boxed(point), pmf, Math.Log(pmf), _rank.Cdf(atOrBelow), _rank.Sf(atOrBelow));
    }

    protected override object Quantile(double probability) => Boxed(Value(_rank.Quantile(probability)));

    // The whole part tells apart large numbers that round to one double.
    private static (double Value, long Whole) Key(Amount amount) => (amount.Value, amount.Whole);

    /// <summary>Adds up the runs of equal sorted values in place, and gives the number that are left.</summary>
    private static int MergeEqual((double, long)[] values, double[] probabilities)
    {
        int last = 0;
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] == values[last])
            {
                probabilities[last] += probabilities[i];
            }
            else
            {
                last++;
                (values[last], probabilities[last]) = (values[i], probabilities[i]);
            }
        }

        return last + 1;
    }

    private (double Value, long Whole) KeyAt(int index) => Key(Data.Number(index).GetValueOrDefault());

    private Amount Value(long rank) =>
        _values[rank].Whole != 0 ? Amount.Of(_values[rank].Whole) : Amount.Of(_values[rank].Value);

    private bool IsInRange((double Value, long Whole) key) =>
        (_min is not Amount min || key.CompareTo(Key(min)) >= 0) && (_max is not Amount max || key.CompareTo(Key(max)) <= 0);
}

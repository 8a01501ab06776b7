namespace DiscreteRv;

/// <summary>The range that a distribution was given, and what becomes of the observations beyond it.</summary>
/// <param name="Min">The least value, or null.</param>
/// <param name="Max">The greatest value, or null.</param>
internal readonly record struct ValueLimits(long? Min, long? Max)
{
    private const int MostNamed = 6;

    /// <summary>Whether 0 is possible wherever the limits are, as it is with zero inflation.</summary>
    public bool KeepsZero { get; init; }

    /// <summary>The limits among some parameters. A zero inflation that is fixed at 0 adds no zeros.</summary>
    public static ValueLimits Of(LawParameters given, bool keepsZero) =>
        new(given.Min, given.Max) { KeepsZero = keepsZero && given.ZeroInflation != 0 };

    /// <summary>The limits of a distribution. With extra zeros, they are those of its other draws.</summary>
    public static ValueLimits Of(DiscreteDistribution law) => law is ZeroInflated { ZeroInflation: > 0 } inflated
        ? Of(inflated.Distribution) with { KeepsZero = true }
        : new ValueLimits(law.Min, law.Max);

    /// <summary>The data that is to be tested or fitted.</summary>
    public DataGroup Apply(DataGroup data, OutsideValues outside, RunContext context)
    {
        if (outside == OutsideValues.Impossible)
        {
            return data;
        }

        RefuseRangeAcrossLimit(data);
        int[] beyond = RowsBeyond(data);
        if (beyond.Length == 0)
        {
            return data;
        }

        if (outside == OutsideValues.Error)
        {
            string named = Show.QuotedList([.. beyond.Select(data.Histogram.Value)], MostNamed);
            throw Refusal.OfInput($"the data has {named}, {Beyond()}; {Setting.Outside} skip leaves such values out");
        }

        long[] counts = data.Histogram.Counts.ToArray();
        long skipped = beyond.Sum(row => counts[row]);
        if (skipped == data.Histogram.TotalCount)
        {
            throw new DiscreteRvException(ErrorKind.NothingToDraw, $"every observation is {Beyond()}, so none is left");
        }

        Array.ForEach(beyond, row => counts[row] = 0);
        context.Note($"left out {Show.Many(skipped, "observation")} {Beyond()}");
        return data.WithCounts(counts);
    }

    /// <summary>The remedy for data that has values beyond the limits, or null if it has none.</summary>
    public string? Advice(DataGroup data) =>
        RowsBeyond(data).Length > 0 ? $"{Setting.Outside} skip leaves out the values {Beyond()}" : null;

    private string Beyond() => (Min, Max) switch
    {
        (long min, long max) => $"outside {Show.Number(min)} to {Show.Number(max)}",
        (long min, null) => $"below {Show.Number(min)}",
        _ => $"above {Show.Number(Max ?? long.MaxValue)}",
    };

    private static IEnumerable<int> ObservedRows(DataGroup data) =>
        Enumerable.Range(0, data.Histogram.Count).Where(row => data.Histogram.Counts[row] > 0);

    private int[] RowsBeyond(DataGroup data)
    {
        ValueLimits limits = this;
        return [.. ObservedRows(data).Where(row => data.Range(row) is ValueRange range && limits.Excludes(range))];
    }

    private bool Excludes(ValueRange range) => range.Integers switch
    {
        ( <= 0, >= 0) when KeepsZero => false,
        (long low, long high) => high < Min || low > Max,
        null => range.High.Value < Min || range.Low.Value > Max,
    };

    // An open end, as in "under 5", reaches only as far as the distribution does.
    private bool IsPartlyBeyond(long low, long high)
    {
        if (KeepsZero && low <= 0 && high >= 0 && (Min > 0 || Max < 0))
        {
            // The zeros stay, so everything else in their range must stay too.
            bool hasGap = (high > 0 && Min > 1) || (low < 0 && Max < -1);
            bool startsBelow = low < Math.Min(Min ?? low, 0) && low != long.MinValue;
            bool endsAbove = high > Math.Max(Max ?? high, 0) && high != long.MaxValue;
            return hasGap || startsBelow || endsAbove;
        }

        bool crossesMin = low < Min && Min <= high && low != long.MinValue;
        bool crossesMax = low <= Max && Max < high && high != long.MaxValue;
        return crossesMin || crossesMax;
    }

    private void RefuseRangeAcrossLimit(DataGroup data)
    {
        foreach (int row in ObservedRows(data))
        {
            if (data.Range(row)?.Integers is not (long low, long high))
            {
                continue;
            }

            if (IsPartlyBeyond(low, high))
            {
                throw Refusal.OfInput(
                    $"only a part of the range {Show.Quoted(data.Histogram.Value(row))} is {Beyond()}, "
                    + $"so {Setting.Outside} "
                    + $"cannot part its observations; put {Setting.Min} and {Setting.Max} at the edges of ranges");
            }
        }
    }
}

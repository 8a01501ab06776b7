namespace DiscreteRv;

/// <summary>A count of observations that lie in a range of integers. The ends of 64 bits stand for no end.</summary>
internal readonly record struct Band(long Low, long High, long Count)
{
    /// <summary>The probability of a range under a law, with all that lies past 64 bits if it is open above.</summary>
    public static double Mass(DiscreteDistribution law, long low, long high) => law.Within(low, high) + (high == long.MaxValue ? law.Beyond : 0);

    public bool IsPossible(DiscreteDistribution law) => Low == High ? law.LogPmf(Low) > double.NegativeInfinity : Low <= law.High && High >= law.Low;

    public override string ToString() => ValueRange.Of(Low, High).ToString();
}

/// <summary>Observations as a law sees them: integers, or ranges of integers, in order and apart.</summary>
internal sealed class IntegerSample(Band[] bands)
{
    private readonly Band[] _ranges = [.. bands.Where(band => band.Low < band.High)];

    /// <summary>The bands that hold an observation.</summary>
    public Band[] Bands { get; } = [.. bands.Where(band => band.Count > 0)];

    public long Total { get; } = bands.Sum(band => band.Count);

    /// <summary>Whether some observations are known only to lie in a range.</summary>
    public bool IsGrouped => Bands.Any(band => band.Low < band.High);

    public static IntegerSample Read(DataGroup data)
    {
        Histogram histogram = data.Histogram;
        var read = new List<Band>(histogram.Count);
        for (int i = 0; i < histogram.Count; i++)
        {
            if (data.Range(i)?.Integers is (long low, long high))
            {
                read.Add(new Band(low, high, histogram.Counts[i]));
            }
            else if (histogram.Counts[i] > 0)
            {
                throw Refusal.OfInput(
                    $"value {Show.Quoted(histogram.Value(i))} is no 64-bit whole number or range such as 10+, and a law has only those; choose another column with {Setting.Value}, or test against {Setting.Expected} weights");
            }
        }

        read.Sort((a, b) => a.Low.CompareTo(b.Low));
        var bands = new List<Band>(read.Count);
        foreach (Band band in read)
        {
            if (bands is [.., Band last] && band.Low <= last.High)
            {
                bands[^1] = (band.Low, band.High) == (last.Low, last.High)
                    ? band with { Count = band.Count + last.Count }
                    : throw Refusal.OfInput($"the values \"{last}\" and \"{band}\" overlap; a range includes both its ends, as in 0-4 and 5-9");
            }
            else
            {
                bands.Add(band);
            }
        }

        return new IntegerSample([.. bands]);
    }

    /// <summary>The values that this sample cannot tell from a given one.</summary>
    public Band Around(long value)
    {
        long index = Search.First(0, _ranges.Length, i => _ranges[i].High >= value);
        return index < _ranges.Length && _ranges[index].Low <= value ? _ranges[index] with { Count = 0 } : new Band(value, value, 0);
    }

    /// <summary>The observations in each of some cells, given by their last values.</summary>
    public long[] Tally(long[] ends)
    {
        long[] counts = new long[ends.Length];
        foreach (Band band in Bands)
        {
            int found = Array.BinarySearch(ends, band.Low);
            counts[Math.Min(found < 0 ? ~found : found, ends.Length - 1)] += band.Count;
        }

        return counts;
    }

    /// <summary>The moments and extremes, with a range at its middle and an open one at its edge.</summary>
    public SampleSummary Summarize()
    {
        long origin = Edges(Bands[0]).Low;
        double Offset(Band band) => Edges(band) is var (low, high) ? LawSums.Distance(low, origin) + (LawSums.Distance(high, low) / 2) : 0;

        double mean = Average(Offset);
        return new SampleSummary(origin + mean, Average(band => Offset(band) - mean is double gap ? gap * gap : 0), origin, Edges(Bands[^1]).High);
    }

    public double Average(Func<Band, double> function)
    {
        CompensatedSum sum = default;
        foreach (Band band in Bands)
        {
            sum.Add(band.Count * function(band));
        }

        return sum.Value / Total;
    }

    private static (long Low, long High) Edges(Band band) =>
        (band.Low == long.MinValue ? band.High : band.Low, band.High == long.MaxValue ? band.Low : band.High);
}

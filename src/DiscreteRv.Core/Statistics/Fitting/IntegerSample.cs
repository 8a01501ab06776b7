namespace DiscreteRv;

/// <summary>Observations as a law sees them: integers, or ranges of integers, in order and apart.</summary>
internal sealed class IntegerSample
{
    // These include the ranges that hold no observation.
    private readonly Band[] _ranges;
    private SampleSummary? _summary;

    public IntegerSample(Band[] bands)
    {
        _ranges = Array.FindAll(bands, band => band.Low < band.High);
        Bands = Array.FindAll(bands, band => band.Count > 0);
        Total = bands.Sum(band => band.Count);
        IsGrouped = Array.Exists(_ranges, band => band.Count > 0);
    }

    /// <summary>The bands that hold an observation.</summary>
    public Band[] Bands { get; }

    public long Total { get; }

    /// <summary>Whether some observations are known only to lie in a range.</summary>
    public bool IsGrouped { get; }

    /// <summary>The observations that are 0, or in a range with it.</summary>
    public long Zeros => Array.Find(Bands, band => band.HasZero).Count;

    /// <summary>Reads a group whose weights are counts.</summary>
    /// <param name="data">The group.</param>
    /// <param name="otherRemedy">The end of the message for a value that is no whole number.</param>
    public static IntegerSample Read(DataGroup data, string otherRemedy = "")
    {
        Histogram histogram = data.Histogram;
        var bands = new List<Band>(histogram.Count);
        for (int row = 0; row < histogram.Count; row++)
        {
            if (data.Range(row)?.Integers is (long low, long high))
            {
                bands.Add(new Band(low, high, histogram.Counts[row]));
            }
            else if (histogram.Counts[row] > 0)
            {
                throw Refusal.OfInput(
                    $"value {Show.Quoted(histogram.Value(row))} is no 64-bit whole number or range such as 10+, "
                    + $"and a law has only those; choose another column with {Setting.Value}{otherRemedy}");
            }
        }

        bands.Sort((one, other) => one.Low.CompareTo(other.Low));
        return new IntegerSample(JoinEqual(bands));
    }

    /// <summary>The values that this sample cannot tell from a given one.</summary>
    public Band Around(long value) => _ranges.Length == 0 ? new Band(value, value, 0) : AmongRanges(value);

    /// <summary>The sample without <see cref="Zeros"/>, or null if it has nothing else.</summary>
    public IntegerSample? WithoutZeros() =>
        Zeros < Total ? new IntegerSample(Array.FindAll(Bands, band => !band.HasZero)) : null;

    /// <summary>
    /// The observations in each of some cells, given by their last values. The last cell takes all beyond it.
    /// </summary>
    public long[] Tally(long[] ends)
    {
        long[] counts = new long[ends.Length];
        int cell = 0;
        foreach (Band band in Bands)
        {
            while (cell < ends.Length - 1 && ends[cell] < band.Low)
            {
                cell++;
            }

            counts[cell] += band.Count;
        }

        return counts;
    }

    /// <summary>The moments and extremes, with a range at its middle and an open one at its edge.</summary>
    public SampleSummary Summarize() => _summary ??= Measure();

    /// <summary>The log-likelihood of an observation, on average. It is -inf if one is impossible.</summary>
    public double MeanLogLikelihood(DiscreteDistribution law)
    {
        double mean = Average(band => band.LogMass(law));
        return double.IsNaN(mean) ? double.NegativeInfinity : mean;
    }

    private static Band[] JoinEqual(List<Band> sorted)
    {
        var bands = new List<Band>(sorted.Count);
        foreach (Band band in sorted)
        {
            if (bands is not [.., Band last] || band.Low > last.High)
            {
                bands.Add(band);
            }
            else if (band.Low == last.Low && band.High == last.High)
            {
                bands[^1] = band with { Count = band.Count + last.Count };
            }
            else
            {
                throw Refusal.OfInput(
                    $"the values \"{last}\" and \"{band}\" overlap; a range includes both its ends, as in 0-4 and 5-9");
            }
        }

        return [.. bands];
    }

    private static (long Low, long High) Edges(Band band) =>
        (band.Low == long.MinValue ? band.High : band.Low, band.High == long.MaxValue ? band.Low : band.High);

    private Band AmongRanges(long value)
    {
        long index = Search.First(0, _ranges.Length, i => _ranges[i].High >= value);
        bool isInRange = index < _ranges.Length && _ranges[index].Low <= value;
        return isInRange ? _ranges[index] with { Count = 0 } : new Band(value, value, 0);
    }

    // Values are taken from the least of them, which keeps their digits however far from 0 they are.
    private SampleSummary Measure()
    {
        long origin = Edges(Bands[0]).Low;
        double mean = Average(Offset);
        double variance = Average(band => (Offset(band) - mean) * (Offset(band) - mean));
        return new SampleSummary(origin + mean, variance, origin, Edges(Bands[^1]).High);

        double Offset(Band band)
        {
            (long low, long high) = Edges(band);
            return LawSums.Distance(low, origin) + (LawSums.Distance(high, low) / 2);
        }
    }

    private double Average(Func<Band, double> function)
    {
        CompensatedSum sum = default;
        foreach (Band band in Bands)
        {
            sum.Add(band.Count * function(band));
        }

        return sum.Value / Total;
    }
}

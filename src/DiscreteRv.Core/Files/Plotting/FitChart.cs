namespace DiscreteRv;

/// <summary>
/// The picture of fitted distributions: the data as bars, with a mark for what each of the leading ones expects.
/// </summary>
internal static class FitChart
{
    private const int MostLaws = 3;

    // When the values are too many for a bar each, this share at the top goes into the last bar.
    private const double FarShare = 0.02;

    /// <summary>The chart of some fits to the same data, which come from the best.</summary>
    public static Chart Of(IReadOnlyList<FittedDistribution> fits)
    {
        FittedDistribution[] leading = [.. fits.Take(MostLaws)];
        IEnumerable<string> scores = leading.Select(fit => FormattableString.Invariant($"{fit.Law} {fit.Aic:F1}"));
        return new Chart(
            "Fitted distributions", $"AIC: {string.Join(", ", scores)}", "count", most => Arrange(leading, most));
    }

    private static Bars Arrange(FittedDistribution[] fits, int most)
    {
        IntegerSample data = fits[0].Data;
        long[] ends = Ends(data, most - 1);
        long[] counts = data.Tally(ends);
        long least = Math.Min(fits.Min(fit => fit.Distribution.Low), data.Bands[0].Low);
        ends[^1] = Math.Max(fits.Max(fit => fit.Distribution.High), ends[^1]);

        var bars = new Bar[ends.Length];
        for (int i = 0; i < bars.Length; i++)
        {
            long low = i == 0 ? least : ends[i - 1] + 1;
            long high = ends[i];
            double[] expected = Array.ConvertAll(fits, fit => data.Total * Band.Mass(fit.Distribution, low, high));
            bars[i] = new Bar(ValueRange.Of(low, high).ToString(), counts[i]) { Expected = expected[0], Rivals = expected[1..] };
        }

        return new Bars(Bars.WithTailsMarked(bars), IsOrdered: true) { Series = Array.ConvertAll(fits, fit => fit.Law) };
    }

    /// <summary>
    /// The last value of each bar. They are equally wide, except where that would cut a range of the data.
    /// </summary>
    private static long[] Ends(IntegerSample data, int most)
    {
        SampleSummary summary = data.Summarize();
        long top = LawSums.Distance(summary.Max, summary.Min) < most ? summary.Max : BulkTop(data, summary);
        Int128 width = (((Int128)top - summary.Min) / most) + 1;

        var ends = new List<long>();
        for (Int128 start = summary.Min; start <= top; start = (Int128)ends[^1] + 1)
        {
            ends.Add(data.Around(long.CreateSaturating(start + width - 1)).High);
        }

        if (ends[^1] < summary.Max)
        {
            ends.Add(summary.Max);
        }

        return [.. ends];
    }

    private static long BulkTop(IntegerSample data, SampleSummary summary)
    {
        double far = FarShare * data.Total;
        int index = data.Bands.Length - 1;
        while (data.Bands[index].Count <= far)
        {
            far -= data.Bands[index].Count;
            index--;
        }

        return Math.Min(data.Bands[index].High, summary.Max);
    }
}

namespace DiscreteRv;

/// <summary>The sample that is resampled, as its statistics see it.</summary>
internal sealed class Observations
{
    private Bin[]? _places;
    private int[]? _order;

    public Observations(Resampler resampler, RunContext context)
    {
        (Resampler, Context) = (resampler, context);
        Total = resampler.HasCounts ? Histogram.TotalCount : resampler.Size;
        Counts = resampler.HasCounts ? Histogram.Weights.ToArray() : Array.ConvertAll(Weights.Probabilities(resampler.Weights), share => share * Total);
    }

    public Resampler Resampler { get; }

    public RunContext Context { get; }

    public Histogram Histogram => Resampler.Histogram;

    /// <summary>The counts. Weights that are not counts are scaled to add up to <see cref="Setting.Size"/>.</summary>
    public double[] Counts { get; }

    public double Total { get; }

    /// <summary>Where each value lies on the number line: its bin, or a bin of no width.</summary>
    public Bin[] Places(string statistic) => _places ??= Resampler.Bins?.Bins.ToArray() ?? ReadPoints(statistic);

    /// <summary>The indexes of the values, from the lowest.</summary>
    public int[] Order(string statistic)
    {
        Bin[] places = Places(statistic);
        return _order ??= [.. Enumerable.Range(0, places.Length).OrderBy(i => places[i].Mean)];
    }

    private Bin[] ReadPoints(string statistic)
    {
        int[] indexes = [.. Enumerable.Range(0, Histogram.Count)];
        DataGroup data = Resampler.Data;
        if (data.FindText(indexes) is int bad and >= 0)
        {
            string value = Histogram.Value(bad);
            string remedy = RangeLabel.Read(value) is null || NumberText.IsNumber(value) ? "for text, use entropy, distinct or share" : $"for ranges, add {Setting.Bins}";
            throw new DiscreteRvException(
                ErrorKind.InvalidInput, $"{Setting.Statistic} {statistic} needs numbers, and value {Show.Quoted(value)} is not a finite number; {remedy}");
        }

        return Array.ConvertAll(Array.ConvertAll(indexes, i => data.Number(i).GetValueOrDefault()), value => new Bin(value, value, IsWhole: false));
    }
}

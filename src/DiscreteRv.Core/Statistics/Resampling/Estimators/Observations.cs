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
        Counts = resampler.HasCounts
            ? Histogram.Weights.ToArray()
            : Array.ConvertAll(Weights.Probabilities(resampler.Weights), share => share * Total);
    }

    public Resampler Resampler { get; }

    public RunContext Context { get; }

    public Histogram Histogram => Resampler.Histogram;

    /// <summary>The counts. Weights that are not counts are scaled to add up to the size of a replicate.</summary>
    public double[] Counts { get; }

    public double Total { get; }

    /// <summary>Whether it is one of two samples that are compared.</summary>
    public bool IsCompared { get; init; }

    /// <inheritdoc cref="Tally.ListsSomeValues"/>
    public bool ListsSomeValues => Resampler.Data.ListsSomeValues;

    public bool AllowsExactInterval => !IsCompared && Resampler.RedrawsOwnCounts;

    /// <summary>Whether the replicates are of another size than the sample.</summary>
    public bool IsResized => Resampler.Size != Total;

    /// <summary>Where each value lies on the number line: its bin, which may be open, or a bin of no width.</summary>
    public Bin[] Places(string statistic) => _places ??= Resampler.Bins?.Bins.ToArray() ?? ReadPoints(statistic);

    /// <summary>
    /// The places for a statistic that every observation moves. An open bin must be empty, and is put at 0.
    /// </summary>
    public Bin[] ClosedPlaces(string statistic)
    {
        Resampler.Bins?.RequireClosed();
        return Array.ConvertAll(Places(statistic), place => place.IsOpen ? default : place);
    }

    /// <summary>The indexes of the values, from the lowest.</summary>
    public int[] Order(string statistic)
    {
        Bin[] places = Places(statistic);
        IEnumerable<int> indexes = Enumerable.Range(0, places.Length);
        return _order ??= [.. indexes.OrderBy(i => places[i].Lower.Value).ThenBy(i => places[i].Upper.Value)];
    }

    private Bin[] ReadPoints(string statistic)
    {
        int[] indexes = [.. Enumerable.Range(0, Histogram.Count)];
        int text = Resampler.Data.FindText(indexes);
        if (text >= 0)
        {
            string value = Histogram.Value(text);
            bool isRange = RangeLabel.Read(value) is not null && !NumberText.IsNumber(value);
            string remedy = isRange ? $"for ranges, add {Setting.Bins}" : "for text, use entropy, distinct or share";
            throw Refusal.OfInput(
                $"{Setting.Statistic} {statistic} needs numbers, "
                + $"and value {Show.Quoted(value)} is not a finite number; {remedy}");
        }

        Amount[] numbers = Array.ConvertAll(indexes, index => Resampler.Data.Number(index).GetValueOrDefault());
        return Array.ConvertAll(numbers, number => new Bin(number, number, IsWhole: false));
    }
}

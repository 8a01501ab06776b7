namespace DiscreteRv;

/// <summary>The sample that is resampled, as its statistics see it.</summary>
internal sealed class Observations
{
    private readonly Arguments _arguments;
    private Bin[]? _places;
    private int[]? _order;

    public Observations(Resampler resampler, Arguments arguments, Work work)
    {
        (Resampler, _arguments, Work) = (resampler, arguments, work);
        Total = resampler.HasCounts ? Histogram.TotalCount : resampler.Size;
        Counts = resampler.HasCounts ? Histogram.Weights.ToArray() : Array.ConvertAll(Weights.Probabilities(resampler.Weights), share => share * Total);
    }

    public Resampler Resampler { get; }

    public Work Work { get; }

    public Histogram Histogram => Resampler.Histogram;

    /// <summary>The counts. Weights that are not counts are scaled to add up to <c>--size</c>.</summary>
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
        var readings = new NumberReadings[Histogram.Count];
        for (int i = 0; i < readings.Length; i++)
        {
            readings[i] = NumberText.Read(Histogram.Utf8Value(i));
            if (!double.IsFinite((readings[i].Point ?? readings[i].Comma)?.Value ?? double.NaN))
            {
                string remedy = RangeLabel.Read(Histogram.Value(i)) is null || readings[i].IsNumber ? "for text, use entropy, distinct or share" : "for ranges, add --bins";
                throw new DiscreteRvException(ErrorKind.InvalidInput, $"--statistic {statistic} needs numbers, and value {Quoted(i)} is not a finite number; {remedy}");
            }
        }

        bool isPoint = UsesPoint(readings);
        return
        [
            .. readings.Select((reading, i) => (isPoint ? reading.Point : reading.Comma) is Amount value ? new Bin(value, value, IsWhole: false) : throw new DiscreteRvException(
                ErrorKind.InvalidInput, $"value {Quoted(i)} is not a number with a decimal {(isPoint ? "point" : "comma")}; write all values one way, and name it with --decimal")),
        ];
    }

    private bool UsesPoint(NumberReadings[] readings)
    {
        if (_arguments.Has("decimal"))
        {
            return _arguments.Choice("decimal", ["point", "comma"]) == "point";
        }

        bool fitsPoint = readings.All(reading => reading.Point.HasValue);
        int doubtful = fitsPoint && readings.All(reading => reading.Comma.HasValue) ? Array.FindIndex(readings, reading => reading.IsAmbiguous) : -1;
        if (doubtful >= 0 && Histogram.Utf8Value(doubtful).Contains((byte)','))
        {
            throw new DiscreteRvException(
                ErrorKind.AmbiguousInput, $"value {Quoted(doubtful)} could be {readings[doubtful].Point} or {readings[doubtful].Comma}; add --decimal point or --decimal comma");
        }

        if (doubtful >= 0)
        {
            Work.Note($"value {Quoted(doubtful)} was read as {readings[doubtful].Point}; if the point separates thousands, add --decimal comma");
        }

        return fitsPoint;
    }

    private string Quoted(int index) => Show.Quoted(Histogram.Value(index));
}

using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Adds up the values of a group, or draws distinct ones as they pass, or both.</summary>
/// <param name="all">Takes every value. Null if the drawn ones are all that is needed.</param>
/// <param name="reservoir">Draws. Null if that comes later.</param>
/// <param name="areLogs">Whether the weights are logarithms.</param>
internal sealed class ValueGatherer(HistogramSink? all, DistinctReservoir? reservoir, bool areLogs) : Gatherer
{
    /// <summary>
    /// The refusal of a way of drawing without replacement, for an input whose values turn out to be bins.
    /// </summary>
    public static DiscreteRvException HasBins(Setting way) =>
        Refusal.OfOption($"{way} draws distinct values, and this input has bins; leave it out");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Columns columns, Row row, in Amount weight, long number)
    {
        if (Rows == 0 && reservoir is not null && row.Bucket is not null)
        {
            throw HasBins(Setting.NoReplace);
        }

        all?.Add(columns, row, weight);
        reservoir?.Offer(columns.Label(row, Rows), weight.Value, areLogs, row.Original);
    }

    public override bool TryAddRun(Columns columns, PlainRun run) =>
        reservoir is null && all is not null && all.TryAddRun(columns, run);

    /// <summary>The values, and the indexes of those that were drawn, if any were to be.</summary>
    public (Tally Values, int[]? Drawn) Build(GroupKey key)
    {
        Tally? tally = all?.Build(key);
        if (reservoir is null)
        {
            return (tally ?? throw new InvalidOperationException("No values were kept."), null);
        }

        (LabelSet drawn, List<object> originals) = reservoir.Finish();
        tally ??= new Tally(new Histogram(drawn, new double[drawn.Count], null)) { Key = key, Originals = originals };
        return (tally, [.. Enumerable.Range(0, drawn.Count).Select(index => tally.Histogram.IndexOf(drawn[index]))]);
    }
}

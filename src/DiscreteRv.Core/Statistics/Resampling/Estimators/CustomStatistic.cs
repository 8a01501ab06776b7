namespace DiscreteRv;

/// <summary>The user's own function. It is called only on the thread that started the job.</summary>
internal sealed class CustomStatistic(string name, Observations data, Func<Histogram, double> compute) : Statistic(name, data)
{
    protected override double InfluenceUnit => 1;

    public override double Estimate() => Data.Resampler.HasCounts ? Call(Data.Histogram) : base.Estimate();

    // The counts are copied, since the function may keep its histogram.
    public override double OfReplicate(Replicate replicate) => Call(Data.Histogram.WithCounts([.. replicate.Counts]));

    // Its jackknife costs a call for each value, which a note is not worth.
    public override string? Doubt(IntervalMethod method) =>
        Data.Total < Doubts.LeastObservations ? base.Doubt(method) : null;

    protected override double Of(double[] counts, double total) =>
        Call(Histogram.FromWeights([.. Enumerable.Range(0, counts.Length).Select(Data.Histogram.Value)], counts));

    protected override IEnumerable<(double, double)> Influences()
    {
        if (!Data.Resampler.HasCounts)
        {
            throw Refusal.OfOption(
                $"{Setting.Interval} bca needs whole counts for statistic {Show.Quoted(Name)}; "
                + $"use {Setting.Interval} percentile");
        }

        return ForEachValue(i =>
        {
            long[] counts = Data.Histogram.Counts.ToArray();
            counts[i]--;
            return -Call(Data.Histogram.WithCounts(counts));
        });
    }

    private double Call(Histogram histogram)
    {
        Data.Context.Cancellation.ThrowIfCancellationRequested();
        double value = compute(histogram);
        return double.IsFinite(value) ? value : throw Refusal.OfInput(
            $"statistic {Show.Quoted(Name)} gave {Show.Number(value)}; "
            + "it must give a finite number, also when some counts are 0");
    }
}

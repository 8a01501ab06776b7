namespace DiscreteRv;

/// <summary>
/// That two samples come from one distribution. Given each cell's total, the first is then a draw from an urn.
/// </summary>
internal sealed class TwoSampleHypothesis : Hypothesis
{
    private readonly long[] _totals;
    private readonly long[] _totalsFrom;
    private readonly double[] _otherExpected;

    private TwoSampleHypothesis(Wording wording, CellTable table, long[] totals)
        : base(wording, table)
    {
        _totals = totals;
        _totalsFrom = SumsFrom(totals);
        _otherExpected = [.. totals.Select(total => total * PearsonShare)];
    }

    public override long N => _totalsFrom[0];

    public override long SmallestSample => Math.Min(Total, N - Total);

    public override IEnumerable<double> AllExpected => Expected.Concat(_otherExpected);

    public override double PearsonShare => (double)(N - Total) / N;

    public static TwoSampleHypothesis Create(MatchedValues matched, IReadOnlyList<DataGroup> samples, Wording wording)
    {
        double first = samples[0].Histogram.TotalCount;
        double both = samples[0].Histogram.TotalCount + samples[1].Histogram.TotalCount;
        CellTable table = matched.Tabulate(value => value.Pooled * first / both);

        if (wording != Wording.TwoSamples)
        {
            table.Notes.Add($"The cells are those of {samples[0].Key.Quoted}, against {samples[1].Key.Quoted}.");
        }

        return new TwoSampleHypothesis(wording, table, [.. matched.Values.Select(value => value.Pooled)]);
    }

    public override double Measure(GoodnessMethod method, long[] counts)
    {
        double ofFirst = base.Measure(method, counts);
        return method == GoodnessMethod.KS ? ofFirst : ofFirst + Discrepancy.Of(method, OtherCounts(counts), _otherExpected);
    }

    public override Hypothesis OfSmallestSample()
    {
        if (Total == SmallestSample)
        {
            return this;
        }

        CellTable other = Table with { Observed = OtherCounts(Observed), Expected = _otherExpected };
        return new TwoSampleHypothesis(Wording, other, _totals);
    }

    public override DiscreteDistribution CountIn(int cell) => new Binomial(_totals[cell], (double)Total / N);

    public override DiscreteDistribution CountFrom(int cell) => new Binomial(_totalsFrom[cell], (double)Total / N);

    public override DiscreteDistribution Marginal(int cell) => new Hypergeometric(N, _totals[cell], Total);

    protected override void Draw(RandomStream side, long[] counts) => Urn.Fill(side, _totals, Total, counts);

    private long[] OtherCounts(long[] counts) => [.. _totals.Select((total, cell) => total - counts[cell])];
}

namespace DiscreteRv;

/// <summary>That two samples come from one distribution. Given each cell's total, the first is then a draw from an urn.</summary>
internal sealed class TwoSampleHypothesis : Hypothesis
{
    private readonly long[] _totals;
    private readonly long[] _totalsFrom;
    private readonly double[] _otherExpected;

    private TwoSampleHypothesis(CellTable table, long[] totals)
        : base(Wording.TwoSamples, table)
    {
        (_totals, _totalsFrom) = (totals, SumsFrom(totals));
        _otherExpected = [.. totals.Select(total => total * PearsonShare)];
    }

    public override long N => _totalsFrom[0];

    public override long SmallestSample => Math.Min(Total, N - Total);

    public override IEnumerable<double> AllExpected => Expected.Concat(_otherExpected);

    public override double PearsonShare => (double)(N - Total) / N;

    public static TwoSampleHypothesis Create(DataGroup first, DataGroup second, GoodnessOptions options, RunContext context)
    {
        if (first.Histogram.TotalCount > Limits.LawSize - second.Histogram.TotalCount)
        {
            throw new DiscreteRvException(ErrorKind.LimitExceeded, $"the two samples hold more than 1e18 observations, which is the limit for {Setting.Versus}");
        }

        var matched = new MatchedValues(first, second);
        double both = first.Histogram.TotalCount + second.Histogram.TotalCount, smaller = Math.Min(first.Histogram.TotalCount, second.Histogram.TotalCount);
        matched.Merge(value => Pooled(value) * smaller / both, options, context);
        return new TwoSampleHypothesis(matched.Tabulate(value => Pooled(value) * (double)first.Histogram.TotalCount / both), [.. matched.Values.Select(Pooled)]);

        static long Pooled(MatchedValue value) => value.Observed + value.OtherCount;
    }

    public override double Measure(GoodnessMethod method, long[] counts) => base.Measure(method, counts)
        + (method == GoodnessMethod.KS ? 0 : Discrepancy.Of(method, [.. _totals.Select((total, cell) => total - counts[cell])], _otherExpected));

    public override DiscreteDistribution CountIn(int cell) => new Binomial(_totals[cell], (double)Total / N);

    public override DiscreteDistribution CountFrom(int cell) => new Binomial(_totalsFrom[cell], (double)Total / N);

    public override DiscreteDistribution Marginal(int cell) => new Hypergeometric(N, _totals[cell], Total);

    protected override void Draw(RandomStream side, long[] counts) => Urn.Fill(side, _totals, Total, counts);
}

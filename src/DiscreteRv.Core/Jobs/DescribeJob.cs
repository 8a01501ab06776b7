namespace DiscreteRv;

/// <summary><c>describe</c>: moments, probabilities or quantiles.</summary>
internal sealed class DescribeJob : Job
{
    private readonly DescribeOptions _options;

    public DescribeJob(Arguments arguments, RunContext context)
        : base(arguments, context)
    {
        _options = DescribeParser.Parse(arguments);
        UseLawOptions();
    }

    public override bool PlotsBesideResult => true;

    /// <summary>The source as a law. A table must have whole numbers for values.</summary>
    public DiscreteDistribution AsLaw() => Law ?? LawOptions.InRange(LawOptions.FromTable(Histogram), Arguments);

    private Description Described =>
        field ??= Law is null ? Description.Of(DataGroup.Of(Histogram, Reading.Values, Context), _options) : Description.Of(Law);

    public IReadOnlyList<object> Rows() => Described.Rows(_options, Context);

    public override IReadOnlyList<Chart> Charts() => [Chart.Of(Described, Title)];

    public override void Use(DiscreteDistribution law) => SetLaw(LawOptions.InRange(law, Arguments));

    public override void Write(Output output)
    {
        IReadOnlyList<object> rows = Rows();
        if (rows is [DistributionSummary summary])
        {
            output.Result(("mean", summary.Mean), ("variance", summary.Variance), ("sd", summary.Sd), ("mode", summary.Mode), ("entropy", summary.Entropy),
                ("min", summary.Min), ("max", summary.Max));
        }
        else if (Arguments.Has(Setting.At))
        {
            output.Table(rows.Cast<ValueProbability>(), ["value", "pmf", "log_pmf", "cdf", "sf"], row => [row.Value, row.Pmf, row.LogPmf, row.Cdf, row.Sf]);
        }
        else
        {
            output.Table(rows.Cast<QuantileValue>(), ["quantile", "value"], row => [row.Quantile, row.Value]);
        }
    }
}

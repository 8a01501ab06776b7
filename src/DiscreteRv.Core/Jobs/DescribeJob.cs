namespace DiscreteRv;

/// <summary><c>describe</c>: moments, probabilities or quantiles.</summary>
internal sealed class DescribeJob : Job
{
    public DescribeJob(Arguments arguments, Work work)
        : base(arguments, work)
    {
        Description.Check(arguments);
        UseLawOptions();
    }

    public override bool PlotsBesideResult => true;

    /// <summary>The source as a law. A table must have whole numbers for values.</summary>
    public DiscreteDistribution AsLaw() => Law ?? LawOptions.InRange(LawOptions.FromTable(Histogram), Arguments);

    public IReadOnlyList<object> Rows() =>
        (Law is not null || Arguments.Has("min") || Arguments.Has("max") ? Description.Of(AsLaw()) : Description.Of(Histogram, Arguments, Work)).Rows(Arguments, Work);

    public override void Use(DiscreteDistribution law) => SetLaw(LawOptions.InRange(law, Arguments));

    public override void Write(Output output)
    {
        IReadOnlyList<object> rows = Rows();
        if (rows is [DistributionSummary summary])
        {
            output.Result(("mean", summary.Mean), ("variance", summary.Variance), ("sd", summary.Sd), ("mode", summary.Mode), ("entropy", summary.Entropy),
                ("min", summary.Min), ("max", summary.Max));
        }
        else if (Arguments.Has("at"))
        {
            output.Table(rows.Cast<ValueProbability>(), ["value", "pmf", "log_pmf", "cdf", "sf"], row => [row.Value, row.Pmf, row.LogPmf, row.Cdf, row.Sf]);
        }
        else
        {
            output.Table(rows.Cast<QuantileValue>(), ["quantile", "value"], row => [row.Quantile, row.Value]);
        }
    }
}

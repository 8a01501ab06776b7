namespace DiscreteRv;

/// <summary><c>describe</c>: moments, probabilities or quantiles.</summary>
internal sealed class DescribeJob : Job
{
    public DescribeJob(Arguments arguments, RunContext context)
        : base(arguments, context)
    {
        Description.Check(arguments);
        UseLawOptions();
    }

    public override bool PlotsBesideResult => true;

    /// <summary>The source as a law. A table must have whole numbers for values.</summary>
    public DiscreteDistribution AsLaw() => Law ?? LawOptions.InRange(LawOptions.FromTable(Histogram), Arguments);

    public IReadOnlyList<object> Rows() =>
        (Law is not null || Arguments.Has(Setting.Min) || Arguments.Has(Setting.Max) ? Description.Of(AsLaw()) : Description.Of(Histogram, Arguments, Context)).Rows(Arguments, Context);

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

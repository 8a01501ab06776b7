using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>describe</c>: its options, and the plans of it and of the cmdlets that share them.</summary>
internal static class DescribeCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "describe",
        Summary = "Give the moments and the entropy, probabilities or quantiles of a distribution or of weights.",
        Options = () =>
        [
            List(Setting.At, "Give the pmf, its logarithm, the cdf and sf, which is P(X > value), at these values."),
            List(Setting.Quantile, "Give the least values whose cdf reaches these probabilities."),
            .. Groups,
            .. Law,
            .. Bins,
            .. Input,
            Plot,
            .. OptionGroups.Output,
        ],
        Plan = Plan,
        Examples =
        [
            ("Summarise a histogram", "describe latency.csv"),
            ("Summarise each group", "describe customers.csv --value revenue --unweighted --by region"),
            ("Probabilities, far into a tail", "describe --dist poisson --mean 4 --at 3,99"),
            ("Quantiles", "describe --dist binomial --trials 100 --probability 0.3 --quantile 0.5,0.99"),
        ],
    };

    public static JobPlan<DescribeResult> Plan(Arguments arguments, RunContext caller)
    {
        (DatasetIntake intake, DescribeOptions options) = Parse(arguments, caller);
        return new(intake, () => intake.Law is LawSource law
            ? DescribeJob.Run(law, options, intake.Context)
            : DescribeJob.Run(intake.Finish(), options, intake.Context));
    }

    /// <summary>Only the pictures of the source.</summary>
    public static JobPlan<IReadOnlyList<Chart>> PlanPictures(Arguments arguments, RunContext caller)
    {
        (DatasetIntake intake, DescribeOptions options) = Parse(arguments, caller);
        return new(intake, () => intake.Law is LawSource law
            ? [Chart.Of(law.Law, law.Title)]
            : DescribeJob.Pictures(intake.Finish(), options, intake.Context));
    }

    /// <summary>The source as a law. A table must have whole numbers for values.</summary>
    public static JobPlan<Grouped<DiscreteDistribution>> PlanLaws(Arguments arguments, RunContext caller)
    {
        (DatasetIntake intake, _) = Parse(arguments, caller);
        (long? min, long? max) = (arguments.Whole(Setting.Min), arguments.Whole(Setting.Max));
        return new(intake, () => intake.Law is LawSource law
            ? Grouped.One(law.Law)
            : EachGroup.Run(intake.Finish(), intake.Context, (group, _) => TableLaw.Of(group).Between(min, max)));
    }

    private static (DatasetIntake Intake, DescribeOptions Options) Parse(Arguments arguments, RunContext caller)
    {
        (JobOptions shared, RunContext context) = JobParser.ParseForMeasuring(arguments, caller);
        DescribeOptions options = DescribeParser.Parse(arguments);
        arguments.Require([Setting.Density], Setting.Bins, Setting.Upper);
        var intake = new DatasetIntake(shared, context) { AdaptLaw = SourceParser.Adapter(arguments) };
        intake.Use(SourceParser.Parse(arguments, context));
        return (intake, options);
    }
}

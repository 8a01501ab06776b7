using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>compare</c>: its options and its plan.</summary>
internal static class CompareCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "compare",
        Summary = "Time every method on your own weights.",
        Options = () =>
        [
            List(Setting.Method, "The methods to time; all by default.") with { Choices = Comparison.Names },
            SizeFactor,
            Base,
            .. Input,
            .. OptionGroups.Output,
        ],
        Plan = Plan,
        Examples = [("Compare three methods", "compare loot.csv --method alias,guide,buckets")],
    };

    public static JobPlan<CompareResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions options, RunContext context) = JobParser.Parse(arguments, caller);
        ComparisonOptions methods = MethodParser.ParseComparison(arguments);
        var intake = new DatasetIntake(options, context);
        return new(intake, () =>
        {
            double[] weights = intake.Finish().Groups[0].Histogram.Weights.ToArray();
            return new CompareResult(Comparison.Run(weights, methods, context));
        });
    }
}

using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>count</c>: its options and its plan.</summary>
internal static class CountCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "count",
        Summary = "Tally values, or merge histograms, into value,count.",
        Remarks = "Numbers come out in rising order, and other values in order of first appearance.",
        Options = () =>
        [
            .. Groups,
            .. Input,
            Text(Setting.Min, "X", "Where the first bin starts, when the input gives only upper edges. The default is 0."),
            Plot,
            .. OptionGroups.Output,
        ],
        Plan = Plan,
        Examples =
        [
            ("Tally a column", "count customers.csv --value region --unweighted"),
            ("Merge histograms", "count die.csv die.csv"),
            ("Add up a column in each group", "count customers.csv --by region --value name --weight revenue"),
            ("Draw a histogram", "count latency.csv --plot"),
        ],
    };

    public static JobPlan<CountResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions options, RunContext context) = JobParser.ParseForMeasuring(arguments, caller);
        var intake = new DatasetIntake(options, context);
        return new(intake, () => CountJob.Run(intake.Finish(), context));
    }
}

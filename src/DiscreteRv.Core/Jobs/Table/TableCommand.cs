using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>table</c>: its options and its plan.</summary>
internal static class TableCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "table",
        Summary = "Build the alias table, and show each cell's value, probability, threshold and alias.",
        Remarks = "The table is padded to a power of two with cells that have no value. "
            + "A single column of numbers is taken as weights, whose values are their indexes from 0.",
        Options = () => [.. Input, Plot, .. OptionGroups.Output],
        Plan = Plan,
        Examples = [("See how a file is read", "table loot.csv")],
    };

    public static JobPlan<TableResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions options, RunContext context) = JobParser.Parse(arguments, caller);
        var intake = new DatasetIntake(options, context) { Purpose = Purpose.Table, ObjectUse = ObjectUse.Kept };
        return new(intake, () => TableResult.Of(intake.Finish()));
    }
}

using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>live</c>: its options and its plan.</summary>
internal static class LiveCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "live",
        Summary = "Draw from weights that change, by commands on standard input.",
        Remarks = "The commands are set VALUE WEIGHT, add VALUE DELTA, remove VALUE, draw [N], take [N] (draw and remove), total, "
            + "count and list. A value with spaces goes in double quotes. Each answer "
            + "is flushed. A refused command changes nothing, "
            + "answers one empty line if it would have answered, and makes the exit status 2.",
        Options = () =>
        [
            Choice(Setting.Method, DynamicCatalog.Names, "The method; the first is the default.", "NAME"),
            Base,
            .. Randomness,
            .. Input,
            .. Messages,
        ],
        Plan = Plan,
        StandardInput = StandardInputUse.Commands,
        Examples = [("Change a weight between draws", "live --items a=1,b=3 --seed 1 <<< $'draw 2\\nset a 100\\ndraw 2'")],
    };

    public static JobPlan<LiveResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions options, RunContext context) = JobParser.Parse(arguments, caller);
        MethodChoice method = MethodParser.ParseDynamic(arguments);
        context.Detail($"method {method.Name}");
        var intake = new DatasetIntake(options, context) { MayBeEmpty = true };
        return new(intake, () =>
        {
            var sampler = new LiveSampler(intake.Finish().Groups[0].Histogram, method);
            return new LiveResult(sampler, options.Random, context);
        });
    }
}

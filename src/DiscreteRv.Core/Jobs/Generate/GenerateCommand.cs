using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>generate</c>: its options and its plan.</summary>
internal static class GenerateCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "generate",
        Summary = "Make a table of random rows, or add random columns to a file.",
        Remarks = "A DRAW is row; a distribution, as in poisson(mean=2, min=1); items(A=1, B=3); file('loot.csv', weight=chance), "
            + "with any input option; file('sales.csv', by=region), from the group that the row names; "
            + "date(min=2026-01-01, max=2026-12-31); sum(DRAW, times=N); "
            + "or a formula in earlier columns, as in units * 2.5. "
            + "Arguments may be such formulas too, and blank=0.05 leaves a cell empty with that chance.",
        Options = Options,
        Plan = (arguments, context) => Plan(arguments, context, path => [InputFile.At(path)]),
        StandardInput = StandardInputUse.NamedInput,
        Examples =
        [
            ("Five repeatable rows",
                "generate -n 5 -c id=row -c \"item=file('loot.csv')\" -c 'units=poisson(mean=2, min=1)' --seed 1"),
            ("A column whose mean is in another", "generate stores.csv -c 'demand=poisson(mean=sales * 1.1)'"),
            ("An arm that each user keeps for good", "generate users.csv -c 'arm=items(A=1, B=1)' --key user --seed 1"),
        ],
    };

    /// <summary>Checks the options.</summary>
    /// <param name="arguments">The options.</param>
    /// <param name="caller">The run.</param>
    /// <param name="filesAt">The files that a path stands for in this front end.</param>
    public static JobPlan<GenerateResult> Plan(
        Arguments arguments, RunContext caller, Func<string, IReadOnlyList<InputFile>> filesAt)
    {
        (JobOptions shared, RunContext context) = JobParser.Parse(arguments, caller);
        GenerateOptions options = GenerateParser.Parse(arguments, path => NotOverwritten(filesAt(path), shared.Output));
        var intake = new GenerateIntake(shared, options, context);
        return new(intake, () => new GenerateResult(intake));
    }

    // The rows of an input are in the output, but what a draw reads would be lost.
    private static IReadOnlyList<InputFile> NotOverwritten(IReadOnlyList<InputFile> files, OutputOptions output)
    {
        if (output.Path is string target && File.Exists(target))
        {
            foreach (InputFile file in files.Where(file => File.Exists(file.Path)))
            {
                if (FileSystem.Resolve(file.Path ?? "") == FileSystem.Resolve(target))
                {
                    throw file.Refusal(ErrorKind.InvalidOption, "the output would replace this file; write to another");
                }
            }
        }

        return files;
    }

    private static OptionSpec[] Options() =>
    [
        new(Setting.Column, OptionKind.List, "NAME=DRAW", "A column. Give it once for each, in order.") { Letter = 'c' },
        new(Setting.Columns, OptionKind.File, "FILE",
            "A file with one NAME=DRAW a line, and comments after #. Its columns come first."),
        Text(Setting.Count, "N", "How many new rows; 1 by default. With a file, columns are added to each of its rows instead.")
            with { Letter = 'n' },
        Column(Setting.Key,
            "A column that stands for the row's number, so that rows with one key get the same draws in every run."),
        .. Randomness,
        Threads,
        OptionGroups.Shard,
        .. Layout,
        .. OptionGroups.Output,
    ];
}

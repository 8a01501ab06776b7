namespace DiscreteRv;

/// <summary>What a command does with standard input.</summary>
internal enum StandardInputUse
{
    /// <summary>It is the input, unless there is another.</summary>
    DefaultInput,

    /// <summary>It is read only when <c>-</c> names it, since the command needs no input.</summary>
    NamedInput,

    /// <summary>It holds commands, so it cannot be the input.</summary>
    Commands,
}

/// <summary>A command of the tool.</summary>
internal sealed record CommandSpec
{
    public required string Name { get; init; }

    /// <summary>What it does, in a line.</summary>
    public required string Summary { get; init; }

    /// <summary>What else its help should explain.</summary>
    public string Remarks { get; init; } = "";

    /// <summary>Makes its options. Only the command that runs pays for them.</summary>
    public required Func<OptionSpec[]> Options { get; init; }

    /// <summary>Checks the options, and turns them into typed ones.</summary>
    public required Func<Arguments, RunContext, IJobPlan<JobResult>> Plan { get; init; }

    /// <summary>Tasks, and the commands that do them in the examples folder.</summary>
    public required (string Task, string Command)[] Examples { get; init; }

    public StandardInputUse StandardInput { get; init; }
}

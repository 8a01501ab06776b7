namespace DiscreteRv;

/// <summary>A command of the tool.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Summary">What it does, in a line.</param>
/// <param name="Options">Makes its options. Only the command that runs pays for them.</param>
/// <param name="Create">Checks the options, and makes the job.</param>
/// <param name="Examples">Tasks, and the commands that do them in the examples folder.</param>
internal sealed record CommandSpec(string Name, string Summary, Func<OptionSpec[]> Options, Func<Arguments, RunContext, Job> Create, (string Task, string Command)[] Examples)
{
    /// <summary>What else its help should explain.</summary>
    public string Remarks { get; init; } = "";

    public bool TakesManyFiles { get; init; }
}

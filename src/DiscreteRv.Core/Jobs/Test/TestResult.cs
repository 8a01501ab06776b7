namespace DiscreteRv;

/// <summary>The result of <c>test</c>.</summary>
internal sealed class TestResult(Grouped<GoodnessResult> tests, RunContext context) : JobResult
{
    public Grouped<GoodnessResult> Tests => tests;

    /// <inheritdoc cref="TestOptions.Checks"/>
    public bool Checks { get; init; }

    /// <summary>Whether every group could be tested.</summary>
    public bool IsComplete { get; init; }

    public bool AllPassed => IsComplete && tests.Groups.All(group => group.Result.Passed);

    public override bool FailsCheck => Checks && !AllPassed;

    public override bool PlotsBesideResult => true;

    public override void Write(Output output)
    {
        if (output.WantsText)
        {
            output.Text(string.Join('\n', tests.Groups.Select(group => Report(group.Key, group.Result))));
            return;
        }

        if (tests.IsGrouped)
        {
            output.Results(tests.Schema, tests.Groups.Select(group => (group.Key, Fields(group.Result, output))));
        }
        else
        {
            output.Result(Fields(tests.Groups[0].Result, output));
        }

        if (output.Format is OutputFormat.Csv or OutputFormat.Tsv)
        {
            NoteWarnings();
        }
    }

    public override IReadOnlyList<Chart> Charts() => tests.Charts(test => [Chart.Of(test)], context);

    /// <summary>Gives the warnings of the tests as notes, for an output that does not show them.</summary>
    public void NoteWarnings()
    {
        var warnings = new GroupMessages();
        foreach ((GroupKey key, GoodnessResult result) in tests.Groups)
        {
            foreach (string warning in result.Warnings)
            {
                warnings.Add(key, warning);
            }
        }

        foreach (string line in warnings.Lines())
        {
            context.Note(line);
        }
    }

    private static string Report(GroupKey key, GoodnessResult result) =>
        (key.IsNone ? "" : $"Group {key.Quoted}\n") + GoodnessReport.Text(result);

    // The columns of a table are released, so only JSON has the fields that came later.
    private static (string Name, object? Value)[] Fields(GoodnessResult result, Output output) =>
        output.Format is OutputFormat.Json or OutputFormat.Jsonl
            ? [.. Fields(result), ("p_value_method", result.PValueMethod)]
            : Fields(result);

    private static (string Name, object? Value)[] Fields(GoodnessResult result) =>
    [
        ("test", result.Test),
        ("statistic", result.Statistic),
        ("df", result.Df),
        ("p_value", result.PValue),
        ("alpha", result.Alpha),
        ("passed", result.Passed),
        ("n", result.N),
        ("parameters", result.Parameters.Select(pair => (pair.Key, (object?)pair.Value)).ToArray()),
        ("effect_size", result.EffectSize),
        ("warnings", result.Warnings.ToArray()),
        ("cells", result.Cells.Select(Fields).ToArray()),
    ];

    private static (string Name, object? Value)[] Fields(GoodnessCell cell) =>
        [("label", cell.Label), ("observed", cell.Observed), ("expected", cell.Expected), ("residual", cell.Residual)];
}

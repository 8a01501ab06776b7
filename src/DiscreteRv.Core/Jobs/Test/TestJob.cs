namespace DiscreteRv;

/// <summary>The typed options of <c>test</c>.</summary>
/// <param name="Goodness">The test and its settings.</param>
/// <param name="Target">What to test against, unless there is a second input or a column that parts the samples.</param>
/// <param name="Random">For a simulated p-value.</param>
internal sealed record TestOptions(GoodnessOptions Goodness, TestTarget Target, RandomOptions Random)
{
    /// <summary>Whether a rejection fails the run.</summary>
    public bool Checks { get; init; }

    /// <summary>Whether the last column of the groups parts samples that are tested against each other.</summary>
    public bool ComparesGroups { get; init; }

    /// <summary>Expected weights that go with the values by position.</summary>
    public PlainWeights? Weights { get; init; }
}

/// <summary>Goodness of fit.</summary>
internal static class TestJob
{
    public static TestResult Run(Dataset data, SecondData? second, TestOptions options, RunContext context)
    {
        var streams = new GroupStreams(options.Random.Open(context));
        return options.ComparesGroups
            ? CompareGroups(data, options, streams, context)
            : TestEachGroup(data, second, options, streams, context);
    }

    private static TestResult CompareGroups(Dataset data, TestOptions options, GroupStreams streams, RunContext context)
    {
        (Schema schema, IReadOnlyList<(GroupKey Key, Dataset Compared)> sets) = data.SplitAtLastColumn();
        Grouped<GoodnessResult> tests = EachGroup.Run(schema, [.. sets.Select(set => (set.Key, set))], context, Test);
        return new TestResult(tests, context) { Checks = options.Checks, IsComplete = tests.Groups.Count == sets.Count };

        GoodnessResult Test((GroupKey Key, Dataset Compared) set, RunContext inSet) =>
            GoodnessTest.Run(set.Compared.Groups, options.Goodness, streams.For(set.Key), inSet);
    }

    private static TestResult TestEachGroup(
        Dataset data, SecondData? second, TestOptions options, GroupStreams streams, RunContext context)
    {
        second?.NoteUnmatched(data, context);
        TestTarget shared = options.Weights is PlainWeights weights
            ? new TestTarget.Weights(Match(weights, data, options.Goodness, context))
            : options.Target;
        Grouped<GoodnessResult> tests = EachGroup.Run(data, context, Test);
        return new TestResult(tests, context) { Checks = options.Checks, IsComplete = tests.Groups.Count == data.Groups.Count };

        GoodnessResult Test(DataGroup group, RunContext inGroup) =>
            GoodnessTest.Run(group, TargetOf(group), options.Goodness, streams.For(group.Key), inGroup);

        TestTarget TargetOf(DataGroup group) => second switch
        {
            null => shared,
            { IsSample: true } => new TestTarget.Sample(second.For(group.Key)),
            _ => new TestTarget.Weights(second.For(group.Key)),
        };
    }

    private static DataGroup Match(PlainWeights weights, Dataset data, GoodnessOptions options, RunContext context) =>
        options.LeadingDigits is int digits
            ? weights.Match(LeadingDigits.Labels(digits))
            : weights.Match(data, context);
}

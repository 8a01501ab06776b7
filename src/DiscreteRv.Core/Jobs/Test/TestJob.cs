namespace DiscreteRv;

/// <summary>The typed options of <c>test</c>.</summary>
/// <param name="Goodness">The test and its settings.</param>
/// <param name="Target">What to test against, unless there is a second input.</param>
/// <param name="Random">For a simulated p-value.</param>
/// <param name="Checks">Whether a rejection fails the run.</param>
internal sealed record TestOptions(GoodnessOptions Goodness, TestTarget Target, RandomOptions Random, bool Checks);

/// <summary>Goodness of fit.</summary>
internal static class TestJob
{
    public static TestResult Run(Dataset data, SecondData? second, TestOptions options, RunContext context)
    {
        var streams = new GroupStreams(options.Random.Open(context));
        second?.NoteUnmatched(data, context);
        Grouped<GoodnessResult> tests = EachGroup.Run(data, context, Test);
        return new TestResult(tests, context) { Checks = options.Checks, IsComplete = tests.Groups.Count == data.Groups.Count };

        GoodnessResult Test(DataGroup group, RunContext inGroup) =>
            GoodnessTest.Run(group, TargetOf(group), options.Goodness, streams.For(group.Key), inGroup);

        TestTarget TargetOf(DataGroup group) => second switch
        {
            null => options.Target,
            { IsSample: true } => new TestTarget.Sample(second.For(group.Key)),
            _ => new TestTarget.Weights(second.For(group.Key)),
        };
    }
}

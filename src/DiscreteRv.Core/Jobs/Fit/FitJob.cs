namespace DiscreteRv;

/// <summary>The typed options of <c>fit</c>.</summary>
/// <param name="Candidates">The distributions to try, and the parameters to hold fixed.</param>
/// <param name="Test">How each fit is tested.</param>
/// <param name="Random">For simulated p-values.</param>
internal sealed record FitJobOptions(Candidates Candidates, GoodnessOptions Test, RandomOptions Random);

/// <summary>Fitted distributions, ranked.</summary>
internal static class FitJob
{
    public static FitResult Run(Dataset data, FitJobOptions options, RunContext context)
    {
        var streams = new GroupStreams(options.Random.Open(context));
        return new FitResult(EachGroup.Run(data, context, Rank), options.Candidates.AreNamed, context);

        FitRanking Rank(DataGroup group, RunContext inGroup) =>
            new Ranker(options.Candidates, options.Test, streams.For(group.Key), inGroup).Rank(group);
    }
}

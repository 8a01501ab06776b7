namespace DiscreteRv.Tests;

public class ResamplerTests
{
    private static readonly Histogram Counts = Typed.Histogram("a:300|b:0|c:20|d:100");

    [Theory]
    [InlineData("replicates=9001")]
    [InlineData("replicates=9001 no-replace size=50")]
    public void ThreadsAndShardsChangeNothing(string options)
    {
        string[] whole = Run(options, Shard.Whole, 1);
        Assert.Equal(9001, whole.Length);
        Assert.Equal(whole, Run(options, Shard.Whole, 3));
        Assert.Equal(whole, Enumerable.Range(1, 4).SelectMany(number => Run(options, new Shard(number, 4), 2)));
    }

    [Fact]
    public void AReplicateIsTheDrawAtItsPosition()
    {
        RandomStream random = new(7), twin = new(7);
        random.Skip(10);
        twin.Skip(14);
        long[] expected = new long[4];
        Multinomial.Fill(twin, Counts.Weights, 420, expected);
        Assert.Equal(expected, Resampled.Sampler(Counts, "replicates=6").Draw(random, Shard.Whole, RunContext.Silent).Single(row => row.Replicate == 5).Counts);
        Assert.Equal(16UL, random.Position);
    }

    [Fact]
    public void TheMostReplicatesAreStreamedAndCanBeStopped()
    {
        using var stop = new CancellationTokenSource();
        var context = new RunContext { Cancellation = stop.Token, Threads = 2, Progress = (_, _) => stop.Cancel() };
        var rows = Resampled.Sampler(Counts, "replicates=9223372036854775807").Draw(new RandomStream(1), Shard.Whole, context);
        Assert.Throws<OperationCanceledException>(() => rows.LongCount());
    }

    [Fact]
    public void StreamsWithoutASeedWork()
    {
        foreach (RandomStream random in new[] { RandomStream.Secure(), ForcedWords.StartingWith() })
        {
            var rows = Resampled.Sampler(Counts, "replicates=5000").Draw(random, Shard.Whole, new RunContext { Threads = 2 });
            Assert.Equal(5000 * 420, rows.Sum(row => row.Counts.Sum()));
        }
    }

    [Theory]
    [InlineData("a:0.5|b:0.5", "", "--size")]
    [InlineData("0-4|5-9", "bins density", "--size")]
    [InlineData("a:0.5|b:0.5", "no-replace size=1", "not whole numbers")]
    [InlineData("a:2|b:3", "no-replace size=6", "more than the 5")]
    [InlineData("1|2", "max=5", "--max needs --bins")]
    [InlineData("a:0|b:0", "", "every weight is 0")]
    public void UnsuitableInputIsRefusedBeforeTheFirstReplicate(string histogram, string options, string message) => Assert.Contains(
        message,
        Assert.Throws<DiscreteRvException>(() => Resampled.Sampler(Typed.Histogram(histogram), options).Draw(new RandomStream(1), Shard.Whole, RunContext.Silent)).InFlags(),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("interval=bca", "--interval needs --statistic")]
    [InlineData("replicates=0", "--replicates must be")]
    [InlineData("statistic=mean replicates=1", "from 2")]
    [InlineData("statistic=mean size=0", "--size must be")]
    [InlineData("statistic=mean confidence=95", "such as 0.95")]
    [InlineData("statistic=mean interval=normal", "percentile, basic, bca")]
    [InlineData("statistic=mean interval=bca no-replace", "cannot be used with --no-replace")]
    [InlineData("statistic=mean shard=1/2", "cannot be used with --shard")]
    [InlineData("statistic=p101", "p0 to p100")]
    [InlineData("statistic=,", "needs a name")]
    public void BadOptionsAreRefusedWithoutInput(string options, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Resampled.Options(options)).InFlags(), StringComparison.Ordinal);

    private static string[] Run(string options, Shard shard, int threads) =>
    [
        .. Resampled.Sampler(Counts, options).Draw(new RandomStream(7), shard, new RunContext { Threads = threads }).ToList()
            .Select(row => $"{row.Replicate}: {string.Join(' ', row.Counts)}"),
    ];
}

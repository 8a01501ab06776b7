namespace DiscreteRv.Tests;

public sealed class LawCountsTests
{
    [Theory]
    [InlineData("poisson --mean 4", 1_000_000_000_000_000_000)]
    [InlineData("poisson --mean 4", long.MaxValue)]
    [InlineData("poisson --mean 4", 1000)]
    [InlineData("poisson --mean 0", 1_000_000)]
    [InlineData("poisson --mean 1e12", 200_000)]
    [InlineData("poisson --mean 4 --min 50", 1_000_000_000_000)]
    [InlineData("binomial --trials 1e7 --probability 0.3", 1_000_000_000_000_000)]
    [InlineData("zipf --exponent 3", 1_000_000_000_000)]
    [InlineData("zipf --exponent 1.1 --max 1e6", 300_000)]
    [InlineData("normal --mean -5 --sigma 300", 1_000_000_000)]
    [InlineData("uniform --min -9223372036854775808 --max 9223372036854775807", 100_000)]
    [InlineData("dice --trials 50 --sides 6", 1_000_000_000)]
    [InlineData("--mass 6/(pi^2*k^2) --min 1", 10_000_000)]
    [InlineData("--mass k --max 5000", 1_000_000_000)]
    public void CountsAscendAddUpAndFitTheLaw(string text, long draws)
    {
        DiscreteDistribution law = Laws.Parse(text);
        var random = new RandomStream(3);
        (long Value, long Count)[] counts = [.. LawCounts.Draw(law, draws, random, RunContext.Silent)];

        Assert.Equal(1UL, random.Position);
        Assert.Equal(draws, counts.Sum(row => row.Count));
        Assert.DoesNotContain(counts, row => row.Count <= 0);
        Assert.DoesNotContain(counts.Zip(counts.Skip(1)), pair => pair.First.Value >= pair.Second.Value);
        Assert.True(Laws.Fit(counts, law));
    }

    [Fact]
    public void NoDrawsGiveNoCounts() => Assert.Empty(LawCounts.Draw(new Poisson(4), 0, new RandomStream(1), RunContext.Silent));

    [Fact]
    public void ADrawPastTheLimitIsRefusedBeforeAnyCount() =>
        Assert.Contains("--max", Assert.Throws<DiscreteRvException>(() => LawCounts.Draw(new Zipf(1.1), 1_000_000, new RandomStream(1), RunContext.Silent)).InFlags());

    [Theory]
    [InlineData(0)]
    [InlineData(ulong.MaxValue)]
    public void AStuckWordStillPlacesEveryDraw(ulong word) =>
        Assert.Equal(100_000, LawCounts.Draw(new Poisson(4), 100_000, ForcedWords.Always(word), RunContext.Silent).Sum(row => row.Count));

    [Fact]
    public void ALongRunCanBeStopped()
    {
        using var stop = new CancellationTokenSource();
        var context = new RunContext { Cancellation = stop.Token, Progress = (_, _) => stop.Cancel() };
        Assert.Throws<OperationCanceledException>(() => LawCounts.Draw(new Poisson(1e18), long.MaxValue, new RandomStream(1), context).Count());
    }
}

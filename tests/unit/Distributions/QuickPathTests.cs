namespace DiscreteRv.Tests;

/// <summary>The short cuts of the samplers, against the plain calculations that they stand for.</summary>
public sealed class QuickPathTests
{
    [Fact]
    public void QuickLogarithmsKeepTheirBounds()
    {
        var random = new RandomStream(1);
        for (int i = 0; i < 20_000; i++)
        {
            double x = Math.Exp((42 * random.NextDouble()) - 21);
            Assert.Equal(Math.Log(x), QuickLog.Of(x), 1e-15 + (4e-16 * Math.Abs(Math.Log(x))));
            long n = Math.Min((long)x, QuickLog.LargestCount);
            Assert.Equal(SaddlePoint.PreciseLogFactorial(n).Value, QuickLog.OfFactorial(n), 1e-5);
        }
    }

    [Fact]
    public void AGeometricDrawIsTheCarefulQuotient()
    {
        var parameters = new RandomStream(2);
        var quick = new RandomStream(1);
        var careful = new RandomStream(1);
        for (int i = 0; i < 100_000; i++)
        {
            double probability = Math.Exp(-8 * parameters.NextDouble());
            long failures = Geometric.DrawFailures(careful.NextSide(), -Portable.Log1p(-probability));
            Assert.Equal(failures + 1, Geometric.Draw(quick, probability));
        }
    }

    // Cells a quarter wide out to 4.25 on each side, which is past the start of the ziggurat's tail.
    [Fact]
    public void NormalVariatesFit()
    {
        const int Half = 18;
        RandomStream side = new RandomStream(1).NextSide();
        long[] counts = new long[2 * Half];
        for (int i = 0; i < 3_000_000; i++)
        {
            counts[Math.Clamp((int)Math.Floor(4 * side.Normal()) + Half, 0, counts.Length - 1)]++;
        }

        double[] cdf = [0, .. Enumerable.Range(1, counts.Length - 1).Select(edge => Tails.NormalCdf((edge - Half) / 4.0)), 1];
        Frequencies.AssertFit(counts, [.. cdf.Zip(cdf[1..], (below, above) => above - below)]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    public void TurningItemsAwayInBulkChangesNoSample(int count)
    {
        var random = new RandomStream(2);
        double[] weights = [.. Enumerable.Range(0, 40_000).Select(i => i % 97 == 0 ? 0 : Math.Exp(5 * random.NextDouble()))];
        var reservoir = new Reservoir(new KeyStream(new RandomStream(1)), count);
        var held = new Dictionary<int, int>();
        for (int i = 0; i < weights.Length; i++)
        {
            held[reservoir.Offer(weights[i])] = i;
        }

        Assert.Equal(reservoir.Order().Select(slot => held[slot]), Sampling.WithoutReplacement(new RandomStream(1), weights, count));
    }

    // So many weights are shared a vector at a time, but for the last three.
    [Fact]
    public void SharesOfManyWeightsAreRoundedDownButNeverToZero()
    {
        double[] weights = [.. Enumerable.Range(0, 20_003).Select(i => (i % 5) switch { 0 => 0, 1 => 1e-300, _ => i })];
        ulong[] words = new ulong[weights.Length];
        int largest = Weights.ShareWords(weights, words);
        double factor = Math.Pow(2, 64) / weights.Sum();
        Assert.All(
            Enumerable.Range(0, weights.Length).Where(i => i != largest),
            i => Assert.Equal(weights[i] == 0 ? 0 : Math.Max(Math.Floor(weights[i] * factor), 1), words[i]));
        Assert.Equal(0UL, words.Aggregate((sum, count) => sum + count));
    }

    [Fact]
    public void TheFrequencyCheckCanFailWithFewDraws()
    {
        Assert.False(Frequencies.Fit([0, 30], [1, 1e-3]));
        Assert.False(Frequencies.Fit([999_980, 20], [1, 1e-6]));
        Assert.True(Frequencies.Fit([999_998, 2], [1, 1e-6]));
    }
}

using System.Numerics;

namespace DiscreteRv.Tests;

public class AliasTableTests
{
    [Fact]
    public void EveryWordOfANarrowTableIsCounted()
    {
        // Weights that total 2^10 make a table that reads only the top 10 and the bottom 3 bits of a word.
        double[] weights = [1, 0, 500, 23, 300, 200];
        ulong[] cells = AliasCells.Build(weights);
        foreach (ulong middle in new ulong[] { 0, (1UL << 54) - 8 })
        {
            double[] hits = new double[weights.Length];
            for (ulong word = 0; word < 1 << 13; word++)
            {
                hits[AliasCells.IndexOf(cells, ((word >> 3) << 54) | middle | (word & 7))] += 1.0 / 8;
            }

            Assert.Equal(weights, hits);
        }
    }

    [Fact]
    public void WordCountsMatchBigIntegerShares()
    {
        var random = new Random(1);
        for (int round = 0; round < 600; round++)
        {
            int spread = new[] { 0, 3, 70, 1000 }[round % 4], centre = random.Next(-1070 + spread, 1021 - spread);
            double[] weights = [.. Enumerable.Range(0, random.Next(1, round % 50 == 0 ? 9000 : 120)).Select(i =>
                i > 0 && random.Next(5) == 0 ? 0 : Math.ScaleB(round % 3 == 0 ? 1.1 : 1 + random.NextDouble(), centre + random.Next(-spread, spread + 1)))];
            BigInteger[] exact = [.. weights.Select(Exact)];
            BigInteger total = exact.Aggregate(BigInteger.Add);
            BigInteger[] words = WordsByBisection(AliasCells.Build(weights));
            var table = new AliasTable(weights);
            for (int i = 0; i < words.Length; i++)
            {
                bool positive = i < weights.Length && weights[i] > 0;
                Assert.Equal(positive, words[i] > 0);
                if (positive)
                {
                    BigInteger share = (exact[i] << 64) / total;
                    Assert.True(BigInteger.Abs(words[i] - share) <= weights.Length + 1 + (share >> 50), $"round {round}, index {i}");
                    Assert.Equal(1, Math.ScaleB((double)words[i], -64) / table.Probability(i), 1e-15);
                }
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(5)]
    public void ALargeTableKeepsEveryWordOfEveryShare(int skew)
    {
        var random = new Random(skew);
        double[] weights = [.. Enumerable.Range(0, 100_000).Select(i => i % 11 == 0 ? 0 : Math.Pow(random.NextDouble(), skew))];
        ulong[] shares = new ulong[weights.Length];
        Weights.ShareWords(weights, shares);
        Assert.True(AliasCells.CountWords(AliasCells.Build(weights), weights.Length).SequenceEqual(shares.Select(words => (UInt128)words)));
    }

    [Theory]
    [InlineData(new[] { 0.3333334, 0.3333334, 0.3333334, 0 }, new[] { 1 / 3.0, 1 / 3.0, 1 / 3.0, 0 })]
    [InlineData(new[] { 1e308, 1e308 }, new[] { 0.5, 0.5 })]
    [InlineData(new[] { 5e-324, 5e-324 }, new[] { 0.5, 0.5 })]
    [InlineData(new[] { 7.0 }, new[] { 1.0 })]
    [InlineData(new[] { 0, 7.0, 0 }, new[] { 0, 1.0, 0 })]
    public void AwkwardWeightsGetTheirShare(double[] weights, double[] expected)
    {
        var table = new AliasTable(weights);
        Assert.All(Enumerable.Range(0, weights.Length), i => Assert.Equal(expected[i], table.Probability(i), 1e-15));
        Frequencies.AssertFit(Frequencies.Tally(table, 100_000, seed: 1), expected);
    }

    [Theory]
    [InlineData(new[] { 2, double.NaN }, "index 1: NaN is not a number")]
    [InlineData(new[] { 2, double.PositiveInfinity }, "index 1: inf is infinite")]
    [InlineData(new[] { 2, -1.0 }, "index 1: -1 is negative")]
    [InlineData(new[] { 0.0, 0 }, "every weight is 0")]
    [InlineData(new double[0], "no weights")]
    public void BadWeightsAreRefused(double[] weights, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => new AliasTable(weights)).InFlags());

    [Fact]
    public void TheStatisticalCheckCatchesAPlantedBias()
    {
        Assert.True(Frequencies.Fit(Frequencies.Tally(new AliasTable([1, 2, 7]), 1_000_000, seed: 2), [1, 2, 7]));
        Assert.False(Frequencies.Fit(Frequencies.Tally(new AliasTable([1.03, 2, 7]), 1_000_000, seed: 2), [1, 2, 7]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(70_000)]
    public void KernelsThreadsAndSingleDrawsAgree(int count)
    {
        double[] weights = [.. Enumerable.Range(1, count).Select(i => (double)(i * 7919 % 1000))];
        var table = new AliasTable(weights);
        var one = new RandomStream(5);
        int[] expected = [.. Enumerable.Range(0, 200_003).Select(_ => table.Sample(one))];
        ulong[] words = new ulong[expected.Length];
        new RandomStream(5).Fill(words);
        foreach (Kernel kernel in Enum.GetValues<Kernel>())
        {
            int[] mapped = new int[words.Length];
            AliasKernels.Map(kernel, AliasCells.Build(weights), words, mapped);
            Assert.True(expected.AsSpan().SequenceEqual(mapped), kernel.ToString());
        }

        int[] threaded = new int[expected.Length];
        var many = new RandomStream(5);
        table.Fill(many, threaded.AsSpan(0, 3));
        table.Fill(many, threaded.AsMemory(3), threads: 3);
        Assert.True(expected.AsSpan().SequenceEqual(threaded));
        Assert.Equal(one.NextUInt64(), many.NextUInt64());
    }

    [Fact]
    public void DrawsAllocateNothing()
    {
        var table = new AliasTable([1, 2, 7]);
        var random = new RandomStream(1);
        int[] indexes = new int[100_000];
        table.Fill(random, indexes);
        long before = GC.GetAllocatedBytesForCurrentThread();
        table.Fill(random, indexes);
        table.Sample(random);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    // A double times 2^1074, which is a whole number.
    private static BigInteger Exact(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value), fraction = bits & ((1L << 52) - 1);
        return bits >> 52 == 0 ? fraction : new BigInteger(fraction | (1L << 52)) << (int)((bits >> 52) - 1);
    }

    // Counts words through the draw itself: in each cell, finds the first word that gives what the last word gives.
    private static BigInteger[] WordsByBisection(ulong[] cells)
    {
        int bits = BitOperations.Log2((uint)cells.Length);
        var words = new BigInteger[cells.Length];
        for (ulong cell = 0; cell < (ulong)cells.Length; cell++)
        {
            ulong low = 0, high = ulong.MaxValue >> bits;
            int last = AliasCells.IndexOf(cells, (high << bits) | cell);
            while (low < high)
            {
                ulong middle = low + ((high - low) / 2);
                (low, high) = AliasCells.IndexOf(cells, (middle << bits) | cell) == last ? (low, middle) : (middle + 1, high);
            }

            words[AliasCells.IndexOf(cells, cell)] += low;
            words[last] += (BigInteger.One << (64 - bits)) - low;
        }

        return words;
    }
}

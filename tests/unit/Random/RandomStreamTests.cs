namespace DiscreteRv.Tests;

public class RandomStreamTests
{
    // Outputs of the authors' xoshiro256plusplus.c and splitmix64.c, as recorded in the tests of Rust's rand_xoshiro.
    [Fact]
    public void GeneratorsGiveTheirReferenceOutputs()
    {
        var generator = new Xoshiro(1, 2, 3, 4);
        Assert.Equal<ulong>(
            [41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205, 9973669472204895162, 14011001112246962877],
            Enumerable.Range(0, 7).Select(_ => generator.Next()).ToArray());
        Assert.Equal<ulong>(
            [1985237415132408290, 2979275885539914483, 13511426838097143398, 8488337342461049707],
            Enumerable.Range(0, 4).Select(i => GeneratorFamily.SplitMix(1477776061723855037, (ulong)i)).ToArray());
    }

    [Theory]
    [InlineData(0UL, 0UL)]
    [InlineData(ulong.MaxValue, 1UL << 53)]
    public void EveryKernelInterleavesEightLanes(ulong seed, ulong block)
    {
        var family = new GeneratorFamily(seed, 0);
        Xoshiro[] lanes = [.. Enumerable.Range(0, 8).Select(lane => family.Start((8 * block) + (ulong)lane))];
        ulong[] expected = [.. Enumerable.Range(0, 1024).Select(i => lanes[i % 8].Next())];
        foreach (Kernel kernel in Enum.GetValues<Kernel>())
        {
            ulong[] words = new ulong[1024];
            BlockKernels.Fill(kernel, family, block, words);
            Assert.Equal(expected, words);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1023)]
    [InlineData(1024)]
    [InlineData(2500)]
    public void SkippingAndRestoringLandOnTheSameWord(int position)
    {
        ulong[] words = new ulong[position + 1];
        new RandomStream(9).Fill(words);
        var skipped = new RandomStream(9);
        skipped.Skip((ulong)position);
        Assert.Equal($"discreterv-stream-1:9:{position}", skipped.SaveState());
        Assert.Equal(words[^1], RandomStream.Restore(skipped.SaveState()).NextUInt64());
        Assert.Equal(words[^1], skipped.NextUInt64());
    }

    [Fact]
    public void BadStatesAreRefused()
    {
        Assert.Contains("not a saved stream", Assert.Throws<DiscreteRvException>(() => RandomStream.Restore("discreterv-stream-1:-1:0")).InFlags());
        Assert.Contains("seeded", Assert.Throws<DiscreteRvException>(() => RandomStream.Secure().SaveState()).InFlags());
    }

    [Fact]
    public void BoundedIntegersHaveNoModuloBias()
    {
        // With this bound, a plain multiplication would give the multiples of 3 twice their share.
        var random = new RandomStream(3);
        long[] counts = new long[3];
        for (int i = 0; i < 100_000; i++)
        {
            counts[random.NextUInt64(3UL << 62) % 3]++;
        }

        Frequencies.AssertFit(counts, [1, 1, 1]);
        Assert.Equal(100_000UL, random.Position);
        Assert.Equal(0UL, ForcedWords.Always(0).NextUInt64(3));
        Assert.Equal(2UL, ForcedWords.Always(ulong.MaxValue).NextUInt64(3));
        Assert.Throws<ArgumentOutOfRangeException>(() => random.NextUInt64(0));
    }

    [Fact]
    public void NeighbouringSeedsBlocksAndSidesShareNoWords()
    {
        var seen = new HashSet<ulong>();
        for (ulong seed = 0; seed < 50; seed++)
        {
            var random = new RandomStream(seed);
            for (int i = 0; i < 3000; i++)
            {
                Assert.True(seen.Add(random.NextUInt64()) && seen.Add(random.Side().NextUInt64()));
            }
        }
    }

    [Fact]
    public void SecureAndUnseededStreamsDoNotRepeat()
    {
        Assert.NotEqual(RandomStream.Secure().NextUInt64(), RandomStream.Secure().NextUInt64());
        Assert.NotEqual(new RandomStream().Seed, new RandomStream().Seed);
    }

    [Fact]
    public void OrderedPiecesKeepTheirOrderAndTheirFailure()
    {
        var seen = new List<long>();
        Assert.Throws<InvalidOperationException>(() => seen.AddRange(OrderedParallel
            .Produce(100, 3, () => new long[1], (piece, buffer) => buffer[0] = piece == 40 ? throw new InvalidOperationException() : piece)
            .Select(buffer => buffer[0])));
        Assert.Equal(Enumerable.Range(0, 40).Select(i => (long)i), seen);
    }
}

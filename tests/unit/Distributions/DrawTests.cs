namespace DiscreteRv.Tests;

/// <summary>One list of samplers, with every law of the catalogue and every internal branch, feeds each check.</summary>
public sealed class DrawTests
{
    private const int Draws = 100_000;

    private static readonly string[] Fixed =
    [
        .. LawCatalog.All.Select(law => $"{law.Name} {law.Example.InFlags()}"),
        "poisson --mean 0.001",
        "poisson --mean 100000",
        "poisson --mean 200000",
        "poisson --mean 1e12",
        "poisson --mean 1e18",
        "poisson --mean 4 --min 1",
        "poisson --mean 1e12 --min 1000100000000",
        "binomial --trials 1e9 --probability 0.3",
        "binomial --trials 1e18 --probability 0.9999999999999999",
        "geometric --probability 1e-15 --failures",
        "negative-binomial --successes 0.1 --probability 1e-6",
        "hypergeometric --population 1e18 --successes 3e17 --trials 7e17",
        "logarithmic --probability 0.999999999",
        "zipf --exponent 2",
        "zipf --exponent 4",
        "zipf --exponent 0 --max 9223372036854775807",
        "pareto --exponent 0.5",
        "pareto --exponent 0.001 --max 1e18",
        "uniform --min -9223372036854775808 --max 9223372036854775807",
        "uniform --min -4e18 --max 9e18",
        "dice --trials 2 --sides 1e9",
        "dice --trials 30 --sides 11",
        "dice --trials 100 --sides 7",
        "dice --trials 10 --sides 6 --min 50",
        "normal --mean 0.3 --sigma 0.4",
        "normal --mean -1e18 --sigma 1e17",
        "negative-binomial --mean 4 --successes 1.5",
        "beta-binomial --trials 20 --probability 0.4 --correlation 0.7",
        "beta-binomial --trials 1e12 --probability 0.6 --correlation 0.8",
        "beta-binomial --trials 1e12 --probability 0.6 --correlation 0.8 --min 5 --max 999999000000",
        "beta-binomial --trials 1e9 --probability 0.9 --correlation 0.2",
        "beta-binomial --trials 7 --probability 0.3 --correlation 1",
        "benford",
        "benford --digits 18",
        "poisson --mean 4 --zero-inflation 0.3",
        "poisson --mean 2 --min 1 --zero-inflation 0.6",
        "poisson --mean 1e12 --zero-inflation 0.1",
        "normal --mean -40 --sigma 3 --zero-inflation 0.25",
        "--mass k*(100-k) --max 100",
        "--mass exp(-4)*4^k/k!",
        "--mass exp(-1e5)*1e5^k/k!",
        "--mass 1/k-1/(k+1) --min 1",
        "--mass 1/k --min 1 --max 1e12",
    ];

    private static readonly Dictionary<string, Func<(DiscreteSampler Sampler, DiscreteDistribution Law)>> Branches = new(
    [
        .. Fixed.Select(text => Case(text, () => Laws.Parse(text), law => law)),
        .. new[] { 0.01, 0.5, 4, 14.05, 255.99, 256, 1e18 }.Select(mean => NoSetUp($"Poisson.Draw {mean:R}", () => new Poisson(mean), side => Poisson.Draw(side, mean))),
        .. new (long N, double P)[] { (1000, 1e-10), (5, 0.3), (19, 0.5), (20, 0.5), (1000, 0.999), (100, 0.7), (1_000_000, 0.01), (Limits.LawSize, 4e-18), (Limits.LawSize, 0.3) }
            .Select(given => NoSetUp($"Binomial.Draw {given.N} {given.P:R}", () => new Binomial(given.N, given.P), side => Binomial.Draw(side, given.N, given.P))),
        .. new[] { 0.9, 0.001, 0.0009, 1e-17 }.Select(p => NoSetUp($"Geometric.Draw {p:R}", () => new Geometric(p), side => Geometric.Draw(side, p))),
        .. new (long All, long Good, long N)[] { (2, 1, 1), (52, 13, 5), (1000, 990, 980), (1_000_000, 400_000, 100_000), (Limits.LawSize, Limits.LawSize / 3, Limits.LawSize / 2) }
            .Select(given => NoSetUp(
                $"Hypergeometric.Draw {given.All} {given.Good} {given.N}", () => new Hypergeometric(given.All, given.Good, given.N), side => Hypergeometric.DrawByRatio(side, given.All, given.Good, given.N))),
    ]);

    public static TheoryData<string> Names => [.. Branches.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void DrawsFitTheLaw(string name)
    {
        (DiscreteSampler sampler, DiscreteDistribution law) = Branches[name]();
        long[] draws = Laws.Draws(sampler, Draws);
        Assert.True(Laws.Fit(draws, law));

        // A value that went through a double, or an offset that shares bits with the choice of its step, shows in the low bits.
        if (law.Pmf(law.Mode) < 1e-5)
        {
            Frequencies.AssertFit([.. draws.CountBy(value => value & 15).Select(cell => (long)cell.Value)], [.. Enumerable.Repeat(1.0, 16)]);
        }
    }

    [Fact]
    public void APlantedBiasIsCaught()
    {
        Assert.False(Laws.Fit(Laws.Draws(new Poisson(4.08), Draws), new Poisson(4)));
        Assert.False(Laws.Fit(Laws.Draws(new DiscreteNormal(0, 1.03e9), Draws), new DiscreteNormal(0, 1e9)));
        Assert.False(Laws.Fit(Laws.Draws(new Zipf(2, 300), Draws), new Zipf(2)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void OneAtATimeAndInBulkAreTheSame(string name)
    {
        DiscreteSampler sampler = Branches[name]().Sampler;
        var random = new RandomStream(1);
        Assert.Equal(Laws.Draws(sampler, 3000), Enumerable.Range(0, 3000).Select(_ => sampler.Sample(random)).ToArray());
        Assert.Equal(3000UL, random.Position);
    }

    [Theory]
    [InlineData("geometric --probability 0.01")]
    [InlineData("poisson --mean 1e12")]
    [InlineData("dice --trials 3 --sides 1000")]
    [InlineData("--mass 6/(pi^2*k^2) --min 1")]
    public void ThreadsChangeNothing(string text)
    {
        long[] threaded = new long[300_000];
        Laws.Parse(text).Fill(new RandomStream(1), threaded, threads: 3);
        Assert.True(threaded.AsSpan().SequenceEqual(Laws.Draws(Laws.Parse(text), threaded.Length)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AStuckWordEndsInsideTheSupport(string name)
    {
        (DiscreteSampler sampler, DiscreteDistribution law) = Branches[name]();
        foreach (ulong word in new ulong[] { 0, 1, 1UL << 63, ulong.MaxValue })
        {
            if (Laws.OrOverflow(() => sampler.Sample(ForcedWords.Always(word)), law) is long value)
            {
                Assert.True(law.LogPmf(value) > double.NegativeInfinity, $"the word {word} drew {value}");
            }
        }
    }

    [Theory]
    [InlineData("poisson --mean 4")]
    [InlineData("poisson --mean 1000")]
    [InlineData("poisson --mean 1e12")]
    [InlineData("poisson --mean 4 --min 50")]
    [InlineData("binomial --trials 100 --probability 0.3")]
    [InlineData("geometric --probability 0.01")]
    [InlineData("negative-binomial --successes 0.1 --probability 1e-6")]
    [InlineData("hypergeometric --population 1000 --successes 400 --trials 100")]
    [InlineData("logarithmic --probability 0.9")]
    [InlineData("zipf --exponent 4")]
    [InlineData("pareto --exponent 1.5")]
    [InlineData("dice --trials 20 --sides 6")]
    [InlineData("normal --mean 0 --sigma 3")]
    [InlineData("--mass 6/(pi^2*k^2) --min 1")]
    [InlineData("--mass 0.002*0.998^k")]
    [InlineData("beta-binomial --trials 1000 --probability 0.3 --correlation 0.01")]
    [InlineData("poisson --mean 4 --zero-inflation 0.3")]
    public void ForcedTailsFitTheLaw(string text)
    {
        DiscreteDistribution law = Laws.Parse(text);
        (ulong word, long low, long high) = law.Sampler switch
        {
            Staircase stairs => (stairs.TailWord, stairs.Steps.Min(step => step.Start), stairs.Steps.Max(step => step.Start + step.Width - 1)),
            _ => ((TableWithTail)law.Sampler).Tail,
        };
        var fair = new RandomStream(1);
        long[] draws = new long[8000];

        // Each draw starts at a forced word, and has more fair ones after it than it can use.
        RandomStream forced = ForcedWords.From(position => position % 128 == 0 ? word : fair.NextUInt64());
        for (int i = 0; i < draws.Length; i++)
        {
            draws[i] = law.Sample(forced);
            forced.Fill(new ulong[128 - (forced.Position % 128)]);
        }

        Frequencies.AssertRate(draws.Count(value => value < low), draws.Length, law.Cdf(low - 1) / (law.Cdf(low - 1) + law.Sf(high)));
        Assert.True(Laws.Fit(draws.Where(value => value >= low), law.Between(high + 1, null)));
        Assert.True(low == law.Low || Laws.Fit(draws.Where(value => value < low), law.Between(null, low - 1)));
    }

    [Fact]
    public void TheTailCellHasTheMassOfTheTails()
    {
        var law = new Geometric(0.01);
        long high = ((TableWithTail)law.Sampler).Tail.High;
        Frequencies.AssertRate(Laws.Draws(law, 4_000_000).Count(value => value > high - 500), 4_000_000, Math.Pow(0.99, high - 500));
    }

    [Fact]
    public void SeededDrawsNeverChange()
    {
        string[] lines = [.. Branches.Select(branch => Laws.Pin(branch.Key, Laws.Draws(branch.Value().Sampler, 20_000, seed: 42))), .. Counts("poisson --mean 4"), .. Counts("zipf --exponent 3")];
        Laws.AssertPinned("law-draws.tsv", lines);

        static IEnumerable<string> Counts(string text) =>
            [Laws.Pin($"counts of {text}", [.. LawCounts.Draw(Laws.Parse(text), 1_000_000_000_000, new RandomStream(42), RunContext.Silent).Select(row => row.Count)])];
    }

    private static KeyValuePair<string, Func<(DiscreteSampler, DiscreteDistribution)>> NoSetUp(FormattableString name, Func<DiscreteDistribution> make, Func<RandomStream, long> draw) =>
        Case(FormattableString.Invariant(name), make, _ => new Direct(draw));

    private static KeyValuePair<string, Func<(DiscreteSampler, DiscreteDistribution)>> Case(string name, Func<DiscreteDistribution> make, Func<DiscreteDistribution, DiscreteSampler> sampler)
    {
        var law = new Lazy<DiscreteDistribution>(make);
        return new(name, () => (sampler(law.Value), law.Value));
    }

    // Unlike DiscreteSampler.From, it leaves the function to keep to one position of the stream.
    private sealed class Direct(Func<RandomStream, long> draw) : DiscreteSampler
    {
        public override long Sample(RandomStream random) => draw(random);
    }
}

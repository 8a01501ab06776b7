namespace DiscreteRv.Tests;

/// <summary>The draws with no set-up, against the masses that <see cref="AccuracyTests"/> holds to mpmath.</summary>
public sealed class VaryingLawTests
{
    private const int Draws = 30_000;

    // A draw from an unlikely range costs about twenty plain ones.
    private const int DrawsInRange = 5000;

    private static readonly string[] Cases =
    [
        .. LawCatalog.Forms.Select(law => $"{law.Name} {law.Example.InFlags()}"),
        "geometric --probability 0.3 --failures",
        "negative-binomial --successes 0.1 --probability 1e-6",
        "negative-binomial --successes 1e17 --probability 0.3",
        "negative-binomial --mean 4 --successes 1e18",
        "negative-binomial --mean 5e17 --successes 3",
        "hypergeometric --population 1e9 --successes 4e8 --trials 1e5",
        "logarithmic --probability 0.2",
        "logarithmic --probability 0.999999999999999",
        "zipf --exponent 1.5",
        "zipf --exponent 6",
        "zipf --exponent 0 --max 1024",
        "zipf --exponent 0.5 --max 9223372036854775807",
        "zipf --exponent 1.01 --max 1e18",
        "zipf --exponent 1 --max 5",
        "pareto --exponent 0.5",
        "uniform --min -9223372036854775808 --max 9223372036854775807",
        "dice --trials 100 --sides 7",
        "normal --mean 0.3 --sigma 0.4",
        "normal --mean -7.5 --sigma 0.001",
        "normal --mean -0.7 --sigma 1.5",
        "normal --mean -1e18 --sigma 1e17",
        "beta-binomial --trials 20 --probability 0.4 --correlation 0.7",
        "beta-binomial --trials 20 --probability 0.4 --correlation 0.999",
        "beta-binomial --trials 20 --probability 0.4 --correlation 1",
        "beta-binomial --trials 20 --probability 0.4 --correlation 0",
        "beta-binomial --trials 1e18 --probability 0.3 --correlation 1e-18",
        "benford",
        "benford --digits 18",
        "poisson --mean 4 --zero-inflation 0.3",
        "poisson --mean 2 --min 1 --zero-inflation 0.6",
        "poisson --mean 0.2 --min 1",
        "poisson --mean 4 --min 50",
        "poisson --mean 1e12 --min 999999990000 --max 1000000020000",
        "binomial --trials 1000 --probability 0.5 --max 100",
        "geometric --probability 1e-17 --min 1e18 --max 2e18",
        "zipf --exponent 3 --min 1000",
        "pareto --exponent 0.15 --min 1e9 --max 1e18",
        "normal --mean 0 --sigma 10 --max -45",
        "dice --trials 4 --sides 6 --min 21",
        "beta-binomial --trials 1000 --probability 0.5 --correlation 0.99 --min 2 --max 995",
    ];

    public static TheoryData<string> Texts => [.. Cases];

    [Theory]
    [MemberData(nameof(Texts))]
    public void DrawsFitTheLaw(string text)
    {
        DiscreteDistribution law = Laws.Parse(text);
        long[] draws = Draw(text, law is Conditioned ? DrawsInRange : Draws);
        Assert.True(Laws.Fit(draws, law));

        // A value that went through a double shows in the low bits.
        long[] lowBits = new long[16];
        foreach (long value in draws.Where(value => value is > 1L << 40 or < -1L << 40))
        {
            lowBits[value & 15]++;
        }

        Assert.True(lowBits.Sum() == 0 || Frequencies.Fit(lowBits, [.. Enumerable.Repeat(1.0, 16)]));
    }

    [Theory]
    [InlineData("negative-binomial --mean 4 --successes 1.8", "negative-binomial --mean 4 --successes 1.5")]
    [InlineData("zipf --exponent 1.55", "zipf --exponent 1.5")]
    [InlineData("normal --mean 0.33 --sigma 0.4", "normal --mean 0.3 --sigma 0.4")]
    public void APlantedBiasIsCaught(string drawn, string claimed) =>
        Assert.False(Laws.Fit(Draw(drawn, Draws), Laws.Parse(claimed)));

    [Theory]
    [MemberData(nameof(Texts))]
    public void AStuckWordEndsInsideTheSupport(string text)
    {
        DiscreteDistribution law = Laws.Parse(text);
        Func<RandomStream, long> draw = Drawer(text);
        foreach (ulong word in new ulong[] { 1UL << 63, ulong.MaxValue })
        {
            long value = Laws.OrOverflow(() => draw(ForcedWords.Always(word)), law) ?? law.Mode;
            Assert.InRange(value, law.Low, law.High);
        }
    }

    [Theory]
    [InlineData("zipf --exponent 1.05")]
    [InlineData("zipf --exponent 1.2 --min 1e15")]
    [InlineData("pareto --exponent 0.05")]
    [InlineData("negative-binomial --mean 1e18 --successes 0.05")]
    public void ValuesPast64BitsAreRefusedAsOftenAsTheyOccur(string text)
    {
        const int Trials = 1000;
        DiscreteDistribution law = Laws.Parse(text);
        Func<RandomStream, long> draw = Drawer(text);
        var random = new RandomStream(1);
        int refused = Enumerable.Range(0, Trials).Count(_ => Laws.OrOverflow(() => draw(random), law) is null);
        Frequencies.AssertRate(refused, Trials, law.OverflowMass);
    }

    [Theory]
    [InlineData("poisson --mean -1 --zero-inflation 1", "--mean must be")]
    [InlineData("poisson --mean 1 --zero-inflation 2", "--zero-inflation must be")]
    [InlineData("poisson --mean 1 --min 5 --max 4", "--min 5 is above --max 4")]
    [InlineData("binomial --trials 2.5 --probability 0.5", "--trials must be a whole number")]
    [InlineData("binomial --trials 3 --probability 0.5 --min 4", "leave no value")]
    [InlineData("binomial --trials 3", "needs --probability")]
    [InlineData("beta-binomial --trials 9 --probability 0.5 --correlation 1 --min 1 --max 8", "probability is 0")]
    [InlineData("negative-binomial --mean 1 --probability 0.5 --successes 2", "not both")]
    [InlineData("benford --digits 19", "--digits must be")]
    public void BadParametersAreRefusedAsTheLawRefusesThem(string text, string message)
    {
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Draw(text, 1)).InFlags());
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Laws.Parse(text)).InFlags());
    }

    [Fact]
    public void APlainDrawAllocatesNothing()
    {
        var random = new RandomStream(1);
        foreach (LawEntry entry in LawCatalog.Forms)
        {
            Func<RandomStream, long> draw = Drawer($"{entry.Name} {entry.Example.InFlags()} --zero-inflation 0.1");

            // The first pass builds the shared tables that these draws use.
            long allocated = 0;
            for (int pass = 0; pass < 2; pass++)
            {
                random.Follow(0);
                long before = GC.GetAllocatedBytesForCurrentThread();
                for (int i = 0; i < 200; i++)
                {
                    draw(random);
                }

                allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            }

            Assert.True(allocated == 0, $"{entry.Name} allocated {allocated} bytes");
        }
    }

    [Fact]
    public void SeededDrawsNeverChange() =>
        Laws.AssertPinned("varying-draws.tsv", Cases.Select(text => Laws.Pin(text, Draw(text, 1000))));

    private static long[] Draw(string text, int count)
    {
        Func<RandomStream, long> draw = Drawer(text);
        var random = new RandomStream(1);
        long[] draws = [.. Enumerable.Range(0, count).Select(_ => draw(random))];
        Assert.Equal((ulong)count, random.Position);
        return draws;
    }

    // Every parameter is given anew for each draw.
    private static Func<RandomStream, long> Drawer(string text)
    {
        LawParameters given = LawParser.ParseParameters(Laws.Options("--dist " + text));
        var law = new VaryingLaw(text.Split(' ')[0], LawParameters.None, [.. given.Names]);
        Amount[] values = [.. given.Names.Select(name => given.Number(name)!.Value)];
        return random => law.Draw(random, values);
    }
}

using System.Text;

namespace DiscreteRv.Tests;

/// <summary>How often each way of sampling rows includes each row, at the false-alarm rate of <see cref="Frequencies"/>.</summary>
/// <remarks>One run has many groups of the same four rows, so each group is a trial, and each set of rows is a cell.</remarks>
public class InclusionTests
{
    private const int Groups = 3000;

    private static readonly string Input = "team,user,row,pay\n" + string.Concat(
        from row in Enumerable.Range(0, 4)
        from team in Enumerable.Range(0, Groups)
        select $"g{team},{(4 * team) + row + 1},{row},{row + 1}\n");

    public static TheoryData<string, bool> OrderedPairs => new()
    {
        { "--fraction 50%", false },
        { "--fraction 50% --weight pay", true },
        { "--shuffle", false },
        { "--shuffle --weight pay", true },
        { "--quota QUOTAS", false },
        { "--quota QUOTAS --weight pay", true },
        { $"--rows --no-replace --allocate -n {2 * Groups}", false },
        { "--key user -n 2", false },
        { "--key user --shuffle", false },
    };

    [Theory]
    [MemberData(nameof(OrderedPairs))]
    public void TheFirstTwoRowsOfAGroupAreSuccessiveDraws(string options, bool isWeighted)
    {
        string quotas = string.Join(',', Enumerable.Range(0, Groups).Select(team => $"g{team}=2"));
        Cli run = Cli.Run($"sample --by team --seed 11 {options.Replace("QUOTAS", quotas, StringComparison.Ordinal)}", Input);
        long[] pairs = new long[16];
        IEnumerable<string[]> rows = run.Lines[1..].Select(line => line.Split(','));
        foreach (IGrouping<string, int> team in rows.GroupBy(row => row[0], row => row[2][0] - '0'))
        {
            pairs[(4 * team.First()) + team.ElementAt(1)]++;
        }

        double[] equal = PairChances([1, 1, 1, 1]), weighted = PairChances([1, 2, 3, 4]);
        Assert.Equal(Groups, pairs.Sum());
        Frequencies.AssertFit(pairs, isWeighted ? weighted : equal);
        Assert.False(Frequencies.Fit(pairs, isWeighted ? equal : weighted));
    }

    [Fact]
    public void AShareOfKeysKeepsNeighboursIndependently()
    {
        int[] kept = new int[Groups];
        Cli run = Cli.Run("sample --key user --fraction 30% --seed 11", Input);
        foreach (string[] row in run.Lines[1..].Select(line => line.Split(',')))
        {
            kept[int.Parse(row[0][1..], null)] |= 1 << (row[2][0] - '0');
        }

        long[] patterns = [.. Enumerable.Range(0, 16).Select(pattern => (long)kept.Count(own => own == pattern))];
        Frequencies.AssertFit(patterns, PatternChances(4, 0.3));
        Assert.False(Frequencies.Fit(patterns, PatternChances(4, 0.36)));
    }

    [Fact]
    public void TheKeysOneToThreeAreIndependentUnderNeighbouringSeeds()
    {
        long[] Patterns(Func<ulong, byte[], ulong> hash)
        {
            long[] patterns = new long[64];
            for (ulong seed = 0; seed < 40_000; seed += 2)
            {
                bool IsKept(int bit) => hash(seed + (ulong)(bit / 3), Encoding.UTF8.GetBytes($"{1 + (bit % 3)}")) < 1UL << 63;
                patterns[Enumerable.Range(0, 6).Sum(bit => IsKept(bit) ? 1 << bit : 0)]++;
            }

            return patterns;
        }

        Frequencies.AssertFit(Patterns((seed, key) => KeyHash.Of(seed, key)), PatternChances(6, 0.5));
        Assert.False(Frequencies.Fit(Patterns((seed, key) => GeneratorFamily.SplitMix(seed + key[0], 0)), PatternChances(6, 0.5)));
    }

    [Fact]
    public void ASparseShuffleIsTheStartOfTheWholeOne()
    {
        for (ulong seed = 0; seed < 200; seed++)
        {
            int[] Draw(int count) => PartialShuffle.Draw(new RandomStream(seed).NextSide(), 400, count);
            Assert.Equal(Draw(400)[..25], Draw(25));
            Assert.Equal(Enumerable.Range(0, 400), Draw(400).Order());
        }
    }

    private static double[] PairChances(double[] weights) =>
    [
        .. from first in Enumerable.Range(0, 4)
           from second in Enumerable.Range(0, 4)
           select first == second ? 0 : weights[first] * weights[second] / (weights.Sum() - weights[first]),
    ];

    private static double[] PatternChances(int bits, double chance) =>
        [.. Enumerable.Range(0, 1 << bits).Select(int.PopCount).Select(ones => Math.Pow(chance, ones) * Math.Pow(1 - chance, bits - ones))];
}

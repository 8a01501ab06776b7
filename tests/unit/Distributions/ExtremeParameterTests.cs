namespace DiscreteRv.Tests;

/// <summary>Laws with seeded, extreme parameters and ranges are refused or else behave: no hang, no NaN, nothing out of range.</summary>
public sealed class ExtremeParameterTests
{
    private const int Trials = 40;

    // Their masses take a hundred times as long.
    private const int DiceTrials = 8;

    private static readonly double[] Reals = [0, 5e-324, 1e-300, 1e-25, 1e-18, 1e-9, 0.5, 1 - 1e-9, 1 - 1e-16, 1, 1 + 3e-16, 1.0001, 2, 3, 5000, 1e9, 1e17, 1e18, 1e308];
    private static readonly long[] Wholes = [0, 1, 2, 3, 40, 41, 4096, 1L << 32, 1L << 53, Limits.LawSize - 1, Limits.LawSize, 4 * Limits.LawSize, long.MaxValue - 1, long.MaxValue];

    public static TheoryData<string> Names => [.. LawCatalog.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryLawBehaves(string name)
    {
        LawEntry entry = LawCatalog.All.First(law => law.Name == name);
        var random = new RandomStream(7);
        var faults = new List<string>();
        for (int made = 0; made < (name == "dice" ? DiceTrials : Trials);)
        {
            string text = name + string.Concat(entry.Parameters.Select(parameter => Option(parameter, random)));
            text += name == "uniform" ? "" : Bound(Setting.Min, random) + Bound(Setting.Max, random);
            DiscreteDistribution? law = null;
            Exception? fault = Record.Exception(() => Check(law = Laws.Parse(text), random));
            made += law is null ? 0 : 1;
            if (fault is not null && !(law is null && fault is DiscreteRvException))
            {
                faults.Add($"{text}: {fault.Message.ReplaceLineEndings(" ")}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(8)));
    }

    private static void Check(DiscreteDistribution law, RandomStream random)
    {
        Assert.InRange(law.Mode, law.Low, law.High);
        Assert.True(law.Mean >= law.Low - (1e-12 * Math.Abs((double)law.Low)) && (law.Max is null || law.Mean <= law.High + (1e-12 * Math.Abs((double)law.High))), $"mean {law.Mean}");
        Assert.True(law.Variance >= 0, $"variance {law.Variance}");
        Assert.True(law.Entropy >= 0, $"entropy {law.Entropy}");
        double total = law.Within(law.Low, law.High) + law.OverflowMass;
        Assert.True(Math.Abs(total - 1) < 1e-9, $"total {total}");
        foreach (long k in new[] { law.Low, law.Mode, law.High, Whole(random) })
        {
            (double pmf, double cdf, double sf) = (law.Pmf(k), law.Cdf(k), law.Sf(k));
            Assert.True(pmf >= 0 && pmf <= law.Pmf(law.Mode) * (1 + 1e-9) && pmf <= cdf * (1 + 1e-9) && sf >= 0 && Math.Abs(cdf + sf - 1) < 1e-9, $"at {k}: {pmf}, {cdf}, {sf}");
        }

        for (int i = 0; i < 20; i++)
        {
            if (Laws.OrOverflow(() => law.Sample(random), law) is long value)
            {
                Assert.True(law.LogPmf(value) > -800, $"drew {value}");
            }
        }
    }

    private static string Option(LawParameter parameter, RandomStream random) => $" {parameter.Name}".InFlags() + parameter.Kind switch
    {
        ParameterKind.Switch => "",
        _ when parameter.Name == Setting.Digits => " " + Show.Number((long)random.NextUInt64(20)),
        ParameterKind.Whole => " " + Show.Number(Whole(random) * Sign(random)),
        _ => " " + Show.Number((random.NextDouble() < 0.6 ? Reals[random.NextUInt64((ulong)Reals.Length)] : Math.Pow(10, (40 * random.NextDouble()) - 22)) * Sign(random)),
    };

    private static string Bound(Setting name, RandomStream random) => random.NextDouble() < 0.3 ? Option(LawParameter.Size(name), random) : "";

    private static long Whole(RandomStream random) =>
        random.NextDouble() < 0.6 ? Wholes[random.NextUInt64((ulong)Wholes.Length)] : (long)(random.NextUInt64() >> (1 + (int)random.NextUInt64(63)));

    private static int Sign(RandomStream random) => random.NextDouble() < 0.2 ? -1 : 1;
}

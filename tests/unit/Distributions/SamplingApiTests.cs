using System.Reflection;

namespace DiscreteRv.Tests;

/// <summary>What a C# programmer meets in the samplers and the laws.</summary>
public sealed class SamplingApiTests
{
    private static readonly (Action Call, string Start)[] BadArguments =
    [
        (() => _ = new Poisson(-1), "mean must be"),
        (() => _ = new Hypergeometric(10, 11, 2), "successes must be from 0 to population"),
        (() => _ = new BetaBinomial(10, 0.5, 2), "correlation must be"),
        (() => _ = new Benford(0), "digits must be"),
        (() => _ = new ZeroInflated(new Poisson(1), -0.1), "zeroInflation must be"),
        (() => NegativeBinomial.FromMean(double.NaN, 1), "mean must be"),
        (() => new Poisson(1).Quantile(2), "probability must be"),
        (() => WeightedSampler.Create([1], StaticMethod.Marsaglia, radix: 1), "radix must be"),
        (() => WeightedSampler.Create([1], StaticMethod.Alias, sizeFactor: 2), "sizeFactor does not apply"),
        (() => DynamicSampler.Create([1], (DynamicMethod)99), "method \"99\" is unknown"),
    ];

    [Fact]
    public void AnErrorNamesTheParameter() =>
        Assert.All(BadArguments, bad => Assert.StartsWith(bad.Start, Assert.Throws<DiscreteRvException>(bad.Call).Message));

    [Fact]
    public void TheEnumsNameEveryMethod()
    {
        Assert.Equal(
            WeightedSampler.Methods.Select(name => WeightedSampler.Create([1, 2], name).GetType()),
            Enum.GetValues<StaticMethod>().Select(method => WeightedSampler.Create([1, 2], method).GetType()));
        Assert.Equal(
            DynamicSampler.Methods, Enum.GetValues<DynamicMethod>().Select(method => new LiveSampler(null, method).Method));
    }

    [Fact]
    public void EveryLawGivesBackItsParameters()
    {
        var cards = new Hypergeometric(52, 13, 5);
        Assert.Equal((52, 13, 5), (cards.Population, cards.Successes, cards.Trials));
        var narrow = new DiscreteNormal(0.3, 0.1);
        Assert.Equal((0.3, 0.1), (narrow.Centre, narrow.Sigma));
        Assert.Equal((0.2, 0.9), (new Bernoulli(0.2).Probability, new Logarithmic(0.9).Probability));
        Assert.Equal((true, false), (new Geometric(1, failures: true).Failures, new Geometric(1).Failures));
        Assert.Equal(0.25, NegativeBinomial.FromMean(6, 2).Probability);
    }

    [Fact]
    public void EveryLawHasADrawThatRefusesANullStream()
    {
        foreach (LawEntry entry in LawCatalog.All)
        {
            Type law = entry.Create(LawParser.ParseParameters(Laws.Options(entry.Example.InFlags()))).GetType();
            MethodInfo draw = law.GetMethod("Draw", BindingFlags.Public | BindingFlags.Static)!;
            object?[] defaults = new object?[draw.GetParameters().Length];
            Assert.Throws<ArgumentNullException>(
                "random", () => draw.Invoke(null, BindingFlags.DoNotWrapExceptions, null, defaults, null));
        }
    }

    [Fact]
    public void NullsAreRefusedByName()
    {
        foreach (StaticMethod method in Enum.GetValues<StaticMethod>())
        {
            WeightedSampler sampler = WeightedSampler.Create([1, 2], method);
            Assert.Throws<ArgumentNullException>("random", () => sampler.Sample(null!));
            Assert.Throws<ArgumentNullException>("random", () => sampler.Fill(null!, new int[1].AsSpan()));
        }

        Assert.Throws<ArgumentNullException>("random", () => new Poisson(1).Sample(null!));
        Assert.Throws<ArgumentNullException>("random", () => new Mixture([1], [new Poisson(1)]).Sample(null!));
        Assert.Throws<ArgumentNullException>("random", () => DynamicSampler.Create([1]).Take(null!));
        Assert.Throws<ArgumentNullException>("random", () => Sampling.WithoutReplacement(null!, [1], 1));
        Assert.Throws<ArgumentNullException>("random", () => Multinomial.Fill(null!, [1], 1, new long[1]));
        Assert.Throws<ArgumentNullException>("value", () => new LiveSampler().Set(null!, 1));
        Assert.Throws<ArgumentNullException>("formula", () => CustomDistribution.FromFormula(null!));
        Assert.Throws<ArgumentNullException>("mass", () => Inversion.Sequential(null!));
        Assert.Throws<ArgumentNullException>("proposal", () => Rejection.FromDominating(_ => 1, null!, _ => 1));
        Assert.Throws<ArgumentNullException>("parts", () => new Mixture([1], [null!]));
        Assert.Throws<ArgumentNullException>("distribution", () => new ZeroInflated(null!, 0.5));
    }

    [Fact]
    public void ThreadsThatShareALiveSamplerTakeEachValueOnce()
    {
        const int Values = 4000;
        var sampler = new LiveSampler();
        var random = new RandomStream(1);
        string[] taken = new string[Values];
        Parallel.For(0, Values, i =>
        {
            sampler.Add($"value {i}", 1 + i);
            taken[i] = sampler.Take(random);
        });
        Assert.Equal((Values, 0, (ulong)Values), (taken.Distinct().Count(), sampler.Count, random.Position));
    }
}

namespace DiscreteRv.Tests;

public class DynamicSamplerTests
{
    public static TheoryData<string> Methods => [.. DynamicCatalog.Names, "marsaglia base=2", "marsaglia-extended base=2", "marsaglia-extended base=16"];

    public static TheoryData<string> RealMethods => ["buckets", "tree", "rejection"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void AnyRunOfUpdatesMatchesAPlainArray(string method)
    {
        var random = new Random(1);
        Func<double, double>[] nextWeights =
        [
            _ => random.Next(12),
            _ => random.NextInt64(1L << random.Next(45)),
            weight => Math.Max(0, weight + random.Next(-3, 4) + (weight == 0 ? 998 : 0)),
        ];
        foreach (Func<double, double> next in nextWeights)
        {
            FollowModel(method, random, next, start: 0);
            FollowModel(method, random, next, start: 70);
        }
    }

    [Theory]
    [MemberData(nameof(RealMethods))]
    public void SoDoesARunOfAnyDoubles(string method)
    {
        var random = new Random(2);
        foreach ((int least, int most) in new[] { (-3, 3), (-1074, -1010), (-1074, 1010), (-40, 0) })
        {
            FollowModel(method, random, _ => Math.ScaleB(1 + random.NextDouble(), random.Next(least, most)), start: 9);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void TheStatisticalCheckCatchesAPlantedBias(string method)
    {
        DynamicSampler sampler = Create(method, [10, 20, 70]);
        Assert.True(Frequencies.Fit(Tally(sampler, 100_000), [1, 2, 7]));
        sampler.Add(0, 1);
        Assert.False(Frequencies.Fit(Tally(sampler, 100_000), [1, 2, 7]));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void NoStuckWordDrawsAZeroWeight(string method)
    {
        DynamicSampler sampler = Create(method, [5, 7, 2, 3, 6]);
        sampler.Remove(0);
        sampler.Remove(4);
        Assert.All(new[] { 0UL, 1UL << 63, ulong.MaxValue }, word => Assert.InRange(sampler.Sample(ForcedWords.Always(word)), 1, 3));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void ARefusedUpdateChangesNothing(string method)
    {
        DynamicSampler sampler = Create(method, [1, 2, 7]);
        Action[] updates = [() => sampler.Set(0, -1), () => sampler.Set(1, double.NaN), () => sampler.Add(2, -8), () => sampler.Append(double.PositiveInfinity)];
        Assert.All(updates, update => Assert.Equal(ErrorKind.InvalidWeight, Assert.Throws<DiscreteRvException>(update).Kind));
        Assert.Throws<ArgumentOutOfRangeException>(() => sampler.Set(3, 1));
        Assert.Equal([1, 2, 7], sampler.Weights.ToArray());
        Assert.Equal(Tally(Create(method, [1, 2, 7]), 1000), Tally(sampler, 1000));
    }

    [Theory]
    [InlineData("buckets", 1.7e308, 1.7e308, "inf is infinite")]
    [InlineData("tree", 4e307, 4e307, "takes the total above 1e308")]
    [InlineData("mvn", 1, 0.5, "1.5 does not suit --method mvn")]
    [InlineData("alias-enhanced", 1e15, 1, "whole weights up to 1e15")]
    public void AWeightBeyondTheMethodIsRefused(string method, double weight, double delta, string message)
    {
        DynamicSampler sampler = Create(method, [weight, weight]);
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => sampler.Add(0, delta)).InFlags());
        Assert.Equal([weight, weight], sampler.Weights.ToArray());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void TheLargestRatesDoNotOverflow(string method)
    {
        DynamicSampler sampler = Create(method, [.. Enumerable.Repeat(1e15, 1000)]);
        sampler.Add(0, -1);
        Assert.True(sampler.IsConsistent());
        Frequencies.AssertFit(Tally(sampler, 30_000), sampler.Weights.ToArray());
    }

    [Theory]
    [MemberData(nameof(RealMethods))]
    public void AHugeWeightLeavesNoTrace(string method)
    {
        DynamicSampler sampler = Create(method, [1e17, 1, 1]);
        sampler.Set(0, 0);
        Assert.Equal(2, sampler.Total);
        Frequencies.AssertFit(Tally(sampler, 20_000), [0, 1, 1]);
        sampler.Set(1, 0);
        sampler.Set(2, 0);
        Assert.Equal(0, sampler.Total);
        Assert.Contains("nothing to draw", Assert.Throws<DiscreteRvException>(() => sampler.Sample(new RandomStream(1))).InFlags());
    }

    [Theory]
    [MemberData(nameof(RealMethods))]
    public void DecayingWeightsKeepTheirLaw(string method)
    {
        double[] factors = [.. Enumerable.Range(1, 100).Select(i => 2 + (i / 10_000.0))], weights = [.. factors.Select(factor => Math.Pow(factor, 1000))];
        DynamicSampler sampler = Create(method, weights);
        for (int step = 0; step < 100; step++)
        {
            for (int i = 0; i < weights.Length; i++)
            {
                sampler.Set(i, weights[i] /= factors[i]);
            }

            Assert.Equal(1, sampler.Total / weights.Sum(), 1e-14);
            Frequencies.AssertFit(Tally(sampler, 5000, (ulong)step), weights);
        }
    }

    [Fact]
    public void AWeightFarBelowTheResolutionOfAWordCanBeDrawn()
    {
        Assert.Equal(1, Create("tree", [1e300, 1e-20]).Sample(ForcedWords.Always(0)));
        Assert.Equal(1, Create("buckets", [1e300, 5e-324]).Sample(ForcedWords.From(position => position == 0 ? ulong.MaxValue : 0)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void MemoryStaysBoundedAsWeightsWander(string method)
    {
        DynamicSampler sampler = Create(method, new double[200]);
        long early = 0;
        for (int sweep = 0; sweep < 160; sweep++)
        {
            for (int i = 0; i < sampler.Count; i++)
            {
                sampler.Set(i, (1L << (sweep % 40)) + i);
            }

            early = sweep < 40 ? sampler.Bytes : early;
        }

        Assert.InRange(sampler.Bytes, 1, 2 * early);
    }

    [Fact]
    public void SeededDrawsArePinned() => Assert.Equal(
        """
        buckets: 50 24 62 82 13 51 ... 89 59 47 52 21 60
        tree: 74 19 52 72 78 80 ... 21 71 6 64 82 26
        rejection: 40 13 75 88 60 43 ... 72 37 5 11 30 87
        alias-enhanced: 51 77 5 66 80 40 ... 8 63 82 17 54 8
        mvn: 57 26 28 28 61 61 ... 21 40 21 29 38 62
        mvn-tolerant: 76 55 38 55 77 63 ... 32 32 39 70 45 0
        marsaglia: 49 25 76 42 62 67 ... 59 50 6 86 5 0
        marsaglia-extended: 49 25 76 46 66 72 ... 40 76 49 57 48 28
        """,
        string.Join('\n', DynamicCatalog.Names.Select(method =>
        {
            DynamicSampler sampler = Create(method, [.. Enumerable.Range(0, 90).Select(i => 100.0 + (i * i % 97))]);
            var random = new RandomStream(42);
            int[] indexes = new int[2000];
            foreach (ref int index in indexes.AsSpan())
            {
                index = sampler.Sample(random);
                sampler.Set(index, 60 + ((sampler.Weights[index] + 37) % 200));
            }

            return $"{method}: {string.Join(' ', indexes[..6])} ... {string.Join(' ', indexes[^6..])}";
        })));

    private static DynamicSampler Create(string method, double[] weights) => DynamicCatalog.Create(weights, MethodParser.ParseDynamic(MethodText.Parse(method)));

    private static long[] Tally(DynamicSampler sampler, int draws, ulong seed = 1)
    {
        int[] indexes = new int[draws];
        var random = new RandomStream(seed);
        sampler.Fill(random, indexes);
        Assert.Equal((ulong)draws, random.Position);
        long[] counts = new long[sampler.Count];
        Array.ForEach(indexes, index => counts[index]++);
        return counts;
    }

    private static void FollowModel(string method, Random random, Func<double, double> next, int start)
    {
        List<double> model = [.. Enumerable.Range(0, start).Select(_ => next(0))];
        DynamicSampler sampler = Create(method, [.. model]);
        var stream = new RandomStream(7);
        for (int step = 1; step <= 400; step++)
        {
            int index = random.Next(model.Count);
            switch (model.Count == 0 ? 0 : random.Next(12))
            {
                case 0:
                    model.Add(next(0));
                    Assert.Equal(model.Count - 1, sampler.Append(model[^1]));
                    break;
                case 1:
                    sampler.Remove(index);
                    model[index] = 0;
                    break;
                case 2 when model.Any(weight => weight > 0):
                    index = sampler.Take(stream);
                    Assert.True(model[index] > 0);
                    model[index] = 0;
                    break;
                case 3:
                    double delta = next(0);
                    sampler.Add(index, delta);
                    model[index] += delta;
                    break;
                default:
                    sampler.Set(index, model[index] = next(model[index]));
                    break;
            }

            Assert.True(sampler.Weights.SequenceEqual([.. model]) && sampler.IsConsistent(), $"step {step}");
            Assert.Equal(model.Count(weight => weight > 0), sampler.PositiveCount);
            Assert.Equal(model.Sum(), sampler.Total, 1e-14 * model.Sum());
            if (step % 200 == 0 && sampler.PositiveCount > 0)
            {
                Frequencies.AssertFit(Tally(sampler, 10_000, (ulong)step), model);
            }
        }
    }
}

// Uses each part of the API of release 1.0.0, and prints what it gets. Every later release must print the same.
using DiscreteRv;

double[] weights = [1, 2.5, 7, 0, 4];
var random = new RandomStream(seed: 42);
Histogram visits = Histogram.FromCounts(["0", "1", "2", "3", "4", "5"], [310, 402, 371, 290, 199, 140]);

Streams();
Weights();
Distributions();
Constructions();
Statistics();
Errors();

void Streams()
{
    random.Skip(1000);
    Print("stream", random.NextUInt64(), random.NextUInt64(6), random.NextDouble(), random.SaveState());
    Print("restored", RandomStream.Restore("discreterv-stream-1:7:99").NextUInt64());
}

void Weights()
{
    var table = new AliasTable(weights);
    int[] indexes = new int[20];
    table.Fill(random, indexes.AsMemory(), threads: 2);
    Print("alias", table.CellCount, table.Alias(0), table.Threshold(0), table.Probability(2), string.Join(',', indexes));
    foreach (string method in (string[])["alias-urn", "guide", "binary", "huffman", "sequential", "sorted", "rejection"])
    {
        WeightedSampler.Create(weights, method).Fill(random, indexes);
        Print(method, string.Join(',', indexes));
    }

    DynamicSampler changing = DynamicSampler.Create(weights, "tree");
    changing.Set(3, 20);
    Print("dynamic", changing.Append(2), changing.Sample(random), changing.Take(random), changing.Total);
    var live = new LiveSampler(visits);
    live.Add("new", 900);
    Print("live", live.Draw(random), live.Take(random), live.GetWeights()[1].Weight, live.ToHistogram().Total);

    long[] counts = new long[weights.Length];
    Multinomial.Fill(random, weights, 1_000_000_000, counts);
    Print("multinomial", string.Join(',', counts));
    Urn.Fill(random, [5, 10, 20, 0, 1], 12, counts);
    Print("urn", string.Join(',', counts));
    Print("without replacement", string.Join(',', Sampling.WithoutReplacement(random, weights, 3)));
    Print("proportional", string.Join(',', Sampling.Proportional(random, weights, 2)));
    Print("inclusion", string.Join(',', Sampling.InclusionProbabilities(weights, 2)));
}

void Distributions()
{
    DiscreteDistribution[] laws =
    [
        new Poisson(4), new Poisson(1e9), new Binomial(100, 0.3), new Bernoulli(0.4), new Geometric(0.2, failures: true),
        new NegativeBinomial(2.5, 0.3), new Hypergeometric(500, 60, 40), new Logarithmic(0.9), new Zipf(1.1, max: 1000),
        new Pareto(3.5), new DiscreteUniform(-5, 5), new Dice(3, 6), new DiscreteNormal(0.5, 3),
        new Poisson(4).Between(2, 9), CustomDistribution.FromFormula("k^2", 1, 9), CustomDistribution.FromMass(k => k, 1, 9),
    ];
    long[] draws = new long[20];
    foreach (DiscreteDistribution law in laws)
    {
        law.Fill(random, draws);
        Print("draws", law.Sample(random), string.Join(',', draws));
        Print("values", law.Pmf(3), law.LogPmf(3), law.Cdf(3), law.Sf(3), law.Quantile(0.9), law.Mean, law.Variance, law.Mode);
    }

    Print("single", Poisson.Draw(random, 77), Binomial.Draw(random, 1000, 0.2), Geometric.Draw(random, 0.01));
}

void Constructions()
{
    DiscreteSampler[] samplers =
    [
        Inversion.Sequential(k => 1.0 / (2L << (int)k)),
        Inversion.Truncating(uniform => 10 * uniform),
        new Mixture([1, 3], [new Poisson(2), DiscreteSampler.From(stream => (long)stream.NextUInt64(100))]),
        new TableWithTail(0, [0.5, 0.25], 0.25, new DiscreteUniform(2, 9)),
        Rejection.FromDominating(k => k / 21.0, new DiscreteUniform(1, 6), _ => 6 / 21.0),
    ];
    foreach (DiscreteSampler sampler in samplers)
    {
        Print("construction", sampler.Sample(random), sampler.Sample(random), sampler.Sample(random));
    }
}

void Statistics()
{
    foreach (BootstrapInterval interval in Bootstrap.Intervals(random, visits, "mean,p90", 500, IntervalMethod.Bca))
    {
        Print(interval.Statistic, interval.Estimate, interval.Bias, interval.StandardError, interval.Lower, interval.Upper);
    }

    Print("own statistic", Bootstrap.Interval(random, visits, sample => sample.Weights[0], 200).GetReplicates()[7]);
    Histogram even = Histogram.FromWeights(["0", "1", "2", "3", "4", "5"], [1, 1, 1, 1, 1, 1]);
    GoodnessResult[] results =
    [
        GoodnessTest.Against(visits, new Poisson(2)),
        GoodnessTest.AgainstWeights(visits, even, new GoodnessOptions { Method = GoodnessMethod.G }),
        GoodnessTest.Fit(visits, "poisson"),
        GoodnessTest.Versus(visits, Histogram.FromCounts(["0", "1", "2", "3", "4", "5"], [30, 45, 30, 33, 20, 19])),
    ];
    foreach (GoodnessResult result in results)
    {
        Print(result.Test, result.Statistic, result.Df, result.PValue, result.Passed, result.Cells[0].Expected);
    }
}

void Errors()
{
    foreach (Func<object> mistake in (Func<object>[])[() => new Poisson(-1), () => new AliasTable([-1]), () => new AliasTable([0])])
    {
        try
        {
            Print("accepted", mistake());
        }
        catch (DiscreteRvException error)
        {
            Print("refused", error.Kind);
        }
    }
}

static void Print(string name, params object?[] values) => Console.WriteLine($"{name}: {string.Join(' ', values)}");

using System.Globalization;

namespace DiscreteRv.Benchmarks;

/// <summary>
/// The long check: Pearson's test on very many draws from each law, narrow and wide, and from the default methods.
/// </summary>
internal static class Validation
{
    public const long UsualDraws = 1_000_000_000;

    private const double LeastPValue = 1e-6;
    private const double LeastExpected = 100;
    private const int BodyCells = 256;
    private const int BufferLength = 1 << 16;

    private static readonly (string Name, Func<DiscreteDistribution> Make)[] Laws =
    [
        ("poisson-4", () => new Poisson(4)),
        ("poisson-1e12", () => new Poisson(1e12)),
        ("poisson-4-min-50", () => new Poisson(4).Between(50, null)),
        ("binomial-100-0.3", () => new Binomial(100, 0.3)),
        ("binomial-1e9-0.3", () => new Binomial(1_000_000_000, 0.3)),
        ("bernoulli-0.3", () => new Bernoulli(0.3)),
        ("geometric-0.01", () => new Geometric(0.01)),
        ("geometric-1e-12", () => new Geometric(1e-12)),
        ("negative-binomial-3-0.5", () => new NegativeBinomial(3, 0.5)),
        ("negative-binomial-0.5-1e-9", () => new NegativeBinomial(0.5, 1e-9)),
        ("hypergeometric-1000-400-100", () => new Hypergeometric(1000, 400, 100)),
        ("hypergeometric-1e15-4e14-1e14", () => new Hypergeometric((long)1e15, (long)4e14, (long)1e14)),
        ("logarithmic-0.9", () => new Logarithmic(0.9)),
        ("logarithmic-0.999999999", () => new Logarithmic(0.999999999)),
        ("zipf-4", () => new Zipf(4)),
        ("zipf-1e6-1.1", () => new Zipf(1.1, 1_000_000)),
        ("pareto-2.5", () => new Pareto(2.5)),
        ("pareto-0.8", () => new Pareto(0.8)),
        ("uniform-1-6", () => new DiscreteUniform(1, 6)),
        ("uniform-0-7e18", () => new DiscreteUniform(0, (long)7e18)),
        ("dice-3-6", () => new Dice(3, 6)),
        ("dice-2-1e9", () => new Dice(2, 1_000_000_000)),
        ("normal-0.3-1.5", () => new DiscreteNormal(0.3, 1.5)),
        ("normal-0-1e15", () => new DiscreteNormal(0, 1e15)),
        ("mass-zeta-2", () => CustomDistribution.FromFormula("6/(pi^2*k^2)", 1)),
        ("beta-binomial-50-0.3-0.1", () => new BetaBinomial(50, 0.3, 0.1)),
        ("beta-binomial-1e6-0.4-0.6", () => new BetaBinomial(1_000_000, 0.4, 0.6)),
        ("benford-1", () => new Benford()),
        ("benford-9", () => new Benford(9)),
        ("zero-inflated-poisson-4-0.3", () => new ZeroInflated(new Poisson(4), 0.3)),
    ];

    // The draws that need no set-up. They are slower, so a tenth as many are made.
    private static readonly (string Name, DiscreteDistribution Law, Func<RandomStream, long> Draw)[] SingleDraws =
    [
        ("poisson-40", new Poisson(40), random => Poisson.Draw(random, 40)),
        ("binomial-100-0.03", new Binomial(100, 0.03), random => Binomial.Draw(random, 100, 0.03)),
        ("binomial-100-0.7", new Binomial(100, 0.7), random => Binomial.Draw(random, 100, 0.7)),
        ("geometric-0.01", new Geometric(0.01), random => Geometric.Draw(random, 0.01)),
        ("negative-binomial-0.5-0.2", new NegativeBinomial(0.5, 0.2), random => NegativeBinomial.Draw(random, 0.5, 0.2)),
        ("hypergeometric-900-400-99", new Hypergeometric(900, 400, 99), random => Hypergeometric.Draw(random, 900, 400, 99)),
        ("logarithmic-0.9", new Logarithmic(0.9), random => Logarithmic.Draw(random, 0.9)),
        ("zipf-1e6-1.1", new Zipf(1.1, 1_000_000), random => Zipf.Draw(random, 1.1, 1_000_000)),
        ("pareto-2.5", new Pareto(2.5), random => Pareto.Draw(random, 2.5)),
        ("dice-3-6", new Dice(3, 6), random => Dice.Draw(random, 3, 6)),
        ("normal-0.3-15", new DiscreteNormal(0.3, 15), random => DiscreteNormal.Draw(random, 0.3, 15)),
        ("beta-binomial-50-0.4-0.6", new BetaBinomial(50, 0.4, 0.6), random => BetaBinomial.Draw(random, 50, 0.4, 0.6)),
        ("benford-2", new Benford(2), random => Benford.Draw(random, 2)),
    ];

    /// <summary>
    /// Prints <c>case,draws,statistic,df,p_value</c> rows, and returns the exit status: 1 if any case fails.
    /// </summary>
    public static int Run(long draws)
    {
        Console.WriteLine("case,draws,statistic,df,p_value");
        ulong seed = 0;
        bool passed = true;
        foreach ((string name, Func<DiscreteDistribution> make) in Laws)
        {
            DiscreteDistribution law = make();
            passed &= Check(name, law, law.Fill, draws, ++seed);
        }

        foreach ((string name, DiscreteDistribution law, Func<RandomStream, long> draw) in SingleDraws)
        {
            passed &= Check($"{name}-per-draw", law, OneByOne(draw), draws / 10, ++seed);
        }

        foreach ((string name, int count) in new[] { ("weights-10", 10), ("weights-1e3", 1000), ("weights-1e6", 1_000_000) })
        {
            // Neighbouring weights share a cell when there are too few draws for one each.
            double[] weights = Bench.Weights(count);
            int together = (int)Math.Ceiling(LeastExpected * count / draws);
            double[] masses = [.. weights.Chunk(together).Select(cell => cell.Sum())];
            passed &= Report(name, Tally<int>(new AliasTable(weights).Fill, index => index / together, masses.Length, draws, ++seed), masses);
        }

        // The default dynamic method, after every weight has been changed once.
        double[] changed = Bench.Weights(1000);
        var buckets = DynamicSampler.Create([.. changed.Select(weight => 1e9 / weight)]);
        for (int i = 0; i < changed.Length; i++)
        {
            buckets.Set(i, changed[i]);
        }

        passed &= Report("buckets-1e3", Tally<int>(buckets.Fill, index => index, changed.Length, draws, ++seed), changed);
        return passed ? 0 : 1;
    }

    private static bool Check(string name, DiscreteDistribution law, SpanFill<long> fill, long draws, ulong seed)
    {
        long[] tops = CellTops(law, draws);
        double[] masses = [.. tops.Select((top, i) => law.Within(i == 0 ? law.Low : tops[i - 1] + 1, top))];
        return Report(name, Tally(fill, value => CellOf(tops, value), tops.Length, draws, seed), masses);
    }

    private static SpanFill<long> OneByOne(Func<RandomStream, long> draw) => (random, values) =>
    {
        foreach (ref long value in values)
        {
            value = draw(random);
        }
    };

    // Cells of equal probability, and in each tail cells that halve for as long as they expect enough draws.
    private static long[] CellTops(DiscreteDistribution law, long draws)
    {
        double[] tails = [.. Enumerable.Range(1, 40).Select(halvings => Math.ScaleB(1.0 / BodyCells, -halvings)).Where(mass => mass * draws >= LeastExpected)];
        IEnumerable<double> levels = [.. tails, .. Enumerable.Range(1, BodyCells - 1).Select(i => (double)i / BodyCells), .. tails.Select(mass => 1 - mass)];
        return [.. levels.Select(law.Quantile).Where(top => law.Sf(top) * draws >= LeastExpected / 10).Append(law.High).Distinct().Order()];
    }

    // A binary search with no branch to mispredict, since it would take several times as long as the draw.
    private static int CellOf(long[] tops, long value)
    {
        int cell = 0;
        for (int length = tops.Length; length > 1; length -= length / 2)
        {
            cell += (length / 2) & -(tops[cell + (length / 2) - 1] < value ? 1 : 0);
        }

        return cell;
    }

    private static long[] Tally<T>(SpanFill<T> fill, Func<T, int> cellOf, int cells, long draws, ulong seed)
    {
        var random = new RandomStream(seed);
        var buffer = new T[BufferLength];
        long[] counts = new long[cells];
        for (long left = draws; left > 0; left -= BufferLength)
        {
            Span<T> values = buffer.AsSpan(0, (int)Math.Min(left, BufferLength));
            fill(random, values);
            foreach (T value in values)
            {
                counts[cellOf(value)]++;
            }
        }

        return counts;
    }

    private static bool Report(string name, long[] counts, double[] masses)
    {
        long draws = counts.Sum();
        double scale = draws / masses.Sum(), statistic = counts.Zip(masses, (count, mass) => Math.Pow(count - (mass * scale), 2) / (mass * scale)).Sum();
        double pValue = Tails.ChiSquare(statistic, counts.Length - 1);
        Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name},{draws},{statistic:F2},{counts.Length - 1},{pValue:G4}"));
        return pValue >= LeastPValue;
    }
}

using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// The hypergeometric distribution: the successes among items taken from a population without replacement.
/// </summary>
public sealed class Hypergeometric : DiscreteDistribution
{
    // Taking this many items one by one costs about what a draw by rejection does.
    private const int MostTakenOneByOne = 24;

    private readonly TwoByTwo _table;
    private readonly double _logMargins;

    /// <summary>Makes the distribution.</summary>
    /// <param name="population">The number of items, up to 1e18.</param>
    /// <param name="successes">How many of them are successes.</param>
    /// <param name="trials">How many are taken.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Hypergeometric(long population, long successes, long trials)
        : base(Math.Max(0, trials - (population - successes)), Math.Min(successes, trials))
    {
        Parameter.Size(Setting.Population, population);
        CheckParts(population, successes, trials);
        Population = population;
        _table = new TwoByTwo(Math.Max(population, 1), successes, trials);
        _logMargins = Peak(successes) + Peak(population - successes) + Peak(trials)
            + Peak(population - trials) - Peak(population);

        static double Peak(long count) => SaddlePoint.LogPoisson(count, count, 0);
    }

    /// <summary>The number of items.</summary>
    public long Population { get; }

    /// <summary>How many of the items are successes.</summary>
    public long Successes => _table.Successes;

    /// <summary>How many items are taken.</summary>
    public long Trials => _table.Trials;

    /// <inheritdoc/>
    public override long Mode => _table.Mode;

    /// <inheritdoc/>
    public override double Mean => _table.WholeMean + _table.MeanFraction;

    /// <inheritdoc/>
    public override double Variance => _table.Variance;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "hypergeometric",
        Parameters =
        [
            LawParameter.Size(Setting.Population),
            LawParameter.Size(Setting.Successes),
            LawParameter.Size(Setting.Trials),
        ],
        Example = $"{Setting.Population} 52 {Setting.Successes} 13 {Setting.Trials} 5",
        Create = given =>
            new Hypergeometric(given.GivenSize(Setting.Population), given.GivenSize(Setting.Successes), given.Trials),
        Draw = (random, given) =>
            Draw(random, given.GivenSize(Setting.Population), given.GivenSize(Setting.Successes), given.Trials),
        Guess = Guess,
    };

    internal override LawDefinition Definition => new(
        Entry,
        LawParameters.None.With(Setting.Population, Population).With(Setting.Successes, Successes)
            .With(Setting.Trials, Trials));

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="population">The number of items, up to 2^63-1.</param>
    /// <param name="successes">How many of them are successes.</param>
    /// <param name="trials">How many are taken.</param>
    /// <returns>The successes among the items taken.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, long population, long successes, long trials)
    {
        ArgumentNullException.ThrowIfNull(random);
        Parameter.Check(Setting.Population, population, population >= 0, "0 or more");
        CheckParts(population, successes, trials);
        long fewer = Math.Min(successes, trials);
        if (fewer > MostTakenOneByOne)
        {
            return DrawByRatio(random, population, successes, trials);
        }

        // The successes and the trials can change places.
        RandomStream side = random.NextSide();
        long marked = Math.Max(successes, trials);
        long found = 0;
        for (long taken = 0; taken < fewer; taken++)
        {
            long item = (long)side.NextUInt64((ulong)(population - taken));
            found += Unsafe.BitCast<bool, byte>(item < marked - found);
        }

        return found;
    }

    /// <summary>
    /// Draws by Stadlober's (1990) ratio of uniforms, from valid counts. Seeded resampling depends on its draws.
    /// </summary>
    internal static long DrawByRatio(RandomStream random, long population, long successes, long trials)
    {
        RandomStream side = random.NextSide();
        long low = Math.Max(0, trials - (population - successes));
        long high = Math.Min(successes, trials);
        if (low == high)
        {
            return low;
        }

        var table = new TwoByTwo(population, successes, trials);
        double width = HatWidth(table.Variance);
        double quickLogPeak = table.QuickLogWeight(table.Mode);
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            double u = side.FineUnit();
            double offset = Math.Floor(table.MeanFraction + 0.5 + (width * (side.NextDouble() - 0.5) / u));
            if (Math.Abs(offset) >= 4e18)
            {
                continue;
            }

            long k = table.WholeMean + (long)offset;
            if (k < low || k > high)
            {
                continue;
            }

            double margin = table.QuickLogWeight(k) - quickLogPeak - (2 * QuickLog.Of(u));
            bool isAccepted = Math.Abs(margin) > QuickLog.Doubt
                ? margin > 0
                : 2 * Portable.Log(u) <= table.LogWeight(k) - table.LogWeight(table.Mode);
            if (isAccepted)
            {
                return k;
            }
        }

        return table.Mode;
    }

    /// <summary>The width of the rectangle around the region of acceptance, which is centred on the mean plus 1/2.</summary>
    internal static double HatWidth(double variance) =>
        (2 * Math.Sqrt(2 / Math.E * (variance + 0.5))) + 3 - (2 * Math.Sqrt(3 / Math.E));

    internal override double LogMass(long k) => _table.LogWeight(k) - _logMargins;

    internal override DoubleDouble PreciseLogWeight(long k) =>
        -(SaddlePoint.PreciseLogFactorial(k) + SaddlePoint.PreciseLogFactorial(_table.Successes - k)
            + SaddlePoint.PreciseLogFactorial(_table.Trials - k) + SaddlePoint.PreciseLogFactorial(_table.Neither(k)));

    private static void CheckParts(long population, long successes, long trials)
    {
        if (successes < 0 || successes > population)
        {
            throw NotAPart(Setting.Successes, successes, population);
        }

        if (trials < 0 || trials > population)
        {
            throw NotAPart(Setting.Trials, trials, population);
        }
    }

    private static DiscreteRvException NotAPart(Setting name, long value, long population) => Refusal.OfOption(
        $"{name} must be from 0 to {Setting.Population}, {Show.Number(population)}, not {Show.Number(value)}");

    // Any two of the parameters and the mean give the third.
    private static double Guess(Setting name, LawParameters given, SampleSummary data)
    {
        double population = given.Real(Setting.Population) ?? double.NaN;
        double successes = given.Real(Setting.Successes) ?? double.NaN;
        double trials = given.Real(Setting.Trials) ?? double.NaN;
        if (name == Setting.Population)
        {
            return Math.Max(successes * trials / Math.Max(data.Mean, 1e-6), successes + trials - data.Min);
        }

        double other = name == Setting.Trials ? successes : trials;
        return Math.Max(data.Max, Math.Min(data.Mean * population / other, population - other + data.Min));
    }
}

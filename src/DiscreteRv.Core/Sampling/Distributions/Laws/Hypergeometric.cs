namespace DiscreteRv;

/// <summary>The hypergeometric law: the successes among items taken from a population without replacement.</summary>
public sealed class Hypergeometric : DiscreteDistribution
{
    private readonly Table _table;
    private readonly double _logMargins;

    /// <summary>Makes the law.</summary>
    /// <param name="population">The number of items, up to 1e18.</param>
    /// <param name="successes">How many of them are successes.</param>
    /// <param name="trials">How many are taken.</param>
    public Hypergeometric(long population, long successes, long trials)
        : base(Math.Max(0, trials - (population - successes)), Math.Min(successes, trials))
    {
        Parameter.Size(Setting.Population, population);
        Parameter.Check(Setting.Successes, successes, successes >= 0 && successes <= population, $"from 0 to {Setting.Population}, {Show.Number(population)}");
        Parameter.Check(Setting.Trials, trials, trials >= 0 && trials <= population, $"from 0 to {Setting.Population}, {Show.Number(population)}");
        _table = new Table(Math.Max(population, 1), successes, trials);
        _logMargins = Peak(successes) + Peak(population - successes) + Peak(trials) + Peak(population - trials) - Peak(population);

        static double Peak(long count) => SaddlePoint.LogPoisson(count, count, 0);
    }

    /// <inheritdoc/>
    public override long Mode => _table.Mode;

    /// <inheritdoc/>
    public override double Mean => _table.WholeMean + _table.MeanFraction;

    /// <inheritdoc/>
    public override double Variance => _table.Variance;

    internal static LawEntry Entry => new(
        "hypergeometric",
        [LawParameter.Size(Setting.Population), LawParameter.Size(Setting.Successes), LawParameter.Size(Setting.Trials)],
        $"{Setting.Population} 52 {Setting.Successes} 13 {Setting.Trials} 5",
        given => new Hypergeometric(given.GivenSize(Setting.Population), given.GivenSize(Setting.Successes), given.GivenSize(Setting.Trials)),
        Guess);

    /// <summary>Draws with no set-up, for counts up to 2^63-1, by Stadlober's (1990) ratio of uniforms.</summary>
    internal static long Draw(RandomStream random, long population, long successes, long trials)
    {
        RandomStream side = random.NextSide();
        long low = Math.Max(0, trials - (population - successes)), high = Math.Min(successes, trials);
        if (low == high)
        {
            return low;
        }

        var table = new Table(population, successes, trials);
        double logPeak = table.LogWeight(table.Mode), width = HatWidth(table.Variance);
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            double u = side.FineUnit(), offset = Math.Floor(table.MeanFraction + 0.5 + (width * (side.NextDouble() - 0.5) / u));
            if (Math.Abs(offset) < 4e18 && table.WholeMean + (long)offset is long k && k >= low && k <= high && 2 * Portable.Log(u) <= table.LogWeight(k) - logPeak)
            {
                return k;
            }
        }

        return table.Mode;
    }

    /// <summary>The width of the rectangle around the region of acceptance, which is centred on the mean plus 1/2.</summary>
    internal static double HatWidth(double variance) => (2 * Math.Sqrt(2 / Math.E * (variance + 0.5))) + 3 - (2 * Math.Sqrt(3 / Math.E));

    internal override double LogMass(long k) => _table.LogWeight(k) - _logMargins;

    internal override DoubleDouble PreciseLogWeight(long k) =>
        -(SaddlePoint.PreciseLogFactorial(k) + SaddlePoint.PreciseLogFactorial(_table.Successes - k)
            + SaddlePoint.PreciseLogFactorial(_table.Trials - k) + SaddlePoint.PreciseLogFactorial(_table.Neither(k)));

    // Any two of the parameters and the mean give the third.
    private static double Guess(Setting name, LawParameters given, SampleSummary data)
    {
        double population = given.Real(Setting.Population) ?? double.NaN, successes = given.Real(Setting.Successes) ?? double.NaN, trials = given.Real(Setting.Trials) ?? double.NaN;
        double other = name == Setting.Trials ? successes : trials;
        return name == Setting.Population
            ? Math.Max(successes * trials / Math.Max(data.Mean, 1e-6), successes + trials - data.Min)
            : Math.Max(data.Max, Math.Min(data.Mean * population / other, population - other + data.Min));
    }

    // The two-by-two table of taken or left against success or failure. Its cells are four Poisson variables given their margins.
    private readonly struct Table
    {
        private readonly long _population;

        public Table(long population, long successes, long trials)
        {
            (_population, Successes, Trials) = (population, successes, trials);
            (Int128 whole, Int128 rest) = Int128.DivRem((Int128)successes * trials, population);
            (WholeMean, MeanFraction) = rest * 2 > population
                ? ((long)whole + 1, ((long)rest - population) / (double)population)
                : ((long)whole, (long)rest / (double)population);
            Mode = (long)(((Int128)successes + 1) * ((Int128)trials + 1) / ((Int128)population + 2));
        }

        public long Successes { get; }

        public long Trials { get; }

        public long WholeMean { get; }

        public double MeanFraction { get; }

        public long Mode { get; }

        public double Variance =>
            (double)Successes * Trials / _population * (_population - Successes) / _population * (_population - Trials) / Math.Max(_population - 1, 1);

        public long Neither(long k) => _population - Successes - (Trials - k);

        public double LogWeight(long k)
        {
            double distance = (k - WholeMean) - MeanFraction, taken = (double)Trials / _population, left = (double)(_population - Trials) / _population;
            double failures = _population - Successes;
            return SaddlePoint.LogPoisson(k, Successes * taken, distance) + SaddlePoint.LogPoisson(Successes - k, Successes * left, -distance)
                + SaddlePoint.LogPoisson(Trials - k, failures * taken, -distance) + SaddlePoint.LogPoisson(Neither(k), failures * left, distance);
        }
    }
}

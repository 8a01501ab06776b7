namespace DiscreteRv;

/// <summary>The logarithmic series distribution: P(k) is in proportion to p^k / k, from 1.</summary>
public sealed class Logarithmic : DiscreteDistribution
{
    private const string Range = "above 0 and below 1";

    // A chance nearer to 1 than this has lost digits of its complement.
    private const double LargestPlainChance = 0.99;

    private readonly double _logProbability;
    private readonly double _logFirst;

    /// <summary>Makes the distribution.</summary>
    /// <param name="probability">Above 0 and below 1.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Logarithmic(double probability)
        : base(1, null)
    {
        Probability = Check(probability);
        _logProbability = Portable.Log(probability);
        _logFirst = Portable.Log(probability / -Portable.Log1p(-probability));
        Mean = probability / (1 - probability) / -Portable.Log1p(-probability);
    }

    /// <summary>The parameter p.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override long Mode => 1;

    /// <inheritdoc/>
    public override double Mean { get; }

    internal static LawEntry Entry { get; } = new()
    {
        Name = "logarithmic",
        Parameters = [LawParameter.Probability with { Range = Range }],
        Example = $"{Setting.Probability} 0.9",
        Create = given => new Logarithmic(given.Probability),
        Draw = (random, given) => Draw(random, given.Probability),
        Guess = (_, _, data) => 1 - (1 / (1 + Math.Clamp(data.Mean, 1, 1e12))),
    };

    internal override LawDefinition Definition => new(Entry, LawParameters.None.With(Setting.Probability, Probability));

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="probability">Above 0 and below 1.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range, or the value is past 2^63-1.</exception>
    public static long Draw(RandomStream random, double probability)
    {
        ArgumentNullException.ThrowIfNull(random);
        Check(probability);
        RandomStream side = random.NextSide();

        // Kemp (1981): a geometric variable whose chance of going on is 1 - (1 - p)^U, which is never above p.
        double height = side.FineUnit();
        if (height >= probability)
        {
            return 1;
        }

        double logStop = Portable.Log1p(-probability) * side.FineUnit();
        double goOn = -Portable.Expm1(logStop);
        if (height >= goOn * goOn)
        {
            return height >= goOn ? 1 : 2;
        }

        double rate = goOn < LargestPlainChance ? -Portable.Log(goOn) : -Portable.Log1p(-Portable.Exp(logStop));
        long more = Geometric.DrawFailures(side, rate);
        return more < long.MaxValue - 3 ? 3 + more : throw Overflow();
    }

    internal override double LogMass(long k) => _logFirst + ((k - 1) * _logProbability) - Portable.Log(k);

    internal override Func<long, double> LogRatioTo(long anchor) =>
        k => ((k - anchor) * _logProbability) - Portable.Log((double)k / anchor);

    private static double Check(double probability) =>
        Parameter.Check(Setting.Probability, probability, probability is > 0 and < 1, Range);
}

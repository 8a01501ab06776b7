namespace DiscreteRv;

/// <summary>The sum of some fair dice, each numbered from 1. Two dice give the triangular law.</summary>
public sealed class Dice : DiscreteDistribution
{
    // Counting the outcomes is slow, so only a short range is worth a table, and only a few dice are worth rolling.
    private const int WidestTable = 256;
    private const int MostRolled = 16;

    // Farther out than this, the rounding in the log-mass would show in the draws of a conditional law.
    private const double LeastLogMass = -1e4;

    /// <summary>Makes the distribution.</summary>
    /// <param name="trials">The number of dice, from 1 to 1e18.</param>
    /// <param name="sides">The sides of each, from 1. The greatest sum must fit in 64 bits.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Dice(long trials, long sides)
        : base(trials, GreatestSum(trials, sides)) => (Trials, Sides) = (trials, sides);

    /// <summary>The number of dice.</summary>
    public long Trials { get; }

    /// <summary>The sides of each die.</summary>
    public long Sides { get; }

    /// <inheritdoc/>
    public override long Mode => Low + ((High - Low) / 2);

    /// <inheritdoc/>
    public override double Mean => Trials * (Sides + 1.0) / 2;

    /// <inheritdoc/>
    public override double Variance => Trials * (Sides - 1.0) * (Sides + 1.0) / 12;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "dice",
        Parameters = [LawParameter.Size(Setting.Trials), LawParameter.Size(Setting.Sides)],
        Example = $"{Setting.Trials} 2 {Setting.Sides} 6",
        Create = given => new Dice(given.Trials, given.GivenSize(Setting.Sides)),
        Draw = (random, given) => Draw(random, given.Trials, given.GivenSize(Setting.Sides)),
        Guess = Guess,
    };

    internal override LawDefinition Definition =>
        new(Entry, LawParameters.None.With(Setting.Trials, Trials).With(Setting.Sides, Sides));

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="trials">The number of dice, from 1 to 1e18.</param>
    /// <param name="sides">The sides of each, from 1. The greatest sum must fit in 64 bits.</param>
    /// <returns>The sum.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, long trials, long sides)
    {
        ArgumentNullException.ThrowIfNull(random);
        GreatestSum(trials, sides);
        return Roll(random.NextSide(), trials, sides);
    }

    internal override double LogMass(long k) => DiceMass.Log(Trials, Sides, Math.Min(k - Low, High - k));

    internal override double MassBetween(long low, long high) => Trials <= DiceMass.MostCounted
        ? DiceMass.Between(Trials, Sides, low - Low, high - Low)
        : base.MassBetween(low, high);

    internal override (long? Min, long? Max) Narrow(long? min, long? max)
    {
        (min, max) = base.Narrow(min, max);
        long peak = PeakIn(min ?? Low, max ?? High);
        if (min != max && peak != Mode && LogPmf(peak) < LeastLogMass)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Setting.Min} and {Setting.Max} leave only sums with probabilities below e^-10000, "
                + "the limit for dice; widen the range");
        }

        return (min, max);
    }

    private protected override DiscreteSampler BuildSampler() =>
        Trials <= DiceMass.MostCounted && High - Low < WidestTable
            ? base.BuildSampler()
            : From(side => Roll(side, Trials, Sides));

    private static long GreatestSum(long trials, long sides)
    {
        Parameter.Size(Setting.Trials, trials, least: 1);
        Parameter.Size(Setting.Sides, sides, least: 1);
        return (Int128)trials * sides <= long.MaxValue
            ? trials * sides
            : throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Setting.Trials} times {Setting.Sides} passes 2^63-1, the limit for a drawn value; "
                + "lower one of them");
    }

    // The mean gives either parameter from the other, but the extremes of the data must stay possible.
    private static double Guess(Setting name, LawParameters given, SampleSummary data)
    {
        if (name == Setting.Trials)
        {
            double sides = given.Real(Setting.Sides) ?? double.NaN;
            return Math.Max(Math.Ceiling(data.Max / sides), Math.Min(2 * data.Mean / (sides + 1), data.Min));
        }

        double dice = given.GivenReal(Setting.Trials);
        return Math.Max(Math.Ceiling(data.Max / dice), (2 * data.Mean / dice) - 1);
    }

    // Rolls all dice at once, a binary digit at a time: at most two binomial draws for each digit of the sides.
    private static long Roll(RandomStream side, long dice, long sides)
    {
        long sum = dice;
        long place = 1;
        while (sides > 1 && dice > MostRolled)
        {
            if (sides % 2 == 1)
            {
                long onHighestSide = Binomial.Draw(side, dice, 1.0 / sides);
                sum += onHighestSide * place * (sides - 1);
                dice -= onHighestSide;
                sides--;
            }

            sum += place * Binomial.Draw(side, dice, 0.5);
            place *= 2;
            sides /= 2;
        }

        for (; sides > 1 && dice > 0; dice--)
        {
            sum += place * (long)side.NextUInt64((ulong)sides);
        }

        return sum;
    }
}

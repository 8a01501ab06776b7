namespace DiscreteRv;

/// <summary>The sum of some fair dice, each numbered from 1. Two dice give the triangular law.</summary>
public sealed class Dice : DiscreteDistribution
{
    // Counting the outcomes is slow, so only a short range is worth a table, and only a few dice are worth rolling.
    private const int WidestTable = 256;
    private const int MostRolled = 16;

    // Farther out than this, the rounding in the log-mass would show in the draws of a conditional law.
    private const double LeastLogMass = -1e4;

    /// <summary>Makes the law.</summary>
    /// <param name="trials">The number of dice, from 1 to 1e18.</param>
    /// <param name="sides">The sides of each, from 1. The greatest sum must fit in 64 bits.</param>
    public Dice(long trials, long sides)
        : base(trials, (Int128)Parameter.Size(Setting.Trials, trials, 1) * Parameter.Size(Setting.Sides, sides, 1) <= long.MaxValue
            ? trials * sides
            : throw new DiscreteRvException(ErrorKind.LimitExceeded, $"{Setting.Trials} times {Setting.Sides} passes 2^63-1, the limit for a drawn value; lower one of them")) =>
        (Trials, Sides) = (trials, sides);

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

    internal static LawEntry Entry => new(
        "dice",
        [LawParameter.Size(Setting.Trials), LawParameter.Size(Setting.Sides)],
        $"{Setting.Trials} 2 {Setting.Sides} 6",
        given => new Dice(given.GivenSize(Setting.Trials), given.GivenSize(Setting.Sides)),
        (name, given, data) => name == Setting.Trials
            ? Math.Max(Math.Ceiling(data.Max / (given.Real(Setting.Sides) ?? double.NaN)), Math.Min(2 * data.Mean / ((given.Real(Setting.Sides) ?? double.NaN) + 1), data.Min))
            : Math.Max(Math.Ceiling(data.Max / given.GivenReal(Setting.Trials)), (2 * data.Mean / given.GivenReal(Setting.Trials)) - 1));

    internal override double LogMass(long k) => DiceMass.Log(Trials, Sides, Math.Min(k - Low, High - k));

    internal override double MassBetween(long low, long high) =>
        Trials <= DiceMass.MostCounted ? DiceMass.Between(Trials, Sides, low - Low, high - Low) : base.MassBetween(low, high);

    internal override DiscreteDistribution Restrict(long? min, long? max) => min == max || LogPmf(Math.Clamp(Mode, min ?? Low, max ?? High)) >= LeastLogMass
        ? base.Restrict(min, max)
        : throw new DiscreteRvException(
            ErrorKind.LimitExceeded, $"{Setting.Min} and {Setting.Max} leave only sums with probabilities below e^-10000, the limit for dice; widen the range");

    private protected override DiscreteSampler BuildSampler() =>
        Trials <= DiceMass.MostCounted && High - Low < WidestTable ? base.BuildSampler() : From(Roll);

    // Rolls all dice at once, a binary digit at a time: at most two binomial draws for each digit of the number of sides.
    private long Roll(RandomStream side)
    {
        long sum = Trials, dice = Trials, place = 1, sides = Sides;
        while (sides > 1 && dice > MostRolled)
        {
            if (sides % 2 == 1)
            {
                long highest = Binomial.Draw(side, dice, 1.0 / sides);
                (sum, dice, sides) = (sum + (highest * place * (sides - 1)), dice - highest, sides - 1);
            }

            (sum, place, sides) = (sum + (place * Binomial.Draw(side, dice, 0.5)), 2 * place, sides / 2);
        }

        for (; sides > 1 && dice > 0; dice--)
        {
            sum += place * (long)side.NextUInt64((ulong)sides);
        }

        return sum;
    }
}

namespace DiscreteRv;

/// <summary>Benford's distribution of the first significant digits: P(k) = log10(1 + 1/k).</summary>
public sealed class Benford : DiscreteDistribution
{
    private const int MostDigits = 18;
    private const double Ln10 = 2.302585092994046;
    private const string DigitsRange = "a whole number from 1 to 18";

    /// <summary>Makes the distribution.</summary>
    /// <param name="digits">How many digits, from 1 to 18. One gives the values 1 to 9, and two give 10 to 99.</param>
    /// <exception cref="DiscreteRvException"><paramref name="digits"/> is out of range.</exception>
    public Benford(int digits = 1)
        : base(LeastValue(digits), (10 * LeastValue(digits)) - 1) => Digits = digits;

    /// <summary>The number of digits.</summary>
    public int Digits { get; }

    /// <inheritdoc/>
    public override long Mode => Low;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "benford",
        Parameters = [new(Setting.Digits, ParameterKind.Whole, $"{DigitsRange}, 1 by default") { IsOptional = true }],
        Example = $"{Setting.Digits} 2",
        Create = given => new Benford(DigitsOf(given)),
        Draw = (random, given) => Draw(random, DigitsOf(given)),
        Guess = (_, _, data) => Show.Number(Math.Max(data.Max, 1)).Length,
    };

    internal override LawDefinition Definition => new(Entry, LawParameters.None.With(Setting.Digits, Digits));

    /// <summary>Draws with no set-up.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="digits">How many digits, from 1 to 18.</param>
    /// <returns>A number with that many digits.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException"><paramref name="digits"/> is out of range.</exception>
    public static long Draw(RandomStream random, int digits = 1)
    {
        ArgumentNullException.ThrowIfNull(random);
        long least = LeastValue(digits);
        RandomStream side = random.NextSide();

        // Rejection from the uniform law. The weight log(1 + 1/k) is below 1/k, which settles most refusals.
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            long k = least + (long)side.NextUInt64((ulong)(9 * least));
            double height = side.NextDouble() / least;
            if (height * k < 1 && height < Portable.Log1p(1.0 / k))
            {
                return k;
            }
        }

        return least;
    }

    /// <inheritdoc/>
    public override double Pmf(long value) => value < Low || value > High ? 0 : MassBetween(value, value);

    internal override double LogMass(long k) => Portable.Log(Pmf(k));

    internal override double MassBetween(long low, long high) => Portable.Log1p((high - low + 1.0) / low) / Ln10;

    private static int DigitsOf(LawParameters given) =>
        (int)SettingValue.Whole(Setting.Digits, given.Number(Setting.Digits) ?? Amount.Of(1), 1, MostDigits);

    private static long LeastValue(int digits)
    {
        Parameter.Check(Setting.Digits, digits, digits is >= 1 and <= MostDigits, DigitsRange);
        long least = 1;
        for (int digit = 1; digit < digits; digit++)
        {
            least *= 10;
        }

        return least;
    }
}

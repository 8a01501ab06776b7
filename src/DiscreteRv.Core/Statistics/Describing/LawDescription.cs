namespace DiscreteRv;

/// <summary>Describes a law on the integers.</summary>
internal sealed class LawDescription(DiscreteDistribution law) : Description
{
    public DiscreteDistribution Law => law;

    private object Least => law.Min ?? (object)double.NegativeInfinity;

    private object Greatest => law.Max ?? (object)double.PositiveInfinity;

    public override DistributionSummary Summary(RunContext context)
    {
        double variance = law.Variance;
        return new DistributionSummary(law.Mean, variance, Math.Sqrt(variance), law.Mode, law.Entropy, Least, Greatest);
    }

    protected override ValueProbability At(object value)
    {
        Amount point = Point(value);
        if (point.IsWhole)
        {
            long whole = point.Whole;
            return new ValueProbability(whole, law.Pmf(whole), law.LogPmf(whole), law.Cdf(whole), law.Sf(whole));
        }

        (double cdf, double sf) = TailsAt(point);
        return new ValueProbability(point.Value, 0, double.NegativeInfinity, cdf, sf);
    }

    protected override object Quantile(double probability) => probability switch
    {
        0 => Least,
        1 => Greatest,
        _ => law.Quantile(probability),
    };

    // The point is a fraction, or lies beyond 64 bits.
    private (double Cdf, double Sf) TailsAt(Amount point)
    {
        var below = Amount.Of(Math.Floor(point.Value));
        if (below.IsWhole)
        {
            return (law.Cdf(below.Whole), law.Sf(below.Whole));
        }

        if (point.Value < 0)
        {
            return (0, 1);
        }

        if (law.OverflowMass == 0 || double.IsInfinity(point.Value))
        {
            return (1, 0);
        }

        throw new DiscreteRvException(
            ErrorKind.LimitExceeded, $"{Setting.At} {point} passes 2^63-1, the limit for a value; ask for a smaller one");
    }
}

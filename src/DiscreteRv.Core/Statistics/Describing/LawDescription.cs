namespace DiscreteRv;

/// <summary>Describes a law on the integers.</summary>
internal sealed class LawDescription(DiscreteDistribution law) : Description
{
    private object Least => law.Min ?? (object)double.NegativeInfinity;

    private object Greatest => law.Max ?? (object)double.PositiveInfinity;

    protected override DistributionSummary Summary(RunContext context)
    {
        double variance = law.Variance;
        return new DistributionSummary(law.Mean, variance, Math.Sqrt(variance), law.Mode, law.Entropy, Least, Greatest);
    }

    protected override ValueProbability At(object value)
    {
        Amount point = Point(value);
        if (point.IsWhole)
        {
            return new ValueProbability(point.Whole, law.Pmf(point.Whole), law.LogPmf(point.Whole), law.Cdf(point.Whole), law.Sf(point.Whole));
        }

        (double cdf, double sf) = Amount.Of(Math.Floor(point.Value)) is { IsWhole: true, Whole: long below } ? (law.Cdf(below), law.Sf(below))
            : point.Value < 0 ? (0, 1)
            : law.Beyond == 0 || double.IsInfinity(point.Value) ? (1, 0)
            : throw new DiscreteRvException(ErrorKind.LimitExceeded, $"{Setting.At} {point} passes 2^63-1, the limit for a value; ask for a smaller one");
        return new ValueProbability(point.Value, 0, double.NegativeInfinity, cdf, sf);
    }

    protected override object Quantile(double probability) => probability switch { 0 => Least, 1 => Greatest, _ => law.Quantile(probability) };
}

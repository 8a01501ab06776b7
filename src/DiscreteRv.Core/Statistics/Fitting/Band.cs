namespace DiscreteRv;

/// <summary>A count of observations that lie in a range of integers. The ends of 64 bits stand for no end.</summary>
internal readonly record struct Band(long Low, long High, long Count)
{
    private const double LeastMass = 1e-300;

    public bool HasZero => Low <= 0 && High >= 0;

    /// <summary>The probability of a range under a law, with all that lies past 64 bits if it is open above.</summary>
    public static double Mass(DiscreteDistribution law, long low, long high) =>
        law.Within(low, high) + (high == long.MaxValue ? law.OverflowMass : 0);

    public bool IsPossible(DiscreteDistribution law) =>
        Low == High ? law.LogPmf(Low) > double.NegativeInfinity : Low <= law.High && High >= law.Low;

    /// <summary>The log-probability of one of its observations.</summary>
    public double LogMass(DiscreteDistribution law)
    {
        if (Low == High)
        {
            return law.LogPmf(Low);
        }

        // Where the mass underflows, its largest term still shows a search which way to go.
        double mass = Mass(law, Low, High);
        return mass > LeastMass ? Portable.Log(mass) : law.LogPmf(law.PeakIn(Low, High));
    }

    public override string ToString() => ValueRange.Of(Low, High).ToString();
}

namespace DiscreteRv;

/// <summary>A law with one peak or one valley, given that its value is in a range, however unlikely that is.</summary>
internal sealed class Conditioned : DiscreteDistribution
{
    private readonly Func<long, double> _logRatio;
    private readonly double _logPeak;
    private readonly double _logTotal;

    public Conditioned(DiscreteDistribution whole, long? min, long? max)
        : base(min, max)
    {
        Whole = whole;
        Mode = whole.PeakIn(Low, High);
        Valley = whole.ValleyIn(Low, High);
        _logPeak = whole.LogPmf(Mode);
        if (double.IsNegativeInfinity(_logPeak))
        {
            throw NothingPossible();
        }

        _logRatio = whole.LogRatioTo(Mode);
        _logTotal = LawSums.LogTotal(this);
        if (!double.IsFinite(_logTotal))
        {
            // Less than 1e-289 of the mass is on values that fit.
            throw Overflow();
        }
    }

    /// <summary>The law before it was conditioned.</summary>
    public DiscreteDistribution Whole { get; }

    public override long Mode { get; }

    internal override long? Valley { get; }

    internal override string? Recipe => LawState.Between(Whole.Recipe, Min, Max);

    internal override double TailIndex => Max is null ? Whole.TailIndex : double.PositiveInfinity;

    internal override double LogMass(long k) => _logRatio(k) - _logTotal;

    internal override double LogFarMass(double logX, int power) => Whole.LogFarMass(logX, power) - _logPeak - _logTotal;

    internal override Func<long, double> LogRatioTo(long anchor) => Whole.LogRatioTo(anchor);

    internal override (long? Min, long? Max) Narrow(long? min, long? max)
    {
        (min, max) = base.Narrow(min, max);
        return Whole.Narrow(min, max);
    }

    internal override DiscreteDistribution Restrict(long? min, long? max) => Whole.Restrict(min, max);
}

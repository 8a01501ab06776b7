namespace DiscreteRv;

/// <summary>A law given by the weights of consecutive integers, in any shape.</summary>
internal sealed class TableDistribution : DiscreteDistribution
{
    private readonly double[] _masses;

    // The first and the last mass are positive.
    private TableDistribution(long first, double[] masses)
        : base(first, first + masses.Length - 1) => (_masses, Mode) = (masses, first + Weights.Check(masses));

    public override long Mode { get; }

    public override double Mean => Low + Expect(k => k - Low);

    public override double Variance
    {
        get
        {
            double centre = Expect(k => k - Low);
            return Expect(k => (k - Low - centre) * (k - Low - centre));
        }
    }

    public override double Entropy => Expect(k => -Math.Log2(Pmf(k)));

    internal override string Recipe => LawState.Table(Low, _masses);

    /// <summary>A saved table, whose masses are kept to the last bit so that its draws are the same.</summary>
    public static TableDistribution Restore(long first, double[] masses)
    {
        bool isSound = masses[0] > 0 && masses[^1] > 0 && Math.Abs(CompensatedSum.Of(masses) - 1) < 1e-9;
        return isSound && first <= long.MaxValue - (masses.Length - 1)
            ? new TableDistribution(first, masses)
            : throw new FormatException();
    }

    public static TableDistribution Create(long first, ReadOnlySpan<double> weights)
    {
        ReadOnlySpan<double> masses = Weights.Probabilities(weights);
        int start = masses.IndexOfAnyExcept(0.0);
        return new TableDistribution(first + start, masses[start..(masses.LastIndexOfAnyExcept(0.0) + 1)].ToArray());
    }

    public override double Pmf(long value) => value < Low || value > High ? 0 : _masses[value - Low];

    /// <summary>The expectation of a function of the value.</summary>
    public double Expect(Func<long, double> function)
    {
        CompensatedSum sum = default;
        for (int i = 0; i < _masses.Length; i++)
        {
            sum.Add(_masses[i] > 0 ? _masses[i] * function(Low + i) : 0);
        }

        return sum.Value;
    }

    internal override double LogMass(long k) => Portable.Log(Pmf(k));

    internal override double MassBetween(long low, long high) => CompensatedSum.Of(Slice(low, high));

    internal override DiscreteDistribution Restrict(long? min, long? max) =>
        Create(min ?? Low, Slice(min ?? Low, max ?? High));

    private protected override DiscreteSampler BuildSampler() => new TableWithTail(Low, _masses, 0, this);

    private ReadOnlySpan<double> Slice(long low, long high) => _masses.AsSpan((int)(low - Low), (int)(high - low + 1));
}

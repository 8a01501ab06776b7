namespace DiscreteRv;

/// <summary>
/// Describes the distribution that is uniform inside each bin. The mode and the entropy are those of the bins.
/// </summary>
/// <remarks>An open bin is refused only by a result that depends on where it ends.</remarks>
internal sealed class BinDescription : TableDescription
{
    // Rounding must not push a quantile past a step that the probability sits on exactly.
    private const double QuantileFuzz = 1e-14;

    private readonly BinSet _set;

    // The indexes of the bins that have weight, from the lowest, and the law of a bin's place among them.
    private readonly int[] _order;
    private readonly TableDistribution _rank;

    public BinDescription(DataGroup data, BinSet set)
        : base(data)
    {
        _set = set;
        _order =
        [
            .. Enumerable.Range(0, set.Bins.Length)
                .Where(index => set.Weights[index] > 0)
                .OrderBy(index => (set.Bins[index].Lower.Value, set.Bins[index].Upper.Value)),
        ];
        _rank = TableDistribution.Create(0, Array.ConvertAll(_order, index => set.Weights[index]));
    }

    public override DistributionSummary Summary(RunContext context)
    {
        Amount least = ClosedBin(0).Lower;
        Amount greatest = ClosedBin(_order.Length - 1).Upper;
        double mean = _rank.Expect(rank => BinAt(rank).Mean);
        double variance = _rank.Expect(rank => Math.Pow(BinAt(rank).Mean - mean, 2) + BinAt(rank).Variance);
        int densest = _order.MaxBy(index => _set.Weights[index] / _set.Bins[index].Width);
        return new DistributionSummary(
            mean, variance, Math.Sqrt(variance), Data.Histogram.Value(densest), _rank.Entropy, Boxed(least), Boxed(greatest));
    }

    protected override ValueProbability At(object value)
    {
        Amount point = Point(value);
        int rank = Array.FindLastIndex(_order, index => _set.Bins[index].Lower.Value <= point.Value);
        (double at, double upTo) = rank < 0 ? (0, 1) : SharesOfBin(rank, point);
        double mass = _rank.Pmf(rank);
        double cdf = upTo == 1 ? _rank.Cdf(rank) : _rank.Cdf(rank - 1) + (upTo * mass);
        double sf = _rank.Sf(rank) + ((1 - upTo) * mass);
        double pmf = _set.IsWhole ? at * mass : MassOfSingle(point);
        return new ValueProbability(Boxed(point), pmf, Math.Log(pmf), cdf, sf);
    }

    protected override object Quantile(double probability)
    {
        long rank = _rank.Quantile(probability);
        double below = _rank.Cdf(rank - 1);
        double fuzzed = (probability * (1 - QuantileFuzz)) - below;
        double share = (_set.IsWhole ? fuzzed : probability - below) / _rank.Pmf(rank);
        bool isAtEnd = probability * (1 + QuantileFuzz) >= _rank.Cdf(rank);
        if (isAtEnd && double.IsFinite(BinAt(rank).Upper.Value))
        {
            return Boxed(BinAt(rank).Upper);
        }

        if (probability == 0 && double.IsFinite(BinAt(rank).Lower.Value))
        {
            return Boxed(BinAt(rank).Lower);
        }

        return Boxed(Amount.Of(ClosedBin(rank).Quantile(Math.Clamp(share, 0, 1))));
    }

    private Bin BinAt(long rank) => _set.Bins[_order[rank]];

    private Bin ClosedBin(long rank) => BinAt(rank).IsOpen ? throw _set.OpenEnd(_order[rank]) : BinAt(rank);

    // On a continuous scale, only a bin of one value gives that value a chance of its own.
    private double MassOfSingle(Amount point) =>
        _rank.Pmf(Array.FindIndex(_order, index => _set.Bins[index].Lower == point && _set.Bins[index].Upper == point));

    /// <summary>The parts of a bin that lie at a point and up to it. The bin does not start above the point.</summary>
    private (double At, double UpTo) SharesOfBin(int rank, Amount point)
    {
        Bin bin = BinAt(rank);
        bool mayHaveMass = bin.IsWhole && point.IsWhole;
        if (point.Value > bin.Upper.Value || (point.Value == bin.Upper.Value && !mayHaveMass))
        {
            return (0, 1);
        }

        if (point.Value == bin.Lower.Value && !mayHaveMass)
        {
            return (0, 0);
        }

        double width = ClosedBin(rank).Width;
        double covered = bin.IsWhole ? Math.Floor(point.Value) - bin.Lower.Value + 1 : point.Value - bin.Lower.Value;
        return (mayHaveMass ? 1 / width : 0, covered / width);
    }
}

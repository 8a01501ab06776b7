namespace DiscreteRv;

/// <summary>A user's law on a range that is infinite, or too long for a table.</summary>
/// <remarks>
/// The first values get an alias table. Its tail cell leads to the panels of a <see cref="MassScan"/>, each of which is
/// set up for rejection when a draw first lands in it, and the last of those to a new scan of all that follows.
/// </remarks>
internal sealed class OpenDistribution : DiscreteDistribution
{
    private readonly Func<long, double> _mass;
    private readonly MassScan _scan;
    private readonly double _total;
    private readonly int _depth;
    private long? _mode;

    private OpenDistribution(Func<long, double> mass, long min, long? max, MassScan scan, int depth)
        : base(min, max) => (_mass, _scan, _total, _depth) = (mass, scan, scan.Total + scan.Beyond, depth);

    public override long Mode => _mode ??= FindMode();

    public override double Mean => Low + Expect(k => LawSums.Distance(k, Low));

    public override double Variance => Expect(k => LawSums.Distance(k, Low)) is double centre && double.IsFinite(centre)
        ? Expect(k => Math.Pow(LawSums.Distance(k, Low) - centre, 2))
        : double.PositiveInfinity;

    public override double Entropy => Expect(k => -Math.Log2(Pmf(k)));

    internal override double Beyond => _scan.Beyond / _total;

    public static OpenDistribution Create(Func<long, double> mass, long min, long? max, bool mustSumToOne, CancellationToken cancellation)
    {
        var scan = new MassScan(mass, min, max, mustSumToOne ? 1 - MassScan.Tolerance : max is null ? 0 : double.Epsilon, cancellation);
        double total = scan.Total + scan.Beyond;
        if (scan.IsRough)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, $"--mass is too irregular to sum over so long a range (it has {Show.Rounded(total)} by k = {Show.Number(scan.Last)}); give a --max within 100,000,000 of --min");
        }

        if (mustSumToOne && !(Math.Abs(total - 1) <= MassScan.Tolerance))
        {
            throw new DiscreteRvException(ErrorKind.InvalidWeight, $"--mass sums to {(total > 1e6 ? "more than 1e6" : Show.Rounded(total, 9))} from k = {Show.Number(min)} on; "
                + "on an infinite range it must sum to 1, so scale it, or give --max to use it as weights");
        }

        return total is > 0 and <= double.MaxValue
            ? new OpenDistribution(mass, min, max, scan, 0)
            : throw new DiscreteRvException(ErrorKind.NothingToDraw, $"--mass sums to {Show.Number(total)} between --min and --max; it must have a positive, finite sum");
    }

    public override double Pmf(long value) => value < Low || value > High ? 0 : _mass(value) / _total;

    internal override double LogMass(long k) => Portable.Log(Pmf(k));

    // Whole panels are known already. What the range cuts from others, or has past the scan, is summed now.
    internal override double MassBetween(long low, long high)
    {
        CompensatedSum sum = default;
        foreach (MassScan.Panel panel in _scan.Panels)
        {
            long end = panel.Start + ((1L << panel.Level) - 1), from = Math.Max(panel.Start, low), to = Math.Min(end, high);
            sum.Add(from > to ? 0 : (from, to) == (panel.Start, end) ? panel.Mass : From(from).Between(0, (ulong)(to - from)));
        }

        if (high > _scan.Last && sum.Value < 1e-3 * _total)
        {
            long from = Math.Max(low, _scan.Last + 1);
            sum.Add(From(from).Sum((ulong)(high - from), 4));
        }

        return sum.Value / _total;

        Series From(long start) => new(offset => _mass(start + (long)offset)) { Slack = 1e-15 * _total };
    }

    internal override DiscreteDistribution Restrict(long? min, long? max) => max is long last && (ulong)(last - (min ?? Low)) < 1 << 16
        ? CustomDistribution.FromMass(_mass, min ?? Low, max)
        : Create(_mass, min ?? Low, max, mustSumToOne: false, CancellationToken.None);

    private protected override DiscreteSampler BuildSampler()
    {
        const int BodyBlocks = 12;
        MassScan.Panel[] far = [.. _scan.Panels.Where(panel => panel.Block >= BodyBlocks)];
        double[] body = [.. Enumerable.Range(0, (int)(far.Length > 0 ? far[0].Start - Low : _scan.Last - Low + 1)).Select(offset => _mass(Low + offset))];
        double[] tails = [.. far.Select(panel => panel.Mass), _scan.Last < High && _depth < 8 ? _mass(_scan.Last + 1) : 0, _scan.Beyond];
        DiscreteSampler overflow = From(_ => throw Overflow());
        IEnumerable<DiscreteSampler> parts = [.. far.Select(panel => Lazily(() => Inside(panel))), Lazily(Rest), overflow];
        return new TableWithTail(Low, body, tails.Sum(), tails.Sum() > 0 ? new Mixture(tails, parts) : overflow);

        // What follows the scan is worth less than one random word, and any positive weight gives it that word.
        DiscreteSampler Rest() => new OpenDistribution(_mass, _scan.Last + 1, Max, new MassScan(_mass, _scan.Last + 1, Max, 0, CancellationToken.None), _depth + 1);
    }

    // Rejection from the uniform law. The mass on a long panel is a polynomial through the nodes, which bounds it.
    private DiscreteSampler Inside(MassScan.Panel panel)
    {
        var seen = new List<double>();
        panel.Sum(k =>
        {
            seen.Add(_mass(k));
            return 0;
        });
        double top = seen.Max(), bound = panel.Level <= PanelRule.LeastLevel ? top : (top * 1.001) + ((PanelRule.Overshoot - 1) * (top - seen.Min()) / 2);
        return From(side =>
        {
            for (int round = 0; round < 100 * Variates.MostRounds; round++)
            {
                long k = panel.Start + ((long)side.NextUInt64() & ((1L << panel.Level) - 1));
                if (side.NextDouble() * bound < _mass(k))
                {
                    return k;
                }
            }

            return Mode;
        });
    }

    private long FindMode()
    {
        (long Value, double Mass, int Level) best = (Low, -1, 0);
        foreach (MassScan.Panel panel in _scan.Panels.Where(panel => panel.Mass > 0))
        {
            panel.Sum(k =>
            {
                best = _mass(k) is double mass && mass > best.Mass ? (k, mass, panel.Level) : best;
                return 0;
            });
        }

        // On a long panel only the nodes were seen, so climb from the best of them.
        return best.Level <= PanelRule.LeastLevel ? best.Value : Search.FirstNear(best.Value, Low, _scan.Last, k => k == High || _mass(k + 1) <= _mass(k));
    }

    // An expectation is infinite when its blocks have not begun to shrink by the time the mass runs out.
    private double Expect(Func<long, double> function)
    {
        double[] blocks = new double[_scan.Blocks.Count];
        foreach (MassScan.Panel panel in _scan.Panels)
        {
            blocks[panel.Block] += panel.Sum(k => Pmf(k) is double mass and > 0 ? mass * function(k) : 0);
        }

        int sound = Math.Min(_scan.Blocks.FindLastIndex(mass => mass > 1e-10 * _total) + 1, blocks.Length - 2);
        if (Max is not null || sound < 4)
        {
            return blocks.Sum();
        }

        bool diverges = blocks[sound] > 0 && blocks[sound] >= 0.999 * blocks[sound - 1] && blocks[sound - 1] >= 0.999 * blocks[sound - 2];
        return diverges ? double.PositiveInfinity : blocks[..^1].Sum() + (blocks[^2] < blocks[^3] ? MassScan.Extrapolate(blocks[^3], blocks[^2]) : blocks[^1]);
    }
}

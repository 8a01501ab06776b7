namespace DiscreteRv;

/// <summary>A user's law on a range that is infinite, or too long for a table.</summary>
/// <remarks>
/// The first values get an alias table. Its tail cell leads to the panels of a <see cref="MassScan"/>, each of which is
/// set up for rejection when a draw first lands in it, and the last of those to a new scan of all that follows.
/// </remarks>
internal sealed class OpenDistribution : DiscreteDistribution
{
    private const int BodyLength = 1 << 11;

    // Each further scan is entered by one word in 2^64, so only a stuck source could need more.
    private const int DeepestScan = 8;

    // Beside this share of the total, the errors of the scan and all that it left out are lost in rounding.
    private const double Slight = 1e-4;

    // Enough for any smooth mass. A noisy one gains nothing from more.
    private const int SplitBudget = 200;

    // A panel of up to 2^14 values keeps the masses that its draws have needed, in at most 128 KiB.
    private const int WidestRememberedLevel = 14;

    private readonly Func<long, double> _mass;
    private readonly MassScan _scan;
    private readonly double _total;
    private readonly int _depth;
    private readonly string? _recipe;
    private long? _mode;

    private OpenDistribution(Func<long, double> mass, long min, long? max, MassScan scan, string? recipe, int depth)
        : base(min, max)
    {
        _mass = mass;
        _scan = scan;
        _total = scan.Total + scan.OverflowMass;
        _recipe = recipe;
        _depth = depth;
    }

    public override long Mode => _mode ??= FindMode();

    public override double Mean => Low + Expect(k => LawSums.Distance(k, Low));

    public override double Variance
    {
        get
        {
            double centre = Expect(k => LawSums.Distance(k, Low));
            return double.IsFinite(centre)
                ? Expect(k => Math.Pow(LawSums.Distance(k, Low) - centre, 2))
                : double.PositiveInfinity;
        }
    }

    public override double Entropy => Expect(k => -Math.Log2(Pmf(k)));

    internal override double OverflowMass => _scan.OverflowMass / _total;

    internal override string? Recipe => _recipe;

    /// <summary>With no greatest value the masses must sum to 1. With one, they are weights.</summary>
    public static OpenDistribution Create(
        Func<long, double> mass, long min, long? max, string? recipe, CancellationToken cancellation)
    {
        var scan = new MassScan(mass, min, max, max ?? min, max is null ? 1 - MassScan.Tolerance : 0, cancellation);
        double total = scan.Total + scan.OverflowMass;
        if (max is not null || scan.IsRough || Math.Abs(total - 1) <= MassScan.Tolerance)
        {
            return FromScan(mass, min, max, scan, recipe);
        }

        string sum = total > MassScan.Hopeless ? "more than 1e6" : Show.Rounded(total, 9);
        string remedy = total > 0
            ? $"so scale it, or give {Setting.Max} to use it as weights"
            : $"and a narrow peak far out can be missed, so move {Setting.Min} near it";
        throw new DiscreteRvException(
            ErrorKind.InvalidWeight,
            $"{Setting.Mass} sums to {sum} from k = {Show.Number(min)} on; "
            + $"on an infinite range it must sum to 1, {remedy}");
    }

    public override double Pmf(long value) => value < Low || value > High ? 0 : _mass(value) / _total;

    internal override double LogMass(long k) => Portable.Log(Pmf(k));

    // Most panels are known already. What the range cuts from others, or has past the scan, is summed now.
    internal override double MassBetween(long low, long high)
    {
        var series = new Series(offset => _mass(low + (long)offset)) { SplitBudget = SplitBudget };
        CompensatedSum sum = default;
        foreach (MassScan.Panel panel in _scan.Panels.SkipWhile(panel => panel.End < low).TakeWhile(panel => panel.Start <= high))
        {
            long from = Math.Max(panel.Start, low), to = Math.Min(panel.End, high);
            bool isKnown = (from, to) == (panel.Start, panel.End) && (panel.IsSharp || sum.Value > Slight * _total);
            sum.Add(isKnown ? panel.Mass : series.Between((ulong)(from - low), (ulong)(to - low)));
        }

        if (high > _scan.Last && sum.Value < Slight * _total)
        {
            long from = Math.Max(low, _scan.Last + 1);
            sum.Add(new Series(offset => _mass(from + (long)offset)) { SplitBudget = SplitBudget }.Sum((ulong)(high - from), 4));
        }

        return sum.Value / _total;
    }

    internal override DiscreteDistribution Restrict(long? min, long? max)
    {
        long first = min ?? Low;
        if (max is long last && (ulong)(last - first) < BodyLength)
        {
            return CustomDistribution.FromMass(_mass, first, max);
        }

        var scan = new MassScan(_mass, first, max, _scan.Last, 0, CancellationToken.None);
        return FromScan(_mass, first, max, scan, LawState.Between(_recipe, min, max));
    }

    private protected override DiscreteSampler BuildSampler()
    {
        MassScan.Panel[] far = [.. _scan.Panels.Where(panel => (ulong)(panel.Start - Low) >= BodyLength)];
        long bodyLength = far.Length > 0 ? far[0].Start - Low : _scan.Last - Low + 1;
        double[] body = [.. Enumerable.Range(0, (int)bodyLength).Select(offset => _mass(Low + offset))];
        double afterScan = _scan.Last < High && _depth < DeepestScan ? _mass(_scan.Last + 1) : 0;
        double[] tails = [.. far.Select(panel => panel.Mass), afterScan, _scan.OverflowMass];
        DiscreteSampler overflow = From(_ => throw Overflow());
        IEnumerable<DiscreteSampler> parts = [.. far.Select(panel => Lazily(() => Inside(panel))), Lazily(Rest), overflow];
        return new TableWithTail(Low, body, tails.Sum(), tails.Sum() > 0 ? new Mixture(tails, parts) : overflow);

        // What follows the scan is worth less than one random word, and any positive weight gives it that word.
        DiscreteSampler Rest()
        {
            var scan = new MassScan(_mass, _scan.Last + 1, Max, Low, 0, CancellationToken.None);
            return new OpenDistribution(_mass, _scan.Last + 1, Max, scan, recipe: null, _depth + 1);
        }
    }

    private static OpenDistribution FromScan(Func<long, double> mass, long min, long? max, MassScan scan, string? recipe)
    {
        if (scan.IsRough)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Setting.Mass} is too irregular to sum over so long a range (it has {Show.Rounded(scan.Total)} by "
                + $"k = {Show.Number(scan.Last)}); give a {Setting.Max} within 100,000,000 of {Setting.Min}");
        }

        double total = scan.Total + scan.OverflowMass;
        return total is > 0 and <= double.MaxValue
            ? new OpenDistribution(mass, min, max, scan, recipe, depth: 0)
            : throw CustomDistribution.BadTotal(total);
    }

    // Rejection from the uniform law. The mass on a long panel is a polynomial through the nodes, which bounds it.
    private DiscreteSampler Inside(MassScan.Panel panel)
    {
        double[] seen = [.. panel.Nodes().Select(_mass)];
        double top = seen.Max();
        double bound = panel.IsShort ? top : (top * 1.001) + ((PanelRule.Overshoot - 1) * (top - seen.Min()) / 2);
        Func<long, double> mass = panel.Level <= WidestRememberedLevel ? Remembering(panel) : _mass;
        return From(side =>
        {
            for (int round = 0; round < Variates.MostRounds; round++)
            {
                long k = panel.Start + ((long)side.NextUInt64() & (panel.End - panel.Start));
                if (side.NextDouble() * bound < mass(k))
                {
                    return k;
                }
            }

            return Mode;
        });
    }

    // The mass, worked out once for each value of a panel. Two threads may both work one out, with the same result.
    private Func<long, double> Remembering(MassScan.Panel panel)
    {
        double[] known = new double[1 << panel.Level];
        Array.Fill(known, double.NaN);
        return k =>
        {
            long offset = k - panel.Start;
            if (double.IsNaN(known[offset]))
            {
                known[offset] = _mass(k);
            }

            return known[offset];
        };
    }

    private long FindMode()
    {
        (long best, bool isShort) = _scan.Panels.Where(panel => panel.Mass > 0).SelectMany(panel => panel.Nodes().Select(k => (k, panel.IsShort)))
            .MaxBy(node => _mass(node.k));
        if (isShort)
        {
            return best;
        }

        // On a long panel only the nodes were seen, so climb from the best of them.
        long top = Search.FirstNear(best, Low, _scan.Last, k => k == High || _mass(k + 1) <= _mass(k));
        return _mass(top) >= _mass(best) ? top : best;
    }

    // An expectation is infinite when its blocks have not begun to shrink by the time the mass runs out. That is judged
    // at the first block with less than 1e-10, before the noise in a script's masses can matter.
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

        bool diverges = blocks[sound] > 0 && blocks[sound] >= 0.999 * blocks[sound - 1]
            && blocks[sound - 1] >= 0.999 * blocks[sound - 2];
        return diverges
            ? double.PositiveInfinity
            : blocks.Sum() + (blocks[^1] > 0 && blocks[^2] < blocks[^3] ? MassScan.Extrapolate(blocks[^3], blocks[^2]) - blocks[^1] : 0);
    }
}

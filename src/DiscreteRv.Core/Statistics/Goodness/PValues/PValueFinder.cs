namespace DiscreteRv;

/// <summary>A p-value, and how it was found.</summary>
internal readonly record struct PValue(double Value, PValueKind Kind);

/// <summary>Finds a p-value in the best way that the test and the size allow, and notes any doubt about it.</summary>
internal sealed class PValueFinder(Hypothesis hypothesis, GoodnessOptions options, RandomStream random, RunContext context)
{
    // The point that a chi-square test is judged at, and the rate of false rejections there that is too high.
    private const double UsualLevel = 0.05;
    private const double TooHighLevel = 0.07;

    // The least p-value that the usual number of refitted replicates can give.
    private const double LeastRefitted = 0.001;

    // Replicates of a fit to fewer observations than this are too unlike the data for G, which rejected up to 8% of 10.
    private const long FewForFittedG = 20;

    // Refitting is slow, and this many hits already give a p-value to a tenth of itself.
    private const long EnoughRefittedHits = 100;

    private readonly CellTable _table = hypothesis.Table;

    public PValue Find(double discrepancy)
    {
        if (options.Simulate is long replicates)
        {
            return Simulate(replicates, enoughHits: long.MaxValue);
        }

        if (options.IsAsymptotic)
        {
            return hypothesis.IsFitted ? FromFittedChiSquare(discrepancy) : FromChiSquare(discrepancy);
        }

        if (hypothesis.IsFitted)
        {
            return SimulateUnasked();
        }

        if (options.Method == GoodnessMethod.KS)
        {
            return FromGap(discrepancy);
        }

        return hypothesis.ExactPValue(context) is double exact ? new PValue(exact, PValueKind.Exact) : SimulateUnasked();
    }

    /// <summary>
    /// Whether a statistic that is some degrees of freedom too large is still seldom enough rejected by chance.
    /// </summary>
    private bool HoldsLevel(double excess)
    {
        // The critical value, by the cube root of Wilson and Hilferty (1931).
        int df = hypothesis.Df;
        double variance = 2.0 / (9.0 * df);
        double root = 1 - variance + (Tails.NormalQuantile(1 - UsualLevel) * Math.Sqrt(variance));
        double critical = df * root * root * root;
        return Tails.ChiSquare(critical, df + excess) <= TooHighLevel;
    }

    private PValue FromChiSquare(double statistic)
    {
        double pValue = Tails.ChiSquare(statistic, hypothesis.Df);
        if ((FindDoubt() ?? CheckRejection(pValue)) is string doubt)
        {
            _table.Warnings.Add(doubt);
        }

        return new PValue(pValue, PValueKind.Asymptotic);
    }

    private string? FindDoubt()
    {
        double[] expected = [.. hypothesis.AllExpected];
        int small = expected.Count(count => !OrderedCells.IsEnough(count, GoodnessOptions.UsualMinExpected));

        // Cochran's (1954) rule: at most a fifth of the cells below 5, and none below 1.
        if (small > expected.Length / 5 || !OrderedCells.IsEnough(expected.Min(), 1))
        {
            return $"{Show.Grouped(small)} of {Show.Grouped(expected.Length)} cells expect fewer than 5, "
                + $"so the p-value is rough; {Setting.Simulate} 10000 gives a sound one";
        }

        // The first-order excess of G over its limit (Williams, 1976) adds up over many cells.
        double excess = expected.Sum(count => 1 / (6 * count));
        double standardDeviation = Math.Sqrt(2.0 * hypothesis.Df);
        if (options.Method == GoodnessMethod.G && excess > standardDeviation / 4)
        {
            return "G runs high over so many small cells, so the p-value is too low; "
                + $"use {Setting.Test} chi-square or {Setting.Simulate} 10000";
        }

        return null;
    }

    /// <summary>
    /// Checks a narrow rejection of small counts by simulation, and says so if that does not bear it out.
    /// </summary>
    /// <remarks>
    /// Small counts move the statistic in large steps, which can double the level even when each cell expects 5.
    /// </remarks>
    private string? CheckRejection(double pValue)
    {
        const double AmpleCount = 25;
        const long MostObservations = 2000;
        const int MostCoarseDf = 4;
        const double LeastAlpha = 0.01;
        const double NarrowShare = 0.1;
        const double ToleratedRatio = 1.25;
        const long Replicates = 3999;
        const long RefittedReplicates = 399;

        bool isNarrow = pValue <= options.Alpha && pValue > NarrowShare * options.Alpha && options.Alpha >= LeastAlpha;
        bool isSmall = hypothesis.N <= MostObservations && hypothesis.AllExpected.Min() < AmpleCount;
        bool isSmooth = options.Method != GoodnessMethod.G && hypothesis.Df > MostCoarseDf;
        if (!isNarrow || !isSmall || isSmooth || options.PrefersBound)
        {
            return null;
        }

        // The seed is fixed, so that a result which is not simulated never varies.
        var check = new MonteCarlo(hypothesis, options.Method, new RandomStream(0), context);
        double simulated = check.Run(hypothesis.IsFitted ? RefittedReplicates : Replicates, long.MaxValue).PValue;
        return simulated <= ToleratedRatio * options.Alpha
            ? null
            : "with counts this small the p-value is too low, "
                + $"and simulation gives about {Show.Rounded(simulated, 2)}; "
                + $"use {Setting.Simulate} 10000";
    }

    /// <remarks>
    /// Parameters that are fitted before the cells are merged take less than a degree of freedom each, so the true p-value
    /// lies between those with and without the loss (Chernoff and Lehmann, 1954). Where that matters, it is simulated.
    /// </remarks>
    private PValue FromFittedChiSquare(double statistic)
    {
        double upper = Tails.ChiSquare(statistic, hypothesis.Count - 1);
        if (hypothesis.NeedsSimulation)
        {
            return options.PrefersBound ? Bound(upper) : SimulateUnasked();
        }

        bool isTiny = upper < LeastRefitted;
        if (isTiny && upper <= options.Alpha)
        {
            return FromChiSquare(statistic);
        }

        int taken = hypothesis.Count - 1 - hypothesis.Df;
        if (HoldsLevel(taken) || HoldsLevel(hypothesis.ExcessDegrees()))
        {
            return FromChiSquare(statistic);
        }

        return isTiny || options.PrefersBound ? Bound(upper) : SimulateUnasked();
    }

    private PValue FromGap(double gap)
    {
        double bound = KolmogorovSmirnov.Bound(hypothesis, gap);
        if (KolmogorovSmirnov.IsAffordable(hypothesis, gap))
        {
            return bound < KolmogorovSmirnov.LeastExact
                ? Bound(bound)
                : new PValue(KolmogorovSmirnov.PValue(hypothesis, gap, context), PValueKind.Exact);
        }

        return bound < 1.0 / (hypothesis.UsualReplicates + 1) ? Bound(bound) : SimulateUnasked();
    }

    private PValue Bound(double bound)
    {
        _table.Notes.Add("The p-value is an upper bound.");
        return new PValue(bound, PValueKind.Bound);
    }

    private PValue SimulateUnasked()
    {
        long replicates = Math.Min(hypothesis.UsualReplicates, options.MostUnaskedReplicates);
        long enoughHits = Math.Min(EnoughRefittedHits, (options.MostUnaskedReplicates / 10) + 1);
        return Simulate(replicates, hypothesis.IsFitted ? enoughHits : long.MaxValue);
    }

    private PValue Simulate(long replicates, long enoughHits)
    {
        (double pValue, long done) = new MonteCarlo(hypothesis, options.Method, random, context).Run(replicates, enoughHits);
        string refitted = hypothesis.IsFitted ? ", each fitted afresh" : "";
        _table.Notes.Add($"The p-value is from {Show.Many(done, "simulated sample")}{refitted}.");
        if (1.0 / (replicates + 1) > options.Alpha)
        {
            _table.Warnings.Add(
                $"{Show.Many(replicates, "replicate")} cannot give a p-value as low as {Setting.Alpha}, "
                + $"so the test cannot reject; raise {Setting.Simulate}");
        }

        if (hypothesis.IsFitted && options.Method == GoodnessMethod.G && hypothesis.N < FewForFittedG)
        {
            _table.Warnings.Add(
                "with parameters fitted to so few observations, the p-value of G can be too low; "
                + $"use {Setting.Test} chi-square");
        }

        return new PValue(pValue, PValueKind.Simulated);
    }
}

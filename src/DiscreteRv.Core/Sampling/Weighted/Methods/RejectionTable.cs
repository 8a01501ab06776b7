namespace DiscreteRv;

/// <summary>Picks an index uniformly, and keeps it with the chance of its weight over the largest.</summary>
/// <remarks>
/// Von Neumann (1951); Devroye (1986), chapter III. It needs no table but the weights, and takes K times the largest
/// probability rounds on average, so it suits only weights that are nearly even.
/// </remarks>
internal sealed class RejectionTable : WeightedSampler
{
    private const int MostExpectedRounds = 10_000;

    // A fair stream fails this many times the expected rounds with probability below e^-64.
    private const int Patience = 64;

    private readonly double[] _weights;
    private readonly double _largest;

    public RejectionTable(ReadOnlySpan<double> weights)
        : base(weights.Length)
    {
        (_largest, _weights) = (weights[Weights.Check(weights)], weights.ToArray());
        double scale = Weights.ScaleFor(_largest);
        Comparisons = Count * (_largest * scale) / Weights.ScaledTotal(weights, scale);
        if (Comparisons > MostExpectedRounds)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Setting.Method} rejection would take {Show.Grouped((long)Math.Ceiling(Comparisons))} rounds a draw "
                + $"on weights this uneven, and the limit is {Show.Grouped(MostExpectedRounds)}; "
                + $"use {Setting.Method} alias");
        }
    }

    internal override double Comparisons { get; }

    internal override long Bytes => Footprint.Of(_weights);

    /// <summary>Draws under a bound on the weights, or gives -1 when all of the rounds fail.</summary>
    public static int TryRounds(ReadOnlySpan<double> weights, double bound, int rounds, RandomStream side)
    {
        for (int round = 0; round < rounds; round++)
        {
            int index = (int)side.NextUInt64((ulong)weights.Length);
            if (weights[index] > 0 && side.Chance(Math.Max(weights[index] / bound, double.Epsilon)))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>
    /// Draws in one pass, with the same law as the rounds. So giving up on them bounds a draw and does not bias it.
    /// </summary>
    public static int DrawInOnePass(ReadOnlySpan<double> weights, double largest, RandomStream side)
    {
        double scale = Weights.ScaleFor(largest), seen = 0;
        int drawn = -1;
        for (int i = 0; i < weights.Length; i++)
        {
            double weight = weights[i] * scale;
            if (weight > 0 && side.Chance(weight / (seen += weight)))
            {
                drawn = i;
            }
        }

        return drawn;
    }

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        RandomStream side = random.NextSide();
        int index = TryRounds(_weights, _largest, (int)(Patience * Comparisons), side);
        return index >= 0 ? index : DrawInOnePass(_weights, _largest, side);
    }

    private protected override double ReadProbability(int index) => _weights[index] / _largest * Comparisons / Count;
}

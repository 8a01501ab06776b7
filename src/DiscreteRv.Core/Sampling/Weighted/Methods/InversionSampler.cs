namespace DiscreteRv;

/// <summary>
/// Lays the positive weights end to end over the 2^64 words. Its heirs differ in how they find a word's place.
/// </summary>
internal abstract class InversionSampler : WeightedSampler
{
    private double[]? _probabilities;

    protected InversionSampler(int count, WordShare[] shares)
        : base(count)
    {
        (LastWords, Indexes) = (new ulong[shares.Length], new int[shares.Length]);
        ulong end = 0;
        for (int place = 0; place < shares.Length; place++)
        {
            end += shares[place].Words;
            (LastWords[place], Indexes[place]) = (end - 1, shares[place].Index);
        }
    }

    internal override long Bytes => Footprint.Of(LastWords) + Footprint.Of(Indexes);

    /// <summary>The last word of each place. They rise to 2^64-1, so no search runs off the end.</summary>
    protected ulong[] LastWords { get; }

    /// <summary>The index that each place draws.</summary>
    protected int[] Indexes { get; }

    /// <summary>The mean over all draws of a cost that depends on the place.</summary>
    protected double Mean(Func<int, double> cost) =>
        Enumerable.Range(0, Indexes.Length).Sum(place => ChanceAt(place) * cost(place));

    private protected override double ReadProbability(int index) => (_probabilities ??= ReadAll())[index];

    private double ChanceAt(int place) =>
        WordShare.Chance(LastWords[place] - (place > 0 ? LastWords[place - 1] : ulong.MaxValue));

    private double[] ReadAll()
    {
        double[] probabilities = new double[Count];
        for (int place = 0; place < Indexes.Length; place++)
        {
            probabilities[Indexes[place]] = ChanceAt(place);
        }

        return probabilities;
    }
}

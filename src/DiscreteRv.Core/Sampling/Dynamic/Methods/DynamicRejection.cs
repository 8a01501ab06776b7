namespace DiscreteRv;

/// <summary>Picks an index uniformly, and keeps it with the chance of its weight over a bound on all of them.</summary>
/// <remarks>
/// Van de Klundert (2019), 3.1. Nothing is faster to build or to update, but a draw takes K times the largest probability
/// rounds on average, and O(K) at worst. The bound rises at once and falls every K updates. The total is added up on demand.
/// </remarks>
internal sealed class DynamicRejection : DynamicSampler
{
    private const int LeastRounds = 64;

    // A round misses the cache and a step of the one-pass draw does not, so the rounds stop well short of K.
    private const int StepsInRound = 8;

    private double _bound;
    private int _updates;

    public override double Total => CompensatedSum.Of(Weights);

    private protected override long TableBytes => 0;

    internal override bool IsConsistent() => Weights.ToArray().All(weight => weight <= _bound);

    private protected override void Build()
    {
        (_bound, _updates) = (0, 0);
        foreach (double weight in Weights)
        {
            _bound = weight > _bound ? weight : _bound;
        }
    }

    private protected override void Update(int index, double before, double after)
    {
        _bound = after > _bound ? after : _bound;
        if (++_updates >= Count)
        {
            Build();
        }
    }

    private protected override int Draw(RandomStream random)
    {
        RandomStream side = random.NextSide();
        if (RejectionTable.TryRounds(Weights, _bound, Math.Max(Count / StepsInRound, LeastRounds), side) is int index and >= 0)
        {
            return index;
        }

        Build();
        return RejectionTable.DrawInOnePass(Weights, _bound, side);
    }
}

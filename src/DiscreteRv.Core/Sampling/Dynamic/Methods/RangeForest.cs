namespace DiscreteRv;

/// <summary>
/// Groups the rates into ranges between powers of two, then the ranges likewise, and rejects down the trees that
/// result.
/// </summary>
/// <remarks>
/// Matias, Vitter and Ni (2003), as in van de Klundert (2019), 3.3. Draws take O(log* K) expected time. Updates take
/// O(2^log* K), or O(log* K) amortised with tolerances. <see cref="ExponentBuckets"/> is its first level alone, and faster.
/// </remarks>
internal sealed class RangeForest(RangeTolerance tolerance) : WholeRateSampler
{
    private RangeLevel _bottom = new(0, tolerance);

    private protected override long TableBytes => _bottom.Bytes;

    protected override long[]? RatesInTables() => _bottom.Rates()?[..Count];

    protected override void BuildRates()
    {
        _bottom = new RangeLevel(Capacity, tolerance);
        _bottom.Load(Weights);
    }

    protected override void UpdateRate(int index, long before, long after) => _bottom.Set(index, after);

    private protected override int Draw(RandomStream random)
    {
        RandomStream side = random.NextSide();
        return _bottom.Draw((long)side.NextUInt64((ulong)TotalRate), side);
    }
}

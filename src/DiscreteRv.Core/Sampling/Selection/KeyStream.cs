namespace DiscreteRv;

/// <summary>
/// The random words of one pass over the items, which any number of reservoirs may share. It takes one position.
/// </summary>
/// <remarks>
/// A pass needs a word for every item, so it seeds a whole stream, whose vector kernel is faster than a side stream.
/// </remarks>
internal readonly struct KeyStream(RandomStream random)
{
    public RandomStream Words { get; } = random.Seed is null ? random : new RandomStream(random.NextSide().NextUInt64());
}

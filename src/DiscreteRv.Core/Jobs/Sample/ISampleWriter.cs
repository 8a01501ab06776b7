namespace DiscreteRv;

/// <summary>Takes the result of <c>sample</c>, a group at a time: as bytes in the tool, and as objects in the module.</summary>
internal interface ISampleWriter
{
    /// <summary>Draws with replacement, as indexes into a pool.</summary>
    void Items(Pool pool, DrawRun<int> draws);

    /// <summary>Draws without replacement, with each item's chance of inclusion if it is wanted.</summary>
    void Chosen(Pool pool, IEnumerable<int> indexes, double[]? inclusion);

    /// <summary>How often each item of a pool was drawn.</summary>
    void Counts(Pool pool, long[] counts);

    /// <summary>Draws from a law or from bands of whole numbers.</summary>
    void Numbers(GroupKey group, DrawRun<long> draws);

    /// <summary>Draws from continuous bins.</summary>
    void Numbers(GroupKey group, DrawRun<double> draws);

    /// <summary>How often each value of a law was drawn.</summary>
    void Counts(IEnumerable<(long Value, long Count)> counts);
}

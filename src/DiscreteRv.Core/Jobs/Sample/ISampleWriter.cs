namespace DiscreteRv;

/// <summary>Takes the result of <c>sample</c>: as bytes in the tool, and as objects in the module.</summary>
internal interface ISampleWriter
{
    /// <summary>Draws with replacement, as indexes into a pool.</summary>
    void Items(Pool pool, DrawRun<int> draws);

    /// <summary>All that was drawn from one pool.</summary>
    void Chosen(Choice choice);

    /// <summary>One row, which is valid only during the call, with its chance of inclusion if that is wanted.</summary>
    void Row(GroupKey group, Row row, double? inclusion = null);

    /// <summary>How often each item of a pool was drawn.</summary>
    void Counts(Pool pool, long[] counts);

    /// <summary>Draws from a law or from bands of whole numbers.</summary>
    void Numbers(GroupKey group, DrawRun<long> draws);

    /// <summary>Draws from continuous bins.</summary>
    void Numbers(GroupKey group, DrawRun<double> draws);

    /// <summary>How often each value of a law was drawn.</summary>
    void Counts(IEnumerable<(long Value, long Count)> counts);
}

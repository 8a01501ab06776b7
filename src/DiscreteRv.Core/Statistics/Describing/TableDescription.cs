namespace DiscreteRv;

/// <summary>Describes data, as opposed to a law.</summary>
internal abstract class TableDescription(DataGroup data) : Description
{
    public DataGroup Data => data;

    /// <summary>The indexes of the values that are described, for a picture to show the same ones.</summary>
    public virtual IEnumerable<int> Described => Enumerable.Range(0, data.Histogram.Count);
}

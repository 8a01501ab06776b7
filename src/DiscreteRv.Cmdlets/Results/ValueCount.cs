namespace DiscreteRv.Cmdlets;

/// <summary>A row of a histogram. The count is a long, or a double where weights were not whole numbers.</summary>
public sealed record ValueCount(object Value, object Count)
{
    internal static IEnumerable<ValueCount> Of(Histogram histogram, IReadOnlyList<object> originals, IEnumerable<int> order) =>
        order.Select(index => new ValueCount(ValueAt(histogram, originals, index), CountAt(histogram, index)));

    internal static object ValueAt(Histogram histogram, IReadOnlyList<object> originals, int index) =>
        originals.Count > 0 ? originals[index] : histogram.Value(index);

    private static object CountAt(Histogram histogram, int index) =>
        histogram.IsWhole ? histogram.Counts[index] : (object)histogram.Weights[index];
}

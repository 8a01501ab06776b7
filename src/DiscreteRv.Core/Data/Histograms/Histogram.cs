using System.Text;

namespace DiscreteRv;

/// <summary>Distinct values, each with a weight or a count, in order of first appearance. Immutable.</summary>
public sealed class Histogram
{
    private readonly LabelSet _labels;
    private readonly double[] _weights;
    private readonly long[]? _counts;

    internal Histogram(LabelSet labels, double[] weights, long[]? counts)
    {
        (_labels, _weights, _counts) = (labels, weights, counts);
        Total = CompensatedSum.Of(Weights);
        foreach (long count in Counts)
        {
            TotalCount += count;
        }
    }

    /// <summary>The number of distinct values.</summary>
    public int Count => _labels.Count;

    /// <summary>The weight of each value.</summary>
    public ReadOnlySpan<double> Weights => _weights.AsSpan(0, Count);

    /// <summary>The sum of the weights.</summary>
    public double Total { get; }

    /// <summary>
    /// Whether every weight is a whole number and their total is below 2^63, so that <see cref="Counts"/> holds them
    /// exactly.
    /// </summary>
    public bool IsWhole => _counts is not null;

    /// <summary>The weights as exact counts. Empty unless <see cref="IsWhole"/>.</summary>
    public ReadOnlySpan<long> Counts => _counts is null ? [] : _counts.AsSpan(0, Count);

    /// <summary>The exact sum of <see cref="Counts"/>.</summary>
    public long TotalCount { get; }

    /// <summary>Makes a histogram from values and their weights. Equal values add up.</summary>
    /// <param name="values">The values.</param>
    /// <param name="weights">A finite weight, 0 or more, for each.</param>
    /// <returns>The histogram.</returns>
    public static Histogram FromWeights(IReadOnlyList<string> values, ReadOnlySpan<double> weights) =>
        From(values, weights, (builder, value, weight) => builder.Add(value, weight));

    /// <summary>Makes a histogram from values and their counts. Equal values add up.</summary>
    /// <param name="values">The values.</param>
    /// <param name="counts">A count, 0 or more, for each.</param>
    /// <returns>The histogram.</returns>
    public static Histogram FromCounts(IReadOnlyList<string> values, ReadOnlySpan<long> counts) =>
        From(values, counts, (builder, value, count) => builder.Add(value, count));

    /// <summary>Tallies observations.</summary>
    /// <param name="observations">One value for each observation.</param>
    /// <returns>The histogram.</returns>
    public static Histogram FromObservations(IEnumerable<string> observations)
    {
        var builder = new HistogramBuilder();
        foreach (string value in observations)
        {
            builder.Add(builder.IndexOf(value), 1L);
        }

        return builder.Build();
    }

    /// <summary>A value, as it was typed.</summary>
    /// <param name="index">An index from 0.</param>
    /// <returns>The value.</returns>
    public string Value(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return Encoding.UTF8.GetString(_labels[index]);
    }

    /// <summary>Finds a value by its exact text.</summary>
    /// <param name="value">The value.</param>
    /// <returns>Its index, or -1.</returns>
    public int IndexOf(string value) => _labels.IndexOf(Encoding.UTF8.GetBytes(value));

    internal int IndexOf(ReadOnlySpan<byte> utf8Value) => _labels.IndexOf(utf8Value);

    internal ReadOnlySpan<byte> Utf8Value(int index) => _labels[index];

    /// <summary>The same values with other counts.</summary>
    internal Histogram WithCounts(long[] counts) => new(_labels, Array.ConvertAll(counts, count => (double)count), counts);

    private static Histogram From<T>(IReadOnlyList<string> values, ReadOnlySpan<T> weights, Action<HistogramBuilder, int, T> add)
        where T : System.Numerics.INumber<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, values.Count);
        var builder = new HistogramBuilder();
        for (int i = 0; i < weights.Length; i++)
        {
            double weight = double.CreateChecked(weights[i]);
            if (DiscreteRv.Weights.Fault(weight) is string fault)
            {
                string place = $"value {Show.Quoted(values[i])}";
                throw new DiscreteRvException(ErrorKind.InvalidWeight, $"{place}: {Show.Number(weight)} {fault}");
            }

            add(builder, builder.IndexOf(values[i]), weights[i]);
        }

        return builder.Build();
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace DiscreteRv;

/// <summary>Adds up weights by value. Sums are exact 64-bit counts for as long as the weights allow.</summary>
internal sealed class HistogramBuilder
{
    private readonly LabelSet _labels = new();
    private long[]? _counts = new long[4];
    private double[] _weights = [];
    private long _totalCount;

    public int Count => _labels.Count;

    /// <summary>The values, for other threads to look up in.</summary>
    public LabelSet Values => _labels;

    /// <summary>The index of a value, which starts with a weight of 0 if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(ReadOnlySpan<byte> value)
    {
        int index = _labels.Add(value);
        if (_counts is not null && index == _counts.Length)
        {
            _counts = LargeArray.Extended<long>(_counts, 2 * index);
        }
        else if (_counts is null && index == _weights.Length)
        {
            _weights = LargeArray.Extended<double>(_weights, 2 * index);
        }

        return index;
    }

    public int IndexOf(string value) => IndexOf(Encoding.UTF8.GetBytes(value));

    /// <summary>Starts to bring the sums of some values into the cache. A negative index stands for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ReadOnlySpan<int> indexes)
    {
        ReadOnlySpan<long> sums = _counts ?? MemoryMarshal.Cast<double, long>(_weights);
        foreach (int index in indexes)
        {
            LargeArray.Prefetch(in sums[Math.Max(index, 0)]);
        }
    }

    /// <summary>Adds a weight, which must be finite and 0 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, in Amount weight)
    {
        if (_counts is not null && weight.IsWhole)
        {
            Add(index, weight.Whole);
        }
        else
        {
            Add(index, weight.Value);
        }
    }

    /// <summary>Adds a count, which must be 0 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, long count)
    {
        if (_counts is not null && count <= long.MaxValue - _totalCount)
        {
            _counts[index] += count;
            _totalCount += count;
        }
        else
        {
            AddInexact(index, count);
        }
    }

    /// <summary>Adds a weight, which must be finite and 0 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double weight)
    {
        if (_counts is not null && weight < long.MaxValue && double.IsInteger(weight))
        {
            Add(index, (long)weight);
        }
        else
        {
            AddInexact(index, weight);
        }
    }

    public Histogram Build(bool allowWhole = true) =>
        new(_labels, _counts is null ? _weights : ToWeights(_counts, Count), allowWhole ? _counts : null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] ToWeights(long[] counts, int length)
    {
        double[] weights = LargeArray.Uninitialized<double>(length);
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = counts[i];
        }

        return weights;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddInexact(int index, double weight)
    {
        if (_counts is not null)
        {
            (_weights, _counts) = (ToWeights(_counts, _counts.Length), null);
        }

        if (double.IsInfinity(_weights[index] += weight))
        {
            throw TooLarge(index);
        }
    }

    private DiscreteRvException TooLarge(int index) => new(
        ErrorKind.InvalidWeight,
        $"the weights of {Show.Quoted(Encoding.UTF8.GetString(_labels[index]))} add up to more than 1.8e308; "
        + "scale them down");
}

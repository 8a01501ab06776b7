namespace DiscreteRv;

/// <summary>Where a row was in the input.</summary>
/// <param name="InGroup">How many rows of its group came before it.</param>
/// <param name="InInput">How many rows came before it in all.</param>
internal readonly record struct RowPosition(long InGroup, long InInput);

/// <summary>What one group has to draw from: values or whole rows, with their weights.</summary>
internal sealed record Pool
{
    public GroupKey Group { get; init; } = GroupKey.None;

    /// <summary>How many rows of the input are in the group.</summary>
    public long InputRows { get; init; }

    public DataGroup? Values { get; init; }

    /// <summary>Null for values, and for rows that were only counted, and have to be fetched from the input.</summary>
    public RowList? Rows { get; init; }

    /// <summary>Null if every row has the weight 1.</summary>
    public double[]? RowWeights { get; init; }

    /// <summary>Where each of <see cref="Rows"/> was, when they are only some of the group's.</summary>
    public RowPosition[]? Positions { get; init; }

    /// <summary>The indexes of the items that were drawn as the input passed, in the order of drawing, or null.</summary>
    public int[]? Drawn { get; init; }

    /// <summary>How many keys the drawn rows have, if they were drawn by key.</summary>
    public int? DrawnKeys { get; init; }

    /// <summary>A sampler that was built earlier for these weights.</summary>
    public WeightedSampler? Sampler { get; init; }

    public int Count => Values?.Histogram.Count ?? Rows?.Count ?? (int)InputRows;

    public bool HasEqualWeights => Values is null && RowWeights is null;

    /// <summary>The weights. Equal ones are made anew each time.</summary>
    public ReadOnlySpan<double> Weights() => Values is null ? RowWeights ?? Ones(Count) : Values.Histogram.Weights;

    public Row Row(int index) => Rows?[index] ?? throw new InvalidOperationException("The rows were not fetched.");

    /// <summary>A value, or the first field of a row.</summary>
    public ReadOnlySpan<byte> Label(int index) => Values is null ? Row(index)[0] : Values.Histogram.Utf8Value(index);

    private static double[] Ones(int count)
    {
        double[] ones = count <= Limits.DistinctValues
            ? LargeArray.Uninitialized<double>(count)
            : throw Limits.TooManyValues();
        Array.Fill(ones, 1);
        return ones;
    }
}

using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Takes the rows of a table, each with a weight that has been checked.</summary>
internal abstract class RowSink(Purpose purpose)
{
    private Columns? _columns;

    public Purpose Purpose { get; } = purpose;

    /// <summary>The columns of the first table that had rows. Rows of later tables come rearranged to them.</summary>
    public Columns Columns
    {
        get => _columns ?? throw new InvalidOperationException("No input has been read.");
        set => _columns = value;
    }

    /// <summary>Whether any table has been read, even one that was only a header.</summary>
    public bool HasColumns => _columns is not null;

    /// <summary>Whether it writes rows as they come, and so needs every column before the first row.</summary>
    public virtual bool WritesAsItReads => false;

    /// <summary>Whether any table had weights. A later one may, though <see cref="Columns"/> has none.</summary>
    public bool HasWeightedTable { get; set; }

    /// <summary>
    /// Takes a row, which is valid only during the call. With <see cref="Setting.LogWeights"/> the weight is a
    /// logarithm.
    /// </summary>
    public abstract void Add(Row row, in Amount weight);

    /// <summary>Takes many rows, with the same result as one by one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual void AddRun(PlainRun run)
    {
        ReadOnlySpan<double> weights = run.Weights;
        for (int index = 0; index < weights.Length; index++)
        {
            Add(run.At(index), Amount.Of(weights[index]));
        }
    }
}

using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Rows in a row of one block that need no closer look, with their weights. It is itself the current one.</summary>
/// <remarks>The rows are checked and their weights parsed on the thread that parsed the block.</remarks>
internal sealed class PlainRun(CsvBlock block) : Row
{
    private static readonly Amount One = Amount.Of(1);

    // The records that do need a closer look, in rising order, and then the number of records.
    private readonly List<int> _unusual = [];
    private Amount[] _weights = [];
    private bool _isWeighted;
    private int _nextUnusual;
    private long _firstLine;
    private int _first;
    private int _record;

    /// <summary>The test that the block's rows were put to, or null.</summary>
    public PlainRows? CheckedBy { get; private set; }

    public int Count { get; private set; }

    public override int FieldCount => block.FieldCount(_record);

    public override long Line => _firstLine + block.LinesBefore(_record);

    public override ReadOnlySpan<byte> JoinedFields => block.JoinedFields(_record);

    public override ReadOnlySpan<byte> this[int field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => block.Field(_record, field);
    }

    /// <summary>Puts every record of the block to a test, or with null forgets the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Check(PlainRows? plain)
    {
        (CheckedBy, _nextUnusual) = (plain, 0);
        _unusual.Clear();
        if (plain is null)
        {
            return;
        }

        _isWeighted = plain.WeightColumn >= 0;
        if (_isWeighted)
        {
            CheckWeighted(plain);
        }
        else
        {
            CheckUnweighted(plain);
        }

        _unusual.Add(block.Count);
    }

    /// <summary>
    /// Becomes the run that starts at a record, which may be empty. Each start comes after the one before.
    /// </summary>
    /// <param name="record">The record.</param>
    /// <param name="firstLine">The line where the block starts.</param>
    public void StartAt(int record, long firstLine)
    {
        while (_unusual[_nextUnusual] < record)
        {
            _nextUnusual++;
        }

        (_first, _firstLine) = (record, firstLine);
        Count = _unusual[_nextUnusual] - record;
    }

    /// <summary>Makes a row of the run, from 0, the current one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlainRun At(int index)
    {
        _record = _first + index;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Field(int index, int column) => block.Field(_first + index, column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Amount Weight(int index) => ref _isWeighted ? ref _weights[_first + index] : ref One;

    public double SumOfWeights()
    {
        if (!_isWeighted)
        {
            return Count;
        }

        double sum = 0;
        foreach (Amount weight in _weights.AsSpan(_first, Count))
        {
            sum += weight.Value;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckWeighted(PlainRows plain)
    {
        if (_weights.Length < block.Count)
        {
            _weights = new Amount[block.Count + (block.Count / 4)];
        }

        Span<Amount> weights = _weights.AsSpan(0, block.Count);
        for (int record = 0; record < weights.Length; record++)
        {
            ReadOnlySpan<byte> first = block.Field(record, plain.FirstColumn);
            ReadOnlySpan<byte> weight = block.Field(record, plain.WeightColumn);
            if (!plain.AcceptsWeighted(block.FieldCount(record), first, weight, out weights[record]))
            {
                _unusual.Add(record);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckUnweighted(PlainRows plain)
    {
        int count = block.Count;
        for (int record = 0; record < count; record++)
        {
            ReadOnlySpan<byte> first = block.Field(record, plain.FirstColumn);
            if (!plain.AcceptsUnweighted(block.FieldCount(record), first, block.Field(record, plain.LabelColumn)))
            {
                _unusual.Add(record);
            }
        }
    }
}

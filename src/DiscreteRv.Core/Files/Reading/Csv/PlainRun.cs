using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Rows in a row of one block that need no closer look, with their weights. It is itself the current one.</summary>
/// <remarks>The thread that parsed the block checks the rows, reads their weights and looks their values up.</remarks>
internal sealed class PlainRun(CsvBlock block) : Row
{
    private const int BatchLength = 256;

    // The records that do need a closer look, in rising order, and then the number of records.
    private readonly List<int> _unusual = [];
    private double[] _weights = [];
    private bool _areAllOne;
    private int[] _values = [];
    private int _nextUnusual;
    private long _firstLine;
    private int _first;
    private int _record;

    /// <summary>The test that the block's rows were put to, or null.</summary>
    public PlainRows? CheckedBy { get; private set; }

    /// <summary>What looked up the values of the block's rows, or null.</summary>
    public ValueFinder? FoundBy { get; private set; }

    public int Count { get; private set; }

    /// <summary>The weights of the run's rows. A whole one is exact.</summary>
    public ReadOnlySpan<double> Weights => _weights.AsSpan(_first, Count);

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

        if (_weights.Length < block.Count)
        {
            (_weights, _areAllOne) = (new double[RoomForRecords()], false);
        }

        if (plain.WeightColumn >= 0)
        {
            CheckWeighted(plain);
        }
        else
        {
            CheckUnweighted(plain);
        }

        _unusual.Add(block.Count);
    }

    /// <summary>Looks up the value of every record of the block, or with null forgets the last.</summary>
    public void Find(ValueFinder? finder)
    {
        FoundBy = finder;
        if (finder is not null && _values.Length < block.Count)
        {
            _values = new int[RoomForRecords()];
        }

        finder?.Find(block, _values.AsSpan(0, block.Count));
    }

    /// <summary>The numbers that a finder gives the values of the run's rows.</summary>
    public ReadOnlySpan<int> FindValues(ValueFinder finder)
    {
        if (FoundBy != finder)
        {
            Find(finder);
        }

        return _values.AsSpan(_first, Count);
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

    public double SumOfWeights()
    {
        if (_areAllOne)
        {
            return Count;
        }

        double sum = 0;
        foreach (double weight in Weights)
        {
            sum += weight;
        }

        return sum;
    }

    // Later blocks have about as many.
    private int RoomForRecords() => block.Count + (block.Count / 4);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckWeighted(PlainRows plain)
    {
        _areAllOne = false;
        ReadOnlySpan<byte> bytes = block.Bytes;
        Span<TextPlace> room = stackalloc TextPlace[BatchLength];
        for (int start = 0; start < block.Count; start += BatchLength)
        {
            Span<double> weights = _weights.AsSpan(start);
            plain.ReadWeights(bytes, block.Column(plain.WeightColumn, start, room), weights);
            ReadOnlySpan<TextPlace> firsts = block.Column(plain.FirstColumn, start, room);
            for (int i = 0; i < firsts.Length; i++)
            {
                if (!plain.AcceptsWeighted(block.FieldCount(start + i), firsts[i].In(bytes), weights[i]))
                {
                    _unusual.Add(start + i);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckUnweighted(PlainRows plain)
    {
        if (!_areAllOne)
        {
            Array.Fill(_weights, 1);
            _areAllOne = true;
        }

        ReadOnlySpan<byte> bytes = block.Bytes;
        Span<TextPlace> room = stackalloc TextPlace[2 * BatchLength];
        for (int start = 0; start < block.Count; start += BatchLength)
        {
            ReadOnlySpan<TextPlace> firsts = block.Column(plain.FirstColumn, start, room[..BatchLength]);
            ReadOnlySpan<TextPlace> labels = block.Column(plain.LabelColumn, start, room[BatchLength..]);
            for (int i = 0; i < firsts.Length; i++)
            {
                if (!plain.AcceptsUnweighted(block.FieldCount(start + i), firsts[i].In(bytes), labels[i].In(bytes)))
                {
                    _unusual.Add(start + i);
                }
            }
        }
    }
}

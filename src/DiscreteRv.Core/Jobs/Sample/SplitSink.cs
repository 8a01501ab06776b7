using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Takes a row that was drawn.</summary>
/// <param name="group">The number of its group.</param>
/// <param name="inGroup">How many rows of that group came before it.</param>
/// <param name="row">The row, which is valid only during the call.</param>
internal delegate void DrawnRowAction(int group, long inGroup, Row row);

/// <summary>A later pass over the input, which tells the rows that were drawn from the rest.</summary>
internal sealed class SplitSink : RowSink
{
    private readonly InputRows _input;
    private readonly Pool[] _pools;
    private readonly IndexSet[] _drawn;
    private readonly long[] _seen;
    private readonly DrawnRowAction _take;
    private readonly ISampleWriter? _rest;

    /// <param name="input">The rows.</param>
    /// <param name="choices">One for each group.</param>
    /// <param name="take">Takes each drawn row once.</param>
    /// <param name="rest">Takes the others.</param>
    public SplitSink(InputRows input, IReadOnlyList<Choice> choices, DrawnRowAction take, ISampleWriter? rest)
        : base(Purpose.Rows)
    {
        (_input, _take, _rest) = (input, take, rest);
        _pools = [.. choices.Select(choice => choice.Pool)];
        _drawn = [.. choices.Select(DrawnIn)];
        _seen = new long[choices.Count];
    }

    /// <summary>How many different rows were drawn from a group before some row of it.</summary>
    public int DrawnBefore(int group, long inGroup) => _drawn[group].CountBelow(inGroup);

    public void Run(RunContext context)
    {
        _input.Pass(this, context);
        if (!_seen.SequenceEqual(_pools.Select(pool => pool.InputRows)))
        {
            throw Changed();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Row row, in Amount weight)
    {
        int group = _input.Groups.Of(Columns, row);
        if (group >= _seen.Length || _seen[group] == _pools[group].InputRows)
        {
            throw Changed();
        }

        long inGroup = _seen[group]++;
        if (_drawn[group].Contains(inGroup))
        {
            _take(group, inGroup, row);
        }
        else
        {
            _rest?.Row(_pools[group].Group, row);
        }
    }

    private static IndexSet DrawnIn(Choice choice) =>
        new(choice.Pool.InputRows, choice.Indexes.Select(index => choice.Pool.Positions?[index].InGroup ?? index));

    private static DiscreteRvException Changed() => RereadableFiles.Changed("the input");
}

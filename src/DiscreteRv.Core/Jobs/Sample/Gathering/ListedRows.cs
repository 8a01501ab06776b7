using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Counts the rows of a group and lists their weights, for draws that must wait until all have passed.</summary>
internal sealed class ListedRows(InputRows input, bool isOnlyGroup, bool areLogs) : RowGatherer
{
    // The rows' numbers in the input, for as long as the input is held.
    private PagedList<int>? _numbers = isOnlyGroup ? null : new PagedList<int>();

    // Null until a weight is not 1.
    private PagedList<double>? _weights = areLogs ? new PagedList<double>() : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Columns columns, Row row, in Amount weight, long number)
    {
        if (_numbers is not null && input.Held is not null)
        {
            _numbers.Add((int)number);
        }

        if (weight.Value != 1 || _weights is not null)
        {
            AddWeight(weight.Value);
        }

        if (Rows == Array.MaxLength)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"a group has more than {Show.Grouped(Rows)} rows, which is the limit here; "
                + $"{Setting.Key} and {Setting.NoReplace} have none");
        }
    }

    // Rows with no weights need only be counted.
    public override bool TryAddRun(Columns columns, PlainRun run) =>
        columns.Weight < 0 && _weights is null && Rows + run.Count < Array.MaxLength;

    public override Pool Build()
    {
        double[]? weights = _weights?.ToArray();
        var pool = new Pool
        {
            Rows = input.Held is RowStore held ? new RowList(held, _numbers) : null,
            RowWeights = areLogs && weights is not null ? LogWeights.ToWeights(weights) : weights,
        };
        (_numbers, _weights) = (null, null);
        return pool;
    }

    private void AddWeight(double weight)
    {
        if (Rows >= Limits.DistinctValues)
        {
            throw Limits.TooManyValues();
        }

        _weights ??= new PagedList<double>();
        while (_weights.Count < Rows)
        {
            _weights.Add(1);
        }

        _weights.Add(weight);
    }
}

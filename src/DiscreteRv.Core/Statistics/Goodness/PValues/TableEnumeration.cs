namespace DiscreteRv;

/// <summary>Fisher's exact test for a table of any shape, as Freeman and Halton (1951) extended it.</summary>
/// <remarks>
/// It lists the tables that have the same totals, cell by cell. The chance of one is a constant over the product of
/// its cells' factorials, so the cost of a table here is the logarithm of that product.
/// </remarks>
internal sealed class TableEnumeration
{
    // About half a second of work. More cells than this would pass it anyway, and each is a level of recursion.
    private const long MostSteps = 50_000_000;
    private const int MostCells = 200;
    private const long MostObservations = 100_000;
    private const int StepsBetweenChecks = 1 << 20;

    private readonly long[] _rows;
    private readonly long[] _columnsLeft;
    private readonly double[] _logFactorials;
    private readonly double _logConstant;
    private readonly double _leastCost;
    private readonly RunContext _context;
    private CompensatedSum _sum;
    private long _steps;

    private TableEnumeration(long[] rows, long[] columns, long[] observed, RunContext context)
    {
        _rows = rows;
        _columnsLeft = [.. columns];
        _context = context;
        _logFactorials = [.. Enumerable.Range(0, (int)rows.Sum() + 1).Select(count => SaddlePoint.LogFactorial(count))];
        _logConstant = Cost(rows) + Cost(columns) - _logFactorials[^1];
        _leastCost = Cost(observed) - ExactTest.LogTie;
    }

    /// <summary>
    /// The chance of all the tables that are no more likely than the observed one, or null if there are too many.
    /// </summary>
    public static double? PValue(long[] rows, long[] columns, long[] observed, RunContext context)
    {
        if (observed.Length > MostCells || rows.Sum() > MostObservations)
        {
            return null;
        }

        var tables = new TableEnumeration(rows, columns, observed, context);
        tables.StartRow(0, 0);
        return tables._steps > MostSteps ? null : Math.Min(tables._sum.Value, 1);
    }

    private double Cost(long[] counts)
    {
        double cost = 0;
        foreach (long count in counts)
        {
            cost += _logFactorials[count];
        }

        return cost;
    }

    private void StartRow(int row, double cost)
    {
        if (row < _rows.Length - 1)
        {
            FillCell(row, 0, _rows[row], _columnsLeft.Sum(), cost);
            return;
        }

        // The last row takes what the columns have left.
        double total = cost + Cost(_columnsLeft);
        if (total >= _leastCost)
        {
            _sum.Add(Portable.Exp(_logConstant - total));
        }
    }

    /// <summary>Tries each count in a cell, given what its row has yet to place and the room from its column on.</summary>
    private void FillCell(int row, int column, long toPlace, long room, double cost)
    {
        if (column == _columnsLeft.Length)
        {
            StartRow(row + 1, cost);
            return;
        }

        long available = _columnsLeft[column];
        long roomAfter = room - available;
        long most = Math.Min(toPlace, available);
        for (long count = Math.Max(toPlace - roomAfter, 0); count <= most && _steps <= MostSteps; count++)
        {
            if (++_steps % StepsBetweenChecks == 0)
            {
                _context.Step("Listing tables", _steps, MostSteps);
            }

            _columnsLeft[column] = available - count;
            FillCell(row, column + 1, toPlace - count, roomAfter, cost + _logFactorials[count]);
        }

        _columnsLeft[column] = available;
    }
}

namespace DiscreteRv;

/// <summary>A formula in the columns of a row. If any of them is blank, so is its value. Immutable.</summary>
internal sealed class RowFormula
{
    /// <summary>Stands for the row's number among the indexes of columns.</summary>
    public const int RowNumber = -1;

    private readonly Formula _formula;
    private readonly int[] _columns;

    /// <summary>Binds a formula.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="columns">The index of the column that each variable stands for.</param>
    /// <exception cref="DiscreteRvException">It has no variables, and no finite value.</exception>
    public RowFormula(Formula formula, int[] columns)
    {
        (_formula, _columns) = (formula, columns);
        if (columns.Length == 0)
        {
            Constant = CellOf(formula.Evaluate([]), formula.GivesDate([]));
        }
    }

    /// <summary>The value, if it is the same on every row.</summary>
    public Cell? Constant { get; }

    /// <summary>Whether it gives dates or numbers, or null if that depends on the rows.</summary>
    public ValueKind? Kind { get; init; }

    public IReadOnlyList<int> Columns => _columns;

    /// <summary>The index of its column, if it is nothing but a name.</summary>
    public int? OnlyColumn => _formula.IsVariable ? _columns[0] : null;

    public Cell Evaluate(RowBlock block, int row)
    {
        if (Constant is Cell constant)
        {
            return constant;
        }

        return OnlyColumn is int column ? Operand(block, row, column) : Calculate(block, row);
    }

    /// <summary>The value as a number, or null for a blank.</summary>
    public Amount? Number(RowBlock block, int row)
    {
        Cell cell = Evaluate(block, row);
        if (cell.Kind == CellKind.Date)
        {
            throw Refusal.OfInput($"a number is needed, not the date {cell}; subtract another date to count days");
        }

        return cell.IsBlank ? null : cell.Amount;
    }

    private static Cell Operand(RowBlock block, int row, int column)
    {
        if (column == RowNumber)
        {
            return Cell.Of(block.Start + row + 1);
        }

        return block.Columns[column].Operand(row)
            ?? throw Refusal.OfInput($"{block.Columns[column].Describe(row)}, which is no number and no date such as 2026-01-31");
    }

    private static Cell CellOf(WideNumber value, bool isDate)
    {
        Amount amount = WideRounding.ToAmount(value);
        if (!double.IsFinite(amount.Value))
        {
            throw Refusal.OfInput($"the formula gives {amount}, which is no finite number");
        }

        if (!isDate)
        {
            return Cell.Of(amount);
        }

        if (!amount.IsWhole)
        {
            throw Refusal.OfInput("the formula gives a part of a day; round the number of days");
        }

        bool isInCalendar = amount.Whole >= DateOnly.MinValue.DayNumber && amount.Whole <= DateOnly.MaxValue.DayNumber;
        return isInCalendar
            ? new Cell(CellKind.Date, amount.Whole)
            : throw Refusal.OfInput("the formula gives a date outside the years 1 to 9999");
    }

    private Cell Calculate(RowBlock block, int row)
    {
        Span<WideNumber> variables = stackalloc WideNumber[_columns.Length];
        Span<bool> areDates = stackalloc bool[_columns.Length];
        bool hasDates = _formula.HasDates;
        bool hasBlank = false;
        for (int variable = 0; variable < variables.Length; variable++)
        {
            Cell operand = Operand(block, row, _columns[variable]);
            variables[variable] = operand.Wide;
            areDates[variable] = operand.Kind == CellKind.Date;
            hasDates |= areDates[variable];
            hasBlank |= operand.IsBlank;
        }

        try
        {
            return hasBlank ? Cell.Blank : CellOf(_formula.Evaluate(variables), hasDates && _formula.GivesDate(areDates));
        }
        catch (DiscreteRvException error) when (_columns.Any(column => column != RowNumber))
        {
            throw new DiscreteRvException(error.Kind, $"{error.MarkedMessage} (here {DescribeOperands(block, row)})");
        }
    }

    private string DescribeOperands(RowBlock block, int row) =>
        string.Join(", ", _columns.Where(column => column != RowNumber).Select(column => block.Columns[column].Describe(row)));
}

namespace DiscreteRv;

/// <summary>What a column holds. A draw whose argument is blank on some row gives a blank there.</summary>
internal abstract class ColumnDraw
{
    /// <summary>How many draws a bulk fill makes at a time, on the stack.</summary>
    protected const int BulkLength = 1024;

    /// <summary>
    /// Whether a formula will find numbers, dates or only text in it, or null if that depends on the rows.
    /// </summary>
    public virtual ValueKind? Kind => ValueKind.Number;

    /// <summary>The values that its cells are indexes of, or null.</summary>
    public virtual ValueList? List => null;

    /// <summary>Itself, or a copy if it has state that threads cannot share.</summary>
    public virtual ColumnDraw ForOneThread() => this;

    /// <summary>Fills all the cells of a block at once, if it has a way to. It is not asked under a key.</summary>
    public virtual bool TryFill(DrawnColumn column, Span<Cell> cells) => false;

    public abstract Cell Draw(DrawnColumn column, int row);
}

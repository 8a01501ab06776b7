namespace DiscreteRv;

/// <summary>A draw of which many can be added up at once.</summary>
internal abstract class SummableDraw : ColumnDraw
{
    /// <summary>The sum of some independent draws, or null if an argument is blank.</summary>
    public abstract WideNumber? Sum(DrawnColumn column, int row, long times);
}

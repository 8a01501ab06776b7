namespace DiscreteRv;

/// <summary>The sum of a number of draws, which is 0 for none.</summary>
internal sealed class SumDraw(SummableDraw term, RowFormula times) : ColumnDraw
{
    private static readonly Setting TimesSetting = new("Times");

    /// <summary>Checks a number of draws.</summary>
    public static long Times(Amount given) => SettingValue.Whole(TimesSetting, given, 0, Limits.LawSize);

    public override ColumnDraw ForOneThread() => new SumDraw((SummableDraw)term.ForOneThread(), times);

    public override Cell Draw(DrawnColumn column, int row)
    {
        column.Block.Context.Cancellation.ThrowIfCancellationRequested();
        if (times.Number(column.Block, row) is not Amount count || term.Sum(column, row, Times(count)) is not WideNumber sum)
        {
            return Cell.Blank;
        }

        return double.IsFinite(sum.Value)
            ? Cell.Of(WideRounding.ToAmount(sum))
            : throw new DiscreteRvException(ErrorKind.LimitExceeded, "the sum passes 1.8e308, the limit for a number");
    }
}

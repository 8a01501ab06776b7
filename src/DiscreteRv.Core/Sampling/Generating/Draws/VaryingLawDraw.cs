namespace DiscreteRv;

/// <summary>Draws from a named law some of whose parameters are formulas in earlier columns.</summary>
/// <param name="name">The name of the law.</param>
/// <param name="constant">The parameters that are the same on every row.</param>
/// <param name="settings">The others.</param>
/// <param name="formulas">The formula of each of those.</param>
internal sealed class VaryingLawDraw(
    string name, LawParameters constant, Setting[] settings, RowFormula[] formulas) : SummableDraw
{
    // Up to this many draws with no set-up take less time than setting the law up.
    private const int FewDraws = 512;

    private readonly VaryingLaw _law = new(name, constant, settings);
    private readonly Amount[] _values = new Amount[formulas.Length];

    public override ColumnDraw ForOneThread() => new VaryingLawDraw(name, constant, settings, formulas);

    public override Cell Draw(DrawnColumn column, int row) =>
        TryEvaluate(column.Block, row) ? Cell.Of(_law.Draw(column.Random.Side(row), _values)) : Cell.Blank;

    public override WideNumber? Sum(DrawnColumn column, int row, long times)
    {
        if (!TryEvaluate(column.Block, row))
        {
            return null;
        }

        RandomStream side = column.Random.Side(row);
        if (times > FewDraws)
        {
            LawParameters given = new LawParameters.Scratch(constant, settings).Fill(_values);
            return LawSum.Draw(LawCatalog.Create(LawCatalog.Find(name, given), given), times, side, column.Block.Context);
        }

        WideNumber sum = 0L;
        for (int done = 0; done < times; done++)
        {
            sum += _law.Draw(side, _values);
        }

        return sum;
    }

    private bool TryEvaluate(RowBlock block, int row)
    {
        for (int i = 0; i < formulas.Length; i++)
        {
            if (formulas[i].Number(block, row) is not Amount value)
            {
                return false;
            }

            _values[i] = value;
        }

        return true;
    }
}

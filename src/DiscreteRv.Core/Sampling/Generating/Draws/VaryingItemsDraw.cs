namespace DiscreteRv;

/// <summary>Draws from a list whose weights are formulas in earlier columns, by laying them end to end.</summary>
internal sealed class VaryingItemsDraw(ValueList list, RowFormula[] formulas) : SummableDraw
{
    private readonly double[] _weights = new double[formulas.Length];

    public override ValueKind? Kind => list.OperandKind;

    public override ValueList List => list;

    /// <summary>Checks the weight of an item.</summary>
    public static double Weight(Amount weight) => Weights.Fault(weight.Value) is string fault
        ? throw new DiscreteRvException(ErrorKind.InvalidWeight, $"{weight} {fault}")
        : weight.Value;

    public override ColumnDraw ForOneThread() => new VaryingItemsDraw(list, formulas);

    public override Cell Draw(DrawnColumn column, int row)
    {
        if (!TryEvaluate(column.Block, row))
        {
            return Cell.Blank;
        }

        double scale = Weights.ScaleFor(_weights[Weights.Check(_weights)]);
        double total = 0;
        foreach (double weight in _weights)
        {
            total += weight * scale;
        }

        // Rounding may leave a sliver after the last weight, which goes to the last item that has any.
        double rest = RandomStream.ToOpenUnit(column.Random.Word(row)) * total;
        int chosen = 0;
        for (int item = 0; item < _weights.Length && rest >= 0; item++)
        {
            chosen = _weights[item] > 0 ? item : chosen;
            rest -= _weights[item] * scale;
        }

        return Cell.OfValue(chosen);
    }

    public override WideNumber? Sum(DrawnColumn column, int row, long times)
    {
        if (!TryEvaluate(column.Block, row))
        {
            return null;
        }

        long[] counts = new long[_weights.Length];
        Multinomial.Fill(column.Random.Side(row), _weights, times, counts);
        WideNumber sum = 0L;
        for (int item = 0; item < counts.Length; item++)
        {
            sum += list.Operands[item].GetValueOrDefault().Wide * counts[item];
        }

        return sum;
    }

    private bool TryEvaluate(RowBlock block, int row)
    {
        for (int item = 0; item < formulas.Length; item++)
        {
            if (formulas[item].Number(block, row) is not Amount weight)
            {
                return false;
            }

            _weights[item] = Weight(weight);
        }

        return true;
    }
}

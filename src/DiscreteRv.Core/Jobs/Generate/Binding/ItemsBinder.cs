namespace DiscreteRv;

/// <summary>Binds <c>items(A=1, B=3)</c>, or <c>items(A, B)</c> for equal weights. A weight may be a formula.</summary>
internal static class ItemsBinder
{
    private const double Rounding = 1e-9;

    public static ColumnDraw Bind(DrawCall call, TablePlan plan)
    {
        IReadOnlyList<DrawArgument> items = call.Arguments;
        if (items.Count == 0)
        {
            throw call.Name.Fault("items needs at least one value, as in items(A=1, B=3)");
        }

        if (items.FirstOrDefault(item => item.Name.HasValue != items[0].Name.HasValue) is DrawArgument odd)
        {
            throw odd.Head.Fault("some items have a weight and some have none; give one to all of them or to none");
        }

        string[] values = [.. items.Select(item => item.Head.Unquoted)];
        bool areText = items.Any(item => item.Head.IsQuoted);
        RowFormula[] weights = [.. items.Where(item => item.Name is not null).Select(item => BindWeight(item.Value, plan))];
        if (weights.All(weight => weight.Constant is not null))
        {
            double[] shares = [.. values.Select((_, item) => weights.ElementAtOrDefault(item)?.Constant?.Amount.Value ?? 1)];
            return call.Name.Check(() => new TableDraw([GroupOf(Histogram.FromWeights(values, shares))], areText: areText));
        }

        Histogram distinct = Histogram.FromObservations(values);
        return distinct.Count == values.Length
            ? new VaryingItemsDraw(new ValueList([GroupOf(distinct)], areText), weights)
            : throw call.Name.Fault("an item is given twice; add its weights together");
    }

    /// <summary>Refuses or notes a chance of blanks among the items, if it may be meant as the weight of one.</summary>
    public static void DoubtBlank(DrawCall call, TextPiece place, Cell chance, TablePlan plan)
    {
        string quoted = $"put an item of that name in quotes, as in 'blank'={chance}";
        bool haveWeights = call.Arguments.Count > 0 && call.Arguments.All(item => item.Name is not null);
        if (chance.Amount.Value > 1)
        {
            throw place.Fault($"blank is the chance of an empty cell, from 0 to 1, not {chance}; {quoted}");
        }

        if (chance.Amount.Value == 1 && haveWeights)
        {
            throw place.Fault($"blank is the chance of an empty cell, so every cell would be empty; {quoted}");
        }

        // Weights that make a whole only together with it.
        IEnumerable<double> weights =
            call.Arguments.Select(item => BindWeight(item.Value, plan).Constant?.Amount.Value ?? double.NaN);
        if (haveWeights && chance.Amount.Value > 0 && Math.Abs(weights.Sum() + chance.Amount.Value - 1) < Rounding)
        {
            plan.Context.Report(new Guess(
                call.Name.Owner.Label,
                "blank is read as the chance of an empty cell",
                $"{quoted}, or write blank after the closing bracket"));
        }
    }

    // Commas part the items, so a number among them has a decimal point.
    private static DataGroup GroupOf(Histogram items) =>
        DataGroup.Of(items, new ValueOptions { Decimal = DecimalMark.Point });

    private static RowFormula BindWeight(TextPiece text, TablePlan plan)
    {
        RowFormula weight = ColumnScope.BindNumber(text, plan);
        if (weight.Constant is Cell constant)
        {
            text.Check(() => VaryingItemsDraw.Weight(constant.Amount));
        }

        return weight;
    }
}

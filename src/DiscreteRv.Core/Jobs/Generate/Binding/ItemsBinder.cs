namespace DiscreteRv;

/// <summary>Binds <c>items(A=1, B=3)</c>, or <c>items(A, B)</c> for equal weights. A weight may be a formula.</summary>
internal static class ItemsBinder
{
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

namespace DiscreteRv;

/// <summary>Makes a law of a table whose values are whole numbers.</summary>
internal static class TableLaw
{
    public static DiscreteDistribution Of(DataGroup table)
    {
        double[] shares = Weights.Probabilities(table.Histogram.Weights);
        long[] values = [.. Enumerable.Range(0, shares.Length).Select(index => WholeValue(table, index))];
        long first = values.Min();
        ulong span = (ulong)(values.Max() - first);
        if (span >= Limits.DistinctValues)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                "the values span more than 100,000,000, the limit for a law from a table; "
                + "build an alias table instead");
        }

        double[] weights = new double[span + 1];
        for (int i = 0; i < values.Length; i++)
        {
            weights[values[i] - first] += shares[i];
        }

        return TableDistribution.Create(first, weights);
    }

    private static long WholeValue(DataGroup table, int index)
    {
        if (table.Range(index) is { IsSingle: true, Low.IsWhole: true } value)
        {
            return value.Low.Whole;
        }

        string label = Show.Quoted(table.Histogram.Value(index));
        throw Refusal.OfInput($"the value {label} is not a whole number, and only a table of those can be a law");
    }
}

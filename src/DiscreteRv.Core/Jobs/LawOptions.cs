namespace DiscreteRv;

/// <summary>Makes a law from a table that was read.</summary>
internal static class LawOptions
{
    /// <summary>The law of a table whose values are whole numbers.</summary>
    public static DiscreteDistribution FromTable(Histogram histogram)
    {
        long[] values = [.. Enumerable.Range(0, histogram.Count).Select(i => NumberText.TryPlain(histogram.Utf8Value(i), out Amount value) && value.IsWhole
            ? value.Whole
            : throw new DiscreteRvException(ErrorKind.InvalidInput,
                $"the value {Show.Quoted(histogram.Value(i))} is not a whole number, and only a table of those can be a law or take {Setting.Min} and {Setting.Max}"))];
        long first = values.Min();
        if ((ulong)(values.Max() - first) >= Limits.DistinctValues)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, "the values span more than 100,000,000, the limit for a law from a table; build an alias table instead");
        }

        double[] weights = new double[values.Max() - first + 1], shares = Weights.Probabilities(histogram.Weights);
        for (int i = 0; i < values.Length; i++)
        {
            weights[values[i] - first] += shares[i];
        }

        return TableDistribution.Create(first, weights);
    }
}

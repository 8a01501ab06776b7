namespace DiscreteRv;

/// <summary>Expected weights that name no values, and so go with the values of the data by position.</summary>
internal sealed class PlainWeights
{
    private const int MostNamed = 6;

    private readonly double[] _weights;

    public PlainWeights(double[] weights)
    {
        if (!weights.All(weight => weight >= 0 && double.IsFinite(weight)) || !weights.Any(weight => weight > 0))
        {
            throw Refusal.OfOption($"the weights of {Setting.Expected} must be finite numbers, 0 or more, and not all 0");
        }

        _weights = weights;
    }

    /// <summary>The table of weights for the values of all the groups, in the order in which they are listed.</summary>
    /// <remarks>The order of raw observations is chance, so those go from low to high if they are numbers.</remarks>
    public DataGroup Match(Dataset data, RunContext context)
    {
        bool areObservations = data.Schema.AreObservations;
        List<(string Label, ValueRange? Range)> values = [.. data.Groups.SelectMany(ValuesOf).DistinctBy(Identity)];
        bool areNumbers = values.TrueForAll(value => value.Range is not null);
        if (areObservations && areNumbers)
        {
            values = [.. values.OrderBy(value => value.Range)];
        }

        string[] labels = [.. values.Select(value => value.Label)];
        DataGroup table = Match(labels, data.Groups[0].Options with { AreBins = false });
        if (areObservations && !areNumbers && _weights.Distinct().Count() > 1)
        {
            context.Report(new Guess(
                "",
                $"the weights of {Setting.Expected} go with the values as they first appear: "
                    + Show.QuotedList(labels, MostNamed),
                "for another order, name each as VALUE=WEIGHT"));
        }

        return table;
    }

    /// <summary>The table of weights for some values.</summary>
    public DataGroup Match(IReadOnlyList<string> labels, ValueOptions? options = null)
    {
        if (labels.Count != _weights.Length)
        {
            throw Refusal.OfInput(
                $"{Setting.Expected} lists {Show.Many(_weights.Length, "weight")} for "
                + $"{Show.Many(labels.Count, "value")}: {Show.QuotedList([.. labels], MostNamed)}; "
                + "give one for each, or name each as VALUE=WEIGHT");
        }

        return DataGroup.Of(Histogram.FromWeights(labels, _weights), options);
    }

    private static IEnumerable<(string Label, ValueRange? Range)> ValuesOf(DataGroup group) =>
        Enumerable.Range(0, group.Histogram.Count).Select(row => (group.Histogram.Value(row), group.Range(row)));

    private static object Identity((string Label, ValueRange? Range) value) => value.Range ?? (object)value.Label;
}

namespace DiscreteRv;

/// <summary>What <c>describe</c> tells of a law or of a table of weights.</summary>
internal abstract class Description
{
    /// <summary>Refuses bad options. It needs no input, so a front end can call it before reading any.</summary>
    public static void Check(Arguments arguments)
    {
        arguments.Exclude("at", "ask for one at a time", "quantile");
        if (Array.Find(["at", "quantile"], name => arguments.Has(name) && arguments.List(name).Count == 0) is string empty)
        {
            throw Arguments.Refusal($"--{empty} needs at least one value");
        }

        _ = Quantiles(arguments);
    }

    public static Description Of(DiscreteDistribution law) => new LawDescription(law);

    /// <summary>Values with no weight are left out, so they need not be numbers.</summary>
    public static Description Of(Histogram histogram, Arguments arguments, Work work)
    {
        Weights.Check(histogram.Weights);
        int[] drawn = [.. Enumerable.Range(0, histogram.Count).Where(i => histogram.Weights[i] > 0)];
        return Array.FindIndex(drawn, i => !ValueNumbers.IsNumber(histogram, i)) is int text and >= 0
            ? new TextDescription(histogram, histogram.Value(drawn[text]))
            : new NumberDescription(ValueNumbers.Read(histogram, drawn, arguments, work), Array.ConvertAll(drawn, i => histogram.Weights[i]));
    }

    /// <summary>
    /// A <see cref="ValueProbability"/> for each value of <c>--at</c>, or a <see cref="QuantileValue"/> for each of
    /// <c>--quantile</c>, or else one <see cref="DistributionSummary"/>.
    /// </summary>
    public IReadOnlyList<object> Rows(Arguments arguments, Work work)
    {
        Check(arguments);
        return arguments.Has("at") ? Each(Points(arguments, work), At)
            : arguments.Has("quantile") ? Each(Quantiles(arguments), quantile => new QuantileValue(quantile, Quantile(quantile)))
            : [Summary(work)];

        object[] Each<T>(IReadOnlyList<T> items, Func<T, object> describe) =>
        [
            .. items.Select((item, done) =>
            {
                work.Step("Describing", done, items.Count);
                return describe(item);
            }),
        ];
    }

    protected static object Boxed(Amount amount) => amount.IsWhole ? amount.Whole : (object)amount.Value;

    protected static Amount Point(object value) => Arguments.ParseNumber("at", value) is { Value: not double.NaN } amount
        ? amount
        : throw Arguments.Refusal("--at needs a number, not NaN");

    /// <summary>The values of <c>--at</c>.</summary>
    protected virtual IReadOnlyList<object> Points(Arguments arguments, Work work) => arguments.List("at");

    protected abstract DistributionSummary Summary(Work work);

    protected abstract ValueProbability At(object value);

    protected abstract object Quantile(double probability);

    private static double[] Quantiles(Arguments arguments) =>
        [.. arguments.List("quantile").Select(item => Parameter.Probability("quantile", Arguments.ParseNumber("quantile", item).Value))];
}

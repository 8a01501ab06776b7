namespace DiscreteRv;

/// <summary>What <c>describe</c> tells of a law or of a table of weights.</summary>
internal abstract class Description
{
    /// <summary>Refuses bad options. It needs no input, so a front end can call it before reading any.</summary>
    public static void Check(Arguments arguments)
    {
        arguments.Exclude(Setting.At, "ask for one at a time", Setting.Quantile);
        if (arguments.FirstGiven(Setting.At, Setting.Quantile) is Setting empty && arguments.List(empty).Count == 0)
        {
            throw Refusal.OfOption($"{empty} needs at least one value");
        }

        _ = Quantiles(arguments);
    }

    public static Description Of(DiscreteDistribution law) => new LawDescription(law);

    /// <summary>Values with no weight are left out, so they need not be numbers.</summary>
    public static Description Of(Histogram histogram, Arguments arguments, RunContext context)
    {
        Weights.Check(histogram.Weights);
        int[] drawn = [.. Enumerable.Range(0, histogram.Count).Where(i => histogram.Weights[i] > 0)];
        var data = DataGroup.Of(histogram, ReadParser.ParseValues(arguments), context);
        return data.FindText(drawn) is int text and >= 0
            ? new TextDescription(histogram, histogram.Value(drawn[text]))
            : new NumberDescription(Array.ConvertAll(drawn, i => data.Number(i).GetValueOrDefault()), Array.ConvertAll(drawn, i => histogram.Weights[i]));
    }

    /// <summary>
    /// A <see cref="ValueProbability"/> for each value of <see cref="Setting.At"/>, or a <see cref="QuantileValue"/> for each of
    /// <see cref="Setting.Quantile"/>, or else one <see cref="DistributionSummary"/>.
    /// </summary>
    public IReadOnlyList<object> Rows(Arguments arguments, RunContext context)
    {
        Check(arguments);
        return arguments.Has(Setting.At) ? Each(Points(arguments, context), At)
            : arguments.Has(Setting.Quantile) ? Each(Quantiles(arguments), quantile => new QuantileValue(quantile, Quantile(quantile)))
            : [Summary(context)];

        object[] Each<T>(IReadOnlyList<T> items, Func<T, object> describe) =>
        [
            .. items.Select((item, done) =>
            {
                context.Step("Describing", done, items.Count);
                return describe(item);
            }),
        ];
    }

    protected static object Boxed(Amount amount) => amount.IsWhole ? amount.Whole : (object)amount.Value;

    protected static Amount Point(object value) => SettingValue.Number(Setting.At, value) is { Value: not double.NaN } amount
        ? amount
        : throw Refusal.OfOption($"{Setting.At} needs a number, not NaN");

    /// <summary>The values of <see cref="Setting.At"/>.</summary>
    protected virtual IReadOnlyList<object> Points(Arguments arguments, RunContext context) => arguments.List(Setting.At);

    protected abstract DistributionSummary Summary(RunContext context);

    protected abstract ValueProbability At(object value);

    protected abstract object Quantile(double probability);

    private static double[] Quantiles(Arguments arguments) =>
        [.. arguments.List(Setting.Quantile).Select(item => Parameter.Probability(Setting.Quantile, SettingValue.Number(Setting.Quantile, item).Value))];
}

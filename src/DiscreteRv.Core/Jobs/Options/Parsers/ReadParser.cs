namespace DiscreteRv;

/// <summary>Turns the options about input into <see cref="ReadOptions"/>, before any input is touched.</summary>
internal static class ReadParser
{
    public static readonly string[] MissingChoices = ["error", "skip"];
    public static readonly string[] NegativeChoices = ["error", "skip", "absolute"];
    public static readonly string[] DecimalChoices = ["point", "comma"];

    public static ReadOptions Parse(Arguments arguments)
    {
        RefuseConflicts(arguments);
        return new ReadOptions
        {
            Value = arguments.Text(Setting.Value),
            Weight = arguments.Text(Setting.Weight),
            By = arguments.Texts(Setting.By),
            Between = arguments.Text(Setting.Between),
            Key = arguments.Text(Setting.Key),
            Lower = arguments.Text(Setting.Lower),
            Upper = arguments.Text(Setting.Upper),
            IsUnweighted = arguments.Has(Setting.Unweighted),
            AreLogWeights = arguments.Has(Setting.LogWeights),
            SkipsMissing = arguments.Choice(Setting.Missing, MissingChoices) == "skip",
            Negative = (NegativeWeights)Array.IndexOf(NegativeChoices, arguments.Choice(Setting.Negative, NegativeChoices)),
            KeepsTotals = arguments.Has(Setting.KeepTotals),
            IgnoresCase = arguments.Has(Setting.IgnoreCase),
            IsWide = arguments.Has(Setting.Wide),
            IsTransposed = arguments.Has(Setting.Transpose),
            IsCumulative = arguments.Has(Setting.Cumulative),
            Metric = arguments.Text(Setting.Metric),
            Delimiter = arguments.Text(Setting.Delimiter) is string delimiter ? Dialect.Named(delimiter) : null,
            Encoding = arguments.Text(Setting.Encoding) is string encoding ? DecodedStream.Named(encoding) : null,
            HasHeader = arguments.FirstGiven(Setting.Header, Setting.NoHeader) is Setting header ? header == Setting.Header : null,
            SkipRows = (int)(arguments.Whole(Setting.SkipRows, 0, int.MaxValue) ?? 0),
            Sheet = arguments.Text(Setting.Sheet),
            KeepsEscapes = arguments.Has(Setting.NoEscape),
            AskedForRows = arguments.Has(Setting.Rows),
            Values = ParseValues(arguments),
        };
    }

    public static ValueOptions ParseValues(Arguments arguments) => new()
    {
        Decimal = ParseDecimalMark(arguments),
        AreBins = arguments.FirstGiven(Setting.Bins, Setting.Lower, Setting.Upper) is not null,
        Bins = new BinOptions
        {
            Min = arguments.Number(Setting.Min),
            Max = arguments.Number(Setting.Max),
            AreEndsShared = arguments.Has(Setting.Versus),
            AreDensities = arguments.Has(Setting.Density),
        },
    };

    private static void RefuseConflicts(Arguments arguments)
    {
        arguments.Exclude(Setting.Unweighted, "use one of them", Setting.Weight, Setting.LogWeights, Setting.Cumulative);
        arguments.Exclude(Setting.Header, "use one of them", Setting.NoHeader);
        arguments.Exclude(Setting.Wide, "every column of numbers holds weights, so leave one of them out", Setting.Weight);
        if (arguments.Has(Setting.Unweighted))
        {
            string reason = $"with {Setting.Unweighted} every column of numbers holds values, so leave one of them out";
            arguments.Exclude(Setting.Wide, reason, Setting.Value, Setting.Lower, Setting.Upper);
        }

        arguments.Exclude(Setting.LogWeights, "logarithms may be negative and do not add up", Setting.Negative, Setting.Cumulative);
        arguments.Require([Setting.Lower], Setting.Upper);
        arguments.Exclude(Setting.Lower, "the edges are the value", Setting.Value);
        arguments.Exclude(Setting.Upper, "the edges are the value", Setting.Value);
    }

    private static DecimalMark? ParseDecimalMark(Arguments arguments) => arguments.Text(Setting.Decimal) switch
    {
        null => null,
        "." or "dot" or "period" => DecimalMark.Point,
        "," => DecimalMark.Comma,
        _ => arguments.Choice(Setting.Decimal, DecimalChoices) == "comma" ? DecimalMark.Comma : DecimalMark.Point,
    };
}

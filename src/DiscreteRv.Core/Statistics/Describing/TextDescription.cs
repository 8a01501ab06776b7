using System.Globalization;

namespace DiscreteRv;

/// <summary>Describes a table whose values are not all numbers, and so have no order.</summary>
/// <param name="data">The table.</param>
/// <param name="firstText">The index of a value that is no number.</param>
internal sealed class TextDescription(DataGroup data, int firstText) : TableDescription(data)
{
    private const int MostQuoted = 5;

    private readonly TableDistribution _index = TableDistribution.Create(0, data.Histogram.Weights);

    private string Cause => $"the value {Show.Quoted(Data.Histogram.Value(firstText))} is not a number";

    private bool LooksLikeBins => Enumerable.Range(0, Data.Histogram.Count)
        .All(index => RangeLabel.Read(Data.Histogram.Value(index)) is not null);

    public override DistributionSummary Summary(RunContext context)
    {
        context.Note($"{Cause}, so there is no mean, variance, sd, min or max");
        if (LooksLikeBins)
        {
            context.Note($"the values look like ranges; to describe the numbers in them, add {Setting.Bins}");
        }

        return new DistributionSummary(null, null, null, Data.Histogram.Value((int)_index.Mode), _index.Entropy, null, null);
    }

    /// <summary>The refusal of a setting that only numbers can take.</summary>
    public DiscreteRvException HasNoOrder(Setting setting)
    {
        string remedy = LooksLikeBins
            ? $"for ranges, add {Setting.Bins}"
            : $"choose a column of numbers with {Setting.Value}";
        return Refusal.OfInput($"{setting} needs values that have an order, but {Cause}; {remedy}");
    }

    // A value of the table is never split at its commas.
    protected override IReadOnlyList<object> Points(IReadOnlyList<object> given, RunContext context)
    {
        object[] points = [.. given.SelectMany(item => IsHeld(item) ? [item] : SettingValue.SplitAtCommas(item))];
        string[] unknown = [.. points.Where(point => !IsHeld(point)).Select(Text)];
        if (unknown.Length > 0)
        {
            context.Note($"the table does not have {Show.QuotedList(unknown, MostQuoted)}; values match by their exact text");
        }

        return points;
    }

    protected override ValueProbability At(object value)
    {
        string text = Text(value);
        double pmf = _index.Pmf(Data.Histogram.IndexOf(text));
        return new ValueProbability(text, pmf, Math.Log(pmf), null, null);
    }

    protected override object Quantile(double probability) => throw HasNoOrder(Setting.Quantile);

    private static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private bool IsHeld(object value) => Data.Histogram.IndexOf(Text(value)) >= 0;
}

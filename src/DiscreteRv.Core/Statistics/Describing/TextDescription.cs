using System.Globalization;

namespace DiscreteRv;

/// <summary>Describes a table whose values are not all numbers, and so have no order.</summary>
internal sealed class TextDescription(Histogram histogram, string firstText) : Description
{
    private readonly TableDistribution _index = TableDistribution.Create(0, histogram.Weights);

    private string Cause => $"the value {Show.Quoted(firstText)} is not a number";

    // A value of the table is never split at its commas.
    protected override IReadOnlyList<object> Points(Arguments arguments, RunContext context)
    {
        object[] given = arguments[Setting.At] as object[] ?? [Text(arguments[Setting.At])];
        object[] points = [.. given.SelectMany(item => IsHeld(item) ? [item] : new Arguments().Set(Setting.At, item).List(Setting.At))];
        if (points.Where(point => !IsHeld(point)).Select(Text).ToArray() is [_, ..] unknown)
        {
            context.Note($"the table does not have {Show.QuotedList(unknown, most: 5)}; values match by their exact text");
        }

        return points;
    }

    protected override DistributionSummary Summary(RunContext context)
    {
        context.Note($"{Cause}, so there is no mean, variance, sd, min or max");
        return new DistributionSummary(null, null, null, histogram.Value((int)_index.Mode), _index.Entropy, null, null);
    }

    protected override ValueProbability At(object value)
    {
        string text = Text(value);
        double pmf = _index.Pmf(histogram.IndexOf(text));
        return new ValueProbability(text, pmf, Math.Log(pmf), null, null);
    }

    protected override object Quantile(double probability) =>
        throw new DiscreteRvException(ErrorKind.InvalidInput, $"{Setting.Quantile} needs values that have an order, but {Cause}; choose a column of numbers with {Setting.Value}");

    private static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private bool IsHeld(object value) => histogram.IndexOf(Text(value)) >= 0;
}

namespace DiscreteRv;

/// <summary>
/// Decides which metrics of a printout are read, since histograms of different things must not be added up.
/// </summary>
internal sealed class MetricChoice(PrintoutFormat format, Origin origin, ReadOptions options, RunContext context)
{
    public ReadOptions Options => options;

    public RunContext Context => context;

    /// <summary>
    /// Reports a later file that measures something else than the first, as microseconds beside milliseconds do.
    /// </summary>
    public static void DoubtMixing(Origin first, Origin later, RunContext context)
    {
        if (first.Metric is not null && later.Metric is not null && first.Metric != later.Metric)
        {
            string taken = $"its {Show.Quoted(later.Metric)} is read with {Show.Quoted(first.Metric)} of {first.Name}, as one metric";
            context.Report(new Guess(later.Name, taken, $"{Setting.By} {PrintoutRecords.MetricColumn} keeps them apart"));
        }
    }

    /// <summary>Whether a column parts the rows into groups, or is their value.</summary>
    public bool IsPartedBy(string column) =>
        options.GroupColumns([]).Append(options.Between).Append(options.Value)
            .Any(name => name is not null && Columns.Matches(column, name));

    /// <summary>The items that belong to the wanted metrics.</summary>
    public List<T> Pick<T>(List<T> items, Func<T, string> metricOf)
    {
        string[] metrics = [.. items.Select(metricOf).Distinct()];
        if (metrics.Length == 0)
        {
            throw origin.Refusal(
                ErrorKind.NothingToDraw,
                $"this is {format.Name}, but it has no histogram; {Setting.Delimiter} space reads it as a table");
        }

        if (options.Metric is null && (metrics.Length == 1 || IsPartedBy(PrintoutRecords.MetricColumn)))
        {
            return items;
        }

        string wanted = options.Metric is string name ? Find(name, metrics) : Main(metrics);
        return items.FindAll(item => metricOf(item) == wanted);
    }

    // The name may be written with the ending of its buckets, or without the @ of a map.
    private string Find(string name, string[] metrics) =>
        Array.Find(metrics, metric => metric == name)
        ?? Array.Find(metrics, metric => Columns.Matches(metric.TrimStart('@'), name.TrimStart('@')) || name == metric + "_bucket")
        ?? throw origin.Refusal(
            ErrorKind.NotFound,
            $"{Setting.Metric} {Show.Quoted(name)} is not among the histograms: {Show.QuotedList(metrics)}");

    private string Main(string[] metrics)
    {
        if (!format.HasMainMetric)
        {
            throw origin.Refusal(
                ErrorKind.AmbiguousInput,
                $"there are histograms of {metrics.Length} metrics; "
                + $"name one with {Setting.Metric}: {Show.QuotedList(metrics)}");
        }

        string others = $"{Setting.Metric} names another: {Show.QuotedList(metrics[1..])}";
        context.Report(new Guess(origin.Name, $"reading the histogram {Show.Quoted(metrics[0])}", others));
        return metrics[0];
    }
}

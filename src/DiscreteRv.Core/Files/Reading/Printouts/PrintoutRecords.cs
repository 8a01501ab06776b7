namespace DiscreteRv;

/// <summary>
/// The histograms of a printout as one table: the value or bin, its count, the labels, the metric and the
/// histogram's number.
/// </summary>
internal sealed class PrintoutRecords : BuiltRecords
{
    public const string CountColumn = "count";
    public const string MetricColumn = "metric";

    private const string ValueColumn = "value";
    private const string NumberColumn = "histogram";

    private static readonly string[] OwnColumns = [ValueColumn, CountColumn, MetricColumn, NumberColumn];

    private readonly PrintoutFormat _format;
    private readonly List<PrintedHistogram> _histograms;
    private readonly string[] _labels;
    private readonly bool _givesBuckets;
    private int _histogram;
    private int _row = -1;

    public PrintoutRecords(PrintoutFormat format, Stream text, long skipped, InputFile file, ReadOptions options, RunContext context)
    {
        var origin = new Origin(Show.Printable(file.Name), "line");
        if (options.IsWide || options.IsTransposed)
        {
            Setting reshaping = options.IsWide ? Setting.Wide : Setting.Transpose;
            throw origin.Refusal(
                ErrorKind.InvalidOption, $"{reshaping} is for tables, and this is {format.Name}; leave it out");
        }

        var choice = new MetricChoice(format, origin, options, context);
        _format = format;
        _histograms = format.Read(Lines(text, skipped, file), origin, choice);
        _labels = [.. _histograms.SelectMany(histogram => histogram.Labels).Select(label => label.Name).Distinct()];
        _givesBuckets = options.Value is null || Columns.Matches(ValueColumn, options.Value);
        Names = [ValueColumn, CountColumn, .. _labels.Select(HeaderOf), MetricColumn, NumberColumn];
        Metric = choice.IsPartedBy(MetricColumn) ? null : _histograms[0].Metric;
        if (!choice.IsPartedBy(NumberColumn) && _histograms.DistinctBy(histogram => histogram.Identity).Count() < _histograms.Count)
        {
            string taken = $"its {_histograms.Count} histograms were added up";
            context.Report(new Guess(origin.Name, taken, $"{Setting.By} {NumberColumn} keeps them apart"));
        }
    }

    public override IReadOnlyList<string> Names { get; }

    public override string? Metric { get; }

    public override bool ListsSomeValues => _format is HdrFormat;

    public override string Unit => "record";

    public override string Description => _format.Name;

    public override Bucket? Bucket => _givesBuckets ? _histograms[_histogram].Counts[_row].Bucket : null;

    /// <summary>The rows are plain counts already, whatever the options say of running totals and edges.</summary>
    public override ReadOptions Adjust(ReadOptions options) => options with
    {
        Value = options.Value ?? ValueColumn,
        Weight = options.IsUnweighted ? null : CountColumn,
        Lower = null,
        Upper = null,
        IsCumulative = false,
        KeepsTotals = true,
        SkipRows = 0,
        Metric = null,
    };

    public override bool Read()
    {
        _row++;
        while (_histogram < _histograms.Count && _row >= _histograms[_histogram].Counts.Count)
        {
            (_histogram, _row) = (_histogram + 1, 0);
        }

        if (_histogram == _histograms.Count)
        {
            return false;
        }

        PrintedHistogram histogram = _histograms[_histogram];
        PrintedCount row = histogram.Counts[_row];
        StartRecord(row.Line);
        Set(0, row.Label, isLiteral: row is { Bucket: null, IsText: false });
        Set(1, row.Count.ToString(), isLiteral: true);
        foreach (string name in _labels)
        {
            Set(FieldCount, histogram.Labels.FirstOrDefault(label => label.Name == name).Value ?? "");
        }

        Set(FieldCount, histogram.Metric);
        Set(FieldCount, Show.Number(_histogram + 1), isLiteral: true);
        return true;
    }

    public override Row Keep() => Bucket is Bucket bucket ? new BucketRow(base.Keep(), 0, bucket) : base.Keep();

    public override void Dispose()
    {
    }

    // A label that has the name of one of our columns is renamed as Prometheus renames one.
    private static string HeaderOf(string label) =>
        OwnColumns.Any(own => Columns.Matches(own, label)) ? "exported_" + label : label;

    private static IEnumerable<TextLine> Lines(Stream text, long skipped, InputFile file)
    {
        using var reader = new StreamReader(text);
        for (long number = skipped + 1; reader.ReadLine() is string line; number++)
        {
            if (line.Length > Limits.RecordBytes)
            {
                throw file.Refusal(ErrorKind.LimitExceeded, number, Limits.RecordTooLong);
            }

            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return new TextLine(line.Trim(), number);
            }
        }
    }
}

using System.Text.RegularExpressions;

namespace DiscreteRv;

/// <summary>HdrHistogram's table of percentiles, aligned or as CSV, alone or inside a report such as wrk2's.</summary>
/// <remarks>
/// A row has a value and the count of observations up to it. Those since the row before are all given that value.
/// </remarks>
internal sealed partial class HdrFormat : PrintoutFormat
{
    private const string UsualMetric = "values";

    public override string Name => "HdrHistogram's table of percentiles";

    // With -U, wrk2 prints the same requests a second time, without its correction.
    public override bool HasMainMetric => true;

    public static bool HasMark(ReadOnlySpan<byte> head) => head.IndexOf("TotalCount"u8) >= 0;

    public static bool IsHeader(string line) => Header().IsMatch(line);

    public override List<PrintedHistogram> Read(IEnumerable<TextLine> lines, Origin origin, MetricChoice choice)
    {
        var tables = new List<Table>();
        Table? open = null;
        string metric = UsualMetric;
        foreach (TextLine line in lines)
        {
            if (IsHeader(line.Text))
            {
                open = new Table(metric, line.Text);
                tables.Add(open);
            }
            else if (Title().Match(line.Text) is { Success: true } title)
            {
                metric = title.Groups["kind"].Value.ToLowerInvariant();
            }
            else if (open is not null && !open.TryAdd(line, origin))
            {
                open = null;
            }
        }

        List<Table> wanted = choice.Pick(tables.FindAll(table => table.Totals.Count > 0), table => table.Metric);
        return wanted.ConvertAll(table => table.Finish(origin, choice.Context));
    }

    [GeneratedRegex("""^"?Value"?(?<gap>[\s,;]+)"?(Percentile|Quantile)"?[\s,;]+"?TotalCount"?([\s,;]+"?1/\(1-\w+\)"?)?[\s,;]*$""")]
    private static partial Regex Header();

    [GeneratedRegex(@"^Latency Distribution \(HdrHistogram - (?<kind>\w+)")]
    private static partial Regex Title();

    private sealed class Table(string metric, string header)
    {
        private readonly char[] _separators =
            Header().Match(header).Groups["gap"].Value.Trim() is [char mark, ..] ? [mark] : [' ', '\t'];
        private readonly List<Amount> _values = [];
        private bool _isComplete;

        public string Metric => metric;

        public List<RunningTotal> Totals { get; } = [];

        /// <summary>Takes a line, unless the table ended before it.</summary>
        public bool TryAdd(TextLine line, Origin origin)
        {
            string[] cells = line.Text.Split(_separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            Amount?[] numbers = [.. cells.Take(3).Select(cell => Number(cell.Trim('"').Replace(',', '.')))];
            if (numbers is [Amount value, Amount percentile, Amount total] && total.Value >= 0)
            {
                _values.Add(value);
                Totals.Add(new RunningTotal(total, line.Number));
                _isComplete = percentile.Value >= 1;
                return true;
            }

            // Before the last percentile, a line of text is a remark, and one that starts with a number is a broken row.
            if (!_isComplete && numbers is [not null, ..])
            {
                throw Malformed(origin, line, "a value, a percentile and a total");
            }

            return !_isComplete && !line.Text.StartsWith("#[", StringComparison.Ordinal);
        }

        public PrintedHistogram Finish(Origin origin, RunContext context)
        {
            Amount[] counts = RunningTotals.Differences(Totals, fall: false, origin, "mend it, or print the table again");
            if (!_isComplete)
            {
                string taken = "the table stops before the percentile 1, so the greatest values may be missing";
                context.Report(new Guess(origin.Place(Totals[^1].Line), taken, "check that the printout is whole"));
            }

            IEnumerable<PrintedCount> rows =
                _values.Select((value, i) => new PrintedCount(Totals[i].Line, value.ToString(), counts[i]));
            return new PrintedHistogram(metric, []) { Counts = [.. rows.Where(row => row.Count.Value > 0)] };
        }
    }
}

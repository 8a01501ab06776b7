namespace DiscreteRv;

/// <summary>The histograms in Prometheus' text exposition format, and in OpenMetrics.</summary>
/// <remarks>
/// A histogram is a family of samples NAME_bucket, each of which counts the observations up to its label le.
/// </remarks>
internal sealed class PrometheusFormat : PrintoutFormat
{
    private const string BucketEnding = "_bucket";
    private const string EdgeLabel = "le";

    private static readonly string[] CountEndings = ["_count", "_gcount"];

    public override string Name => "Prometheus text";

    public static bool HasMark(ReadOnlySpan<byte> head) => head.IndexOf("_bucket"u8) >= 0 || head.IndexOf("# TYPE "u8) >= 0;

    /// <summary>Whether text starts with a sample such as <c>{"a.b_bucket", le="1"} 2</c>, and so is no JSON.</summary>
    public static bool StartsWithQuotedName(ReadOnlySpan<byte> head)
    {
        int ending = head.StartsWith("{\""u8) ? head.IndexOf("_bucket\","u8) : -1;
        return ending > 0 && head[..ending].Count((byte)'"') == 1;
    }

    /// <summary>Whether some first lines are such text.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="mayBeTable">
    /// Whether to leave plain counters and gauges to be read as a table of names and weights.
    /// </param>
    public static bool Recognises(string[] lines, bool mayBeTable)
    {
        if (lines.Any(line => PrometheusSample.Parse(line) is PrometheusSample sample && EdgeOf(sample) is not null))
        {
            return true;
        }

        string[] types = mayBeTable
            ? ["histogram", "summary"]
            : ["histogram", "summary", "counter", "gauge", "untyped", "unknown"];
        return lines.Any(line => line.Split(' ') is ["#", "TYPE", _, string type] && types.Contains(type));
    }

    public override List<PrintedHistogram> Read(IEnumerable<TextLine> lines, Origin origin, MetricChoice choice)
    {
        var byIdentity = new Dictionary<string, Series>();
        var all = new List<Series>();
        foreach (TextLine line in lines.Where(line => line.Text[0] != '#'))
        {
            PrometheusSample sample = PrometheusSample.Parse(line.Text)
                ?? throw Malformed(origin, line, "a sample of a metric");
            string? edge = EdgeOf(sample);
            string? ending = edge is null ? CountEndingOf(sample) : BucketEnding;
            if (ending is null)
            {
                continue;
            }

            string metric = sample.Name[..^ending.Length];
            var histogram = new PrintedHistogram(metric, sample.Labels.FindAll(label => label.Name != EdgeLabel));
            string identity = histogram.Identity;
            if (!byIdentity.TryGetValue(identity, out Series? series))
            {
                byIdentity[identity] = series = new Series(histogram);
                all.Add(series);
            }

            Amount time = Number(sample.Timestamp ?? "0") ?? throw Malformed(origin, line, "a sample of a metric");
            List<Point> points = edge is null ? series.Counts : series.Buckets;
            points.Add(new Point(edge ?? "+Inf", sample.Value, time.Value, line.Number));
        }

        List<Series> wanted = choice.Pick(all.FindAll(series => series.Buckets.Count > 0), series => series.Histogram.Metric);
        var doubts = new Doubts(origin, choice.Context);
        return wanted.ConvertAll(series => Finish(series, origin, choice.Options.Values.Bins.Min, doubts));
    }

    private static string? EdgeOf(PrometheusSample sample) => sample.Name.EndsWith(BucketEnding, StringComparison.Ordinal)
        ? sample.Labels.Find(label => label.Name == EdgeLabel).Value
        : null;

    private static string? CountEndingOf(PrometheusSample sample) =>
        Array.Find(CountEndings, ending => sample.Name.EndsWith(ending, StringComparison.Ordinal));

    private static PrintedHistogram Finish(Series series, Origin origin, Amount? min, Doubts doubts)
    {
        List<(Amount Edge, RunningTotal Total)> totals = Latest(series.Buckets, origin, doubts);
        RunningTotal last = totals[^1].Total;
        RunningTotal? count = series.Counts.Count > 0 ? Latest(series.Counts, origin, doubts)[0].Total : null;
        if (totals[^1].Edge == Bucket.Top)
        {
            if (count is RunningTotal stated && stated.Total != last.Total)
            {
                doubts.Report(stated.Line, $"the count is {stated.Total}, but the buckets hold {last.Total}", "the buckets are read");
            }
        }
        else if (count is RunningTotal stated)
        {
            totals.Add((Bucket.Top, stated));
        }
        else
        {
            const string Taken = "the series has no bucket +Inf, so nothing is taken to lie above this one";
            doubts.Report(last.Line, Taken, "check that the text is whole");
        }

        Bucket[] buckets = Bucket.UpTo(totals.ConvertAll(total => total.Edge), min);
        const string Remedy = "each bucket includes those below it, so scrape the metrics again";
        Amount[] counts = RunningTotals.Differences(totals.ConvertAll(total => total.Total), fall: false, origin, Remedy);
        series.Histogram.Counts.AddRange(buckets.Select((bucket, i) => PrintedCount.Of(totals[i].Total.Line, bucket, counts[i])));
        return series.Histogram;
    }

    // The totals by rising edge. They grow with time, so of several scrapes the latest holds all that the others do.
    private static List<(Amount Edge, RunningTotal Total)> Latest(List<Point> points, Origin origin, Doubts doubts)
    {
        var byEdge = points.GroupBy(point => ReadEdge(point, origin)).OrderBy(same => same.Key.Value).ToList();
        if (byEdge.Find(same => same.Count() > 1) is { } repeated)
        {
            doubts.Report(
                repeated.ElementAt(1).Line,
                "a series appears again, and only its latest counts are read",
                "to add up scrapes, give each as a file of its own");
        }

        var totals = new List<(Amount, RunningTotal)>();
        foreach (IGrouping<Amount, Point> same in byEdge)
        {
            Point latest = same.OrderBy(point => point.Time).Last();
            totals.Add((same.Key, new RunningTotal(Count(latest.Total, origin, latest.Line), latest.Line)));
        }

        return totals;
    }

    private static Amount ReadEdge(Point point, Origin origin)
    {
        if (point.Edge.TrimStart('+').ToUpperInvariant() is "INF" or "INFINITY")
        {
            return Bucket.Top;
        }

        return Number(point.Edge)
            ?? throw Refusal.OfInput($"{origin.Place(point.Line)}: the edge le={Show.Quoted(point.Edge)} is not a number; mend it");
    }

    private sealed record Point(string Edge, string Total, double Time, long Line);

    private sealed record Series(PrintedHistogram Histogram)
    {
        public List<Point> Buckets { get; } = [];

        public List<Point> Counts { get; } = [];
    }

    /// <summary>Reports each kind of doubt for the first series that has it.</summary>
    private sealed class Doubts(Origin origin, RunContext context)
    {
        private readonly HashSet<string> _reported = [];

        public void Report(long line, string taken, string otherwise)
        {
            if (_reported.Add(otherwise))
            {
                context.Report(new Guess(origin.Place(line), taken, otherwise));
            }
        }
    }
}

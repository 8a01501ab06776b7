using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace DiscreteRv;

/// <summary>
/// What bpftrace prints for hist and lhist: <c>[1K, 2K) 12 |@@@|</c>, below a line such as <c>@usecs[key]:</c>.
/// </summary>
/// <remarks>The map serves as the metric, and its key is the label <c>key</c>.</remarks>
internal sealed partial class BpftraceFormat : PrintoutFormat
{
    /// <summary>A key that is a stack takes a line for each frame.</summary>
    public const int MostLinesOfKey = 256;

    // Each suffix is 1024 times the one before.
    private const string Suffixes = "KMGTPE";
    private const string Open = "...";
    private const string Edge = @"(-?[0-9]{1,20}[KMGTPEk]?|\.\.\.)";

    public override string Name => "a printout of bpftrace";

    public static bool HasMark(ReadOnlySpan<byte> head) => head.IndexOf("|@"u8) >= 0;

    public static bool Recognises(string line) => Row().IsMatch(line);

    public override List<PrintedHistogram> Read(IEnumerable<TextLine> lines, Origin origin, MetricChoice choice)
    {
        var histograms = new List<PrintedHistogram>();
        var title = new List<string>();
        foreach (TextLine line in lines)
        {
            if (Row().Match(line.Text) is { Success: true } row)
            {
                if (histograms.Count == 0 || title.Count > 0)
                {
                    histograms.Add(Titled(string.Join(' ', title)));
                    title.Clear();
                }

                Bucket bucket = ReadBucket(row) ?? throw Malformed(origin, line, "a range and its count");
                histograms[^1].Counts.Add(PrintedCount.Of(line.Number, bucket, Count(row.Groups["count"].Value, origin, line.Number)));
            }
            else if (StartOfRow().IsMatch(line.Text))
            {
                throw Malformed(origin, line, "a range and its count");
            }
            else if (line.Text[0] == '@')
            {
                title = [line.Text];
            }
            else if (title.Count is > 0 and < MostLinesOfKey && !title[^1].EndsWith(':'))
            {
                title.Add(line.Text);
            }
        }

        return choice.Pick(histograms, histogram => histogram.Metric);
    }

    private static PrintedHistogram Titled(string title)
    {
        Match map = Title().Match(title);
        Group key = map.Groups["key"];
        return new PrintedHistogram(map.Success ? map.Groups["map"].Value : "@", key.Success ? [("key", key.Value.Trim())] : []);
    }

    private static Bucket? ReadBucket(Match row)
    {
        string low = row.Groups["low"].Value;
        string high = row.Groups["high"].Success ? row.Groups["high"].Value : low;

        // Early versions print (...,0] for what lies below 0.
        bool hasHigh = row.Groups["end"].Value == "]" && low != Open;
        Amount lowest = low == Open ? Bucket.Bottom : ReadEdge(low, less: 0);
        Amount highest = high == Open ? Bucket.Top : ReadEdge(high, less: hasHigh ? 0 : 1);
        return lowest.Value <= highest.Value ? Bucket.OfWholeNumbers(lowest, highest) : null;
    }

    private static Amount ReadEdge(string text, int less)
    {
        int power = Suffixes.IndexOf(char.ToUpperInvariant(text[^1]), StringComparison.Ordinal) + 1;
        var digits = BigInteger.Parse(power > 0 ? text[..^1] : text, CultureInfo.InvariantCulture);
        BigInteger edge = (digits * BigInteger.Pow(1024, power)) - less;
        return BigInteger.Abs(edge) <= long.MaxValue ? Amount.Of((long)edge) : Amount.Of((double)edge);
    }

    [GeneratedRegex(@"^[\[(](?<low>" + Edge + @")(,\s*(?<high>" + Edge + @"))?(?<end>[\])])\s*(?<count>[0-9]+)\s*\|[@ ]*\|?$")]
    private static partial Regex Row();

    [GeneratedRegex(@"^[\[(]" + Edge + @"(,\s*(" + Edge + @"([\])]|$)|$)|\]\s*[0-9]*\s*(\||$))")]
    private static partial Regex StartOfRow();

    [GeneratedRegex(@"^(?<map>@\w*)(\[(?<key>.*)\])?:$")]
    private static partial Regex Title();
}

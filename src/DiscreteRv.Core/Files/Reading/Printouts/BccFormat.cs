using System.Text.RegularExpressions;

namespace DiscreteRv;

/// <summary>
/// The histograms of the bcc and libbpf tools: <c>4 -> 7 : 12 |***|</c>, or with one value for a linear one.
/// </summary>
/// <remarks>
/// The header names the unit, which serves as the metric. A line such as <c>disk = 'sda'</c> above it is a label.
/// </remarks>
internal sealed partial class BccFormat : PrintoutFormat
{
    public override string Name => "a printout of bcc";

    public static bool HasMark(ReadOnlySpan<byte> head) =>
        head.IndexOf(" -> "u8) >= 0 || head.IndexOf("distribution"u8) >= 0;

    public static bool Recognises(string line) => Header().IsMatch(line) || Row().Match(line).Groups["bar"].Success;

    public override List<PrintedHistogram> Read(IEnumerable<TextLine> lines, Origin origin, MetricChoice choice)
    {
        var histograms = new List<PrintedHistogram>();
        string previous = "";
        foreach (TextLine line in lines)
        {
            if (Header().Match(line.Text) is { Success: true } header)
            {
                histograms.Add(new PrintedHistogram(header.Groups["unit"].Value.Trim(), LabelsOf(previous)));
            }
            else if (Row().Match(line.Text) is { Success: true } row)
            {
                if (histograms.Count == 0)
                {
                    histograms.Add(new PrintedHistogram("value", []));
                }

                histograms[^1].Counts.Add(ReadRow(row, line, origin));
            }
            else if (StartOfRow().IsMatch(line.Text))
            {
                throw Malformed(origin, line, "a range and its count");
            }

            previous = line.Text;
        }

        return choice.Pick(histograms.FindAll(histogram => histogram.Counts.Count > 0), histogram => histogram.Metric);
    }

    private static PrintedCount ReadRow(Match row, TextLine line, Origin origin)
    {
        string low = row.Groups["low"].Value;
        string high = row.Groups["high"].Success ? row.Groups["high"].Value : low;
        if (Number(low) is not Amount lowest || Number(high) is not Amount highest || lowest.Value > highest.Value)
        {
            throw Malformed(origin, line, "a range and its count");
        }

        Amount count = Count(row.Groups["count"].Value, origin, line.Number);
        return PrintedCount.Of(line.Number, Bucket.OfWholeNumbers(lowest, highest), count);
    }

    // Python prints a key as 'sda' or b'sda'. A line such as "avg = 3 usecs, total: 9" closes the histogram before.
    private static (string, string)[] LabelsOf(string line) =>
    [
        .. Label().Matches(line)
            .Where(label => label.Groups["name"].Value != "avg")
            .Select(label => (label.Groups["name"].Value, label.Groups["value"].Value)),
    ];

    [GeneratedRegex(@"^(?<unit>[^,;\t]{0,100}):\s*count\s+distribution\b")]
    private static partial Regex Header();

    [GeneratedRegex(@"^(?<low>-?[0-9]+)(\s*->\s*(?<high>-?[0-9]+))?\s+:\s*(?<count>-?[0-9]+)\s*(?<bar>\|[*+ ]*(\|.*)?)?$")]
    private static partial Regex Row();

    [GeneratedRegex(@"^-?[0-9]+\s+(->|:)")]
    private static partial Regex StartOfRow();

    [GeneratedRegex(@"(^|\t)(?<name>\w[\w ]{0,40}) = (b?'(?<value>[^\t]*)'|(?<value>[^\t]*))(?=\t|$)")]
    private static partial Regex Label();
}

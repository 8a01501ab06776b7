using System.Text.RegularExpressions;

namespace DiscreteRv;

/// <summary>What bpftrace prints for count and sum, below its Attaching line: <c>@reads[bash]: 12</c>.</summary>
/// <remarks>The map serves as the metric, and its keys are the values.</remarks>
internal sealed partial class BpftraceCountFormat : PrintoutFormat
{
    public override string Name => "a printout of bpftrace";

    public static bool HasMark(ReadOnlySpan<byte> head) => head.StartsWith("Attach"u8) || head.IndexOf("\nAttach"u8) >= 0;

    public static bool Recognises(string[] lines) =>
        lines.Any(Banner().IsMatch) && Entries(lines.Select(line => new TextLine(line, 0))).Any();

    public override List<PrintedHistogram> Read(IEnumerable<TextLine> lines, Origin origin, MetricChoice choice)
    {
        var histograms = new List<PrintedHistogram>();
        var keys = new HashSet<string>();
        foreach ((Match entry, long line) in Entries(lines))
        {
            string map = entry.Groups["map"].Value;
            string key = entry.Groups["key"].Value.Trim();

            // A key that comes again is from a later printing of the map.
            if (histograms.Count == 0 || histograms[^1].Metric != map || !keys.Add(key))
            {
                histograms.Add(new PrintedHistogram(map, []));
                keys = [key];
            }

            Amount count = Count(entry.Groups["count"].Value, origin, line);
            histograms[^1].Counts.Add(new PrintedCount(line, key, count) { IsText = true });
        }

        return choice.Pick(histograms, histogram => histogram.Metric);
    }

    private static IEnumerable<(Match Entry, long Line)> Entries(IEnumerable<TextLine> lines)
    {
        var parts = new List<string>();
        foreach (TextLine line in lines)
        {
            // A terminal shows the interrupt before whatever is printed next.
            string text = line.Text.StartsWith("^C", StringComparison.Ordinal) ? line.Text[2..] : line.Text;
            if (text.StartsWith('@'))
            {
                parts = [text];
            }
            else if (parts.Count is > 0 and < BpftraceFormat.MostLinesOfKey)
            {
                parts.Add(text);
            }

            if (text.Contains("]: ", StringComparison.Ordinal)
                && Entry().Match(string.Join(' ', parts)) is { Success: true } entry)
            {
                parts.Clear();
                yield return (entry, line.Number);
            }
        }
    }

    [GeneratedRegex(@"^Attach(ing|ed) [0-9]+ probe")]
    private static partial Regex Banner();

    [GeneratedRegex(@"^(?<map>@\w*)\[(?<key>.*)\]: (?<count>-?[0-9]+)$")]
    private static partial Regex Entry();
}

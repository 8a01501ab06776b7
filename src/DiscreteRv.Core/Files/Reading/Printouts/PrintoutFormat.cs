using System.Text;

namespace DiscreteRv;

/// <summary>A line of text without the spaces around it, and its number.</summary>
internal readonly record struct TextLine(string Text, long Number);

/// <summary>A way in which some program prints histograms.</summary>
internal abstract class PrintoutFormat
{
    public abstract string Name { get; }

    /// <summary>Whether its first metric is the one that people mean, so that it need not be named.</summary>
    public virtual bool HasMainMetric => false;

    /// <summary>
    /// The format of a text, from its first bytes. Null if it is none, or if the options ask for an ordinary table.
    /// </summary>
    public static PrintoutFormat? Of(ReadOnlySpan<byte> head, bool isWhole, ReadOptions options)
    {
        bool namesOtherWeights = options.Weight is string weight && !Columns.Matches(weight, PrintoutRecords.CountColumn);
        if (options.Delimiter is not null || namesOtherWeights)
        {
            return null;
        }

        // Each format has a mark that is quick to look for, so an ordinary table is never parsed as any of them.
        if (PrometheusFormat.HasMark(head) && PrometheusFormat.Recognises(LinesOf(head), isWhole && options.Metric is null))
        {
            return new PrometheusFormat();
        }

        if (HdrFormat.HasMark(head) && !options.IsUnweighted && LinesOf(head).Any(HdrFormat.IsHeader))
        {
            return new HdrFormat();
        }

        if (BccFormat.HasMark(head) && LinesOf(head).Any(BccFormat.Recognises))
        {
            return new BccFormat();
        }

        if (BpftraceFormat.HasMark(head) && LinesOf(head).Any(BpftraceFormat.Recognises))
        {
            return new BpftraceFormat();
        }

        return BpftraceCountFormat.HasMark(head) && BpftraceCountFormat.Recognises(LinesOf(head))
            ? new BpftraceCountFormat()
            : null;
    }

    /// <summary>Reads the histograms of the metrics that are wanted, in order.</summary>
    /// <param name="lines">The lines that are not blank.</param>
    /// <param name="origin">The input.</param>
    /// <param name="choice">Picks the metrics.</param>
    public abstract List<PrintedHistogram> Read(IEnumerable<TextLine> lines, Origin origin, MetricChoice choice);

    protected static DiscreteRvException Malformed(Origin origin, TextLine line, string expected) => Refusal.OfInput(
        $"{origin.Place(line.Number)}: {Show.Quoted(line.Text)} is not {expected}; "
        + "mend or remove it, or get the whole printout");

    /// <summary>A number as programs print one, or null.</summary>
    protected static Amount? Number(string text) =>
        NumberText.TryPlain(Encoding.UTF8.GetBytes(text), out Amount number) ? number : null;

    /// <summary>A number of observations.</summary>
    protected static Amount Count(string text, Origin origin, long line) => Number(text) is { Value: >= 0 } count
        ? count
        : throw new DiscreteRvException(
            ErrorKind.InvalidWeight, $"{origin.Place(line)}: {Show.Quoted(text)} is not a count; it must be 0 or more");

    private static string[] LinesOf(ReadOnlySpan<byte> head) =>
        Encoding.UTF8.GetString(head).Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}

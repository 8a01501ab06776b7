using System.Text;

namespace DiscreteRv;

/// <summary>Draws a chart as lines of text, one to a bar, none wider than the terminal.</summary>
internal static class TerminalPlot
{
    private const int MostRows = 40;
    private const int LeastWidth = 10;
    private const string Eighths = " ▏▎▍▌▋▊▉█";
    private const char ExpectedSign = '◆';

    // Codes of the terminal's own palette, which suits its background.
    private const string Bold = "1", Faint = "2", Cyan = "36", Yellow = "33";

    /// <summary>The picture, with a line feed after every line.</summary>
    public static string Render(Chart chart, int width, bool colour)
    {
        width = Math.Clamp(width, LeastWidth, 1000);
        Bars bars = chart.Arrange(MostRows);
        string[] labels = [.. bars.Items.Select(bar => Show.Printable(bar.Label))];
        string[] figures = [.. bars.Items.Select(bar => Chart.Text(bar.Value) + (bar.Expected is double expected ? $" ({Chart.Text(expected)})" : ""))];
        string[] remarks = [.. bars.Items.Select((_, row) => Remark(bars, row))];

        // The figures and remarks give way in a narrow terminal, and the labels take at most two fifths of it.
        int labelWidth = Math.Min(Widest(labels), width * 2 / 5), room = width - labelWidth - 2, figureWidth = Widest(figures) + 1, remarkWidth = Widest(remarks);
        figureWidth = figureWidth <= room * 2 / 3 ? figureWidth : 0;
        remarkWidth = remarkWidth <= (room - figureWidth) / 2 ? remarkWidth : 0;
        int length = room - figureWidth - remarkWidth;

        List<string> lines = [.. Wrap(chart.Title, width).Select(line => Paint(line, Bold)), .. Wrap(chart.Summary, width)];
        for (int row = 0; row < labels.Length; row++)
        {
            string label = TextWidth.Cut(labels[row], labelWidth);
            lines.Add(string.Concat(
                bars.IsOrdered ? TextWidth.PadLeft(label, labelWidth) : TextWidth.PadRight(label, labelWidth),
                Paint(" │", Faint),
                Paint(Blocks(bars.Items[row], bars.Top, length), Cyan)
                    .Replace($"{ExpectedSign}", colour ? $"\e[{Yellow}m{ExpectedSign}\e[{Cyan}m" : $"{ExpectedSign}", StringComparison.Ordinal),
                figureWidth > 0 ? figures[row].PadLeft(figureWidth) : "",
                remarkWidth > 0 ? Paint(remarks[row], Yellow) : "").TrimEnd());
        }

        string legend = bars.HasExpected ? $"Bars are observed; {ExpectedSign} and (brackets) are expected. " : "";
        lines.AddRange(Wrap(legend + bars.Note, width).Select(line => Paint(line, Faint)));
        return string.Join('\n', lines) + "\n";

        string Paint(string text, string code) => colour && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;
    }

    private static int Widest(string[] texts) => texts.Select(TextWidth.Of).DefaultIfEmpty().Max();

    private static string Remark(Bars bars, int row) =>
        string.Join(", ", bars.Marks.Where(mark => (int)mark.Position == row).Select(mark => mark.Name)) is { Length: > 0 } names ? $" < {names}" : "";

    // Anything above zero shows, however little.
    private static string Blocks(Bar bar, double top, int length)
    {
        int eighths = Math.Max((int)Math.Round(bar.Value / top * length * 8), bar.Value > 0 ? 1 : 0);
        char[] blocks = [.. Enumerable.Range(0, length).Select(column => Eighths[Math.Clamp(eighths - (8 * column), 0, 8)])];
        if (bar.Expected is double expected)
        {
            blocks[Math.Min((int)(expected / top * length), length - 1)] = ExpectedSign;
        }

        return new string(blocks);
    }

    private static IEnumerable<string> Wrap(string text, int width)
    {
        var line = new StringBuilder();
        foreach (string word in Show.Printable(text).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => TextWidth.Cut(word, width)))
        {
            if (line.Length > 0 && TextWidth.Of($"{line} {word}") > width)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }
}

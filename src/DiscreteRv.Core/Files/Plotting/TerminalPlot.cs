using System.Text;

namespace DiscreteRv;

/// <summary>Draws a chart as lines of text, one to a bar, none wider than the terminal.</summary>
internal static class TerminalPlot
{
    private const int MostRows = 40;
    private const int LeastWidth = 10, MostWidth = 1000;
    private const string Eighths = " ▏▎▍▌▋▊▉█";

    // For the expectations of the first, second and third hypothesis.
    private const string Signs = "◆○×";

    // Codes of the terminal's own palette, which suits its background.
    private const string Bold = "1", Faint = "2", Cyan = "36", Yellow = "33";

    private static readonly string[] SignColours = [Yellow, "35", "32"];

    /// <summary>The picture, with a line feed after every line.</summary>
    public static string Render(Chart chart, int width, bool colour)
    {
        width = Math.Clamp(width, LeastWidth, MostWidth);
        Bars bars = chart.Arrange(MostRows);
        string[] lines =
        [
            .. Wrap(chart.Title, width).Select(line => Paint(line, Bold, colour)),
            .. Wrap(chart.Summary, width),
            .. Rows(bars, width, colour),
            .. Wrap(Legend(bars) + bars.Note, width).Select(line => Paint(line, Faint, colour)),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> Rows(Bars bars, int width, bool colour)
    {
        string[] labels = [.. bars.Items.Select(bar => Show.Printable(bar.Label))];
        string[] figures = [.. bars.Items.Select(Figures)];
        string[] remarks = [.. bars.Items.Select((_, row) => Remark(bars, row))];

        // The figures and remarks give way in a narrow terminal, and the labels take at most two fifths of it.
        int labelWidth = Math.Min(Widest(labels), width * 2 / 5);
        int room = width - labelWidth - 2;
        int figureWidth = Widest(figures) + 1 <= room * 2 / 3 ? Widest(figures) + 1 : 0;
        int remarkWidth = Widest(remarks) <= (room - figureWidth) / 2 ? Widest(remarks) : 0;
        Func<Bar, string> draw = Drawer(bars, room - figureWidth - remarkWidth);

        for (int row = 0; row < labels.Length; row++)
        {
            string label = TextWidth.Cut(labels[row], labelWidth);
            string line = string.Concat(
                bars.IsOrdered ? TextWidth.PadLeft(label, labelWidth) : TextWidth.PadRight(label, labelWidth),
                Paint(" │", Faint, colour),
                colour ? PaintBar(draw(bars.Items[row])) : draw(bars.Items[row]),
                figureWidth > 0 ? figures[row].PadLeft(figureWidth) : "",
                remarkWidth > 0 ? Paint(remarks[row], Yellow, colour) : "");
            yield return line.TrimEnd();
        }
    }

    private static string Paint(string text, string code, bool colour) =>
        colour && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;

    private static string PaintBar(string bar)
    {
        for (int i = 0; i < Signs.Length; i++)
        {
            bar = bar.Replace($"{Signs[i]}", $"\e[{SignColours[i]}m{Signs[i]}\e[{Cyan}m", StringComparison.Ordinal);
        }

        return Paint(bar, Cyan, colour: true);
    }

    private static string Legend(Bars bars)
    {
        if (bars.Series.Count == 0)
        {
            return bars.HasExpected ? $"Bars are observed; {Signs[0]} and (brackets) are expected. " : "";
        }

        IEnumerable<string> rivals = bars.Series.Skip(1).Zip(Signs[1..], (name, sign) => $"; {sign} is {name}");
        return $"Bars are observed; {Signs[0]} and (brackets) are {bars.Series[0]}{string.Concat(rivals)}. ";
    }

    private static int Widest(string[] texts) => texts.Select(TextWidth.Of).DefaultIfEmpty().Max();

    private static string Figures(Bar bar) => bar switch
    {
        { Expected: double expected } => $"{Chart.Text(bar.Value)} ({Chart.Text(expected)})",
        { Spread: (double low, double high) } => $"{Chart.Text(bar.Value)} ({Chart.Text(low)} to {Chart.Text(high)})",
        _ => Chart.Text(bar.Value),
    };

    private static string Remark(Bars bars, int row)
    {
        string names = string.Join(", ", bars.Marks.Where(mark => (int)mark.Position == row).Select(mark => mark.Name));
        return names.Length > 0 ? $" < {names}" : "";
    }

    /// <summary>Draws any of some bars to the scale of them all, in a number of columns.</summary>
    private static Func<Bar, string> Drawer(Bars bars, int length)
    {
        if (!bars.Items.Any(bar => bar.Spread is not null))
        {
            double top = bars.Top;
            return bar => Blocks(bar, top, length);
        }

        double least = bars.Items.Min(bar => Math.Min(bar.Value, bar.Spread?.Low ?? bar.Value));
        double greatest = bars.Items.Max(bar => Math.Max(bar.Value, bar.Spread?.High ?? bar.Value));
        return bar => Whiskers(bar, least, greatest, length);
    }

    private static string Whiskers(Bar bar, double least, double greatest, int length)
    {
        (double low, double high) = bar.Spread ?? (bar.Value, bar.Value);
        char[] line = new string(' ', length).ToCharArray();
        Array.Fill(line, '─', Column(low), Column(high) - Column(low));
        line[Column(low)] = '├';
        line[Column(high)] = '┤';
        line[Column(bar.Value)] = '●';
        return new string(line);

        // Halves, since the whole range may pass the largest double.
        int Column(double value) => greatest > least
            ? (int)Math.Round(((value / 2) - (least / 2)) / ((greatest / 2) - (least / 2)) * (length - 1))
            : length / 2;
    }

    // Anything above zero shows, however little.
    private static string Blocks(Bar bar, double top, int length)
    {
        int eighths = Math.Max((int)Math.Round(bar.Value / top * length * 8), bar.Value > 0 ? 1 : 0);
        char[] blocks = [.. Enumerable.Range(0, length).Select(column => Eighths[Math.Clamp(eighths - (8 * column), 0, 8)])];

        // The first sign goes on last, so that it is the one that shows where they meet.
        foreach ((double expected, char sign) in bar.Expectations.Zip(Signs).Reverse())
        {
            blocks[Math.Min((int)(expected / top * length), length - 1)] = sign;
        }

        return new string(blocks);
    }

    private static IEnumerable<string> Wrap(string text, int width)
    {
        var line = new StringBuilder();
        string[] words = Show.Printable(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (string word in words.Select(word => TextWidth.Cut(word, width)))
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

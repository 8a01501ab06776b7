namespace DiscreteRv;

/// <summary>
/// Recognises tables that have no separator, from their first lines that are not blank. Null means no such table.
/// </summary>
internal static class SpacingDetector
{
    private const double NearlyAll = 0.9;

    // uniq -c pads its counts to 7 characters, or to 4 on BSD.
    private static readonly int[] CountWidths = [7, 4];

    /// <summary>The output of uniq -c.</summary>
    public static Spacing? Counted(string[] lines)
    {
        bool areCounts =
            lines.Any(line => line[0] == ' ') && CountWidths.Any(width => lines.All(line => StartsWithCount(line, width)));
        return areCounts && lines.Any(line => line.Trim().Contains(' ', StringComparison.Ordinal))
            ? Spacing.CountFirst
            : null;
    }

    /// <summary>A table in a drawn box, as SQLite and Polars print it.</summary>
    public static Spacing? Boxed(string[] lines) =>
        Mostly(Content(lines), line => line.Trim() is ['│' or '┃' or '║', .., '│' or '┃' or '║'])
            ? Spacing.Boxed
            : null;

    /// <summary>
    /// Columns that line up under a header, which is underlined, or is the first line or the first that has a wide gap.
    /// </summary>
    public static Spacing? Aligned(string[] lines)
    {
        string[] content = Content(lines);
        if ((UnderlinedSpacing.Find(lines) ?? BarredSpacing.Find(content)) is Spacing marked)
        {
            return marked;
        }

        int padded = Array.FindIndex(content, line => line.TrimEnd().Contains("  ", StringComparison.Ordinal));
        return padded is < 0 or > Header.MostTitleRows
            ? null
            : AlignedSpacing.Find(content) ?? AlignedSpacing.Find(content[padded..]);
    }

    /// <summary>Words with a number in the same place on each line after any header.</summary>
    public static Spacing? Loose(string[] lines, bool expectsTable)
    {
        string[] content = Content(lines);
        string[][] all = [.. content.Select(Spacing.Words.Split)];
        int top = all.Take(Math.Min(all.Length / 2, Header.MostTitleRows)).TakeWhile(words => !words.Any(NumberText.IsNumber)).Count();
        string[][] body = all[top..];
        if (body.Length == 0 || (!expectsTable && LooksDrawn(content, body)))
        {
            return null;
        }

        // Under "word count", the words of "New York 3" are not three columns. R's header is short too, but is in quotes.
        int width = Grid.Commonest(body.Select(words => words.Length));
        bool joinsWords = top > 0 && all[top - 1].Length == 2 && width > 2 && content[top - 1][0] != '"';
        bool areColumns = width > 1 && !joinsWords && body.All(words => words.Length == width);
        if (areColumns && Enumerable.Range(0, width).Any(column => Mostly(body, words => NumberText.IsNumber(words[column]))))
        {
            return Spacing.Words;
        }

        if (Mostly(body, words => words is [_, .., string last] && NumberText.IsNumber(last)))
        {
            return Spacing.NumberLast;
        }

        return top == 0 && Mostly(body, words => words is [string first, _, ..] && first.All(char.IsAsciiDigit))
            ? Spacing.CountFirst
            : null;
    }

    /// <summary>
    /// Whether nearly all lines pass a test. One bad line among good ones is a fault to report, and must not turn a
    /// table into a list.
    /// </summary>
    public static bool Mostly<T>(T[] lines, Func<T, bool> holds)
    {
        int count = lines.Count(holds);
        return 2 * count > lines.Length && count >= Math.Min(lines.Length - 1, NearlyAll * lines.Length);
    }

    private static string[] Content(string[] lines) => [.. lines.Where(line => !Decorations.IsDecoration(line))];

    private static bool StartsWithCount(string line, int width)
    {
        int start = line.TakeWhile(character => character == ' ').Count();
        int end = start + line.Skip(start).TakeWhile(char.IsAsciiDigit).Count();
        return end > start && (end == width || (end > width && start == 0)) && (end == line.Length || line[end] == ' ');
    }

    // Draws of "Route 66" and the like repeat whole lines, or have the same word before every number.
    private static bool LooksDrawn(string[] lines, string[][] body) =>
        lines.Distinct().Count() < NearlyAll * lines.Length
        || (body.Length == lines.Length && body is [[string word, _], _, ..] && !NumberText.IsNumber(word)
            && body.All(words => words is [string first, _] && first == word));
}

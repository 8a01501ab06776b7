using System.Text;

namespace DiscreteRv;

/// <summary>
/// Columns that the line under the header marks one by one: with strokes, as PowerShell does, or with types, as R does.
/// </summary>
/// <remarks>One space may part two cells that have spaces of their own, so a word's place decides its column.</remarks>
internal sealed class UnderlinedSpacing : Spacing
{
    private readonly byte[] _underline;
    private readonly bool _hasTypes;

    // For each column but the first, the place on the screen at which it starts, and where its mark ends.
    private readonly List<(int Start, int MarkEnd)> _columns = [];

    private UnderlinedSpacing(string underline)
    {
        _underline = Encoding.UTF8.GetBytes(underline);
        _hasTypes = !IsStrokes(underline);
    }

    public override string Description => "columns marked under a header";

    public override bool IsLaidOut => true;

    /// <summary>The columns of some lines, if a header near the top is underlined so and the rows keep to it.</summary>
    public static Spacing? Find(string[] lines)
    {
        int under = Array.FindIndex(lines, Math.Min(1, lines.Length), IsUnderline);
        if (under is < 0 or > Header.MostTitleRows || Words.Split(lines[under - 1]).Any(Vocabulary.IsFigure))
        {
            return null;
        }

        var spacing = new UnderlinedSpacing(lines[under]);
        string[] rows = [.. lines[(under + 1)..]
            .Where(line => !Decorations.IsDecoration(line) && !spacing.IsWhole(Encoding.UTF8.GetBytes(line)))];
        bool fits = rows.Length > 0
            && spacing.FindColumns(WordsOf(lines[under]), WordsOf(lines[under - 1]), [.. rows.Select(WordsOf)])
            && spacing.Suits(rows);
        return fits ? spacing : null;
    }

    public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
    {
        if (IsWhole(line))
        {
            fields.Add(0..line.Length);
            return;
        }

        for (Word word = Next(line, default); word.Start < line.Length; word = Next(line, word))
        {
            int column = ColumnOf(word, Math.Max(fields.Count - 1, 0));
            while (fields.Count <= column)
            {
                fields.Add(word.Start..word.Start);
            }

            // The row numbers of data.table end in a colon.
            bool endsRowNumber = _hasTypes && column == 0 && line[word.End - 1] == ':';
            fields[column] = fields[column].Start..(endsRowNumber ? word.End - 1 : word.End);
        }

        // The cells that are empty at the end of a row are still cells.
        while (fields.Count > 1 && fields.Count <= _columns.Count)
        {
            fields.Add(0..0);
        }
    }

    private static bool IsUnderline(string line) =>
        line.AsSpan().Trim(' ').Contains(' ')
        && (IsStrokes(line) || (line.TrimEnd().EndsWith('>') && Decorations.AreTypeTags(Words.Split(line))));

    // Single dashes are missing values.
    private static bool IsStrokes(string line) =>
        !line.AsSpan().ContainsAnyExcept("-=─ ") && line.Split(' ').Any(stroke => stroke.Length > 1);

    // A stroke may span several columns, and the labels may have none.
    private static bool HoldsAnotherColumn(string cell) =>
        cell.Split("  ", StringSplitOptions.RemoveEmptyEntries) is [_, .., string last] && NumberText.IsNumber(last);

    private static Word Next(ReadOnlySpan<byte> line, Word before)
    {
        int start = SkipGap(line, before.End);
        int end = WordEnd(line, start);
        int left = before.Right + start - before.End;
        int width = Ascii.IsValid(line[start..end])
            ? end - start
            : TextWidth.Of(Encoding.UTF8.GetString(line[start..end]));
        return new Word(start, end, left, left + width);
    }

    private static Word[] WordsOf(string text)
    {
        byte[] line = Encoding.UTF8.GetBytes(text);
        List<Word> words = [];
        for (Word word = Next(line, default); word.Start < line.Length; word = Next(line, word))
        {
            words.Add(word);
        }

        return [.. words];
    }

    // The place after the gap that runs down the table between two marks, or null if there is none.
    private static int? StartBetween(Word before, Word mark, Word[] header, Word[][] rows)
    {
        int? best = null;
        int widest = 0;
        int width = 0;
        for (int place = before.Right; place < mark.Left; place++)
        {
            bool IsClear(Word[] words) => !words.Any(word => word.Left <= place && place < word.Right);

            width = IsClear(header) && SpacingDetector.Mostly(rows, IsClear) ? width + 1 : 0;
            if (width > 0 && (width >= widest || place + 1 == mark.Left))
            {
                (best, widest) = (place + 1, width);
            }
        }

        return best;
    }

    // R puts its remarks above and below the table, behind a hash sign.
    private bool IsWhole(ReadOnlySpan<byte> line) =>
        _hasTypes ? line.StartsWith("#"u8) : line.SequenceEqual(_underline);

    private bool FindColumns(Word[] marks, Word[] header, Word[][] rows)
    {
        // R numbers its rows, left of the first name.
        bool hasRowNumbers = _hasTypes && marks[0].Left > 0;
        if (hasRowNumbers)
        {
            _columns.Add((Grid.Commonest(rows.Select(row => row[0].Right)) + 1, marks[0].Right));
        }

        foreach ((Word before, Word mark) in marks.Zip(marks.Skip(1)))
        {
            if (StartBetween(before, mark, header, rows) is not int start)
            {
                return false;
            }

            _columns.Add((start, mark.Right));
        }

        return true;
    }

    // Rows that were typed with a word for each column may not keep to the marks.
    private bool Suits(string[] rows)
    {
        string[][] cells = Array.ConvertAll(rows, Split);
        bool haveWordEach = rows.All(row => Words.Split(row).Length == _columns.Count + 1);
        bool misplacesWord = haveWordEach && cells.Any(row => row.Length <= _columns.Count || row.Contains(""));
        return !misplacesWord && 2 * cells.Count(row => row.Any(HoldsAnotherColumn)) < rows.Length;
    }

    // A long number may reach left of its column, and still ends where its mark does.
    private int ColumnOf(Word word, int column)
    {
        while (column < _columns.Count
            && (word.Left >= _columns[column].Start || word.Right == _columns[column].MarkEnd))
        {
            column++;
        }

        return column;
    }

    /// <summary>A word, by its bytes and by the cells of the screen that it covers.</summary>
    private readonly record struct Word(int Start, int End, int Left, int Right);
}

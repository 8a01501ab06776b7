using System.Text.RegularExpressions;

namespace DiscreteRv;

/// <summary>What some lines are, for a job that takes them whole.</summary>
internal enum TextKind
{
    Table,

    /// <summary>Either, as lines such as "Smith, John" are.</summary>
    Doubtful,

    /// <summary>A log or prose, whose commas and gaps part no fields.</summary>
    Free,
}

/// <summary>Tells logs and prose from tables.</summary>
/// <remarks>People put a space after a comma and programs do not, and a table is as wide on each line.</remarks>
internal static partial class FreeText
{
    private const int FewestWordsOfLine = 4;
    private const int MostWordsOfName = 3;

    // A date and a time take up to five.
    private const int FewestWordsOfMessage = 6;

    /// <summary>Judges lines that would be cut at their gaps.</summary>
    public static TextKind OfSpaced(string[] lines)
    {
        bool IsHeader(string line) => !IsLogLine(line) && Spacing.Words.Split(line).Any(Vocabulary.IsColumnName);

        bool isLog = AreWordy(lines) && IsLog(lines) && IsLogLine(lines[0]);
        return isLog && !lines.Take(Header.MostTitleRows).Any(IsHeader) ? TextKind.Free : TextKind.Table;
    }

    /// <summary>Judges lines that would be cut at a separator.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="records">Their fields, with the spaces around them.</param>
    /// <param name="separator">The separator.</param>
    public static TextKind OfDivided(string[] lines, IEnumerable<string[]> records, char separator)
    {
        string[][] table = [.. records.SkipWhile(record => record.Length < 2)];
        if (table.Length == 0 || HasHeader(table))
        {
            return TextKind.Table;
        }

        int width = Grid.Commonest(table.Select(record => record.Length));
        bool isRegular = width > 1 && SpacingDetector.Mostly(table, record => record.Length == width);
        bool isLog = IsLog(lines);
        bool isWrittenAsTable =
            isRegular && SpacingDetector.Mostly(table, record => IsTight(record) || HasBareNumber(record));
        if (isWrittenAsTable && !(isLog && table.All(record => WordsIn(record[0]) >= FewestWordsOfMessage)))
        {
            return TextKind.Table;
        }

        bool isProse = separator != '|' && (!isRegular || lines.All(line => line.TrimEnd() is [.., '.' or '!']));
        bool mayHaveHeader = AreNames(table[0]) && SpacingDetector.Mostly(table, record => record.Length > 1);
        if (AreWordy(lines) && !mayHaveHeader && (isLog || isProse))
        {
            return TextKind.Free;
        }

        bool hasNumbers = 2 * table.Count(record => record.Any(NumberText.IsNumber)) >= table.Length - 1;
        bool isPunctuated = separator is ',' or ';' && table.All(record => !IsTight(record));
        return isPunctuated && !hasNumbers && !isLog ? TextKind.Doubtful : TextKind.Table;
    }

    private static bool HasHeader(string[][] table)
    {
        bool IsHeader(string[] record, int row)
        {
            bool fitsNext = row + 1 < table.Length && table[row + 1].Length == record.Length;
            bool hasUsualName =
                (row == 0 || AreNames(record)) && record.Length > 1 && record.Any(Vocabulary.IsColumnName);
            return (hasUsualName || (IsTight(record) && (row == 0 || fitsNext))) && !record.Any(IsLogLine);
        }

        return table.Take(Header.MostTitleRows).Where(IsHeader).Any();
    }

    private static bool AreNames(string[] record) =>
        record.All(cell => WordsIn(cell) is > 0 and <= MostWordsOfName && !IsLogLine(cell))
        && record[^1].TrimEnd() is not [.., '.' or '!' or '?'];

    // Whether most separators have no space after them. One between digits may be part of a number.
    private static bool IsTight(string[] record)
    {
        int balance = 0;
        foreach ((string before, string after) in record.Zip(record.Skip(1)))
        {
            if (before is [.., char last] && after is [char first, ..] && !(char.IsDigit(last) && char.IsDigit(first)))
            {
                balance += first == ' ' ? -1 : 1;
            }
        }

        return balance > 0;
    }

    private static bool HasBareNumber(string[] record) =>
        record.Any(cell => cell is [not ' ', ..] && NumberText.IsNumber(cell));

    private static bool AreWordy(string[] lines) =>
        2 * lines.Count(line => WordsIn(line) >= FewestWordsOfLine) > lines.Length;

    private static bool IsLog(string[] lines) => 2 * lines.Count(IsLogLine) >= lines.Length;

    private static bool IsLogLine(string line) => LogMark().IsMatch(line);

    private static int WordsIn(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;

    // A time to the second, or a level at the start.
    [GeneratedRegex(@"[0-9]:[0-9]{2}:[0-9]{2}|^\[?(TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)\b")]
    private static partial Regex LogMark();
}

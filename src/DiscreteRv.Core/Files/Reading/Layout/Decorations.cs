using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>Recognises what programs draw around a table, and what people write above and below it.</summary>
internal static class Decorations
{
    private const int ShortestCredit = 6;
    private const int LongestCreditWord = 8;

    // The first byte of "©" in UTF-8.
    private const byte CopyrightLead = 0xC2;

    private static readonly string[] FooterStarts =
    [
        "source", "note", "footnote", "quelle", "stand:", "fuente", "fonte", "bron:", "källa", "kilde", "źródło", "источник",
        "注", "※", "出典", "資料", "资料", "数据来源", "자료", "copyright", "generated", "exported", "©", "(c)",
        "*", "#", "_", "--", "==", "```",
    ];

    private static readonly string[] TypeNames =
        ["varchar", "boolean", "date", "timestamp", "float", "double", "int8", "int16", "int32", "int64", "int128"];

    private static readonly string[] CutMarks = ["..", "...", "…", "·", "⋮"];

    private static readonly SearchValues<char> RuleCharacters =
        SearchValues.Create("-=+|: ─━═╌┌┬┐├┼┤└┴┘╞╪╡╭╮╰╯┏┳┓┣╋┫┗┻┛┡╇┩╒╤╕╘╧╛╔╦╗╠╬╣╚╩╝");

    /// <summary>Whether a row is drawn or written around a table by the program that printed it.</summary>
    public static bool IsDecoration(params string[] cells)
    {
        bool isLineAround = cells is [string line] && (IsFence(line) || IsSummary(Encoding.UTF8.GetBytes(line)));
        return isLineAround || IsRule(cells) || AreTypes(cells);
    }

    public static bool IsTitle(string text) => text.Contains(' ', StringComparison.Ordinal) || StartsFooter(text);

    public static bool IsFence(string line) => line.StartsWith("```", StringComparison.Ordinal);

    /// <summary>Whether a row is a line drawn across a table. A dash or two alone is a missing value.</summary>
    public static bool IsRule(params string[] cells)
    {
        string[] drawn = [.. cells.Select(cell => cell.Trim()).Where(cell => cell.Length > 0)];
        return drawn.Sum(cell => cell.Length) > 2 && drawn.All(IsStroke);
    }

    /// <summary>Whether a row gives the type of each column, as DuckDB, Polars and R's tibbles do.</summary>
    public static bool AreTypes(string[] cells)
    {
        if (cells.Length < 2)
        {
            return false;
        }

        bool areOfDuckDb = cells.All(TypeNames.Contains) && cells.Any(cell => cell is "varchar" or "int32" or "int64");
        bool areOfPolars = cells.All(IsPolarsType) && cells.Any(cell => cell == "str" || IsSizedType(cell));
        return areOfDuckDb || areOfPolars || AreTypeTags(cells is ["", ..] ? cells[1..] : cells);
    }

    /// <summary>Whether some cells are all types in angle brackets, as R writes them.</summary>
    public static bool AreTypeTags(string[] cells) =>
        cells.All(cell => cell is ['<', _, .., '>'])
        && cells.Any(cell => cell is "<chr>" or "<fct>" or "<int>" or "<dbl>" or "<lgl>" or "<char>" or "<num>");

    /// <summary>Whether a line stands for rows that a program did not print.</summary>
    public static bool IsCutMark(string line)
    {
        string[] words = line.Split([' ', '|', '│', '┆'], StringSplitOptions.RemoveEmptyEntries);
        return words is ["only", "showing", "top", _, "row" or "rows"] or ["#", .., "more", "row" or "rows"]
            || (words.Length > 1 && words.All(CutMarks.Contains));
    }

    /// <summary>Whether a row starts with a hash sign that opens a comment, and not a value such as #fff.</summary>
    public static bool IsComment(string[] cells) => cells is [['#', ..]] or [['#', ' ', ..] or ['#', '#', ..], ..];

    /// <summary>Whether a cell says what the next one is, as "Exported:" does.</summary>
    public static bool IsCaption(string cell) => cell.TrimEnd() is [_, .., ':' or '：'];

    /// <summary>Whether a line is what pandas prints below a series.</summary>
    public static bool IsSeriesEnd(string line) =>
        line.StartsWith("dtype: ", StringComparison.Ordinal) || line.Contains(", dtype: ", StringComparison.Ordinal);

    /// <summary>
    /// Whether a line is what a SQL client or pandas prints below a table, such as "(3 rows)". It is quick to say no.
    /// </summary>
    public static bool IsSummary(ReadOnlySpan<byte> line)
    {
        bool mayCountRows = line.Length > 1 && "([0123456789"u8.Contains(line[0]) && ")]."u8.Contains(line[^1]);
        if (mayCountRows)
        {
            return line.TrimStart("(["u8).TrimStart("0123456789"u8).StartsWith(" row"u8);
        }

        return (line.StartsWith("Name: "u8) || line.StartsWith("dtype: "u8)) && IsSeriesEnd(Encoding.UTF8.GetString(line));
    }

    public static bool StartsFooter(string text) =>
        FooterStarts.Any(start => text.TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Whether a line names a source, as "Source: our books, 2020" does, whose year is no weight. It is quick to say
    /// no.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCredit(ReadOnlySpan<byte> text) =>
        text.Length >= ShortestCredit && MayStartCredit(text[0]) && StartsCredit(text);

    private static bool IsPolarsType(string cell) =>
        cell is "str" or "cat" or "enum" or "bool" or "date" or "time"
        || IsSizedType(cell)
        || cell.Split('[') is ["datetime" or "duration" or "decimal" or "list" or "struct", [.., ']']];

    private static bool IsSizedType(string cell) => cell is ['i' or 'u' or 'f', .. "8" or "16" or "32" or "64"];

    private static bool IsStroke(string cell) =>
        cell.Length > 1 && !cell.AsSpan().ContainsAnyExcept(RuleCharacters) && cell.AsSpan().ContainsAny("-=─━═");

    // Source, Stand, Quelle, Note, Copyright, a comment or a copyright sign.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayStartCredit(byte first) =>
        (char)first is 'S' or 's' or 'Q' or 'q' or 'N' or 'n' or 'C' or 'c' or '#' or (char)CopyrightLead;

    private static bool StartsCredit(ReadOnlySpan<byte> text)
    {
        if (text.StartsWith("©"u8) || text.StartsWith("# "u8) || text.StartsWith("Copyright "u8))
        {
            return true;
        }

        int colon = text[..Math.Min(text.Length, LongestCreditWord)].IndexOf((byte)':');
        return colon >= "Note".Length && StartsFooter(Encoding.UTF8.GetString(text[..(colon + 1)]));
    }
}

using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>The words by which headers, totals, missing values and footers are recognised.</summary>
internal static class Vocabulary
{
    public const string WeightNameList = "weight, count, freq, frequency, probability, prob, chance or n";

    private static readonly string[] WeightNames = ["weight", "count", "freq", "frequency", "probability", "prob", "chance", "n", "weights", "counts",
        "frequencies", "probabilities"];

    private static readonly string[] ValueNames =
        ["value", "values", "name", "names", "item", "items", "label", "word", "category", "id", "key", "outcome", "result", "email", "country", "state",
            "region", "city"];

    private static readonly string[] TotalNames =
    [
        "total", "totals", "grand total", "subtotal", "sum", "all", "overall", "totale", "totaal", "totalt", "total général", "total general", "ensemble",
            "gesamt", "insgesamt",
        "summe", "gesamtsumme", "gesamtergebnis", "zusammen", "suma", "summa", "soma", "somme", "razem", "ogółem", "celkem", "yhteensä", "i alt", "toplam",
            "итого", "всего", "合计", "合計", "总计", "總計", "합계",
    ];

    private static readonly string[] MissingMarks = ["", "na", "n/a", "#n/a", "<na>", "null", "none", "-", "--", "–", "—", ".", "..", "...", "?", "\\n"];

    private static readonly string[] FooterStarts = ["source", "note", "quelle", "stand:", "fuente", "copyright", "generated", "exported", "©", "(c)", "*",
        "#", "_", "--", "==", "```"];

    private static readonly string[] TypeNames = ["varchar", "boolean", "date", "timestamp", "float", "double", "int8", "int16", "int32", "int64", "int128"];

    private static readonly SearchValues<char> RuleCharacters = SearchValues.Create("-=+|: ─━═┌┬┐├┼┤└┴┘╞╪╡╭╮╰╯");

    // One bit for each pair of first bytes that a total's label can have, with letters folded to lower case.
    private static readonly ulong[] TotalStarts = FindTotalStarts();

    /// <summary>The rank of a usual name for weights, or -1.</summary>
    public static int WeightRank(string name) => Array.IndexOf(WeightNames, name.Trim().ToLowerInvariant());

    public static bool IsWeightName(string name) => WeightRank(name) >= 0;

    public static bool IsValueName(string name) => ValueNames.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    public static bool IsRowNumberName(string name) => name.Trim().ToLowerInvariant() is "" or "rownames" or "row.names" or "unnamed: 0" or "#";

    public static bool IsMissing(string cell) => MissingMarks.Contains(cell.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a cell is meant as a number but holds none: a missing mark, NaN, or a spreadsheet's error.</summary>
    public static bool IsFailedNumber(string cell) => IsMissing(cell) || cell.Trim().ToLowerInvariant() is "nan" or ['#', .., '!' or '?'];

    public static bool IsMeantAsNumber(string cell) => NumberText.IsNumber(cell) || IsFailedNumber(cell);

    public static bool IsTitle(string text) => text.Contains(' ', StringComparison.Ordinal) || StartsFooter(text);

    public static bool IsFence(string line) => line.StartsWith("```", StringComparison.Ordinal);

    /// <summary>Whether a row is a line drawn across a table. A dash or two alone is a missing value.</summary>
    public static bool IsRule(params string[] cells)
    {
        string[] drawn = [.. cells.Select(cell => cell.Trim()).Where(cell => cell.Length > 0)];
        return drawn.Sum(cell => cell.Length) > 2
            && drawn.All(cell => !cell.AsSpan().ContainsAnyExcept(RuleCharacters) && cell.Length > 1 && cell.AsSpan().ContainsAny("-=─━═"));
    }

    /// <summary>Whether a row gives the type of each column, as DuckDB's second does.</summary>
    public static bool AreTypes(string[] cells) => cells.Length > 1 && cells.All(TypeNames.Contains) && cells.Any(cell => cell is "varchar" or "int32" or "int64");

    /// <summary>Whether a row is drawn or written around a table by the program that printed it.</summary>
    public static bool IsDecoration(params string[] cells) =>
        IsRule(cells) || AreTypes(cells) || (cells is [string line] && (IsFence(line) || IsSummary(Encoding.UTF8.GetBytes(line))));

    /// <summary>Whether a line is what pandas prints below a series.</summary>
    public static bool IsSeriesEnd(string line) => line.StartsWith("dtype: ", StringComparison.Ordinal) || line.Contains(", dtype: ", StringComparison.Ordinal);

    /// <summary>Whether a line is what a SQL client or pandas prints below a table, such as "(3 rows)". It is quick to say no.</summary>
    public static bool IsSummary(ReadOnlySpan<byte> line) => line switch
    {
        [(byte)'(' or (byte)'[' or (>= (byte)'0' and <= (byte)'9'), .., (byte)')' or (byte)']' or (byte)'.'] =>
            line.TrimStart("(["u8).TrimStart("0123456789"u8).StartsWith(" row"u8),
        _ => (line.StartsWith("Name: "u8) || line.StartsWith("dtype: "u8)) && IsSeriesEnd(Encoding.UTF8.GetString(line)),
    };

    public static bool StartsFooter(string text) => FooterStarts.Any(start => text.TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a line names a source, as "Source: our books, 2020" does, whose year is no weight. It is quick to say no.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCredit(ReadOnlySpan<byte> text) => text.Length > 5 && (text[0] | 0x20) is 's' or 'q' or 'n' or 'c' or '#' or 0xE2 && StartsCredit(text);

    /// <summary>Whether a label is "Total" or the like, alone or before a few words. It is quick to say no.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTotal(ReadOnlySpan<byte> label) =>
        label.Length is >= 3 and <= 40 && Start(label) is int start && (TotalStarts[start >> 6] & (1UL << start)) != 0 && StartsWithTotal(label);

    private static bool StartsWithTotal(ReadOnlySpan<byte> label)
    {
        Span<char> buffer = stackalloc char[label.Length];
        ReadOnlySpan<char> text = buffer[..Encoding.UTF8.GetChars(label, buffer)].TrimEnd(" :*");
        foreach (string name in TotalNames)
        {
            if (text.StartsWith(name, StringComparison.OrdinalIgnoreCase) && (text.Length == name.Length || text[name.Length] is ' ' or ','))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsCredit(ReadOnlySpan<byte> text) => text.StartsWith("©"u8) || text.StartsWith("# "u8) || text.StartsWith("Copyright "u8)
        || (text[..Math.Min(text.Length, 8)].IndexOf((byte)':') is int colon and > 3 && StartsFooter(Encoding.UTF8.GetString(text[..(colon + 1)])));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(ReadOnlySpan<byte> label) => label[0] >= 0x80 ? label[0] << 8 : ((label[0] | 0x20) << 8) | label[1] | 0x20;

    private static ulong[] FindTotalStarts()
    {
        ulong[] bits = new ulong[1024];
        foreach (string name in TotalNames)
        {
            int start = Start(Encoding.UTF8.GetBytes(name));
            bits[start >> 6] |= 1UL << start;
        }

        return bits;
    }
}

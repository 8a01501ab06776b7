using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>The words by which a row or a column says that it is a total.</summary>
internal static class TotalWords
{
    private const int LongestLabel = 120;

    // Setting this bit makes an ASCII letter small.
    private const int SmallLetterBit = 0x20;

    // These mean a total wherever they stand, as in "Account Total".
    private static readonly string[] Anywhere =
    [
        "total", "totals", "subtotal", "totale", "totales", "totaal", "totalt", "totaux", "gesamt", "insgesamt", "summe",
        "gesamtsumme", "zwischensumme", "gesamtergebnis", "razem", "ogółem", "celkem", "yhteensä", "összesen", "ukupno",
        "toplam", "jumlah", "σύνολο", "итого", "всего", "всього", "المجموع", "합계", "총계", "전체", "계", "計", "计",
    ];

    // These do only at the start: "All ages" is a total, and "Not at all" is not.
    private static readonly string[] AtStart =
        ["all", "sum", "overall", "ensemble", "zusammen", "suma", "summa", "soma", "somme", "i alt", "both sexes"];

    // Chinese and Japanese have no spaces between words.
    private static readonly string[] Unspaced = ["合计", "合計", "总计", "總計", "総計", "総数", "总数", "小计", "小計"];

    // These are values too often to drop a row.
    private static readonly string[] Codes = ["t", "_t", "tot", "*", "alle", "tous", "todos", "both"];

    // One bit for each pair of bytes that such a word can start with.
    private static readonly ulong[] Starts = FindStarts();

    /// <summary>Whether a label has a word for a total.</summary>
    public static bool AreIn(ReadOnlySpan<byte> label) =>
        label.Length <= LongestLabel && MayHaveOne(label) && AreIn(Encoding.UTF8.GetString(label));

    public static bool AreIn(string label)
    {
        List<string> words = Vocabulary.Words(label);
        string spaced = string.Join(' ', words) + " ";
        return words.Any(Anywhere.Contains)
            || AtStart.Any(start => spaced.StartsWith(start + " ", StringComparison.Ordinal))
            || Unspaced.Any(word => label.Contains(word, StringComparison.Ordinal));
    }

    /// <summary>Whether a label is such a word and no more, which an ordinary value seldom is.</summary>
    public static bool IsOne(string label) =>
        Vocabulary.Words(label) is [string word] && Anywhere.Concat(Unspaced).Contains(word);

    /// <summary>Whether a label has such a word, or is a code or an empty cell as programs give their totals.</summary>
    public static bool MayStandForOne(string label) =>
        Vocabulary.IsMissing(label) || AreIn(label) || Codes.Contains(label.Trim().ToLowerInvariant());

    /// <summary>Whether a label is what a pivot table calls its last row.</summary>
    public static bool IsGrand(string label) => Vocabulary.Words(label)
        is ["grand", "total"] or ["total", "général" or "general" or "geral"] or ["gesamtergebnis"];

    /// <summary>Whether a label starts with such a word. It is quick to say no.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Open(ReadOnlySpan<byte> label) => label.Length > 2 && MayStart(label) && AreIn(label);

    private static bool MayHaveOne(ReadOnlySpan<byte> label)
    {
        for (int at = 0; at + 1 < label.Length; at++)
        {
            bool startsWord =
                at == 0 || !char.IsAsciiLetter((char)label[at - 1]) || char.IsAsciiLetterUpper((char)label[at]);
            if (startsWord && MayStart(label[at..]))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayStart(ReadOnlySpan<byte> text)
    {
        int start = StartOf(text);
        return (Starts[start / 64] & (1UL << start)) != 0;
    }

    // Beyond ASCII, the two cases of a letter differ in their second byte, so only the first counts.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StartOf(ReadOnlySpan<byte> text) =>
        char.IsAscii((char)text[0]) ? ((text[0] | SmallLetterBit) << 8) | text[1] | SmallLetterBit : text[0] << 8;

    private static ulong[] FindStarts()
    {
        ulong[] bits = new ulong[(1 << 16) / 64];
        foreach (string[] words in new[] { Anywhere, AtStart, Unspaced })
        {
            foreach (string word in words)
            {
                Set(word);
                Set(word.ToUpperInvariant());
            }
        }

        return bits;

        void Set(string word)
        {
            int start = StartOf(Encoding.UTF8.GetBytes(word));
            bits[start / 64] |= 1UL << start;
        }
    }
}

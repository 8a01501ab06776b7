namespace DiscreteRv;

/// <summary>Recognises the rows below a header that people and programs put there, but that are not data.</summary>
internal static class Asides
{
    // Names of places and firms can be long, and can end in a full stop.
    private const int FewestWordsOfSentence = 10;
    private const int FewestWordsBeforeStop = 5;

    private static readonly string[] NotesWords = ["footnotes", "footnote", "notes", "legend", "symbols"];

    private static readonly string[] DatelineWords =
        ["copyright", "updated", "published", "released", "revised", "retrieved", "accessed", "extracted", "downloaded"];

    /// <summary>The cells of a row, without the byte-order mark that joining two files leaves behind.</summary>
    public static string[] CellsOf(Row row) => Array.ConvertAll(row.Texts(), cell => cell.Trim('\ufeff', ' '));

    /// <summary>Whether a row is a line or a fence that a program drew.</summary>
    public static bool IsDrawn(string[] cells, Columns columns, bool followsHeader)
    {
        bool mayBeRule = followsHeader || columns.Width > 1;
        return cells is ["```"]
            || (mayBeRule && Decorations.IsRule(cells))
            || (followsHeader && Decorations.AreTypes(cells));
    }

    public static bool RepeatsHeader(string[] cells, IReadOnlyList<string>? names) =>
        names is not null
        && cells.Length >= names.Count
        && names.Zip(cells).All(pair => Columns.Matches(pair.First, pair.Second));

    /// <summary>Whether a row is a note in one or two cells, such as "Source: our books" or "Updated:,2020".</summary>
    public static bool IsNote(Row row, int margin) =>
        Decorations.IsCredit(row[margin])
        || (row.IsBlankFrom(margin + 2) && (Decorations.IsCaption(row.Text(margin)) || IsDateline(row, margin)));

    /// <summary>Whether a row is only a heading such as "Footnotes:" or "Symbol legend".</summary>
    public static bool IsNotesHeading(string[] cells) =>
        Filled(cells) is [string text] && Vocabulary.Words(text) is { Count: 1 or 2 } words && NotesWords.Contains(words[^1]);

    /// <summary>Whether a row has no more than a mark and some text, as "1,Provisional" has.</summary>
    public static bool MayBeFootnote(string[] cells)
    {
        string[] filled = Filled(cells);
        return filled.Length < 2 || (filled.Length == 2 && Vocabulary.IsWord(filled[1]));
    }

    /// <summary>The cells that are not blank.</summary>
    public static string[] Filled(string[] cells) => Array.FindAll(cells, cell => !string.IsNullOrWhiteSpace(cell));

    /// <summary>
    /// Whether a row has some sign of being a footer. It needs one, since a last row that lacks its weight is an error.
    /// </summary>
    public static bool StartsFooter(Row row, int margin, bool isSetApart)
    {
        if (Decorations.IsCredit(row[margin]) || (isSetApart && IsNote(row, margin)))
        {
            return true;
        }

        if (!row.IsBlankFrom(margin + 1))
        {
            return false;
        }

        string text = row.Text(row.FieldCount == 1 ? 0 : margin).Trim();
        if (isSetApart || text is ['*' or '_' or '※', ..])
        {
            return true;
        }

        // A spreadsheet pads its notes with empty cells, as it does a row that lacks its numbers, so these need a surer
        // sign.
        return row.FieldCount == 1
            ? Decorations.StartsFooter(text) || IsProse(text)
            : IsSentence(text) || (Decorations.StartsFooter(text) && HasColon(text));
    }

    public static bool IsSentence(string text)
    {
        int words = text.Count(character => character == ' ') + 1;
        return words >= FewestWordsOfSentence
            || (words >= FewestWordsBeforeStop && text.EndsWith('.'))
            || text.EndsWith('。');
    }

    // Such as "Last updated March 3, 2024", whose comma makes a cell of the year.
    private static bool IsDateline(Row row, int margin)
    {
        List<string> words = Vocabulary.Words(row.Text(margin));
        return Vocabulary.IsYear(row.Text(margin + 1)) && words.Count > 1 && words.Exists(DatelineWords.Contains);
    }

    private static bool IsProse(string text) =>
        text.Count(character => character == ' ') > 1 || HasColon(text) || text.StartsWith('(');

    private static bool HasColon(string text) => text.AsSpan().ContainsAny(':', '：');
}

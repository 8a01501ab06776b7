namespace DiscreteRv;

/// <summary>Recognises the rows below a header that people and programs put there, but that are not data.</summary>
internal static class Asides
{
    /// <summary>Whether a row is a rule, a comment or the header again.</summary>
    public static bool IsRemark(Row row, Columns columns, bool looksLikeData, bool followsHeader)
    {
        string[] cells = [.. row.Texts().Select(cell => cell.Trim('\ufeff', ' '))];
        if (cells is ["```"] || ((followsHeader || columns.Width > 1) && Vocabulary.IsRule(cells)) || (followsHeader && Vocabulary.AreTypes(cells)))
        {
            return true;
        }

        bool hasWeight = columns.Weight >= 0 && NumberText.Read(row[columns.Weight]).IsNumber;
        bool isComment = cells is [['#', ..]] or [['#', ' ', ..], ..] && !hasWeight;
        return !looksLikeData && (isComment || RepeatsHeader(cells, columns.Names));
    }

    /// <summary>Whether a row has some sign of being a footer. It needs one, since a last row that merely lacks its weight is an error.</summary>
    public static bool StartsFooter(Row row, int margin, bool isSetApart)
    {
        if (Vocabulary.IsCredit(row[margin]))
        {
            return true;
        }

        string text = row.Text(margin).Trim();
        if (row.IsBlankFrom(margin + 1) && (isSetApart || text is ['*' or '_', ..]))
        {
            return true;
        }

        return row.FieldCount == 1 && (Vocabulary.StartsFooter(row.Text(0)) || IsProse(row.Text(0).Trim()));
    }

    private static bool RepeatsHeader(string[] cells, IReadOnlyList<string>? names) =>
        names is not null && cells.Length >= names.Count && names.Zip(cells).All(pair => Columns.Matches(pair.First, pair.Second));

    private static bool IsProse(string text) => text.Count(character => character == ' ') > 1 || text.Contains(':', StringComparison.Ordinal) || text.StartsWith('(');
}

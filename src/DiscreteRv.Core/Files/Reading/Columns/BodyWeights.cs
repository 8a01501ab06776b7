namespace DiscreteRv;

/// <summary>Tells when a column named weight may be what each subject weighs, and no weight of a value.</summary>
/// <param name="columns">The columns, with the roles that the options name.</param>
/// <param name="free">Those that have no role.</param>
/// <param name="sample">The first rows.</param>
/// <param name="options">The options.</param>
internal sealed class BodyWeights(Columns columns, ColumnProfile[] free, IReadOnlyList<Row> sample, ReadOptions options)
{
    private static readonly string[] OtherMeasures =
        ["height", "length", "width", "girth", "waist", "bmi", "age", "gestation", "dose", "diameter"];

    private bool IsValueNamed => columns.Value >= 0;

    public bool MayBeIn(ColumnProfile chosen)
    {
        ColumnProfile? value = IsValueNamed
            ? new(columns.Value, columns.Header(columns.Value), sample)
            : Array.Find(free, column => column != chosen);
        if (value is null || !Columns.Matches(chosen.Header, "weight"))
        {
            return false;
        }

        return IsSharedByIndividuals(value) || (!options.Values.AreBins && !chosen.AreShares && IsAmongMeasures(value));
    }

    private static bool IsOtherMeasure(ColumnProfile column) =>
        column.IsNumeric && Vocabulary.Words(column.Header).Exists(OtherMeasures.Contains);

    private bool IsSharedByIndividuals(ColumnProfile value) =>
        columns.By.Length == 0
        && value.HasRepeats
        && (free.Any(column => column.IsIdentifier) || 2 * value.Cells.Distinct().Count() < value.Cells.Length);

    private bool IsAmongMeasures(ColumnProfile value)
    {
        if (free.Append(value).Any(IsOtherMeasure))
        {
            return true;
        }

        if (!value.IsNumeric || value.HasWords)
        {
            return false;
        }

        // Identifiers can be drawn, but nobody wants their mean.
        if (value.IsNamedAsIdentifier)
        {
            return options.MeasuresValues && !IsValueNamed && !value.HasRepeats && free.Length == 2;
        }

        return IsValueNamed && !Vocabulary.IsValueName(value.Header) && !AreFaces(value);
    }

    // Values such as 1 to 6, or 0 to 10, in each group.
    private bool AreFaces(ColumnProfile value) => sample
        .GroupBy(row => TableSeries.KeyOf(row, columns.By))
        .All(rows => new ColumnProfile(value.Index, value.Header, [.. rows]).NumbersRows);
}

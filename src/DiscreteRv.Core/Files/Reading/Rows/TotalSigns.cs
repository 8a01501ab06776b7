namespace DiscreteRv;

/// <summary>Where a table would show that a row is a total: the columns of its labels, and a column that adds up.</summary>
internal sealed class TotalSigns
{
    // Labels and their numbers are among the first columns of even a very wide table.
    private const int MostColumns = 16;
    private const int MostLabelColumns = 3;

    private readonly int[] _labelColumns;
    private readonly int[] _groupColumns;
    private readonly IReadOnlyList<Row> _sample;
    private readonly int _valueColumn;
    private readonly int _sizeColumn = -1;
    private readonly bool _prefersComma;
    private readonly bool _hasRaggedValues;

    public TotalSigns(Columns columns, IReadOnlyList<Row> sample)
    {
        _valueColumn = columns.Value >= 0 ? columns.Value : columns.Margin;
        _hasRaggedValues = columns.Observed.Length > 0;
        _prefersComma = columns.Origin.Separator == ';';
        int count = sample.Count > 0 ? Math.Min(columns.Width - columns.Margin, MostColumns) : 0;
        ColumnProfile[] profiles = ColumnProfile.Of(columns, Enumerable.Range(columns.Margin, count), sample);
        IEnumerable<int> texts =
            profiles.Where(profile => !profile.IsNumeric).Select(profile => profile.Index).Take(MostLabelColumns);
        IEnumerable<int> worded = profiles
            .Where(profile => profile.HasWords && profile.Cells.Any(IsTotalAlone))
            .Select(profile => profile.Index);
        _labelColumns = [.. texts.Concat(worded).Prepend(columns.Margin).Prepend(_valueColumn).Except(columns.Weights)];
        IEnumerable<int> keys = profiles.Where(MayHoldKeys).Select(profile => profile.Index);
        KeyColumns = [.. keys.Append(_valueColumn).Concat(columns.By).Except(columns.Weights)];
        _sample = sample;
        _groupColumns = columns.By;
        HasNumberedValues = profiles.Any(profile => profile.Index == _valueColumn && !profile.HasWords && profile.CountsUp);
        if (columns.Weight < 0)
        {
            int[] numeric = [.. profiles.Where(profile => profile.IsNumeric && !profile.IsIdentifier).Select(profile => profile.Index)];
            _sizeColumn = numeric.FirstOrDefault(column => HasSum(sample, column), numeric.LastOrDefault(-1));
        }
    }

    /// <summary>Whether the values are a run of numbers, none of which stands for a total.</summary>
    public bool HasNumberedValues { get; }

    /// <summary>The columns that say what a row is about: the values, the groups, and other texts and codes.</summary>
    public int[] KeyColumns { get; }

    /// <summary>Whether a row's value lies between two others, in a table that is sorted by numbers or ranges.</summary>
    public bool IsInsideRun(Row row)
    {
        Row[] placed = [.. _sample.Where(other => PlaceOf(other) is not null)];
        ValueRange[] places = [.. placed.Select(PlaceOf).OfType<ValueRange>()];
        int at = Array.FindIndex(placed, other => other.Line == row.Line);
        bool isSorted = places.SequenceEqual(places.Order()) || places.SequenceEqual(places.OrderDescending());
        return isSorted && at > 0 && at < placed.Length - 1
            && !places[at].Contains(places[at + 1]) && !places[at].Contains(places[at - 1]);
    }

    public bool IsLabelled(Row row) => LabelledColumn(row) >= 0;

    /// <summary>
    /// Whether a row is labelled in a column that is added up over, since it holds neither values nor groups.
    /// </summary>
    public bool IsLabelledAside(Row row)
    {
        int column = LabelledColumn(row);
        return column >= 0 && column != _valueColumn && !_groupColumns.Contains(column);
    }

    public bool LacksLabel(Row row) => !_hasRaggedValues && row.IsBlank(_valueColumn);

    public string LabelOf(Row row)
    {
        int labelled = LabelledColumn(row);
        return row.Text(labelled >= 0 ? labelled : _valueColumn);
    }

    /// <summary>The number of a row with no weight, or 0.</summary>
    public double SizeOf(Row row) => _sizeColumn < 0 ? 0 : Number(row, _sizeColumn);

    private static bool IsTotalAlone(string cell) => TotalWords.IsOne(cell) || Columns.Matches(cell, "all");

    private static bool MayHoldKeys(ColumnProfile profile) =>
        !profile.IsNumeric
        || profile.IsKey
        || (!profile.IsNamedAsTally && !profile.HasFractions && (profile.HasRepeats || profile.HasWords));

    private ValueRange? PlaceOf(Row row) => ValueRange.Parse(row.Text(_valueColumn));

    private int LabelledColumn(Row row)
    {
        foreach (int column in _labelColumns)
        {
            if (TotalWords.AreIn(row[column]))
            {
                return column;
            }
        }

        return -1;
    }

    private double Number(Row row, int column)
    {
        NumberReadings readings = NumberText.Read(row[column]);
        Amount? preferred = _prefersComma && !row.IsLiteral(column) ? readings.Comma : readings.Point;
        Amount? number = preferred ?? readings.Either;
        return number is Amount amount && double.IsFinite(amount.Value) ? amount.Value : 0;
    }

    private bool HasSum(IReadOnlyList<Row> sample, int column)
    {
        double[] numbers = [.. sample.Select(row => Number(row, column))];
        double largest = numbers.Max();
        return TotalLedger.IsNear(largest, numbers.Sum() - largest);
    }
}

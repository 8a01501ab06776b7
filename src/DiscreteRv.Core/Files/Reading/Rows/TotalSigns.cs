namespace DiscreteRv;

/// <summary>Where a table would show that a row is a total: the columns of its labels, and a column that adds up.</summary>
internal sealed class TotalSigns
{
    // Labels and their numbers are among the first columns of even a very wide table.
    private const int MostColumns = 16;
    private const int MostLabelColumns = 3;

    private readonly int[] _labelColumns;
    private readonly int[] _groupColumns;
    private readonly int _valueColumn;
    private readonly int _sizeColumn = -1;
    private readonly bool _prefersComma;

    public TotalSigns(Columns columns, IReadOnlyList<Row> sample)
    {
        _valueColumn = columns.Value >= 0 ? columns.Value : columns.Margin;
        _prefersComma = columns.Origin.Separator == ';';
        int count = sample.Count > 0 ? Math.Min(columns.Width - columns.Margin, MostColumns) : 0;
        ColumnProfile[] profiles = ColumnProfile.Of(columns, Enumerable.Range(columns.Margin, count), sample);
        IEnumerable<int> texts =
            profiles.Where(profile => !profile.IsNumeric).Select(profile => profile.Index).Take(MostLabelColumns);
        _labelColumns = [.. texts.Prepend(columns.Margin).Prepend(_valueColumn).Distinct().Except(columns.Weights)];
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

    public bool IsLabelled(Row row) => LabelledColumn(row) >= 0;

    /// <summary>
    /// Whether a row is labelled in a column that is added up over, since it holds neither values nor groups.
    /// </summary>
    public bool IsLabelledAside(Row row)
    {
        int column = LabelledColumn(row);
        return column >= 0 && column != _valueColumn && !_groupColumns.Contains(column);
    }

    public bool LacksLabel(Row row) => row.IsBlank(_valueColumn);

    public string LabelOf(Row row)
    {
        int labelled = LabelledColumn(row);
        return row.Text(labelled >= 0 ? labelled : _valueColumn);
    }

    /// <summary>The number of a row with no weight, or 0.</summary>
    public double SizeOf(Row row) => _sizeColumn < 0 ? 0 : Number(row, _sizeColumn);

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
        Amount? number = preferred ?? readings.Point ?? readings.Comma;
        return number is Amount amount && double.IsFinite(amount.Value) ? amount.Value : 0;
    }

    private bool HasSum(IReadOnlyList<Row> sample, int column)
    {
        double[] numbers = [.. sample.Select(row => Number(row, column))];
        double largest = numbers.Max();
        return TotalLedger.IsNear(largest, numbers.Sum() - largest);
    }
}

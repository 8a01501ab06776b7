namespace DiscreteRv;

/// <summary>The rows that an input's layout is decided from. They start at the table that the options ask for.</summary>
internal sealed class FirstRows
{
    private const int MostBytes = 1 << 20;
    private const int FewestRows = 3;

    // Empty records all count, so they are all held, up to this much memory.
    private const int MostBlankBytes = 16 << 20;
    private const int BytesOfKeptRow = 80;

    // How far a named column is looked for in later tables, so that a misspelt name in a long file is soon refused.
    private const int FarthestTable = 1_000_000;

    private readonly RecordReader _records;
    private readonly Origin _origin;

    public FirstRows(RecordReader records, Origin origin, ReadOptions options)
    {
        (_records, _origin) = (records, origin);
        Passed = new DroppedRows(origin, "came before the table");
        Rows = [];

        // The lines of a text are skipped before it is cut into records.
        Fill(skipped: origin.Unit is "line" or Origin.Transposed ? 0 : options.SkipRows);
        if (origin.MayHaveFooter && records.Names is null && options.HasHeader != false)
        {
            MoveToTable(options);
        }

        Table = [.. Rows.Take(TableLength).Where(row => !row.IsBlankFrom(0))];
    }

    /// <summary>The rows that have been read, from the table on. A run of blank lines is cut short.</summary>
    public List<Row> Rows { get; private set; }

    /// <summary>Those of the rows that are not blank, up to any later table.</summary>
    public List<Row> Table { get; }

    /// <summary>The rows above those.</summary>
    public DroppedRows Passed { get; }

    /// <summary>Whether a block of rows that were passed over may be the table that the user meant.</summary>
    public bool PassedBlock { get; private set; }

    private int TableLength { get; set; } = int.MaxValue;

    // Very long rows cut the sample short.
    private void Fill(long skipped)
    {
        long filled = Rows.Count(row => !row.IsBlankFrom(0));
        long bytes = 0;
        long blankBytes = 0;
        while (filled < Header.SampleRows && (bytes < MostBytes || filled < FewestRows) && _records.Read())
        {
            bool isBlank = _records.IsBlankFrom(0);
            if (_records.Line <= skipped || (isBlank && ExtendsGap()))
            {
                continue;
            }

            Rows.Add(_records.Keep());
            if (isBlank && _origin.HasRecords)
            {
                blankBytes += _records.Size() + BytesOfKeptRow;
            }
            else
            {
                filled += isBlank ? 0 : 1;
                bytes += _records.Size();
            }

            if (blankBytes > MostBlankBytes)
            {
                return;
            }
        }
    }

    // Whether the blank row that was just read tells no more than the one before it.
    private bool ExtendsGap() =>
        !_origin.HasRecords
        && Rows is [.., Row last]
        && last.IsBlankFrom(0)
        && (last.FieldCount > 1 || _records.FieldCount <= 1);

    private void MoveToTable(ReadOptions options)
    {
        bool namesHeaders = Rows.Count > 0 && options.WantedHeaders([], Rows.Max(row => row.FieldCount)).Length > 0;
        if (namesHeaders && !MoveToNames(options))
        {
            return;
        }

        Range table = Rows.Exists(IsGap) ? TableBreak.FirstTable(Rows) : Range.All;
        (int start, int length) = table.GetOffsetAndLength(Rows.Count);
        if (namesHeaders && start > 0)
        {
            return;
        }

        PassedBlock = start > 0;
        Pass(start);
        TableLength = length;
    }

    // Returns whether the names were found.
    private bool MoveToNames(ReadOptions options)
    {
        int named = Rows.FindIndex(row => HasNames(row, options));
        if (named < 0)
        {
            return SeekNames(options);
        }

        bool followsGap = Rows.Take(named).Any(IsGap) && (IsGap(Rows[named - 1]) || Rows[named - 1].IsBlankFrom(1));
        if (followsGap && Rows.Take(named).Count(row => !row.IsBlankFrom(1)) > 1)
        {
            Pass(named);
            Fill(skipped: 0);
        }

        return true;
    }

    // The search starts only if a name is nowhere in the first rows. If it fails the input is refused, so no row is missed.
    private bool SeekNames(ReadOptions options)
    {
        string[] cells = [.. Rows.SelectMany(row => row.Texts())];
        if (options.AreNamedIn(cells, Rows.Max(row => row.FieldCount)))
        {
            return false;
        }

        var later = new DroppedRows(_origin, "");
        bool followsGap = Rows[^1].IsBlankFrom(1);
        for (int row = 0; row < FarthestTable && _records.Read(); row++)
        {
            if (followsGap && HasNames(_records, options))
            {
                Pass(Rows.Count);
                Passed.Add(later);
                Rows.Add(_records.Keep());
                Fill(skipped: 0);
                return true;
            }

            followsGap = _records.IsBlankFrom(1) || IsGap(_records);
            if (!_records.IsBlankFrom(0))
            {
                later.Add(_records.Line);
            }
        }

        return false;
    }

    private void Pass(int count)
    {
        foreach (Row row in Rows.Take(count).Where(row => !row.IsBlankFrom(0)))
        {
            Passed.Add(row.Line);
        }

        Rows = Rows[count..];
    }

    private static bool HasNames(Row row, ReadOptions options) => options.AreNamedIn(row.Texts(), row.FieldCount);

    private static bool IsGap(Row row) => row.IsBlankFrom(0) || row[0].StartsWith("#"u8);
}

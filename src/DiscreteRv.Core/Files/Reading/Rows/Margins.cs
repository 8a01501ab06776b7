namespace DiscreteRv;

/// <summary>
/// Finds a label whose rows repeat the other rows, value by value: the empty cells of SQL's ROLLUP, or a code such as T
/// beside M and F.
/// </summary>
internal sealed class Margins
{
    private const int FewestParts = 2;

    // A margin is half of its table, or less if only some values have one or a long table was seen in part.
    private const double LeastShareOfTable = 0.25;
    private const double LeastShareOfMatches = 0.9;

    // Above the number of labels in a column, so that the keys of two columns never meet.
    private const int KeyBase = 16_411;

    private readonly Columns _columns;
    private readonly LabelColumn[] _labels;
    private readonly int[] _parted;
    private readonly List<double> _sizes = [];

    private Margins(Columns columns, int[] labelColumns, int[] parted)
    {
        (_columns, _parted) = (columns, parted);
        _labels = Array.ConvertAll(labelColumns, column => new LabelColumn(column));
    }

    /// <summary>Null for a table that can have none, since it lacks weights or a second column of labels.</summary>
    public static Margins? For(Columns columns, TotalSigns signs, ReadOptions options)
    {
        // A margin that is a group of its own counts nothing twice, unless the groups are compared.
        bool comparesLast = options.Between is not null && !options.IsWideGroup(options.Between);
        int[] parted = comparesLast ? columns.By[..^1] : columns.By;
        return columns.Weight >= 0 && signs.KeyColumns.Length > 1
            ? new Margins(columns, signs.KeyColumns, parted)
            : null;
    }

    public void Add(Row row, double size)
    {
        _sizes.Add(size);
        foreach (LabelColumn labels in _labels)
        {
            labels.Add(row, size);
        }
    }

    /// <summary>The note on the first margin, or null.</summary>
    /// <param name="dropped">The totals that were left out.</param>
    public Guess? Find(LedgerRow[] dropped)
    {
        foreach (LedgerRow total in dropped.Where(total => total.Index < _sizes.Count))
        {
            Array.ForEach(_labels, labels => labels.Forget((int)total.Index, total.Size));
            _sizes[(int)total.Index] = 0;
        }

        double least = LeastShareOfTable * _sizes.Sum();
        foreach (LabelColumn labels in _labels.Where(labels => !_parted.Contains(labels.Index)))
        {
            int label = labels.Heavy(least).FirstOrDefault(heavy => IsMargin(labels, heavy), -1);
            if (label >= 0)
            {
                string text = labels.Text(label);
                string mark = text.Length == 0 ? "an empty cell" : Show.Quoted(text);
                string column = _columns.Describe(labels.Index);
                return new Guess(
                    _columns.Origin.Place(labels.FirstLine(label)),
                    $"{mark} in {column} marks rows that are sums of the others, but they were kept",
                    $"remove them if they are totals, or confirm them with {Setting.KeepTotals}");
            }
        }

        return null;
    }

    // Sums for each value pass over flags and names that go with the label. Sums for each combination of the other
    // labels also hold in a table that was seen in part.
    private bool IsMargin(LabelColumn labels, int label)
    {
        LabelColumn[] others = Array.FindAll(_labels, other => other != labels);
        LabelColumn[] values =
            Array.FindAll(others, other => other.Index == _columns.Value || _parted.Contains(other.Index));
        return AddsUp(labels, label, others)
            || (values.Length > 0 && values.Length < others.Length && AddsUp(labels, label, values));
    }

    private bool AddsUp(LabelColumn labels, int label, LabelColumn[] keys)
    {
        bool isSuggested = TotalWords.MayStandForOne(labels.Text(label));
        Func<double, double, bool> isNear = isSuggested ? TotalLedger.IsNear : TotalLedger.IsSame;
        Cell[] cells = [.. CellsOf(labels, label, keys).Where(cell => cell.Marked > 0 && cell.HasSeveralParts)];
        double[] matches =
            [.. cells.Where(cell => isNear(cell.Marked, cell.Others)).Select(cell => cell.Marked).Order()];
        if (matches.Length == 0 || matches.Length < LeastShareOfMatches * cells.Length)
        {
            return false;
        }

        // Designed weights such as 50, 30 and 20 are alike from one value to the next.
        return isSuggested || (matches[0] != matches[^1] && TotalLedger.IsBeyondChance(matches.Distinct()));
    }

    private Dictionary<int, Cell>.ValueCollection CellsOf(LabelColumn labels, int label, LabelColumn[] keys)
    {
        var cells = new Dictionary<int, Cell>();
        for (int row = 0; row < _sizes.Count; row++)
        {
            // Two keys with the same hash only share a cell, in which a margin still adds up.
            int key = 0;
            foreach (LabelColumn other in keys)
            {
                key = unchecked((key * KeyBase) + other.Of(row));
            }

            if (!cells.TryGetValue(key, out Cell? cell))
            {
                cells[key] = cell = new Cell();
            }

            cell.Add(labels.Of(row), isMarked: labels.Of(row) == label, _sizes[row]);
        }

        return cells.Values;
    }

    private sealed class Cell
    {
        private int? _firstPart;

        public double Marked { get; private set; }

        public double Others { get; private set; }

        public bool HasSeveralParts { get; private set; }

        public void Add(int label, bool isMarked, double size)
        {
            if (isMarked)
            {
                Marked += size;
            }
            else if (size != 0)
            {
                Others += size;
                _firstPart ??= label;
                HasSeveralParts |= label != _firstPart;
            }
        }
    }

    private sealed class LabelColumn(int index)
    {
        private readonly LabelSet _texts = new();
        private readonly List<int> _rows = [];
        private readonly List<double> _sums = [];
        private readonly List<long> _firstLines = [];

        public int Index => index;

        public int Of(int row) => _rows[row];

        public string Text(int label) => System.Text.Encoding.UTF8.GetString(_texts[label]).Trim();

        public long FirstLine(int label) => _firstLines[label];

        public void Add(Row row, double size)
        {
            int label = _texts.Add(row[index]);
            if (label == _sums.Count)
            {
                _sums.Add(0);
                _firstLines.Add(row.Line);
            }

            _rows.Add(label);
            _sums[label] += size;
        }

        public void Forget(int row, double size) => _sums[_rows[row]] -= size;

        public IEnumerable<int> Heavy(double least) => _sums.Count > FewestParts && least > 0
            ? Enumerable.Range(0, _sums.Count).Where(label => _sums[label] >= least)
            : [];
    }
}

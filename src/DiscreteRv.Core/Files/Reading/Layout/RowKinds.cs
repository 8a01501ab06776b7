namespace DiscreteRv;

/// <summary>Tells what the first rows of a table of several columns look like: data, names, years or units.</summary>
internal sealed class RowKinds
{
    private readonly Grid _grid;
    private readonly Origin _origin;

    public RowKinds(Grid grid, Origin origin)
    {
        (_grid, _origin) = (grid, origin);
        int[] full = [.. Enumerable.Range(0, grid.Count).Where(IsFull)];
        int notes = full.TakeWhile(IsNote).Count();
        bool notesPrecedeNames = notes < full.Length && !grid[full[notes]].Any(Vocabulary.IsFigure);
        Full = notesPrecedeNames ? full[notes..] : full;
        Numeric = [.. Enumerable.Range(0, grid.Width).Where(IsNumeric)];
    }

    /// <summary>The rows that reach past the first column, which titles and rules do not.</summary>
    public int[] Full { get; }

    /// <summary>The columns that have numbers in most of the later rows, which titles cannot be among.</summary>
    public int[] Numeric { get; }

    public string Corner(int row) => _grid[row, _grid.Margin].Trim();

    /// <summary>What a row has in the columns of numbers.</summary>
    public string[] NumberCells(int row) => Array.ConvertAll(Numeric, column => _grid[row, column]);

    /// <summary>What a row has in the columns of numbers that follow the labels, without blanks.</summary>
    public string[] CellsAfterCorner(int row) =>
        [.. Numeric.Where(column => column != _grid.Margin).Select(column => _grid[row, column].Trim()).Where(cell => cell.Length > 0)];

    public bool IsData(int row)
    {
        if (LacksCorner(row) || IsRunOfYears(row))
        {
            return false;
        }

        string[] cells = NumberCells(row);
        if (!cells.Any(NumberText.IsNumber))
        {
            return cells.Length > 0 && !cells.Any(Vocabulary.IsWord);
        }

        return HasMostlyNumbers(row) || IsLabelAmongNumbers(row);
    }

    public bool HasMostlyNumbers(int row) => 2 * NumberCells(row).Count(Vocabulary.IsMeantAsNumber) > Numeric.Length;

    /// <summary>Whether a row has years in order where the rows below have other numbers.</summary>
    public bool IsRunOfYears(int row)
    {
        string[] numbers = [.. CellsAfterCorner(row).Where(NumberText.IsNumber)];
        if (numbers.Length < 2 || !numbers.All(Vocabulary.IsYear) || NumberText.IsNumber(Corner(row)) || IsUnderNames(row))
        {
            return false;
        }

        bool isInOrder = numbers.SequenceEqual(numbers.Order()) || numbers.SequenceEqual(numbers.OrderDescending());
        string[] below = [.. Full.Where(other => other > row).SelectMany(CellsAfterCorner)];
        return isInOrder && numbers[0] != numbers[^1] && 2 * below.Count(Vocabulary.IsYear) < below.Length;
    }

    /// <summary>Whether each cell of a row is another year, and no column below is mostly years.</summary>
    public bool HasOnlyYears(int row)
    {
        string[] cells = Asides.Filled(_grid[row]);
        int[] below = Array.FindAll(Full, other => other > row);
        return cells.Length > 1
            && cells.All(Vocabulary.IsYear)
            && cells.Distinct().Count() == cells.Length
            && Numeric.All(column => 2 * below.Count(other => Vocabulary.IsYear(_grid[other, column])) < below.Length);
    }

    /// <summary>Whether a run of years could as well be a label with two weights that happen to be near 2000.</summary>
    public bool MayBeWeights(int row) =>
        CellsAfterCorner(row) is [string first, string second]
        && Math.Abs(WholeOf(first) - WholeOf(second)) > 1
        && Corner(row).Length > 0
        && !Vocabulary.IsColumnName(Corner(row));

    /// <summary>Whether a row has units, years, or words under no label, in the columns of numbers.</summary>
    public bool ContinuesHeader(int row)
    {
        // A dash is the unit of a plain number.
        bool hasOnlyDashes = _grid[row].All(cell => cell.Trim() is "" or "-");
        return HasUnits(row) || DatesNamesAbove(row) || (Corner(row).Length == 0 && (HasOnlyWords(row) || hasOnlyDashes));
    }

    /// <summary>Whether a row has names that each span several columns, and the next row names those one by one.</summary>
    public bool SpansNamesOf(int row, int next) =>
        _grid[row].Take(_grid.Widths[next]).Skip(_grid.Margin + 1).Any(string.IsNullOrWhiteSpace)
        && !_grid[next].Take(_grid.Widths[next]).Skip(_grid.Margin + 1).Any(string.IsNullOrWhiteSpace)
        && !Vocabulary.IsColumnName(Corner(row));

    public bool HasUnits(int row)
    {
        bool isCalledUnits = Vocabulary.Words(Corner(row)) is ["unit" or "units" or "einheit" or "unité" or "unidad"];
        string[] words = [.. NumberCells(row).Where(Vocabulary.IsWord)];

        // Beside a label, single letters are as likely to be sizes or grades.
        bool mayBeCodes = Corner(row).Length > 0 && words.All(word => word.Trim() is [char letter] && char.IsLetter(letter));
        return HasOnlyWords(row) && (isCalledUnits || (words.All(Vocabulary.IsUnit) && !mayBeCodes));
    }

    /// <summary>
    /// Whether a row has words in several columns of numbers, which is too many for a slip in a row of data.
    /// </summary>
    public bool HasSeveralWords(int row) => HasOnlyWords(row) && CellsAfterCorner(row).Count(Vocabulary.IsWord) > 1;

    /// <summary>Whether a row is the header of R's write.table, which has no field for the row numbers.</summary>
    /// <remarks>With commas, the extra field of the other rows could come from a thousands separator.</remarks>
    public bool LacksCorner(int row) =>
        _origin.Separator is ' ' or '\t' or ';'
        && Full.Length > 1
        && row == Full[0]
        && !_grid[row].Any(NumberText.IsNumber)
        && Full.Skip(1).All(below => _grid.Widths[below] == _grid[row].Length + 1 && IsRowNumber(_grid[below, 0]));

    private static long WholeOf(string cell) => NumberText.Read(cell).Point?.Whole ?? 0;

    private static bool IsRowNumber(string cell) => cell.Length > 0 && cell.All(char.IsAsciiDigit);

    private bool IsFull(int row) => _grid.Widths[row] > _grid.Margin + 1 && !Decorations.IsDecoration(_grid[row]);

    // Whether a labelled row is right below one that already gives each column a name of its own.
    private bool IsUnderNames(int row)
    {
        if (Corner(row).Length == 0 || !Full.Contains(row - 1))
        {
            return false;
        }

        string[] names = [.. Numeric.Select(column => _grid[row - 1, column].Trim())];
        return names.All(Vocabulary.IsWord) && names.Distinct().Count() == names.Length;
    }

    // As "State,2022" does below "State,Year": it names the columns of labels again, and has years in the others.
    private bool DatesNamesAbove(int row)
    {
        int[] labels = [.. Enumerable.Range(0, _grid.Widths[row]).Except(Numeric)];
        return row > 0
            && Corner(row).Length > 0
            && labels.Length > 0
            && labels.All(column => _grid[row, column] == _grid[row - 1, column])
            && CellsAfterCorner(row) is [_, ..] cells
            && cells.All(Vocabulary.IsYear);
    }

    // Such as "Exported:,today".
    private bool IsNote(int row) => Decorations.IsCaption(Corner(row)) && _grid.Widths[row] <= _grid.Margin + 2;

    private bool HasOnlyWords(int row) =>
        NumberCells(row).Any(Vocabulary.IsWord) && !NumberCells(row).Any(NumberText.IsNumber);

    // In "studio,12" above "1,30", the word is in a column that is otherwise numbers.
    private bool IsLabelAmongNumbers(int row)
    {
        string[] cells = NumberCells(row);
        if (row != Full[0])
        {
            return cells.Any(Vocabulary.IsFigure)
                || (cells.Count(NumberText.IsNumber) == 1 && !_grid[Full[0]].Contains(""));
        }

        bool startsLikeHeader = Corner(row).Length == 0 || _grid[row].Any(Vocabulary.IsColumnName);
        return !startsLikeHeader && Numeric.Length == 2 && Vocabulary.IsFigure(cells[1]) && cells[1] != "0";
    }

    private bool IsNumeric(int column)
    {
        string[] later = [.. Full.Skip(Full.Length / 2).Select(row => _grid[row, column])];
        int numbers = later.Count(cell => cell.Length > 0 && Vocabulary.IsMeantAsNumber(cell));
        return 2 * numbers >= later.Length && Full.Any(row => NumberText.IsNumber(_grid[row, column]));
    }
}

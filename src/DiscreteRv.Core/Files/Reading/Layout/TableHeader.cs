namespace DiscreteRv;

/// <summary>Finds the header of several columns: a row with a known name, or else the text above the numbers.</summary>
internal sealed class TableHeader
{
    private readonly Grid _grid;
    private readonly Origin _origin;
    private readonly ReadOptions _options;
    private readonly bool _wholeRows;

    // The rows that reach past the first column, which titles and rules do not.
    private readonly int[] _full;

    // The columns that have numbers in most of the later rows, which titles cannot be among.
    private readonly int[] _numeric;

    public TableHeader(Grid grid, Origin origin, ReadOptions options, bool wholeRows)
    {
        (_grid, _origin, _options, _wholeRows) = (grid, origin, options, wholeRows);
        _full = [.. Enumerable.Range(0, grid.Count).Where(row => grid.Widths[row] > grid.Margin + 1 && !Vocabulary.IsDecoration(grid[row]))];
        _numeric = [.. Enumerable.Range(0, grid.Width).Where(IsNumeric)];
    }

    public Header Find()
    {
        if ((FirstNearTop(HasWantedNames) ?? FirstNearTop(HasWeightName)) is int named)
        {
            return At(named);
        }

        int usualLength = _full.Length > 0 ? Grid.Commonest(_full.Select(row => _grid[row].Length)) : _grid[0].Length;
        int top = FirstNearTop(row => _grid[row].Length >= usualLength || LacksCorner(row)) ?? 0;
        if (_options.HasHeader == true)
        {
            return At(top);
        }

        int firstData = _full.FirstOrDefault(IsData, -1);
        if (firstData < 0)
        {
            return AboveText(top);
        }

        return _wholeRows && firstData > 0 && top == 0 ? AboveRows(firstData) : AboveNumbers(firstData);
    }

    /// <summary>The layout with no header.</summary>
    public Header None(int titles)
    {
        int usual = Grid.Commonest(_grid.Widths);
        return new Header(null, titles, _wholeRows || usual <= _grid.Margin + 1 ? _grid.Width : usual);
    }

    private Header At(int row)
    {
        if (LacksCorner(row))
        {
            return new Header(["", .. _grid[row]], row, _grid[row].Length + 1);
        }

        // A column with no name counts only if some row has data in it.
        int width = Math.Min(_grid[row].Length, _grid.Widths.Skip(row).Max());
        return new Header(_grid[row][..width], row, width);
    }

    private Header GuessedAt(int row) => At(row) with { Doubt = $"{_origin.Unit} {_grid.Line(row)} is read as the header; {Setting.NoHeader} reads it as data" };

    private Header AboveText(int top) => _grid[top].Any(Vocabulary.IsValueName) ? At(top) : GuessedAt(top);

    // Whole rows need no numbers, so a second row that lacks them is no fault. It may be a row of units, though.
    private Header AboveRows(int firstData) => _full is [_, int second, ..] && second < firstData
        ? At(0) with { Doubt = $"{_origin.Unit} {_grid.Line(second)} has text above numbers, but is read as data; if it is the header, give {Setting.SkipRows}" }
        : At(0);

    private Header AboveNumbers(int firstData)
    {
        int[] above = [.. _full.Where(row => row < firstData)];
        if (above is [.., int before, int last] && _grid.Line(before) + 1 == _grid.Line(last) && _grid.Widths[before] >= _grid.Widths[last])
        {
            throw new DiscreteRvException(
                ErrorKind.AmbiguousInput,
                $"{_origin.Place(_grid.Line(last))}: {Show.Quoted(_grid[last, _numeric[^1]])} is not a number, so the header could be this line or the one before; "
                + $"mend it if it is data, or else name the column with {Setting.Weight}, or pass over the lines above the header with {Setting.SkipRows}");
        }

        if (above.Length > 0)
        {
            return At(above[^1]);
        }

        return HasYearsAsNames(firstData) ? GuessedAt(firstData) : None(Enumerable.Range(0, firstData).TakeWhile(IsTitle).Count());
    }

    private int? FirstNearTop(Func<int, bool> holds) => _full.Take(Header.MostTitleRows).FirstOrDefault(holds, -1) is int row and >= 0 ? row : null;

    private bool IsNumeric(int column)
    {
        string[] later = [.. _full.Skip(_full.Length / 2).Select(row => _grid[row, column])];
        return _full.Any(row => NumberText.IsNumber(_grid[row, column])) && 2 * later.Count(cell => cell.Length > 0 && Vocabulary.IsMeantAsNumber(cell)) >= later.Length;
    }

    private bool IsData(int row) => !LacksCorner(row) && 2 * _numeric.Count(column => Vocabulary.IsMeantAsNumber(_grid[row, column])) > _numeric.Length;

    // One word alone is more likely a value that lacks its weight, unless pandas has printed it above a series.
    private bool IsTitle(int row) =>
        Vocabulary.IsRule(_grid[row]) || (_grid[row] is [string only] && (Vocabulary.IsTitle(only) || Vocabulary.IsSeriesEnd(_grid[_grid.Count - 1, 0])));

    private bool HasWantedNames(int row) =>
        _options.WantedHeaders(_grid[row], _grid.Widths[row]) is [_, ..] wanted && wanted.All(name => _grid[row].Any(cell => Columns.Matches(cell, name)));

    private bool HasWeightName(int row)
    {
        bool opensTable = row == _full[0] && !_grid[row].Any(NumberText.IsNumber);
        return _grid[row].Where((cell, column) => Vocabulary.IsWeightName(cell) && (opensTable || _numeric.Contains(column))).Any();
    }

    // pandas calls a column with no name 0.
    private bool HasYearsAsNames(int row) =>
        !_numeric.Contains(_grid.Margin) && _grid[row, _grid.Margin] is string corner && (corner.Length == 0 || Vocabulary.IsValueName(corner))
        && _numeric.All(column => _grid[row, column] is ['1', '9', _, _] or ['2', '0', _, _] or "0");

    // R's write.table has no field for the row numbers in its header. With commas, the extra field could be a thousands separator.
    private bool LacksCorner(int row) =>
        _origin.Separator is ' ' or '\t' or ';' && _full is [int first, _, ..] && row == first && !_grid[row].Any(NumberText.IsNumber)
        && _full.Skip(1).All(below => _grid.Widths[below] == _grid[row].Length + 1 && _grid[below, 0] is { Length: > 0 } number && number.All(char.IsAsciiDigit));
}

namespace DiscreteRv;

/// <summary>Finds the header of several columns: a row with a known name, or else the text above the numbers.</summary>
internal sealed class TableHeader(Grid grid, Origin origin, ReadOptions options, bool wholeRows)
{
    private readonly RowKinds _kinds = new(grid, origin);

    private int[] Full => _kinds.Full;

    public Header Find()
    {
        if ((FirstNearTop(HasWantedNames) ?? FirstNearTop(HasWeightName)) is int named)
        {
            return At(named);
        }

        int usualLength = Full.Length > 0 ? Grid.Commonest(Full.Select(row => grid[row].Length)) : grid[0].Length;
        int top = FirstNearTop(row => grid[row].Length >= usualLength || _kinds.LacksCorner(row)) ?? 0;
        if (options.HasHeader == true)
        {
            return At(top);
        }

        int firstData = Full.FirstOrDefault(_kinds.IsData, -1);
        if (firstData < 0)
        {
            return AboveText(top);
        }

        int[] above = [.. Full.Where(row => row < firstData)];
        if (above.Length == 0)
        {
            return AtFirstNumbers(firstData);
        }

        if (above is [int only] && _kinds.IsRunOfYears(only) && _kinds.MayBeWeights(only))
        {
            return GuessedAt(only);
        }

        return wholeRows && top == 0 && !IsTitleAbove(above) ? AboveRows(above) : AboveNumbers(above);
    }

    /// <summary>The layout with no header.</summary>
    public Header None(int titles)
    {
        int usual = Grid.Commonest(grid.Widths);
        return new Header(null, titles, wholeRows || usual <= grid.Margin + 1 ? grid.Width : usual);
    }

    private Header At(int row)
    {
        if (_kinds.LacksCorner(row))
        {
            return new Header(["", .. grid[row]], row, grid[row].Length + 1);
        }

        // A column with no name counts only if some row has data in it.
        int width = Math.Min(grid[row].Length, grid.Widths.Skip(row).Max());
        int unitRows = Enumerable.Range(row + 1, grid.Count - row - 1).TakeWhile(_kinds.ContinuesHeader).Count();
        string[] names = grid[row][..width];
        return new Header(options.IsWide && unitRows > 0 ? ToldApart(names, row + 1) : names, row, width) { UnitRows = unitRows };
    }

    // Columns that share a name take on what the next row says of each, as in "2020 men" and "2020 women".
    private string[] ToldApart(string[] names, int next)
    {
        ILookup<string, string> alike = names.ToLookup(name => name);
        return [.. names.Select((name, column) => alike[name].Count() > 1 ? $"{name} {grid[next, column]}".Trim() : name)];
    }

    private Header GuessedAt(int row) =>
        At(row) with { Doubt = Doubt(row, "is read as the header", $"{Setting.NoHeader} reads it as data") };

    private Guess Doubt(int row, string taken, string otherwise) =>
        new(origin.Name, $"{origin.Unit} {grid.Line(row)} {taken}", otherwise);

    // Whether the first of the rows above the data is not the one that names the columns.
    private bool IsTitleAbove(int[] above) =>
        above.Length > 1
        && (_kinds.IsRunOfYears(above[^1])
            || grid.Widths[above[0]] < grid.Widths[above[^1]]
            || _kinds.SpansNamesOf(above[0], above[1]));

    private Header AboveText(int top)
    {
        int next = top + 1;
        if (next < grid.Count && _kinds.SpansNamesOf(top, next) && grid[next].Any(Vocabulary.IsColumnName))
        {
            return At(next);
        }

        return grid[top].Any(Vocabulary.IsColumnName) ? At(top) : GuessedAt(top);
    }

    // Whole rows need no numbers, so a second row that lacks them is no fault.
    private Header AboveRows(int[] above)
    {
        Header header = At(0);
        if (above.Length <= header.FirstData)
        {
            return header;
        }

        const string Taken = "has text above numbers, but is read as data";
        return header with { Doubt = Doubt(above[header.FirstData], Taken, $"if it is the header, give {Setting.SkipRows}") };
    }

    private Header AboveNumbers(int[] above)
    {
        int last = above.Length - 1;
        while (last > 0 && AreAdjacent(above[last - 1], above[last]) && _kinds.HasUnits(above[last]))
        {
            last--;
        }

        int first = last;
        while (first > 0 && AreAdjacent(above[first - 1], above[first]))
        {
            first--;
        }

        if (first < last && MayBeData(above[last], above[last - 1]))
        {
            throw HeaderOrData(above[last]);
        }

        string[] names = grid[above[last]];
        bool mayBeData =
            names.Any(NumberText.IsNumber) && !names.Any(Vocabulary.IsColumnName) && !_kinds.IsRunOfYears(above[last]);
        Header header = mayBeData && _kinds.Corner(above[last]).Length > 0 ? GuessedAt(above[last]) : At(above[last]);
        return header with { Names = Filled(header.Names ?? [], above[first..last]) };
    }

    private bool AreAdjacent(int row, int next) => grid.Line(row) + 1 == grid.Line(next);

    private bool MayBeData(int row, int before)
    {
        bool isLikeNames = _kinds.ContinuesHeader(row) || _kinds.HasSeveralWords(row) || _kinds.IsRunOfYears(row);
        bool followsNoHeader = Decorations.IsComment(grid[before]) || _kinds.SpansNamesOf(before, row);
        return grid.Widths[before] >= grid.Widths[row] && !isLikeNames && !followsNoHeader;
    }

    // In a header of several rows, a column that the last row does not name has the nearest name above.
    private string[] Filled(string[] names, int[] higherRows)
    {
        foreach (int row in higherRows.OrderDescending())
        {
            names = [.. names.Select((name, column) => string.IsNullOrWhiteSpace(name) ? grid[row, column] : name)];
        }

        return names;
    }

    private DiscreteRvException HeaderOrData(int row)
    {
        string word = _kinds.NumberCells(row).Last(Vocabulary.IsWord);
        return new DiscreteRvException(
            ErrorKind.AmbiguousInput,
            $"{origin.Place(grid.Line(row))}: {Show.Quoted(word)} is not a number, "
            + "so the header could be this line or the one "
            + $"before; mend it if it is data, or else name the column with {Setting.Weight}, "
            + $"or pass over the lines above the header with {Setting.SkipRows}");
    }

    // The table starts with a row of numbers, which may still be the names of the columns.
    private Header AtFirstNumbers(int row)
    {
        if (IsUnderlined(row))
        {
            return At(row);
        }

        string corner = _kinds.Corner(row);
        string[] numbers = _kinds.CellsAfterCorner(row);
        bool hasHeaderCorner =
            !_kinds.Numeric.Contains(grid.Margin) && (corner.Length == 0 || Vocabulary.IsValueName(corner));

        // pandas calls a column with no name 0.
        bool areYears = numbers.Length > 0 && numbers.All(cell => Vocabulary.IsYear(cell) || cell == "0");
        bool areSteps = !NumberText.IsNumber(corner) && AreEvenSteps(numbers) && !Full.Skip(1).Take(1).Any(HasEvenSteps);
        bool hasOnlyYears = _kinds.HasOnlyYears(row);
        if ((hasHeaderCorner && (areYears || areSteps))
            || (options.IsWide && areSteps)
            || (hasOnlyYears && (options.IsWide || options.ExpectsHeader)))
        {
            return GuessedAt(row);
        }

        Header none = None(Enumerable.Range(0, row).TakeWhile(IsTitle).Count());
        bool hasFiguresBelow = Full.Skip(1).SelectMany(_kinds.CellsAfterCorner).Any(Vocabulary.IsFigure);
        bool isLoneYear =
            numbers.Length > 0 && numbers.All(Vocabulary.IsYear) && Vocabulary.IsWord(corner) && hasFiguresBelow;
        bool mayBeHeader = isLoneYear || hasOnlyYears || areSteps || !_kinds.HasMostlyNumbers(row);
        Guess doubt = Doubt(row, "is read as data", $"{Setting.Header} reads it as the header");
        return mayBeHeader ? none with { Doubt = doubt } : none;
    }

    // Whether years have units or a rule below them.
    private bool IsUnderlined(int row)
    {
        if (row + 2 >= grid.Count || grid[row].Any(Vocabulary.IsFigure))
        {
            return false;
        }

        return _kinds.HasUnits(row + 1) || Decorations.IsRule(grid[row + 1]);
    }

    private bool HasEvenSteps(int row) => AreEvenSteps(_kinds.CellsAfterCorner(row));

    // Such as the names 1, 2, 3 or 0, 5, 10.
    private static bool AreEvenSteps(string[] cells)
    {
        double[] numbers = [.. cells.Select(cell => NumberText.Read(cell).Point?.Value ?? double.NaN)];
        double[] steps = [.. numbers.Zip(numbers.Skip(1), (number, next) => next - number)];
        return steps.Length > 1 && steps.All(step => step > 0 && step == steps[0]);
    }

    private int? FirstNearTop(Func<int, bool> holds)
    {
        int row = Full.Take(Header.MostTitleRows).FirstOrDefault(holds, -1);
        return row >= 0 ? row : null;
    }

    // One word alone is more likely a value that lacks its weight, unless it follows a title, or heads a series of pandas.
    private bool IsTitle(int row)
    {
        bool isSeries = Decorations.IsSeriesEnd(grid[grid.Count - 1, 0]);
        bool followsTitle = row > 0 && grid.Line(row - 1) + 1 < grid.Line(row);
        bool precedesBlank = !AreAdjacent(row, row + 1) && Full.Zip(Full.Skip(1), AreAdjacent).Contains(true);
        bool isAlone = grid.Widths[row] == grid.Margin + 1;
        return Decorations.IsRule(grid[row])
            || (grid[row] is [string only] && (isSeries || followsTitle || Decorations.IsTitle(only)))
            || (isAlone && (precedesBlank || Asides.IsSentence(_kinds.Corner(row))));
    }

    private bool HasWantedNames(int row) => options.AreNamedIn(grid[row], grid.Widths[row]);

    private bool HasWeightName(int row)
    {
        bool opensTable = row == Full[0] && !grid[row].Any(NumberText.IsNumber);

        // Beside a number, a label such as "n" is data, even in a column that is otherwise numbers.
        int firstColumn = row != Full[0] && grid[row].Any(Vocabulary.IsFigure) ? grid.Margin + 1 : 0;
        return Enumerable.Range(0, grid[row].Length).Skip(firstColumn)
            .Any(column => Vocabulary.IsWeightName(grid[row, column]) && (opensTable || _kinds.Numeric.Contains(column)));
    }
}

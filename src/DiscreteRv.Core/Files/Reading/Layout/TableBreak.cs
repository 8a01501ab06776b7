namespace DiscreteRv;

/// <summary>Recognises where another table starts, after a blank row or a comment.</summary>
internal static class TableBreak
{
    // Settings and notes above a table are seldom longer than this.
    private const int LongestPreamble = 20;
    private const int UsualPreamble = 3;
    private const int LongestLetterCode = 2;

    /// <summary>Whether a row could be the header of another table than the one that a row of data is from.</summary>
    public static bool MayBeHeader(string[] cells, string[] data)
    {
        string[] filled = Asides.Filled(cells);
        if (filled.Length < 2 || filled.Any(Vocabulary.IsFigure) || Decorations.IsCaption(filled[0]) || Decorations.IsComment(cells))
        {
            return false;
        }

        if (OnlyLacksNumbers(cells, data) || IsLabelWithRemark(cells, data))
        {
            return false;
        }

        bool hasWordOverNumber =
            cells.Zip(data).Skip(1).Any(pair => Vocabulary.IsWord(pair.First) && NumberText.IsNumber(pair.Second));
        int fewestYears = Vocabulary.IsColumnName(filled[0]) ? 1 : 2;
        bool hasYearsOverFigures = filled.Count(Vocabulary.IsYear) >= fewestYears && !data.Any(Vocabulary.IsYear);
        bool hasNumbers = filled.Any(NumberText.IsNumber);
        return hasWordOverNumber
            || hasYearsOverFigures
            || Grid.WidthOf(cells) > data.Length
            || (!hasNumbers && (cells.Length != data.Length || filled.Any(Vocabulary.IsColumnName) || data.Any(NumberText.IsNumber)));
    }

    /// <summary>Whether the row after what may be a header shows that it is one.</summary>
    public static bool IsRowUnder(string[] header, string[] next, string[] data)
    {
        if (Asides.Filled(next).Length < 2)
        {
            return false;
        }

        bool hasNumberUnderName = header.Zip(next).Any(pair => pair.First.Length > 0 && NumberText.IsNumber(pair.Second));
        bool hasOwnWidth = header.Length != data.Length && next.Length == header.Length;
        return hasNumberUnderName || hasOwnWidth || header.Any(Vocabulary.IsColumnName);
    }

    /// <summary>The part of some first rows that holds the first table, without a block of settings above it.</summary>
    /// <param name="rows">The rows, blank ones included.</param>
    public static Range FirstTable(IReadOnlyList<Row> rows)
    {
        string[][] cells = [.. rows.Select(Asides.CellsOf)];
        var block = new List<string[]>();
        int start = 0;
        bool isAfterGap = false;
        for (int row = 0; row + 1 < cells.Length; row++)
        {
            if (isAfterGap && block.Count > 1 && AreFootnotes(cells, row) && IsTable(block, cells[row]))
            {
                return start..row;
            }

            if (Asides.Filled(cells[row]).Length < 2 || Decorations.IsComment(cells[row]) || Decorations.IsDecoration(cells[row]))
            {
                isAfterGap |= IsGap(cells[row]);
                continue;
            }

            if (isAfterGap && block.Count > 0 && StartsTable(cells[row], cells[row + 1], block))
            {
                if (IsTable(block, cells[row]))
                {
                    return start..row;
                }

                start = row;
                block.Clear();
            }

            block.Add(cells[row]);
            isAfterGap = false;
        }

        return start..;
    }

    public static bool IsGap(string[] cells) => Asides.Filled(cells).Length == 0 || Decorations.IsComment(cells);

    // Whether a row is like one of data, but for a mark such as NA or "3 p" in each place of a number.
    private static bool OnlyLacksNumbers(string[] cells, string[] data)
    {
        string[] numberCells = [.. cells.Zip(data)
            .Where(pair => NumberText.IsNumber(pair.Second))
            .Where(pair => !(Vocabulary.IsYear(pair.First) && Vocabulary.IsYear(pair.Second)))
            .Select(pair => pair.First)];
        return cells.Length == data.Length && numberCells.Length > 0 && numberCells.All(StandsForNumber);
    }

    // The names in a header are written alike. In "Cy,absent" below "Bo,2", or "c,oops" below "b,2", the first is
    // written as the labels are, and no other.
    private static bool IsLabelWithRemark(string[] cells, string[] data)
    {
        if (cells.Length != data.Length || cells.Any(Vocabulary.IsColumnName) || cells.Any(Vocabulary.SuggestsTally))
        {
            return false;
        }

        string[] inPlaceOfNumbers = [.. cells.Where((_, column) => column > 0 && NumberText.IsNumber(data[column]))];
        bool isCapitalised = StartsWithCapital(cells[0])
            && StartsWithCapital(data[0])
            && inPlaceOfNumbers.Any(cell => cell is [char first, ..] && char.IsLower(first));
        bool isCoded = IsCode(cells[0])
            && ShapeOf(cells[0]) == ShapeOf(data[0])
            && inPlaceOfNumbers.Any(cell => Vocabulary.IsWord(cell) && ShapeOf(cell) != ShapeOf(cells[0]));
        return isCapitalised || isCoded;
    }

    // Such as c, FR or item7, whose shape says more than that of a word does.
    private static bool IsCode(string cell) => cell.Length <= LongestLetterCode || cell.Any(char.IsAsciiDigit);

    private static string ShapeOf(string cell) => string.Concat(cell.Select(character => character switch
    {
        _ when char.IsDigit(character) => '0',
        _ when char.IsUpper(character) => 'A',
        _ when char.IsLetter(character) => 'a',
        _ => character,
    }));

    private static bool StartsWithCapital(string cell) => cell is [char first, ..] && char.IsUpper(first);

    private static bool StandsForNumber(string cell) =>
        Vocabulary.IsFailedNumber(cell) || Vocabulary.SaysUnknown(cell) || WeightFaults.FlagOf(cell) is not null;

    private static bool AreFootnotes(string[][] rows, int heading) =>
        Asides.IsNotesHeading(rows[heading]) && rows.Skip(heading + 1).All(Asides.MayBeFootnote);

    // One row alone is a header with a blank row under it, or a title.
    private static bool StartsTable(string[] cells, string[] next, List<string[]> block) =>
        block.Count > 1
        && !cells.SequenceEqual(block[0])
        && MayBeHeader(cells, block[^1])
        && IsRowUnder(cells, next, block[^1]);

    // Whether a block of rows is a table, and not the settings of the one whose header follows it.
    private static bool IsTable(List<string[]> block, string[] nextHeader)
    {
        if (block.Count > LongestPreamble || block[0].Any(Vocabulary.IsWeightName))
        {
            return true;
        }

        if (block.Any(row => Decorations.IsCaption(Asides.Filled(row)[0])))
        {
            return false;
        }

        // Settings are pairs of every type, where the rows of a table are alike.
        int withNumbers = block.Skip(1).Count(row => row.Any(NumberText.IsNumber));
        bool areAlike = withNumbers == block.Count - 1;
        if (block[0].Any(Vocabulary.IsFigure))
        {
            return areAlike && block.Count > UsualPreamble && !nextHeader.Any(Vocabulary.IsWeightName);
        }

        if (block[0].Any(Vocabulary.IsColumnName) || block[0].Any(Vocabulary.SuggestsTally))
        {
            return areAlike || withNumbers == 0 || AreWide(block);
        }

        bool hasEnoughRows = block.Count > UsualPreamble || block.Count(row => row.Any(Vocabulary.IsFigure)) > 1;
        return (areAlike && hasEnoughRows) || AreWide(block);
    }

    private static bool AreWide(List<string[]> block) => block.Count(row => Asides.Filled(row).Length > 2) > 1;
}

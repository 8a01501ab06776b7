using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Sorts the rows that are not plainly data: blank rows, remarks, footers, later tables, and data after all.
/// </summary>
internal sealed class RowSorter(Columns columns, TableStart start, RowWeigher weigher, RunContext context)
{
    private const int LongestFooter = 1000;

    private readonly DroppedRows _remarks = new(columns.Origin, "held a comment, a rule or the header again");
    private readonly DroppedRows _after = new(columns.Origin, "came after the table");
    private readonly DroppedRows _units = new(columns.Origin, "held units");

    // Rows that are a footer unless more data follows.
    private readonly List<Row> _footer = [];

    // The last of them, if it may be the header of another table.
    private string[]? _nextHeader;
    private long _nextTableLine;
    private bool _mayNextHeaderBeData;

    private bool _isAfterBlank;
    private bool _isAfterComment;
    private bool _isAfterNewTitle;
    private bool _wasDataAfterBlank;
    private bool _isGapPadded;
    private bool _isAmongFootnotes;
    private long _firstBlankLine;
    private long _firstEmptyCellsLine;
    private long _yearLine;
    private long _lastDataLine;

    /// <summary>Whether whole rows are wanted, so that one of empty cells could have been among them.</summary>
    public bool WantsRows { get; init; }

    /// <summary>Whether a row that looks like data is data, whatever came before it.</summary>
    public bool IsAmongData => _lastDataLine > 0 && _footer.Count == 0 && _nextTableLine == 0 && !IsAfterGap;

    private Origin Origin => columns.Origin;

    // Where every row has a blank one before it, that sets nothing apart.
    private bool IsSetApart => _isAfterBlank && !_wasDataAfterBlank;

    private bool IsAfterGap => IsSetApart || _isAfterComment;

    private bool IsOneColumn => columns.Width == columns.Margin + 1;

    private string[] DataCells => start.Sample.Count > 0 ? start.Sample[0].Texts() : [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountData(long line)
    {
        _wasDataAfterBlank = _isAfterBlank;
        _isAfterBlank = _isAfterComment = _isAfterNewTitle = _isAmongFootnotes = false;
        _lastDataLine = line;
    }

    /// <summary>Takes note of a blank row that is left out.</summary>
    public void CountBlank(Row row)
    {
        if (_firstEmptyCellsLine == 0 && row.FieldCount > 1)
        {
            _firstEmptyCellsLine = row.Line;
        }
    }

    public void Add(Row row)
    {
        if (row.IsBlankFrom(0) && row.Original is null && Origin.Unit != "record")
        {
            _isAfterBlank = true;
            _isGapPadded = row.FieldCount > 1;
            CountBlank(row);
            _firstBlankLine = _firstBlankLine > 0 ? _firstBlankLine : row.Line;
        }
        else if (_nextTableLine > 0)
        {
            _after.Add(row.Line);
        }
        else if (HasUnits(row))
        {
            _units.Add(row.Line);
        }
        else if (!(Origin.MayHaveFooter && SetAside(row)))
        {
            // More data follows, so what looked like a footer was not one.
            TakeFooterAsData();
            AddData(row);
        }
    }

    /// <summary>Ends the rows. What looked like a header, but has no table below it and no title above, is data.</summary>
    public void Close()
    {
        if (_nextHeader is not null && _footer.Count == 1 && !Asides.RepeatsHeader(_nextHeader, columns.Names))
        {
            TakeFooterAsData();
        }

        DropFooter(_after);
    }

    public void Report()
    {
        _units.Report(context);
        _remarks.Report(context);
        if (_nextTableLine > 0)
        {
            _after.ReportGuess(
                context,
                $"another table starts at {Origin.Unit} {_nextTableLine}, "
                + $"which {Setting.SkipRows} {_nextTableLine - 1} reads"
                + (_mayNextHeaderBeData ? $"; if that {Origin.Unit} is data, mend its weight" : ""));
        }
        else
        {
            _after.Report(context);
        }

        // In a single column, a blank row may stand for an empty value.
        if (IsOneColumn && _firstBlankLine > 0 && _firstBlankLine < _lastDataLine)
        {
            context.Note($"{Origin.Name}: left out the blank rows among the values (the first is {Origin.Unit} {_firstBlankLine})");
        }
        else if (WantsRows && _firstEmptyCellsLine > 0 && _firstEmptyCellsLine < _lastDataLine)
        {
            context.Note(
                $"{Origin.Name}: left out the rows whose cells are all empty (the "
                + $"first is {Origin.Unit} {_firstEmptyCellsLine})");
        }

        if (_yearLine > 0)
        {
            context.Report(new Guess(
                Origin.Place(_yearLine),
                "the row follows a gap and its weight looks like a year, but it is read as data",
                "remove it if it is a note, and if another table starts there, "
                + $"{Setting.SkipRows} {_yearLine - 1} reads that"));
        }
    }

    // Records that were made from a file have its row of units as their first.
    private bool HasUnits(Row row) =>
        row.Line == 1 && columns.Weight >= 0 && !Origin.IsList && Vocabulary.IsUnit(row.Text(columns.Weight));

    // Returns whether the row was taken for something other than data.
    private bool SetAside(Row row)
    {
        string[] cells = Asides.CellsOf(row);
        if (Asides.IsDrawn(cells, columns, followsHeader: _lastDataLine == 0 && columns.Names is not null))
        {
            _remarks.Add(row.Line);
            return true;
        }

        if (IsInNextTable(row, cells))
        {
            _nextTableLine = _footer[^1].Line;
            _mayNextHeaderBeData = columns.Weight >= 0
                && _nextHeader?.Length == columns.Width
                && _footer.Count == 1
                && !_nextHeader.Any(Vocabulary.IsColumnName);
            DropFooter(_after);
            _after.Add(row.Line);
            return true;
        }

        return SetAsideComment(row, cells) || SetAsideHeader(row, cells) || SetAsideFooter(row, cells);
    }

    // Where the first table has a title and no header, so may the next.
    private bool IsInNextTable(Row row, string[] cells)
    {
        if (_nextHeader is not null)
        {
            return TableBreak.IsRowUnder(_nextHeader, cells, DataCells);
        }

        bool followsTitle = IsSetApart && _footer.Count > 0 && _footer.TrueForAll(title => title.FieldCount == 1);
        return followsTitle && columns.Names is null && start.Titles.Count > 0 && !IsOneColumn && LooksLikeData(row);
    }

    private bool SetAsideComment(Row row, string[] cells)
    {
        bool isWholeRow = columns.Weight >= 0 ? weigher.HasWeight(row) : Grid.WidthOf(cells) >= columns.Width;
        if (isWholeRow || !Decorations.IsComment(cells))
        {
            return false;
        }

        _remarks.Add(row.Line);
        _isAfterComment = true;
        NoteTitle(cells);
        return true;
    }

    private bool SetAsideHeader(Row row, string[] cells)
    {
        if (IsOneColumn || IsFootnote(row))
        {
            return false;
        }

        // Files that were joined, and the pages of a report, repeat the header and at most the same titles.
        bool repeatsHeader = Asides.RepeatsHeader(cells, columns.Names);
        if (repeatsHeader && !_isAfterNewTitle)
        {
            DropFooter(_remarks);
            _remarks.Add(row.Line);
            return true;
        }

        bool mayStartTable = IsAfterGap || (_isAfterBlank && _footer.Count > 0);
        if (_lastDataLine == 0 || !(repeatsHeader || (mayStartTable && TableBreak.MayBeHeader(cells, DataCells))))
        {
            return false;
        }

        // Several rows of words that no numbers follow are no header.
        if (_footer.Count >= LongestFooter || (_nextHeader is not null && columns.Weight < 0))
        {
            return false;
        }

        _footer.Add(row.Keep());
        _nextHeader = cells;
        return true;
    }

    private bool SetAsideFooter(Row row, string[] cells)
    {
        if (LooksLikeData(row) || _footer.Count >= LongestFooter || !(_footer.Count > 0 || StartsFooter(row)))
        {
            return false;
        }

        _footer.Add(row.Keep());
        _nextHeader = null;
        _isAmongFootnotes |= IsSetApart && Asides.IsNotesHeading(cells);
        NoteTitle(cells);
        return true;
    }

    private void NoteTitle(string[] cells) =>
        _isAfterNewTitle |= !cells[0].StartsWith("#TYPE ", StringComparison.Ordinal) && !start.Titles.Contains(cells[0]);

    private bool LooksLikeData(Row row)
    {
        bool isBelowTable = IsSetApart || _footer.Count > 0;
        if (IsOneColumn && columns.Weight < 0)
        {
            bool isFooter = Decorations.IsSummary(row[0]) || (isBelowTable && Decorations.IsCredit(row[columns.Margin]));
            return !row.IsBlankFrom(columns.Width) || columns.Names is null || !isFooter;
        }

        if (IsFootnote(row) || (isBelowTable && Asides.IsNote(row, columns.Margin)))
        {
            return false;
        }

        return columns.Weight >= 0
            ? weigher.HasWeight(row) && !Decorations.IsCredit(row[columns.Margin])
            : !row.IsBlankFrom(columns.Margin + 1);
    }

    private bool StartsFooter(Row row)
    {
        // With no weights, a row whose other cells are empty is as good as any.
        bool mayLackNumbers = columns.Weight >= 0 || row.FieldCount == 1;
        return weigher.IsAfterTotal
            || (mayLackNumbers && TotalWords.AreIn(row[columns.Margin]))
            || Asides.StartsFooter(row, columns.Margin, IsSetApart && !OnlyLacksValues(row));
    }

    private bool IsFootnote(Row row) => _isAmongFootnotes && Asides.MayBeFootnote(row.Texts());

    // A spreadsheet that pads a note with empty cells pads the gap above it too.
    private bool OnlyLacksValues(Row row)
    {
        bool isPaddedAlone = Origin.IsDelimited && !_isGapPadded && !IsOneColumn && row.FieldCount == columns.Width;
        return isPaddedAlone
            && columns.Weight < 0
            && !Asides.IsNote(row, columns.Margin)
            && !Asides.IsNotesHeading(row.Texts())
            && !Decorations.StartsFooter(row.Text(columns.Margin));
    }

    // Whether a weight looks like a year, where no other among the first rows is as long.
    private bool HasLoneYear(Row row)
    {
        if (columns.Weight < 0 || !Vocabulary.IsYear(row.Text(columns.Weight)))
        {
            return false;
        }

        int length = row.Text(columns.Weight).Trim().Length;
        return start.Sample.All(other => other.Line == row.Line || other.Text(columns.Weight).Trim().Length < length);
    }

    private void DropFooter(DroppedRows dropped)
    {
        _footer.ForEach(row => dropped.Add(row.Line));
        _footer.Clear();
        _nextHeader = null;
    }

    private void TakeFooterAsData()
    {
        _footer.ForEach(AddData);
        _footer.Clear();
        _nextHeader = null;
    }

    private void AddData(Row row)
    {
        if (Origin.MayHaveFooter && !row.IsBlankFrom(columns.Width))
        {
            throw TooManyFields(row);
        }

        if (_yearLine == 0 && _lastDataLine > 0 && IsSetApart && HasLoneYear(row))
        {
            _yearLine = row.Line;
        }

        weigher.Add(row);
        CountData(row.Line);
    }

    private DiscreteRvException TooManyFields(Row row)
    {
        string remedy = Origin.Unit == "line"
            ? "put quotes around a field that holds the separator, "
                + $"or name it with {Setting.Delimiter} (none reads whole lines)"
            : $"give each column a name, or pass over the rows above the header with {Setting.SkipRows}";
        if (IsAfterGap)
        {
            remedy = $"if another table starts there, {Setting.SkipRows} {row.Line - 1} reads it; otherwise {remedy}";
        }

        return Refusal.OfInput(
            $"{Origin.Place(row.Line)}: {row.FieldCount} fields, where the table has {columns.Width}; {remedy}");
    }
}

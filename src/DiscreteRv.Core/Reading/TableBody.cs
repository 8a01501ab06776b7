using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Sorts the rows below a header into data, which goes on to be weighed, and blank rows, comments, repeated headers and footers.</summary>
/// <remarks>Rows are pushed in, so a file and a PowerShell pipeline share all of it, in memory that does not grow with the rows.</remarks>
internal sealed class TableBody(Origin origin, RowSink sink, Arguments arguments, Work work)
{
    private const int LongestFooter = 1000;

    private readonly Columns _columns = sink.Columns;
    private readonly RowWeigher _weigher = new(origin, sink, arguments, work);
    private readonly DroppedRows _remarks = new(origin, "held a comment, a rule or the header again");
    private readonly List<Row> _footer = [];
    private readonly int _probe = Math.Max(sink.Columns.Weight, sink.Columns.Width > 1 && origin.MayHaveFooter ? 1 : 0);
    private readonly int _width = origin.MayHaveFooter ? sink.Columns.Width : int.MaxValue;
    private long _blanks;
    private bool _isSpacedOut;
    private long _unweighedTotal;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row)
    {
        // Nearly every row is plain: as wide as the header, and starting like data in the column that matters.
        bool isPlain = _footer.Count == 0 && row.FieldCount <= _width && (_columns.Weight >= 0 ? !Vocabulary.IsCredit(row[0]) : row[_probe] is [> (byte)' ' and not ((byte)'`' or (byte)'-' or (byte)':'), ..]);
        if ((isPlain && _weigher.TryAdd(row)) || AddUnusual(row))
        {
            (_isSpacedOut, _blanks, _unweighedTotal) = (_blanks > 0, 0, _columns.Weight < 0 && _probe > 0 && _weigher.Totals.IsLabelled(row) ? row.Line : 0);
        }
    }

    /// <summary>Ends the table. Unless it may be empty, one with no positive weight is refused.</summary>
    public void Finish(bool mayBeEmpty)
    {
        var footer = new DroppedRows(origin, "came after the table");
        _footer.ForEach(row => footer.Add(row.Line));
        _weigher.Finish(mayBeEmpty);
        _remarks.Report(work);
        footer.Report(work);
        if (_unweighedTotal > 0)
        {
            work.Note($"{origin.Place(_unweighedTotal)} looks like a total, but with no weights that cannot be checked, so it was kept");
        }
    }

    // Returns whether the row was data.
    private bool AddUnusual(Row row)
    {
        if (row.IsBlankFrom(0) && row.Original is null && origin.Unit != "record")
        {
            _blanks++;
            return false;
        }

        bool isData = _columns.Weight >= 0 ? NumberText.Read(row[_columns.Weight]).IsNumber && !Vocabulary.IsCredit(row[0]) : _probe == 0 || row.FieldCount > 1;
        if (origin.MayHaveFooter && IsRemark(row, isData))
        {
            _remarks.Add(row.Line);
            return false;
        }

        if (!isData && origin.MayHaveFooter && _footer.Count < LongestFooter && (_footer.Count > 0 || StartsFooter(row)))
        {
            _footer.Add(row.Keep());
            return false;
        }

        // More data follows, so what looked like a footer was not one.
        _footer.ForEach(AddData);
        _footer.Clear();
        AddData(row);
        return true;
    }

    private void AddData(Row row)
    {
        if (row.FieldCount > _width && !row.IsBlankFrom(_width))
        {
            throw new DiscreteRvException(ErrorKind.InvalidInput, $"{origin.Place(row.Line)}: {row.FieldCount} fields, where the table has {_width}; "
                + "put quotes around a field that holds the separator, or check --delimiter");
        }

        if (!_weigher.TryAdd(row))
        {
            _weigher.Reject(row);
        }
    }

    private bool IsRemark(Row row, bool isData)
    {
        string[] cells = [.. Enumerable.Range(0, row.FieldCount).Select(field => row.Text(field).Trim('\ufeff', ' '))];
        bool isRule = _columns.Width > 1 && cells.Count(cell => cell.Length > 0) > 1 && cells.All(cell => cell.Length == 0 || (cell.Trim(':') is { Length: > 1 } dashes && dashes.Trim('-').Length == 0));
        return isRule || cells is ["```"] || (!isData && ((cells is [['#', ..]] or [['#', ' ', ..], ..] && !(_columns.Weight >= 0 && NumberText.Read(row[_columns.Weight]).IsNumber))
            || (_columns.Names is IReadOnlyList<string> names && names.Select((name, i) => i < cells.Length && Columns.Matches(name, cells[i])).All(same => same))));
    }

    // A last row that merely lacks its weight is an error, so a footer needs some sign of being one.
    private bool StartsFooter(Row row) => _weigher.Totals.IsAfterTotal || _weigher.Totals.IsLabelled(row)
        || Vocabulary.IsCredit(row[0]) || (row.FieldCount == 1 && Vocabulary.StartsFooter(row.Text(0))) || (row.IsBlankFrom(1) && row[0] is [(byte)'*' or (byte)'_', ..])
        || (row.IsBlankFrom(1) && _blanks > 0 && !_isSpacedOut)
        || (row.FieldCount == 1 && row.Text(0).Trim() is string text && (text.Count(c => c == ' ') > 1 || text.Contains(':', StringComparison.Ordinal) || text.StartsWith('(')));
}

using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Sorts the rows below a header into data, which goes on to be weighed, and blank rows, remarks and footers.</summary>
/// <remarks>Rows are pushed in, so a file and a PowerShell pipeline share all of it, in memory that does not grow with the rows.</remarks>
internal sealed class TableBody(Origin origin, RowSink sink, ReadOptions options, RunContext context)
{
    private const int LongestFooter = 1000;

    private readonly Columns _columns = sink.Columns;
    private readonly RowWeigher _weigher = new(origin, sink, options, context);
    private readonly DroppedRows _remarks = new(origin, "held a comment, a rule or the header again");
    private readonly int _mostFields = origin.MayHaveFooter ? sink.Columns.Width : int.MaxValue;

    // With no weights, the column in which data has something and a footer has nothing. It is 0 if there is no such column.
    private readonly int _witness = origin.MayHaveFooter ? Math.Min(sink.Columns.Margin + 1, sink.Columns.Width - 1) : 0;

    // Rows that are a footer unless more data follows.
    private readonly List<Row> _footer = [];

    private bool _isAfterBlank;
    private bool _wasDataAfterBlank;
    private long _firstBlankLine;
    private long _lastDataLine;
    private bool _endsInTotal;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row)
    {
        if ((IsPlain(row) && _weigher.TryAdd(row)) || AddUnusual(row))
        {
            _wasDataAfterBlank = _isAfterBlank;
            _isAfterBlank = false;
            _lastDataLine = row.Line;
            _endsInTotal = _columns.Weight < 0 && _witness > 0 && _weigher.Totals.IsLabelled(row);
        }
    }

    /// <summary>Ends the table. Unless it may be empty, one with no positive weight is refused.</summary>
    public void Finish(bool mayBeEmpty)
    {
        var footer = new DroppedRows(origin, "came after the table");
        _footer.ForEach(row => footer.Add(row.Line));
        _weigher.Finish(mayBeEmpty);
        _remarks.Report(context);
        footer.Report(context);
        if (_endsInTotal)
        {
            context.Note($"{origin.Place(_lastDataLine)} looks like a total, but with no weights that cannot be checked, so it was kept");
        }

        // In a single column, a blank row may stand for an empty value.
        if (_columns.Width == _columns.Margin + 1 && _firstBlankLine > 0 && _firstBlankLine < _lastDataLine)
        {
            context.Note($"{origin.Name}: left out the blank rows among the values (the first is {origin.Unit} {_firstBlankLine})");
        }
    }

    // Whether a field starts like a blank, a fence or a rule, or ends like "(3 rows)".
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeAside(ReadOnlySpan<byte> field) =>
        field is [] or [<= (byte)' ' or (byte)'`', ..] or [(byte)'-' or (byte)':' or (byte)'=', (byte)'-' or (byte)'=', ..] or [(byte)'(', ..,
            (byte)'s' or (byte)'w', (byte)')'];

    // Nearly every row is plain, and needs no closer look.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlain(Row row) => _footer.Count == 0 && row.FieldCount <= _mostFields && _lastDataLine > 0
        && !(_columns.Weight >= 0 ? Vocabulary.IsCredit(row[_columns.Margin]) : MayBeAside(row[_witness]));

    // Returns whether the row was data.
    private bool AddUnusual(Row row)
    {
        if (row.IsBlankFrom(0) && row.Original is null && origin.Unit != "record")
        {
            _isAfterBlank = true;
            _firstBlankLine = _firstBlankLine > 0 ? _firstBlankLine : row.Line;
            return false;
        }

        if (origin.MayHaveFooter && SetAside(row))
        {
            return false;
        }

        // More data follows, so what looked like a footer was not one.
        _footer.ForEach(AddData);
        _footer.Clear();
        AddData(row);
        return true;
    }

    private bool SetAside(Row row)
    {
        bool looksLikeData = _columns.Weight >= 0
            ? NumberText.Read(row[_columns.Weight]).IsNumber && !Vocabulary.IsCredit(row[_columns.Margin])
            : row.FieldCount > 1 || (_witness == 0 && !(_columns.Names is not null && Vocabulary.IsSummary(row[0])));
        if (Asides.IsRemark(row, _columns, looksLikeData, followsHeader: _lastDataLine == 0 && _columns.Names is not null))
        {
            _remarks.Add(row.Line);
            return true;
        }

        if (looksLikeData || _footer.Count == LongestFooter || !(_footer.Count > 0 || StartsFooter(row)))
        {
            return false;
        }

        _footer.Add(row.Keep());
        return true;
    }

    private bool StartsFooter(Row row) =>
        _weigher.Totals.IsAfterTotal || _weigher.Totals.IsLabelled(row) || Asides.StartsFooter(row, _columns.Margin, isSetApart: _isAfterBlank && !_wasDataAfterBlank);

    private void AddData(Row row)
    {
        if (row.FieldCount > _mostFields && !row.IsBlankFrom(_mostFields))
        {
            string remedy = origin.Unit == "line"
                ? $"put quotes around a field that holds the separator, or name it with {Setting.Delimiter} (none reads whole lines)"
                : $"give each column a name, or pass over the rows above the header with {Setting.SkipRows}";
            throw new DiscreteRvException(ErrorKind.InvalidInput, $"{origin.Place(row.Line)}: {row.FieldCount} fields, where the table has {_mostFields}; {remedy}");
        }

        if (!_weigher.TryAdd(row))
        {
            _weigher.Reject(row);
        }
    }
}

namespace DiscreteRv;

/// <summary>Counts the rows that were left out for one reason, to report them in one note.</summary>
internal sealed class DroppedRows(Origin origin, string reason)
{
    private const int MostListed = 5;

    private readonly List<long> _lines = [];
    private long _lastLine;

    public long Count { get; private set; }

    /// <summary>Where the rows are, such as "lines 3, 7".</summary>
    public string Lines
    {
        get
        {
            string more = Count > MostListed ? $" and {Show.Grouped(Count - MostListed)} more" : "";
            return $"{origin.Unit}{(Count > 1 ? "s" : "")} {string.Join(", ", _lines)}{more}";
        }
    }

    private string Summary => $"left out {Show.Many(Count, "row")} that {reason} ({Lines})";

    /// <summary>Counts a row, once however many of its cells are left out.</summary>
    public void Add(long line)
    {
        if (Count > 0 && line == _lastLine)
        {
            return;
        }

        _lastLine = line;
        Count++;
        if (_lines.Count < MostListed)
        {
            _lines.Add(line);
        }
    }

    public void Add(DroppedRows later)
    {
        _lines.AddRange(later._lines.Take(MostListed - _lines.Count));
        Count += later.Count;
    }

    /// <summary>Tells of rows that cannot be data, or that the user asked to leave out.</summary>
    public void Report(RunContext context)
    {
        if (Count > 0)
        {
            context.Note($"{origin.Name}: {Summary}");
        }
    }

    /// <summary>Tells of rows that could have been data.</summary>
    public void ReportGuess(RunContext context, string otherwise)
    {
        if (Count > 0)
        {
            context.Report(new Guess(origin.Name, Summary, otherwise));
        }
    }
}

namespace DiscreteRv;

/// <summary>Counts the rows that were left out for one reason, to report them in one note.</summary>
internal sealed class DroppedRows(Origin origin, string reason)
{
    private const int MostListed = 5;

    private readonly List<long> _lines = [];
    private long _count;

    public void Add(long line)
    {
        if (_count++ < MostListed)
        {
            _lines.Add(line);
        }
    }

    public void Report(RunContext context)
    {
        if (_count > 0)
        {
            string more = _count > MostListed ? $" and {Show.Grouped(_count - MostListed)} more" : "";
            context.Note($"{origin.Name}: left out {Show.Many(_count, "row")} that {reason} ({origin.Unit}{(_count > 1 ? "s" : "")} {string.Join(", ", _lines)}{more})");
        }
    }
}
